"""ACI 318-05 (with AC308 for bond), -11, -14 and -19, in lb, in and psi."""

import math

from . import layout
from .forces import lever_arm_strength, share, stands_free

# Each pair is (usual load factors, Appendix C).
PHI_STEEL_TENSION = {True: (0.75, 0.80), False: (0.65, 0.70)}
PHI_STEEL_SHEAR = {True: (0.65, 0.75), False: (0.60, 0.65)}
PHI_SHEAR = {"A": (0.75, 0.85), "B": (0.70, 0.75)}
PHI_TENSION = {
    "A": {1: (0.75, 0.85), 2: (0.65, 0.75), 3: (0.55, 0.65)},
    "B": {1: (0.65, 0.75), 2: (0.55, 0.65), 3: (0.45, 0.55)},
}
PSI_C_CRACKED = {"none": 1.0, "bar": 1.2, "bar-and-stirrups": 1.4}
TENSION = ("steel_tension", "concrete_breakout_tension", "bond")
SHEAR = ("steel_shear", "steel_shear_front_row", "concrete_breakout_shear", "pryout")


class Fastening:
    """One design's figures, and its nominal strengths."""

    def __init__(self, design, anchors):
        self.design, self.anchors = design, anchors
        self.concrete, self.product = design["concrete"], design["anchor"]["properties"]
        (self.load,) = design["load"]
        self.member = layout.member_of(design)
        self.is_05 = design["edition"] == "aci318-05"
        self.d, self.hef = self.product["diameter"], design["anchor"]["embedment"]
        self.root_fc = math.sqrt(min(self.concrete["strength"], 8000))
        self.cracked = self.concrete.get("cracked", True)
        self.condition = "A" if self.concrete.get("supplementary_reinforcement", False) else "B"
        self.kc = self.product.get("k_cracked", 17) if self.cracked else self.product.get("k_uncracked", 24)
        self.tau = self.product["bond_cracked" if self.cracked else "bond_uncracked"]
        lightweight = self.concrete.get("lightweight_factor", 1.0)
        self.lambda_cone = 0.8 * lightweight if lightweight < 1 else 1.0
        self.lambda_bond = 0.6 * lightweight if lightweight < 1 else 1.0
        self.seismic = self.load.get("seismic", False) and design["seismic"]["category"] in "CDEF"
        self.alpha_n = self.product["seismic_bond"] if self.seismic else 1.0
        self.alpha_v = self.product["seismic_shear"] if self.seismic else 1.0

    def option(self, direction):
        return self.design["seismic"].get(direction) if self.seismic else None

    def phi(self, pair):
        """φ, over α in allowable stress design."""
        return pair[self.design.get("load_factors") == "appendix-c"] / self.design.get("asd_factor", 1.0)

    def seismic_factor(self, direction, concrete):
        if not self.seismic:
            return 1.0
        if self.is_05:
            return 0.75 / 2.5 if self.option(direction) == "brittle" else 0.75
        return 0.75 if concrete and direction == "tension" else 1.0

    def splitting_factor(self, demand, reach, reinforcement_counts=True):
        if self.cracked or (reinforcement_counts and self.concrete.get("splitting_reinforcement", False)):
            return 1.0
        cac = self.product.get("critical_edge_distance", 2 * self.hef)
        return min(1.0, max(demand.edge(self.member), reach) / cac)

    def cone(self, demand):
        lowest = min(
            demand.geometry(1.5 * h, self.member) * h**1.5
            for h in layout.cone_depths(demand.group, self.hef, self.member)
        )
        return lowest * self.kc * self.lambda_cone * self.root_fc * self.splitting_factor(demand, 1.5 * self.hef)

    def bond_reach(self):
        tau = self.product["bond_uncracked"]
        if self.is_05:
            return min(20 * self.d * math.sqrt(tau / 1450), 3 * self.hef) / 2
        return 10 * self.d * math.sqrt(tau / 1100)

    def basic_bond(self):
        return self.lambda_bond * self.tau * math.pi * self.d * self.hef

    def bond(self, demand):
        reach = self.bond_reach()
        strength = self.alpha_n * self.basic_bond() * demand.geometry(reach, self.member)
        if not self.is_05:
            return strength * self.splitting_factor(demand, reach)
        tau_max = self.kc / (math.pi * self.d) * math.sqrt(self.hef) * self.root_fc
        psi_g = demand.group_factor(self.alpha_n * self.tau / tau_max, 2 * reach, self.d)
        return strength * psi_g * self.splitting_factor(demand, reach, reinforcement_counts=False)

    def nominal_ratios(self, demands):
        """The worst demand over nominal strength, for the cone and for the bond."""
        return (
            layout.worst(demands(self.anchors, 1.5 * self.hef), self.cone),
            layout.worst(demands(self.anchors, self.bond_reach()), self.bond),
        )

    def steel_tension_capacity(self):
        phi = self.phi(PHI_STEEL_TENSION[self.product["ductile"]])
        return phi * self.seismic_factor("tension", concrete=False) * self.product["steel_tension"]

    def steel_shear(self, anchor):
        strength = self.product["steel_shear"]
        if self.design.get("plate", {}).get("grout_pad", False):
            strength *= 0.8
        if stands_free(self.design):
            strength = min(strength, lever_arm_strength(self.design, abs(anchor.n) / self.steel_tension_capacity()))
        return self.alpha_v * strength

    def edge_strengths(self, wedge):
        """Vcbg toward the edge, and along it."""
        h = self.concrete["thickness"]
        c1 = wedge.effective_distance(h)
        k = 7 * (min(self.hef, 8 * self.d) / self.d) ** 0.2 * math.sqrt(self.d)
        psi_h = 1.0
        if not self.is_05:
            k, psi_h = min(k, 9), max(1.0, math.sqrt(1.5 * c1 / h))
        psi_c = PSI_C_CRACKED[self.concrete.get("edge_reinforcement", "none")] if self.cracked else 1.4
        plain = wedge.area_ratio(c1, h) * psi_c * psi_h * k * self.lambda_cone * self.root_fc * c1**1.5
        return plain * wedge.side_factor(c1) * wedge.eccentricity_factor(c1), 2 * plain


