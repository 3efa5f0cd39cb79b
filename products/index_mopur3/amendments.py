"""The limits of MOPUR3 that depend on the depth."""

from itertools import pairwise
from typing import Any

from anchorhold.kit import Case, Term, hookimpl, maximum

_ROWS = {"min_spacing": "edge", "min_edge_distance": "edge", "min_thickness": "thickness"}
_DEPTHS = {"shallow": "min_embedment", "standard": "standard_embedment", "deep": "max_embedment"}


@hookimpl
def anchorhold_limit(case: Case[Any], value: Term | None, name: str) -> Term | None:
    """A stud's limits, interpolated between the sheet's depths; and a bar's cover in a hammer-drilled hole."""
    quantity = case.product.quantities[name]
    if name == "min_cover" and value and case.design.installation.drilling == "hammer":
        least = maximum(value, 30 + 0.08 * case.hef)
        return least.named("c_min,sheet", "length", quantity.label, "MOPUR3 data sheet, minimum concrete cover")
    if name not in _ROWS or case.design.anchor is None:
        return None
    rows = {f"{_ROWS[name]}_{which}": depth for which, depth in _DEPTHS.items()}
    spans = list(pairwise((case.value(depth), case.value(row)) for row, depth in rows.items() if case.has(row)))
    (shallow, low), (deep, high) = next((span for span in spans if case.hef.value <= span[1][0].value), spans[-1])
    # A depth outside the table is refused for that reason; its limits need only stay positive.
    limit = maximum(low + (high - low) * (case.hef - shallow) / (deep - shallow), low)
    return limit.named(quantity.symbol, "length", quantity.label, case.source("min_embedment"))
