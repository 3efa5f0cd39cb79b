"""Fills in what a design leaves out, across every installed product that suits it."""

import math
from collections.abc import Iterator
from typing import Any

import attrs

from anchorhold.core.checking import engine, limits, sense
from anchorhold.core.checking.case import Case
from anchorhold.core.checking.policy_rules import refused_warnings
from anchorhold.core.checking.review import problems_of
from anchorhold.core.design.model import Design
from anchorhold.core.findings import RESULT_FORMAT, Notice, Problem, Refusal, gathering, refuse
from anchorhold.core.host.composition import Composition, compose
from anchorhold.core.host.registry import Registry
from anchorhold.core.loads import Loads
from anchorhold.core.products.quantities import STEEL_ROWS
from anchorhold.core.results.result import Governing
from anchorhold.core.search.scan import Found, Scan, checked, depths, telling_loads
from anchorhold.core.units import FILE_UNITS, convert

RANKING = (
    "Lightest first: by the volume of embedded steel, π d² / 4 × embedment; "
    "then by the weaker steel; then by the lower utilization."
)
_CLOSEST = 3


@attrs.frozen
class Option:
    """One way to fill in the design. `design` is the design with it written in; `volume` is one anchor's."""

    product: str
    size: str | None
    steel: str | None
    embedment: float
    utilization: float
    governing: Governing
    edition: str
    volume: float
    warnings: tuple[Notice, ...] = attrs.field(repr=False)
    design: Design = attrs.field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        """The option as JSON data."""
        data = attrs.asdict(self, filter=attrs.filters.exclude("design"))
        return data | {"warnings": list(data["warnings"])}


@attrs.frozen
class Selection:
    """`options` pass, best first. Where there are none, `closest` are the best of a few depths of each size.

    `excluded` says, for each product that could not be checked at all, why not.
    """

    options: tuple[Option, ...]
    closest: tuple[Option, ...]
    excluded: dict[str, tuple[Problem, ...]]
    warnings: tuple[Notice, ...]
    units: dict[str, str]
    policy: str | None
    ranking: str = RANKING

    @property
    def status(self) -> str:
        """`pass` where there is an option, and otherwise `fail`."""
        return "pass" if self.options else "fail"

    def to_dict(self) -> dict[str, Any]:
        """The selection as `anchorhold select --json` prints it."""
        return {
            "format": RESULT_FORMAT,
            "status": self.status,
            "ranking": self.ranking,
            "units": self.units,
            "policy": self.policy,
            "options": [option.to_dict() for option in self.options],
            "closest": [option.to_dict() for option in self.closest],
            "excluded": {id: [attrs.asdict(problem) for problem in problems] for id, problems in self.excluded.items()},
            "warnings": [attrs.asdict(warning) for warning in self.warnings],
        }


def select(
    registry: Registry,
    design: Design,
    loads: Loads | None,
    edition: str | None,
    limit: int | None,
    warnings: tuple[Notice, ...] = (),
) -> Selection:
    """Every product, size and steel that passes, each at its least embedment. Raises Refusal if none can be checked."""
    if limit is not None and limit < 1:
        raise refuse("invalid", "limit", f"limit must be at least 1, not {limit}.")
    sense.require_sound(design, loads)
    given = Loads.of(design.load) if loads is None else loads
    refused = refused_warnings(design.policy, warnings) if design.policy else ()
    if problems := [*sense.design_problems(design), *sense.load_problems(design, given), *refused]:
        raise Refusal(*problems)
    found: list[Found] = []
    causes: dict[str, list[Problem]] = {}
    searched: list[tuple[list[Case[Any]], list[float]]] = []
    with engine.calculating():
        for product in _products(registry, design):
            problems = causes[product] = []
            with gathering(problems):
                named = design.with_fastener(product=product)
                for cases in _sizes(named, compose(registry, named, edition), given, problems):
                    with gathering(problems), engine.calculating():
                        steps = depths(cases[0]) if design.fastener.embedment is None else [design.fastener.embedment]
                        searched.append((cases, steps))
                        found += Scan(registry, cases, problems).run(steps) if steps else ()
        closest = [] if found else _closest(registry, searched, causes)
    usable = {each.case.product.id for each in found + closest}
    if not found and not closest:
        raise Refusal(*_telling(causes))
    options = sorted(found, key=_rank)[:limit]
    excluded = {id: tuple(_telling({id: problems})) for id, problems in causes.items() if problems and id not in usable}
    return Selection(
        tuple(map(_option, options)),
        tuple(map(_option, closest[:_CLOSEST])),
        excluded,
        (*warnings, *_warnings(design, {id: causes[id] for id in causes if id in usable})),
        FILE_UNITS[design.units].to_dict(),
        design.policy.title if design.policy else None,
    )


def has_depth_bound_figures(design: Design) -> bool:
    """Whether the design states product figures that hold at one depth only."""
    anchor = design.anchor
    figures = anchor.properties if anchor else None
    return bool(
        anchor
        and (anchor.critical_edge_distance or (figures and (figures.critical_edge_distance or figures.min_thickness)))
    )


