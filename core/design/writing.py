"""A design as TOML text."""

from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError

from anchorhold.core import textfile
from anchorhold.core.design.model import Design
from anchorhold.core.design.reading import read_design


def to_toml(design: Design) -> str:
    """The design's own text with its changes made, so that comments and units survive; or else new text."""
    data, text = design.to_dict(), design.origin.text if design.origin else None
    original = read_design(textfile.parse(text), None, None, None)[0] if text else None
    if text is None or original is None or original.units != design.units or text.lstrip().startswith("{"):
        return tomlkit.dumps(data)
    if original.to_dict() == data:
        return text
    try:
        document = tomlkit.parse(text)
    except TOMLKitError:
        # Typographic quotes, which the reader forgives and the writer does not.
        return tomlkit.dumps(data)
    _update(document, original.to_dict(), data)
    return tomlkit.dumps(document)


def _update(table: Any, old: dict[str, Any], new: dict[str, Any]) -> None:
    for key in {**old, **new}:
        if key not in new:
            del table[key]
        elif isinstance(old.get(key), dict):
            _update(table[key], old[key], new[key])
        elif new[key] != old.get(key):
            table[key] = new[key]
