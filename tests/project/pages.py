"""The README and the manual, as the tests read them."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
EXAMPLES = DOCS / "examples"
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *sorted(DOCS.glob("*.md")))}


def blocks(language):
    """Each fenced block of one language, by its page and line."""
    return {
        f"{path.name}:{text.count(chr(10), 0, match.start()) + 1}": match[1]
        for path, text in PAGES.items()
        for match in re.finditer(rf"^```{language}\n(.*?)^```", text, re.M | re.S)
    }
