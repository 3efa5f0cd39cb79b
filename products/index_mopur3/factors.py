"""The influence factors of the data sheet's simplified method."""

from typing import Any

from anchorhold.kit import Case, Term, fixed, given, minimum, sqrt

SHEET = "MOPUR3 data sheet, simplified method"


def _factor(term: Term, symbol: str, text: str) -> Term:
    return term.named(symbol, "number", f"Influence of {text}", SHEET)


def _spacing(case: Case[Any]) -> Term | None:
    spacings = case.layout.spacings
    return given("s", spacings[0][0], "length", "Spacing of the two anchors") if spacings else None


def strength(case: Case[Any]) -> Term:
    """ψb."""
    return _factor(sqrt(case.fc / 25), "ψ_b", "the concrete's strength")


def depth_in_bond(case: Case[Any]) -> Term:
    """ψhef,p."""
    return _factor(case.hef / case.value("standard_embedment"), "ψ_hef,p", "the depth")


def depth_in_cone(case: Case[Any]) -> Term:
    """ψhef,N."""
    return _factor((case.hef / case.value("standard_embedment")) ** 1.5, "ψ_hef,N", "the depth")


def reinforcement(case: Case[Any]) -> Term:
    """ψre,N."""
    if not case.design.concrete.dense_reinforcement:
        return fixed("ψ_re,N", 1.0, "number", "Influence of reinforcement", SHEET, "The reinforcement is not dense")
    return _factor(minimum(0.5 + case.hef / 200, 1), "ψ_re,N", "reinforcement")


def spacing_factor(spacing: Term, reach: Term) -> Term:
    """ψs,N or ψs,sp, where `reach` is the critical edge distance."""
    return minimum(0.5 * (1 + spacing / (2 * reach)), 1)


def edge_factor(distance: Term, reach: Term) -> Term:
    """ψc,N or ψc,sp of one edge within `reach`."""
    ratio = distance / reach
    return 0.35 + 0.5 * ratio + 0.15 * ratio**2


def with_layout(case: Case[Any], resistance: Term, reach: Term, tag: str) -> Term:
    """A resistance times ψs, and ψc for each edge within `reach`."""
    if spacing := _spacing(case):
        resistance *= _factor(spacing_factor(spacing, reach), f"ψ_s,{tag}", "the spacing")
    for edge, distance in zip(("left", "right", "bottom", "top"), case.layout.whole.edge_distances, strict=True):
        if distance < reach.value:
            factor = edge_factor(given(f"c_{edge}", distance, "length", f"Distance to the {edge} edge"), reach)
            resistance *= _factor(factor, f"ψ_c,{tag},{edge}", f"the {edge} edge")
    return resistance


def thickness_in_splitting(case: Case[Any]) -> Term:
    """ψh,sp."""
    return _factor(minimum((case.h / (2 * case.hef)) ** (2 / 3), 1.5), "ψ_h,sp", "the thickness")


def pryout(case: Case[Any]) -> Term:
    """VRd,cp of one anchor. The sheet has no factor for the depth, so only one under 1 is taken."""
    return 2 * case.value("sheet_cone") * minimum(1, depth_in_cone(case))


def edge_resistance(case: Case[Any], distance: Term) -> Term:
    """VRd,c of one anchor, before ψα,V."""
    concrete, layout = case.design.concrete, (distance / case.hef) ** 1.5
    if spacing := _spacing(case):
        layout *= minimum((1 + spacing / (3 * distance)) * 0.5, 1)
    bars = case.edition.edge_reinforcement[concrete.edge_reinforcement] if concrete.cracked else 1.0
    return (
        case.value("sheet_edge")
        * strength(case)
        * _factor(layout, "ψ_se,V", "the edge distance and the spacing")
        * _factor((case.d / distance) ** 0.2, "ψ_c,V", "the edge distance")
        * _factor(0.04 * (case.hef / case.d) ** 1.79, "ψ_hef,V", "the depth")
        * fixed("ψ_re,V", bars, "number", "Influence of edge reinforcement", SHEET)
        * _factor(minimum(sqrt(case.h / (1.5 * distance)), 1), "ψ_h,V", "the thickness")
    )
