"""A jurisdiction's nationally determined factors, as an amendment."""

from typing import TYPE_CHECKING, Any

from anchorhold.core.hookspecs import hookimpl
from anchorhold.core.trace.term import Term, fixed

if TYPE_CHECKING:
    from anchorhold.core.checking.case import Case


@hookimpl
def anchorhold_partial_factor(case: "Case[Any]", value: Term, name: str) -> Term | None:
    """The national factor in place of the recommended one."""
    assert case.jurisdiction
    factor = (case.jurisdiction.partial_factors or {}).get(name)
    if factor is None:
        return None
    return fixed(value.symbol, factor, "number", "Nationally determined partial factor", case.jurisdiction.name)
