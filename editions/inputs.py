"""Inputs that belong to another family of codes. None is ignored without a word."""

from collections.abc import Iterator
from typing import Any

import attrs

from anchorhold.core.checking.case import Case
from anchorhold.core.findings import Notice, Problem


def _stated(case: Case[Any], field: str) -> bool:
    *tables, key = field.split(".")
    table: Any = case.design
    for name in tables:
        table = getattr(table, name)
    return table is not None and getattr(table, key) != getattr(attrs.fields(type(table)), key).default


def foreign_inputs(case: Case[Any], refused: tuple[str, ...], unused: tuple[str, ...]) -> Iterator[Problem | Notice]:
    """Refuses the inputs that it could be unsafe to ignore, and warns of the others."""
    for field in refused:
        if _stated(case, field):
            yield Problem("out-of-scope", field, f"{case.edition.name} has no provision for {field}. Leave it out.")
    for field in unused:
        if _stated(case, field):
            yield Notice("unused-input", f"{case.edition.name} makes no use of {field}.")