def tension_checks(f):
    cone, bond = f.nominal_ratios(layout.tension_demands)
    phi_cone = f.phi(PHI_TENSION[f.condition][f.product["category"]])
    phi_bond = f.phi(PHI_TENSION["B"][f.product["category"]])
    seismic = f.seismic_factor("tension", concrete=True)
    sustained = f.load.get("sustained", 0.0) * max(0.0, *(a.n for a in f.anchors))
    return {
        "steel_tension": max(0.0, *(a.n for a in f.anchors)) / f.steel_tension_capacity(),
        "steel_compression": max(0.0, *(-a.n for a in f.anchors)) / f.steel_tension_capacity(),
        "concrete_breakout_tension": cone / (phi_cone * seismic),
        "bond": bond / (phi_bond * seismic),
        "sustained_tension": sustained / ((0.75 if f.is_05 else 0.55) * phi_bond * f.basic_bond()),
    }


def front_takes_all(rows):
    return len(rows) > 1 and rows[1][0].c - rows[0][0].c < rows[0][0].c


def row_wedges(rows, index, ends):
    """A row's wedges, loaded also by the rows in front and those less than its ca1 behind."""
    c1 = rows[index][0].c
    everything = index == 0 and front_takes_all(rows)
    others = [s for i, row in enumerate(rows) if i != index and (everything or row[0].c - c1 < c1) for s in row]
    return layout.wedges(rows[index], others, ends)


def sliding(wedge):
    """The shear along the edge: summed with its signs, to no less than the row's own."""
    return max(abs(sum(s.along for s in seen)) for seen in (wedge.carried, wedge.own))


def edge_ratio(f):
    ratios = [0.0]
    for rows, ends in layout.edge_views(f.anchors, f.member, f.d):
        for index in range(len(rows)):
            for wedge in row_wedges(rows, index, ends):
                toward, along = f.edge_strengths(wedge)
                ratios.append(math.hypot(wedge.toward() / toward, sliding(wedge) / along))
    return max(ratios)


def front_row_ratio(f):
    ratios = [0.0]
    all_steel = sum(f.steel_shear(a) for a in f.anchors)
    for rows, ends in layout.edge_views(f.anchors, f.member, f.d):
        if front_takes_all(rows):
            for wedge in row_wedges(rows, 0, ends):
                if (
                    wedge.toward() > 0
                    and len(wedge.carried) > len(wedge.own)
                    and f.edge_strengths(wedge)[0] < all_steel
                ):
                    weakest = min(f.steel_shear(s.anchor) for s in wedge.own)
                    ratios.append(share(math.hypot(wedge.toward(), sliding(wedge)) / len(wedge.own), weakest))
    return max(ratios)


def shear_checks(f):
    steel = f.phi(PHI_STEEL_SHEAR[f.product["ductile"]]) * f.seismic_factor("shear", concrete=False)
    seismic = f.seismic_factor("shear", concrete=True)
    kcp = 1 if f.hef < 2.5 else 2
    return {
        "steel_shear": max(share(layout.shear(a), f.steel_shear(a)) for a in f.anchors) / steel,
        "steel_shear_front_row": 0.0 if f.is_05 else front_row_ratio(f) / steel,
        "concrete_breakout_shear": edge_ratio(f) / (f.phi(PHI_SHEAR[f.condition]) * seismic),
        "pryout": max(f.nominal_ratios(layout.pryout_demands)) / (kcp * f.phi(PHI_SHEAR["B"]) * seismic),
    }


def interaction(f, found):
    beta_n = max(found[check] for check in TENSION)
    if f.is_05:
        beta_n = max(beta_n, found["sustained_tension"])
    beta_v = max(found[check] for check in SHEAR)
    if f.design.get("interaction") == "five-thirds":
        return beta_n ** (5 / 3) + beta_v ** (5 / 3) if min(beta_n, beta_v) > 0 else 0.0
    return (beta_n + beta_v) / 1.2 if min(beta_n, beta_v) > 0.2 else 0.0


def ductility(f, found):
    """The concrete's ratio over the steel's: on nominal strengths from ACI 318-11, on design strengths in -05."""
    pulled = max(a.n for a in f.anchors)
    ratios = [0.0]
    if f.option("tension") == "ductile-anchor" and pulled > 0:
        if f.is_05:
            steel = pulled / f.steel_tension_capacity()
            ratios.append(max(found["concrete_breakout_tension"], found["bond"]) / steel)
        else:
            for reach, strength in ((1.5 * f.hef, f.cone), (f.bond_reach(), f.bond)):
                for demand in layout.tension_demands(f.anchors, reach):
                    steel = max(a.n for a in demand.group) / (1.2 * f.product["steel_tension"])
                    ratios.append(demand.force / strength(demand) / steel)
    if f.is_05 and f.option("shear") == "ductile-anchor" and found["steel_shear"] > 0:
        ratios.append(max(found["concrete_breakout_shear"], found["pryout"]) / found["steel_shear"])
    if max(ratios) > 0 and not f.product["ductile"]:
        raise ValueError("a ductile anchor needs ductile steel")
    return max(ratios)


def checks(design, anchors):
    f = Fastening(design, anchors)
    found = tension_checks(f) | shear_checks(f)
    return found | {"interaction": interaction(f, found), "seismic_ductility": ductility(f, found)}
