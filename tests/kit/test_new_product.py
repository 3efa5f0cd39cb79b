"""`anchorhold new-product` writes a whole package or nothing. test_guide.py installs it."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from anchorhold.plugins.cli.main import main


@pytest.fixture
def new_product(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda id: CliRunner().invoke(main, ["new-product", "--", id])


def test_it_writes_a_package_marked_as_a_sample(new_product, tmp_path):
    done = new_product("Acme-500")
    assert done.exit_code == 0
    assert "anchorhold verify acme-500" in done.output
    (folder,) = tmp_path.iterdir()
    assert folder.name == "anchorhold-acme-500"
    data = sorted((folder / "anchorhold_acme_500").glob("*.toml"))
    assert [file.name for file in data] == ["examples.toml", "product.toml", "tables.toml"]
    assert all(file.read_text(encoding="utf-8").startswith("# SAMPLE DATA") for file in data)


@pytest.mark.parametrize("id", ["", "500", "a b", "../up", "a/b", "a--b", "a-", "a_b", "a.b", "é", "a\n", "a" * 41])
def test_a_bad_id_is_refused(new_product, tmp_path, id):
    done = new_product(id)
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "acme-500" in done.output


def test_an_installed_id_is_refused(new_product, tmp_path):
    done = new_product("EJOT-se1000")
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "already installed" in done.output


def test_nothing_is_overwritten(new_product, tmp_path):
    new_product("acme")
    mine = tmp_path / "anchorhold-acme" / "README.md"
    mine.write_text("mine")
    assert new_product("acme").exit_code == 2
    assert mine.read_text() == "mine"


def test_a_full_disk_leaves_nothing_behind(new_product, tmp_path, monkeypatch):
    write = Path.write_text

    def fill_up(path, text, **options):
        if path.name == "tables.toml":
            raise OSError(28, "No space left on device")
        return write(path, text, **options)

    monkeypatch.setattr(Path, "write_text", fill_up)
    done = new_product("acme")
    assert (done.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "No space left" in done.output
