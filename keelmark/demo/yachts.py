"""The demo's yachts."""

import copy

from keelmark.demo.cast import Cast
from keelmark.demo.scantlings import offer_what_is_required
from keelmark.demo.voyage import Content, Voyage
from keelmark.demo.yacht_outfit import fit_out
from rulebooks.bki_yacht_2019 import BOOK

ALUMINIUM = {
    "name": "Motor Yacht Kenari",
    "propulsion": "motor",
    "material": "aluminium",
    "length_m": 27.2,
    "hull_length_m": 30.5,
    "waterline_length_m": 28.2,
    "breadth_m": 6.8,
    "depth_m": 3.5,
    "draught_m": 1.6,
    "speed_kn": 14,
    "displacement_t": 135,
    "gross_tonnage": 170,
    "service": "P",
}
# What the yard chooses for itself, by member.
PROFILES = {
    "Bottom longitudinal": ("tee 80x6 + 45x7", 8),
    "Side longitudinal": ("tee 70x5 + 40x6", 7),
    "Floor": ("tee 320x8 + 110x12", 8),
    "Web frame": ("tee 220x6 + 90x10", 7),
    "Deck longitudinal": ("flat 60x6", 6),
    "Deck transverse": ("tee 170x6 + 80x8", 6),
}
BOOKLET = {
    "gz_table": "0 0; 10 0.17; 20 0.33; 30 0.46; 40 0.52; 50 0.48; 60 0.37; 70 0.2; 80 0.01",
    "gm_m": 0.98,
    "flooding_angle_deg": 58,
    "deck_edge_angle_deg": 29,
}
DISPLACEMENTS_T = {"departure": 135, "arrival": 121}


def aluminium_motor_yacht(people: Cast) -> None:
    yacht = voyage(people, "SB47", ALUMINIUM, "hull_construction")
    yacht.accept()
    yacht.submit("100")
    yacht.submit_calculation()


def voyage(people: Cast, prefix: str, particulars: Content, scheme: str) -> Voyage:
    return Voyage(
        people,
        prefix,
        people.yard,
        book=BOOK.id,
        designer=in_aluminium,
        application={"scheme": scheme},
        **particulars,
    )


def in_aluminium(content: Content) -> Content:
    content = copy.deepcopy(content)
    content["vessel"] |= {"alloy": "5083"}
    for member in content["members"]:
        if chosen := PROFILES.get(member["name"]):
            member |= dict(zip(("profile", "plate_mm"), chosen, strict=True))
        if tonnes := DISPLACEMENTS_T.get(member.get("loading")):
            member |= BOOKLET | {"displacement_t": tonnes}
    fit_out(content)
    offer_what_is_required(content)
    members = {member["name"]: member for member in content["members"]}
    members["Plate keel"]["thickness_mm"] = members["Bottom"]["thickness_mm"] + 2
    # Room for the bending and the shear that meet at a fixed end.
    for member in members.values():
        if member["kind"].endswith("stiffener") and "shear_area_cm2" in member:
            member["shear_area_cm2"] *= 2
    return content
