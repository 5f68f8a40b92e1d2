"""Two fishing vessels: one of GRP in class, and one of wood in plan approval."""

import copy

from keelmark.demo import stability
from keelmark.demo.cast import Cast
from keelmark.demo.classed import give_class
from keelmark.demo.scantlings import offer_what_is_required
from keelmark.demo.voyage import Content, Voyage
from rulebooks.bki_fishing_2022 import BOOK

GRP = {
    "name": "Longliner Cakalang",
    "hull_material": "grp",
    "hull_length_m": 16.4,
    "waterline_length_m": 15.2,
    "breadth_m": 4.2,
    "depth_m": 1.8,
    "keel_depth_m": 0.25,
    "draught_m": 1.25,
    "speed_kn": 10,
    "displacement_t": 28,
    "category": "III",
}
WOOD = GRP | {
    "name": "Gillnetter Tongkol",
    "hull_material": "wood",
    "hull_length_m": 14.4,
    "waterline_length_m": 13.3,
    "breadth_m": 4,
    "depth_m": 1.7,
    "keel_depth_m": 0.2,
    "draught_m": 1.1,
    "speed_kn": 9,
    "displacement_t": 22,
}

# What the yard chooses for itself, by kind: the book has no figure to size these to.
CHOICES: dict[str, Content] = {
    "keel": {"laminate": "CSM300 + 9x(CSM450 + WR800)"},
    "bottom_shell": {"laminate": "CSM300 + 7x(CSM450 + WR800)"},
    "side_shell": {"laminate": "CSM300 + 6x(CSM450 + WR800)"},
    "deck": {"laminate": "CSM300 + 4x(CSM450 + WR800)"},
    "frame": {"profile": "hat 90x60x6", "plate_mm": 10},
    "bulkhead_stiffener": {"profile": "hat 80x60x6", "plate_mm": 6},
    "covering_board": {"width_mm": 140},
    "rudder": {"least_lever_m": 0.06},
    "tiller": {"section_modulus_cm3": 16, "area_mm2": 1200},
    "emergency_tiller": {"section_modulus_cm3": 12, "area_mm2": 900},
    "bitter_end": {"breaking_load_t": 5, "strength_t": 1},
    "towing_point": {"breaking_load_t": 10},
    "cable": {"area_mm2": 2.5},
}


def in_class(people: Cast) -> None:
    boat = voyage(people, "SB38", GRP)
    boat.build()
    give_class(boat.project, people)


def in_plan_approval(people: Cast) -> None:
    boat = voyage(people, "SB45", WOOD)
    boat.accept()
    boat.submit("100")
    boat.submit_calculation()


def voyage(people: Cast, prefix: str, particulars: Content) -> Voyage:
    return Voyage(people, prefix, people.yard, book=BOOK.id, designer=designed, **particulars)


def designed(content: Content) -> Content:
    content = copy.deepcopy(content)
    vessel, members = content["vessel"], content["members"]
    for member in members:
        member |= CHOICES.get(member["kind"], {})
        if "species" in BOOK.kinds[member["kind"]].model_fields:
            member["species"] = "bangkirai"
    structure = content | {"members": [member for member in members if "loading" not in member]}
    # Fastenings follow the timbers that they join, so it takes a few rounds.
    for _ in range(3):
        offer_what_is_required(structure)

    length, depth = vessel["hull_length_m"], vessel["depth_m"]
    draught = vessel["draught_m"] - vessel["keel_depth_m"]
    vessel |= stability.lines(length, vessel["breadth_m"], depth, draught)
    for member in members:
        if loading := member.get("loading"):
            member |= stability.fishing_condition(loading, length, depth, vessel["displacement_t"])
    return content
