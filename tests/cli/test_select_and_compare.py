import json
from pathlib import Path

import pytest


@pytest.fixture
def open_design(design):
    return design(without=["size", "embedment"])


def test_select_json_is_the_selection(run, open_design, host):
    done = run("select", open_design, "--json")
    assert (done.exit_code, json.loads(done.stdout)) == (0, host.select(host.load(open_design)).to_dict())
    assert len(json.loads(run("select", open_design, "--json", "--limit", 2).stdout)["options"]) == 2


def test_select_shows_ten_and_counts_the_rest(run, design, host, words):
    text = run("select", design(without=["size", "steel", "embedment"])).stdout
    selection = host.select(host.load("post.toml"))
    assert text.count("ejot-se1000") == 10
    assert f"And {len(selection.options) - 10} more" in text
    assert selection.ranking in words(text)
    assert all(warning.code in text for warning in selection.options[0].warnings)


def test_where_nothing_passes_the_closest_is_explained_and_nothing_is_written(run, design):
    file = design(changes={"N = 3500": "N = 95000"}, without=["product", "embedment"])
    done = run("select", file, "--write", "out.toml")
    assert (done.exit_code, Path("out.toml").exists()) == (1, False)
    assert "1. Concrete breakout in tension (ACI 318-19 17.6.2)" in done.stdout
    assert "index-mopur3: " in done.stdout


@pytest.mark.parametrize("target", ["out.toml", "out.json", "post.toml"])
def test_the_written_option_passes_under_the_edition_it_was_chosen_for(run, open_design, target):
    chosen = run("select", open_design, "--edition", "aci318-05", "--write", target, "--json")
    checked = json.loads(run("check", target, "--json").stdout)
    assert (checked["status"], checked["edition"]) == ("pass", "aci318-05")
    assert checked["utilization"] == pytest.approx(json.loads(chosen.stdout)["options"][0]["utilization"])
    assert ("# tension is positive" in Path(target).read_text("utf-8")) == target.endswith(".toml")


@pytest.mark.parametrize(("rows", "kept"), [(3, 3), (300, 1)])
def test_the_written_option_carries_the_tables_loads(run, open_design, rows, kept):
    Path("loads.csv").write_text("N,sustained\n" + "".join(f"{1000 + row},0.5\n" for row in range(rows)))
    chosen = json.loads(run("select", open_design, "--loads", "loads.csv", "--write", "out.toml", "--json").stdout)
    checked = json.loads(run("check", "out.toml", "--json").stdout)
    assert (checked["status"], len(checked["loads"])) == ("pass", kept)
    assert checked["utilization"] == pytest.approx(chosen["options"][0]["utilization"])


def test_writing_back_never_drops_the_designs_own_loads(run, open_design):
    Path("loads.csv").write_text("N\n1000\n")
    before = Path(open_design).read_bytes()
    done = run("select", open_design, "--loads", "loads.csv", "--write", open_design)
    assert (done.exit_code, "own loads" in done.stderr, Path(open_design).read_bytes()) == (2, True, before)


def test_a_file_that_would_not_pass_where_it_goes_is_not_written(run, open_design):
    Path("strict").mkdir()
    Path("strict/anchorhold-policy.toml").write_text("max_utilization = 0.3")
    done = run("select", open_design, "--write", "strict/out.toml")
    assert (done.exit_code, "would fail" in done.stderr, Path("strict/out.toml").exists()) == (2, True, False)


def test_an_edition_against_the_jurisdiction_is_not_written(run, design):
    file = design(changes={'edition = "aci318-19"': 'jurisdiction = "ibc-2021"'}, without=["embedment"])
    done = run("select", file, "--edition", "aci318-14", "--write", "out.toml")
    assert (done.exit_code, Path("out.toml").exists()) == (2, False)


def test_a_bar_gets_its_least_length(run, design):
    # ACI 318-19 25.4.2.4: 3/40 × 60,000 / √4,000 × 0.8 / 2.5 × 0.625 in = 14.23 in.
    assert "14-1/4 in" in run("select", design(without=["embedment"], example="aci-bar")).stdout


def test_compare_json_is_the_comparison(run, design, host):
    done = run("compare", design(), "--json")
    assert (done.exit_code, json.loads(done.stdout)) == (0, host.compare(host.load("post.toml")).to_dict())


@pytest.mark.parametrize("example", ["base-plate", "european"])
def test_compare_names_each_edition_and_cause(run, design, host, words, example):
    text, comparison = words(run("compare", design(example=example)).stdout), host.compare(host.load("post.toml"))
    causes = [cause for difference in comparison.differences for cause in difference.causes]
    expected = [*comparison.results, *comparison.refused, *(part for c in causes for part in (c.clause, c.text))]
    assert causes
    assert [part for part in expected if part not in text] == []


def test_compare_exits_with_1_where_no_edition_passes(run, design):
    assert run("compare", design(changes={"N = 3500": "N = 95000"})).exit_code == 1
