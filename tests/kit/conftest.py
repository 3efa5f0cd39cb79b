import importlib.util
import sys
from itertools import count

import pytest

from anchorhold.plugins.product_kit.scaffold import write_package
from anchorhold.testing import verify

_NUMBERS = count()


class Sample:
    """The package that `new-product` writes, to plant errors in."""

    def __init__(self, parent):
        self.folder = write_package("acme-500", parent, ()) / "anchorhold_acme_500"
        self.name = f"sample_product_{next(_NUMBERS)}"

    def edit(self, file, old, new):
        text = (self.folder / file).read_text(encoding="utf-8")
        assert old in text
        (self.folder / file).write_text(text.replace(old, new, 1) if old else text + new, encoding="utf-8")

    def plugins(self):
        spec = importlib.util.spec_from_file_location(self.name, self.folder / "__init__.py")
        sys.modules[self.name] = importlib.util.module_from_spec(spec)
        return {"acme-500": sys.modules[self.name]}

    def verify(self, **options):
        return verify("acme-500", plugins=self.plugins(), **options)


@pytest.fixture
def sample(tmp_path):
    package = Sample(tmp_path)
    yield package
    for name in (package.name, f"{package.name}.amendments"):
        sys.modules.pop(name, None)
