"""Imports run one way, as docs/architecture.md sets out."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PUBLIC = {"anchorhold", "anchorhold.kit", "anchorhold.editions.aci318", "anchorhold.editions.european"}


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path} has a relative import"
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def may_import(parts, module):
    def within(*packages):
        return any(f"{module}.".startswith(f"anchorhold.{package}.") for package in packages)

    match parts:
        case ("core", "_api", _):
            return True
        case ("core", *_):
            return within("core")
        case ("editions", family, _):
            other = "european" if family == "aci318" else "aci318"
            return within("core", "editions") and not within(f"editions.{other}")
        case ("editions", _):
            return within("core")
        case ("products", product, _):
            return module in PUBLIC or within(f"products.{product}")
        case ("plugins", "ac308", _):
            return within("core", "editions", "plugins.ac308") and not within("editions.european")
        case ("plugins", *_):
            return module in ("anchorhold", "anchorhold.kit") or within("core", "plugins")
    return False


@pytest.mark.parametrize("folder", ["core", "editions", "products", "plugins"])
def test_imports_run_one_way(folder):
    files = list((ROOT / folder).rglob("*.py"))
    wrong = [
        f"{path.relative_to(ROOT)} imports {module}"
        for path in files
        for module in imported(path)
        if module.split(".")[0] == "anchorhold" and not may_import(path.relative_to(ROOT).parts, module)
    ]
    assert files
    assert wrong == []


def test_no_edition_names_a_product_and_the_core_names_neither(host):
    products = [id for id in host.products if id != "custom"]
    for folder, ids in (("editions", products), ("core", [*products, *host.editions])):
        sources = {path: path.read_text(encoding="utf-8") for path in (ROOT / folder).rglob("*.py")}
        assert [(path.name, id) for path, text in sources.items() for id in ids if id in text] == []


def test_a_check_imports_no_heavy_library():
    script = "import sys, anchorhold; anchorhold.check(anchorhold.load(sys.argv[1])).to_dict(); print(*sys.modules)"
    example = ROOT / "docs" / "examples" / "base-plate.toml"
    loaded = subprocess.run([sys.executable, "-c", script, example], capture_output=True, text=True, check=True)
    heavy = {"jinja2", "typst", "fastapi", "uvicorn", "python_calamine", "xlsxwriter", "tomlkit", "pytest"}
    assert heavy & set(loaded.stdout.split()) == set()
