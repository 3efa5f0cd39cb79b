"""Index MOPUR3, from the maker's data sheet, with the sheet's own simplified method."""

from anchorhold.kit import Edition, hookimpl
from anchorhold.products.index_mopur3.simplified import SIMPLIFIED


@hookimpl
def anchorhold_editions() -> list[Edition]:
    """`tr029-simplified`."""
    return [SIMPLIFIED]