def _products(registry: Registry, design: Design) -> list[str]:
    if design.fastener.product is not None:
        return [design.fastener.product]
    has_figures = design.anchor is not None and design.anchor.properties is not None
    products = registry.products
    # One that is broken stays in, so that it is listed as excluded.
    return [id for id in products.ids() if id not in products or bool(products[id].tables) != has_figures]


def _sizes(
    design: Design, composition: Composition, loads: Loads, problems: list[Problem]
) -> Iterator[list[Case[Any]]]:
    """For each size, a case per steel that the product's scope admits."""
    product, fastener = composition.product, design.fastener
    sizes = product.sizes(design.use) if fastener.size is None and product.tables else [fastener.size]
    for size in sizes:
        sized: Case[Any] = Case(design.with_fastener(size=size), composition, loads)
        steels = product.steels(sized.size) if design.anchor and design.anchor.steel is None and sized.size else ()
        cases = []
        for case in [Case(sized.design.with_fastener(steel=steel), composition, loads) for steel in steels] or [sized]:
            faults = list(limits.choice_problems(case)) or problems_of(case, limits.scope, limits.strength, limits.data)
            problems += faults
            if not faults:
                cases.append(case)
        # Steels share their concrete modes and their forces only where the product gives them the same figures.
        alike: dict[tuple[Any, ...], list[Case[Any]]] = {}
        for case in cases:
            figures = tuple(
                sorted((name, str(cell.value)) for name, cell in case.cells.items() if name not in STEEL_ROWS)
            )
            alike.setdefault(figures, []).append(case)
        yield from alike.values()


def _closest(
    registry: Registry, searched: list[tuple[list[Case[Any]], list[float]]], causes: dict[str, list[Problem]]
) -> list[Found]:
    """The best of each size, in its strongest steel and at a few depths; the lowest utilization first."""
    best: list[Found] = []
    for cases, steps in searched:
        strongest = max(cases, key=lambda case: (bool(case.setting("ductile")), _strength(case)))
        strongest = strongest if strongest.design.seismic else max(cases, key=_strength)
        loads = strongest.loads
        some = loads.take(telling_loads(loads)) if len(loads) else None
        deep_enough = [step for step in steps if not problems_of(strongest.at_depth(step), *_fitting(strongest))]
        tried = []
        for depth in {
            (deep_enough or steps)[round(share * (len(deep_enough or steps) - 1))] for share in (0.5, 1) if steps
        }:
            with gathering(causes[strongest.product.id]), engine.calculating():
                tried.append(checked(registry, strongest.at_depth(depth), some)[0])
        best += [min(tried, key=_nearness)] if tried else []
    best.sort(key=_nearness)
    return sorted((checked(registry, found.case)[0] for found in best[:_CLOSEST]), key=_nearness) + best[_CLOSEST:]


def _fitting(case: Case[Any]) -> tuple[Any, ...]:
    return (case.edition.review,) if case.design.rebar else (limits.thickness, limits.layout)


def _strength(case: Case[Any]) -> float:
    cell = case.cells.get("steel_tension")
    return convert(cell.value, cell.unit, "N") if cell and cell.value else 0.0


def _volume(case: Case[Any]) -> float:
    return float(math.pi / 4 * case.d.value**2 * case.hef.value / case.length_scale**3)


def _rank(found: Found) -> tuple[Any, ...]:
    case = found.case
    # Reports round the same steel's strength differently; that must not decide the order.
    strength = float(f"{_strength(case):.2g}")
    return round(_volume(case), 6), strength, found.utilization, case.product.id, case.size or "", case.steel or ""


def _nearness(found: Found) -> tuple[float, float]:
    return found.utilization, _volume(found.case)


def _option(found: Found) -> Option:
    case = found.case
    assert case.design.fastener.embedment is not None
    choice = (case.product.id, case.size, case.steel, case.design.fastener.embedment)
    return Option(
        *choice, found.utilization, found.governing, case.edition.id, _volume(case), found.warnings, case.design
    )


def _telling(causes: dict[str, list[Problem]]) -> Iterator[Problem]:
    """Each product's first cause at each field. Those of products that suit the edition say the most."""
    unsuited = ("wrong-family", "no-approval")
    suited = {id: problems for id, problems in causes.items() if all(p.code not in unsuited for p in problems)}
    for problems in (suited or causes).values():
        yield from {(problem.code, problem.field): problem for problem in reversed(problems)}.values()
    if not any(causes.values()):
        yield Problem("no-candidate", "", "No installed product has a size and a depth that this design can take.")


def _warnings(design: Design, products: dict[str, list[Problem]]) -> Iterator[Notice]:
    for product, problems in products.items():
        if fault := next((each for each in problems if each.code in ("calculation-failed", "plugin-failed")), None):
            yield Notice("search-incomplete", f"Some options of {product} could not be tried. {fault.message}")
    if design.fastener.embedment is None and has_depth_bound_figures(design):
        message = "The critical edge distance and least thickness given were kept at every depth. "
        yield Notice("figures-held-fixed", message + "They grow with the depth: enter those of the depth you choose.")
    if design.installation.temperature_range is not None and len(products) > 1:
        message = "Each product has its own temperatures for a range's letter. To compare like with like, give "
        yield Notice("range-letters-differ", message + "long_term_temperature and short_term_temperature instead.")
