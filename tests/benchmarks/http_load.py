"""A bounded load on `anchorhold serve` over loopback: python tests/benchmarks/http_load.py"""

import argparse
import http.client
import json
import runpy
import statistics
import tempfile
import time
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlsplit

import anchorhold

TESTS = Path(__file__).resolve().parents[1]
EXAMPLE = TESTS.parent / "docs" / "examples" / "base-plate.toml"
serving = runpy.run_path(str(TESTS / "web" / "servers.py"))["serving"]

WARM_UP_SECONDS = 3


def timings(call, count, seconds):
    """How long each call takes, for `count` calls or `seconds`, whichever ends first."""
    taken, deadline = [], time.perf_counter() + seconds
    while len(taken) < count and (start := time.perf_counter()) < deadline:
        call()
        taken.append(time.perf_counter() - start)
    return taken


def under_load(port, body, clients, count, seconds):
    """Requests a second, and each one's time. A connection per request lets the workers share them evenly."""

    def post():
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
        connection.request("POST", "/api/v1/check", body, {"Content-Type": "application/json", "Connection": "close"})
        response = connection.getresponse()
        content = response.read()
        connection.close()
        if response.status != 200:
            raise SystemExit(f"The server answered {response.status}: {content[:200]!r}")

    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        shares = pool.map(lambda _: timings(post, max(1, count // clients), seconds), range(clients))
        taken = [each for share in shares for each in share]
    return len(taken) / (time.perf_counter() - start), taken


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=1000, help="the most requests in one run")
    parser.add_argument("--seconds", type=float, default=8, help="the longest time for one run")
    arguments = parser.parse_args()
    bounds = (arguments.requests, arguments.seconds)

    data, host = tomllib.loads(EXAMPLE.read_text(encoding="utf-8")), anchorhold.Host()
    design, body = host.read(data), json.dumps(data).encode()
    calls = {
        "check": lambda: host.check(design),
        "read, check, JSON": lambda: json.dumps(host.check(host.read(data)).to_dict()),
    }
    rows = []
    for name, call in calls.items():
        call()
        taken = timings(call, *bounds)
        rows.append((f"In process: {name}", len(taken) / sum(taken), taken))
    # An empty working folder, so that no policy of the checkout's applies.
    with tempfile.TemporaryDirectory() as folder:
        for workers, loads in ((1, (1, 8)), (2, (8,))):
            with serving("--workers", str(workers), cwd=folder) as url:
                port = urlsplit(url).port
                under_load(port, body, 8, arguments.requests, min(WARM_UP_SECONDS, arguments.seconds))
                for clients in loads:
                    name = f"HTTP: workers {workers}, clients {clients}"
                    rows.append((name, *under_load(port, body, clients, *bounds)))

    print(f"POST /api/v1/check with {EXAMPLE.name}. Ratios are of rates, to the two in process.\n")
    print(f"{'':32}{'calls':>7}{'per s':>8}{'median ms':>11}{'p95 ms':>8}{'to check':>10}{'to JSON':>9}")
    for name, rate, taken in rows:
        median, tail = 1e3 * statistics.median(taken), 1e3 * sorted(taken)[int(0.95 * len(taken))]
        ratios = f"{rate / rows[0][1]:10.2f}{rate / rows[1][1]:9.2f}"
        print(f"{name:32}{len(taken):7}{rate:8.0f}{median:11.1f}{tail:8.1f}{ratios}")


if __name__ == "__main__":
    main()
