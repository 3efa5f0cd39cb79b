"""A firm's policy: which one applies, what each key does, and that it only ever tightens."""

import json
import re
from pathlib import Path

import attrs
import pytest
from click.testing import CliRunner

import anchorhold
from anchorhold import Host, Refusal
from anchorhold.plugins.cli.main import main
from tests.host.support import capacities, codes, design, european, hooks, refusal, run

DOCS = (Path(__file__).parents[2] / "docs" / "policy.md").read_text(encoding="utf-8")
DENVER = 'jurisdiction = "denver-2022"\n[editions]\ndenver-2022 = "aci318-14"'


@pytest.fixture
def policy(tmp_path):
    def write(text, folder="."):
        file = tmp_path / folder / "anchorhold-policy.toml"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8")
        return file

    return write


@pytest.fixture
def post(tmp_path):
    file = tmp_path / "job" / "level" / "post.json"
    file.parent.mkdir(parents=True)
    file.write_text(json.dumps(design()))
    return file


def by_command(*arguments):
    done = CliRunner().invoke(main, ["check", *map(str, arguments), "--json"])
    return done.exit_code, json.loads(done.stdout)


def test_the_nearest_policy_alone_applies_in_python_and_on_the_command_line(policy, post, monkeypatch):
    assert anchorhold.check(anchorhold.load(post)).policy is None
    policy('name = "Firm"\nproducts = []')
    nearest = policy('name = "Job"\nmax_utilization = 0.8', "job")
    monkeypatch.chdir(policy('name = "Elsewhere"', "other").parent)
    result = anchorhold.check(anchorhold.load(post))
    assert (result.policy, result.limit, result.status) == (f"Job at {nearest}", 0.8, "pass")
    assert by_command(post)[1]["policy"] == result.policy
    monkeypatch.chdir(post.parent)
    assert anchorhold.load(post.name).policy.name == "Job"


def test_a_named_policy_stands_in_place_of_the_nearest(policy, post):
    policy("not a policy")
    named = policy("max_utilization = 0.01", "other")
    assert anchorhold.check(anchorhold.load(post, policy=named)).status == "fail"
    status, result = by_command(post, "--policy", named)
    assert (status, result["policy"], result["limit"]) == (1, str(named), 0.01)


def test_a_named_policy_must_exist(post, tmp_path):
    with pytest.raises(Refusal, match="Cannot read"):
        anchorhold.load(post, policy=tmp_path / "gone.toml")


def test_the_docs_list_every_key_and_their_example_works(host, policy):
    assert re.findall(r"(?m)^\| `([a-z_]+)` \|", DOCS) == [f.name for f in attrs.fields(anchorhold.Policy)][:-1]
    example = policy(re.search(r"(?s)# anchorhold-policy.toml\n(.*?)```", DOCS)[1])
    assert run(host, design(edition=None), example).edition == "aci318-14"


def test_a_firms_own_jurisdiction_is_the_default(host, policy):
    for data in (design(edition=None), design(edition="aci318-14"), design(jurisdiction="Denver-2022")):
        result = run(host, data, policy(DENVER))
        assert (result.jurisdiction, result.edition) == ("denver-2022", "aci318-14")
    assert run(host, design(jurisdiction="ibc-2021"), policy(DENVER)).edition == "aci318-19"
    assert codes(refusal(host, design(jurisdiction="denver-2022"))) == ["unknown-jurisdiction"]


def test_a_pinned_jurisdiction_warns_and_keeps_its_rules(host, policy):
    pinned = policy('[editions]\nADIBC-2013 = "ACI318-14"')
    result = run(host, design(jurisdiction="adibc-2013"), pinned)
    assert result.edition == "aci318-14"
    assert "edition-not-adopted" in codes(result.warnings)
    assert refusal(host, design(jurisdiction="adibc-2013", strength=3000), pinned)[0].field == "concrete.strength"


@pytest.mark.parametrize(
    ("text", "data", "field"),
    [
        (DENVER, design(edition="aci318-19"), "edition"),
        (DENVER, design(jurisdiction="denver-2022", edition="aci318-19"), "edition"),
        ('jurisdiction = "ibc-2018"', design(edition="aci318-19"), "edition"),
        ('products = ["index-mopure"]', design(), "anchor.product"),
        ("products = []", design(), "anchor.product"),
        ("require_cracked = true", design(cracked=False), "concrete.cracked"),
        ('refuse_warnings = ["not-listed"]', design(edition="aci318-05"), "policy.refuse_warnings"),
        ('refuse_warnings = ["sustained-not-stated"]', design(load=[{"N": 500}]), "policy.refuse_warnings"),
        ('versions = { anchorhold = "0.0.1" }', design(), "policy.versions.anchorhold"),
        ('versions = { ejot-se1000 = "0.0.1" }', design(), "policy.versions.ejot-se1000"),
    ],
)
def test_a_design_that_contradicts_its_policy_is_refused(host, policy, text, data, field):
    (error,) = refusal(host, data, policy(text))
    assert (error.code, error.field) == ("policy", field)
    assert "anchorhold-policy.toml" in error.message


