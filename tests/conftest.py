import pytest

import anchorhold


@pytest.fixture(scope="session")
def host():
    return anchorhold.Host()
