"""ACI 318-11: adhesive anchors enter the code, shear breakout changes, and the seismic rules are new."""

from anchorhold.editions.aci318 import breakout_shear, seismic
from anchorhold.editions.aci318.aci318_05 import ACI318_05
from anchorhold.editions.aci318.bond import BondModel

_ATTACHMENT_OPTIONS = ("overstrength", "yielding-attachment", "non-yielding-attachment")

ACI318_11 = ACI318_05.revised(
    id="aci318-11",
    name="ACI 318-11",
    criteria=(),
    bond_model=BondModel(),
    basic_shear_strength=breakout_shear.capped_strength,
    thickness_factor=breakout_shear.thin_member_factor,
    combinations=(breakout_shear.front_row_steel, *ACI318_05.combinations),
    seismic=seismic.SeismicRules(
        options={"tension": (*_ATTACHMENT_OPTIONS, "ductile-anchor"), "shear": _ATTACHMENT_OPTIONS},
        reduced_modes=seismic.CONCRETE["tension"],
        ductility=seismic.steel_yields_first,
    ),
    clauses={
        "concrete_strength": "D.3.7",
        "age": "D.2.2",
        "lightweight": "D.3.6",
        "phi": "D.4.3",
        "phi_appendix_c": "D.4.4",
        "anchor_reinforcement": "D.5.2.9, D.6.2.9",
        "bond": "D.5.5",
        "bond_group": "D.5.5.1",
        "bond_basic": "D.5.5.2",
        "bond_eccentric": "D.5.5.3",
        "bond_edge": "D.5.5.4",
        "bond_splitting": "D.5.5.5",
        "sustained": "D.4.1.2",
        "installer": "D.9.2",
        "shear_thickness": "D.6.2.8",
        "pryout": "D.6.3",
        "seismic_strength": "D.3.3.4.4",
        "seismic_ductility": "D.3.3.4.3",
        "stretch_length": "D.3.3.4.3(a)",
    },
)