def test_another_edition_cannot_be_asked_for_past_the_policy(host, policy):
    with pytest.raises(Refusal, match="requires aci318-14"):
        host.check(host.read(design(edition=None), policy=policy(DENVER)), edition="aci318-19")


def test_a_design_that_keeps_to_its_policy_has_the_same_numbers(host, policy):
    plain = run(host, design())
    assert {"anchorhold", "aci318-19", "ejot-se1000"} <= plain.versions.keys()
    pins = "\n".join(f'{name} = "{version}"' for name, version in plain.versions.items())
    text = f'products = ["EJOT-SE1000"]\nrequire_cracked = true\nrefuse_warnings = ["not-listed"]\n[versions]\n{pins}'
    assert capacities(run(host, design(), policy(text))) == capacities(plain)


def test_the_cap_changes_the_verdict_and_no_utilization(host, policy):
    utilization = run(host, design()).utilization
    results = [run(host, design(), policy(f"max_utilization = {utilization * f}")) for f in (0.99, 1.01)]
    assert [(r.status, r.utilization) for r in results] == [("fail", utilization), ("pass", utilization)]


@pytest.mark.parametrize(
    "text",
    [
        "max_utilization = ",
        "max_utilisation = 0.9",
        "max_utilization = 1.05",
        "max_utilization = 0",
        "max_utilization = nan",
        'require_cracked = "perhaps"',
        "format = 2",
        'path = "elsewhere"',
        'products = ["ejot-se100"]',
        'jurisdiction = "denver-2022"',
        'editions = { denver-2022 = "aci318-99" }',
        'versions = { nothing = "1" }',
        "partial_factors = { gamma_c = 1.4 }",
        "partial_factors = { gamma_s = 1.0 }",
    ],
)
def test_a_malformed_or_more_lenient_policy_stops_the_run(policy, post, text):
    file = policy(text)
    status, result = by_command(post)
    assert (status, result["errors"][0]["code"]) == (2, "malformed-policy")
    assert str(file) in result["errors"][0]["message"]


def test_a_policy_built_in_python_cannot_be_more_lenient(host):
    assert refusal(host, design(), anchorhold.Policy(max_utilization=2))


def test_a_misspelt_warning_does_not_let_it_through(host, policy):
    errors = refusal(host, design(edition="aci318-05"), policy('refuse_warnings = ["not_listed"]'))
    assert codes(errors) == ["malformed-policy"]


def test_partial_factors_apply_only_where_they_are_higher(host, policy):
    plain = capacities(run(host, european()))
    factors = "[partial_factors]\ngamma_c = 1.8\ngamma_steel_tension = 1.0\ngamma_steel_shear = 2.0"
    checks = run(host, european(), policy(factors)).checks
    assert checks["bond"].capacity == pytest.approx(plain["bond"] * 1.5 / 1.8)
    assert checks["steel_tension"].capacity == plain["steel_tension"]
    assert checks["steel_shear"].capacity == pytest.approx(checks["steel_shear"].nominal / 2, rel=0.01)


def test_selection_obeys_the_policy(host, policy):
    data = design(anchor={"size": "1/2", "steel": "A193-B7"}, N=2000)
    assert len({option.product for option in host.select(host.read(data)).options}) > 1
    strict = policy('products = ["ejot-se1000"]\nmax_utilization = 0.5')
    selection = host.select(host.read(data, policy=strict))
    assert {option.product for option in selection.options} == {"ejot-se1000"}
    assert all(option.utilization <= 0.5 for option in selection.options)
    assert selection.policy == str(strict)


def test_an_expired_report_warns_and_changes_no_number(host, policy):
    product = host.products["ejot-se1000"]
    twins = [
        attrs.evolve(product, id=id, report=product.report._replace(renewal=renewal))
        for id, renewal in (("old", "2001-01"), ("current", "2999-01"))
    ]
    both = Host({"twins": hooks(products=lambda: twins)})
    old, current = run(both, design("old")), run(both, design("current"))
    assert set(codes(old.warnings)) ^ set(codes(current.warnings)) == {"report-expired"}
    assert capacities(old) == capacities(current)
    assert codes(refusal(both, design("old"), policy('refuse_warnings = ["report-expired"]'))) == ["policy"]
