import io
import tomllib
from pathlib import Path

import pypdf
import pytest

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


@pytest.fixture(scope="session")
def example():
    """An example design as plain data, with some of its top-level keys changed."""
    return lambda name, **changes: tomllib.loads((EXAMPLES / f"{name}.toml").read_text(encoding="utf-8")) | changes


@pytest.fixture(scope="session")
def checked(host, example):
    return lambda name, **changes: host.check(host.read(example(name, **changes)))


@pytest.fixture(scope="session")
def opened():
    return lambda result, **options: pypdf.PdfReader(io.BytesIO(result.report("pdf", **options)))


@pytest.fixture(params=["single-anchor", "base-plate", "ring", "seismic-failure", "european-group", "lap"])
def result(request, host):
    return host.check(host.load(EXAMPLES / f"{request.param}.toml"))
