"""`anchorhold serve` in a process of its own, on a free port of 127.0.0.1."""

import re
import signal
import subprocess
import sys
import urllib.request
from contextlib import contextmanager

ANCHORHOLD = [sys.executable, "-m", "anchorhold"]
PATIENCE_SECONDS = 60


@contextmanager
def serving(*options, cwd=None):
    """The address of a server that is ready. It is stopped as a user would stop it."""
    command = [*ANCHORHOLD, "serve", "--no-browser", "--port", "0", *options]
    with subprocess.Popen(command, cwd=cwd, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            direct.open(url, timeout=PATIENCE_SECONDS).close()
            yield url
        finally:
            process.send_signal(signal.SIGTERM)
            try:
                process.wait(PATIENCE_SECONDS)
            except subprocess.TimeoutExpired:
                process.kill()
                raise
