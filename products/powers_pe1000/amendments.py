"""What ESR-2583 changes in the code, beyond the factors in its tables."""

from typing import Any

from anchorhold.kit import Case, Term, hookimpl

_CLAUSE = "ESR-2583 4.1.10"


@hookimpl
def anchorhold_critical_edge_distance(case: Case[Any], edge_distance: Term) -> Term:
    """1.7 hef in a member that is thick for its edge distance, and otherwise 2.7 hef."""
    thick = (case.hef + 5 * edge_distance**0.75).value
    factor, side = (1.7, "at least") if case.h.value >= thick else (2.7, "under")
    note = f"h = {case.h.value:.5g} in is {side} hef + 5 ca,min^0.75 = {thick:.5g} in"
    return (factor * case.hef).named("c_ac", "length", "Critical edge distance", _CLAUSE, note)
