"""The demo's composite sailing yacht, and the library that she is built from.

The properties are made up, in the range of infused glass and epoxy and of PVC foam.
"""

import copy
from typing import Any

from calculations import materials
from keelmark.demo.cast import Cast
from keelmark.demo.scantlings import offer_what_is_required
from keelmark.demo.voyage import Content, Voyage
from keelmark.demo.yacht_outfit import fit_out
from rulebooks.bki_yacht_2019 import BOOK

SAILING = {
    "name": "Sailing Yacht Layang",
    "propulsion": "sail",
    "material": "composite",
    "length_m": 24.5,
    "hull_length_m": 28,
    "waterline_length_m": 25.4,
    "breadth_m": 6.4,
    "depth_m": 3.1,
    "draught_m": 1.1,
    "speed_kn": 12,
    "displacement_t": 68,
    "gross_tonnage": 85,
    "service": "unrestricted",
}
_INFUSED = {"fibre": "glass", "resin": "Epoxy", "resin_gravity": 1.15, "process": "infusion"}
_PLY: tuple[str, ...] = (
    "name",
    "arrangement",
    "weight_gm2",
    "fibre_volume_percent",
    "thickness_mm",
)
_PLY += ("e1_mpa", "e2_mpa", "g12_mpa", "poisson_ratio", "tensile_1_mpa", "compressive_1_mpa")
_PLY += ("tensile_2_mpa", "compressive_2_mpa", "shear_strength_mpa")
_CORE: tuple[str, ...] = (
    "name",
    "density_kgm3",
    "shear_strength_mpa",
    "bond_strength_mpa",
    "shear_modulus_mpa",
)
_CORE += ("compressive_strength_mpa", "compressive_modulus_mpa")
MATERIALS: dict[str, list[dict[str, Any]]] = {
    "ply": [
        _INFUSED | dict(zip(_PLY, row, strict=True))
        for row in (
            (
                "BX800",
                "multiaxial",
                800,
                50,
                0.63,
                23000,
                23000,
                3800,
                0.13,
                400,
                330,
                400,
                330,
                65,
            ),
            (
                "UD600",
                "unidirectional",
                600,
                52,
                0.45,
                39000,
                9500,
                3900,
                0.28,
                800,
                560,
                40,
                120,
                60,
            ),
        )
    ],
    "core": [
        {"type": "foam", "manufacturer": "Specimen"} | dict(zip(_CORE, row, strict=True))
        for row in (("PVC80", 80, 1.15, 1.15, 27, 1.4, 90), ("PVC160", 160, 2.6, 2.6, 65, 3.4, 200))
    ],
}


def _skin(pairs: int) -> str:
    return f"BX800 + {pairs}x(BX800@45 + BX800)"


def _sandwich(core: str, core_mm: float, outer: int, inner: int, thrust: float) -> Content:
    return {
        "layup": _skin(outer),
        "core": core,
        "core_mm": core_mm,
        "inner_layup": _skin(inner),
        "thrust_along_npmm": thrust,
        "point_load_n": 0,
    }


def _hat(depth: float, width: float, web: int, crown: int) -> Content:
    return {
        "depth_mm": depth,
        "width_mm": width,
        "web_layup": f"{web}xBX800@45",
        "crown_layup": f"{web}xBX800@45 + {crown}xUD600",
    }


SCANTLINGS = {
    "Keel area": {"spacing_mm": 450, "span_m": 1.2, "layup": _skin(14), "thrust_along_npmm": 150},
    "Bottom": {"deadrise_deg": 15, **_sandwich("PVC160", 40, 2, 2, 60)},
    "Side": {"height_m": 1.2, "deadrise_deg": 70, **_sandwich("PVC160", 30, 2, 2, 40)},
    "Weather deck": _sandwich("PVC80", 25, 1, 1, 60),
    "Collision bulkhead": {"head_m": 1.6, **_sandwich("PVC80", 30, 1, 1, 0)},
    "Stern tube bulkhead": {"head_m": 1.4, **_sandwich("PVC80", 25, 1, 1, 0)},
    "Bottom stiffener": {"deadrise_deg": 15, **_hat(200, 120, 10, 10)},
    "Side stiffener": {"height_m": 1.6, "deadrise_deg": 70, **_hat(180, 100, 9, 9)},
    "Weather deck stiffener": _hat(95, 60, 4, 4),
}
_BOOKLET = {
    "gz_table": "0 0; 10 0.33; 20 0.63; 30 0.87; 40 1.02; 50 1.07; 60 1.03; 70 0.92; 80 0.76; "
    "90 0.57; 100 0.36; 110 0.14; 120 -0.07",
    "gm_m": 1.92,
    "displacement_t": 68,
    "flooding_angle_deg": 105,
    "deck_edge_angle_deg": 31,
    "wind_curve": "cosine_squared",
}
# The most wind for each set of sails in m/s, and its moment in t·m.
_WINDS = {
    "all_sails": (9, 40),
    "half_sails": (14, 42),
    "storm_sails": (24, 39),
    "sails_struck": (36.9, 33),
}


def composite_sailing_yacht(people: Cast) -> None:
    for kind, entries in MATERIALS.items():
        for fields in entries:
            materials.add(BOOK, kind, fields, by=people.yard)
    yacht = Voyage(
        people,
        "SB48",
        people.yard,
        book=BOOK.id,
        designer=in_composite,
        application={"scheme": BOOK.schemes[0].key},
        **SAILING,
    )
    yacht.accept()
    yacht.submit_calculation()


def in_composite(content: Content) -> Content:
    content = copy.deepcopy(content)
    for member in content["members"]:
        member |= SCANTLINGS.get(member["name"], {})
        if wind := _WINDS.get(member.get("loading")):
            member |= _BOOKLET | dict(zip(("wind_speed_mps", "wind_moment_tm"), wind, strict=True))
    content["members"] += [
        {"kind": kind, **fields} for kind, entries in MATERIALS.items() for fields in entries
    ]
    content["vessel"] |= {"full_draught_m": 3.6}
    fit_out(content)
    offer_what_is_required(content)
    return content
