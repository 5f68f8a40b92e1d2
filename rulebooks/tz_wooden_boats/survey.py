"""Sections 1, 6 and 7: the boatyard's certificate, and a boat's way to hers.

The draft lists neither drawings nor stages. These follow the order in which a boat is built.
"""

from rulebooks.procedure import (
    CertificateType,
    Condition,
    Milestone,
    Prerequisite,
    RequiredDocument,
    Scheme,
)
from rulebooks.tz_wooden_boats import marking
from rulebooks.yardsticks import Yardstick

IMPLIED = {
    "round_bilge": "Round bilge",
    "hard_chine": "Hard chine",
    "sail": "Sails",
    "centreboard": "Centreboard",
    "decked": "Deck",
    "steel": "Steel frames",
}
FEATURES = IMPLIED | {
    "passenger": "Carries passengers",
    "fishing": "Fishing",
    "plywood": "Plywood in hull or deck",
    "double_skin": "Double skin planking",
    "glued": "Glued or laminated members",
    "sheathed": "Sheathed hull",
    "bulkheads": "Watertight bulkheads",
    "steel_beams": "Steel beams",
    "coachroof": "Coachroof or deckhouse",
}

_OF_THE_YARD = ("6.1", "6.2.1", "6.2.2.1")

BOATYARD = Scheme(
    key="boatyard",
    title="Boatyard certificate",
    subject="yard",
    documents=(
        RequiredDocument(
            "premises", "Plan of workshop and stores", "6.1.1", "premises", "reference"
        ),
        RequiredDocument("procedures", "Operating and quality procedures", "1.4", "premises"),
        RequiredDocument("workers", "List of registered workers", "6.2.1", "premises", "reference"),
    ),
    milestones=(Milestone("premises", "Inspection of the workshop", "6.2.2.1", waivable=False),),
    construction_starts="premises",
    certificates=(CertificateType("boatyard", "Boatyard Certificate", "certifier", "completed"),),
    covers=_OF_THE_YARD,
)

DOCUMENTS = (
    RequiredDocument(
        "general_arrangement",
        "General arrangement",
        "1.3",
        "framing",
        read_against=("1", "3", "5.1.1", "5.2.8.1", "5.4"),
    ),
    RequiredDocument(
        "specifications", "Building specification", "4.1.1", "materials", read_against=("4", "5.1")
    ),
    RequiredDocument(
        "material_certificates",
        "Assessment of the timber by a forest authority",
        "7.1.1",
        "materials",
        "reference",
    ),
    RequiredDocument(
        "midship_section", "Midship section", "1.3", "framing", read_against=("5.2", "5.3")
    ),
    RequiredDocument(
        "construction_profile",
        "Construction profile and deck",
        "1.3",
        "framing",
        read_against=("5.2", "5.3"),
    ),
)

CONDITIONS = (
    Condition(
        "timber_moisture_percent",
        "Moisture of timber before use",
        "4.4.1",
        maximum=20,
        advisory=True,
        credible=(2, 100),
    ),
    Condition(
        "glued_moisture_percent",
        "Moisture of timber for gluing",
        "4.4.2",
        about=15,
        credible=(2, 100),
        feature="glued",
    ),
    Condition(
        "plywood_moisture_percent",
        "Moisture of plywood",
        "4.5.2",
        maximum=15,
        credible=(2, 100),
        feature="plywood",
    ),
)

YARDSTICK = Yardstick(
    scantlings=frozenset(
        {
            *("siding_mm", "moulding_mm", "area_cm2", "end_area_cm2", "end_moulding_mm"),
            *("heel_siding_mm", "heel_moulding_mm", "head_siding_mm", "head_moulding_mm"),
            *("thickness_mm", "plywood_mm", "width_mm", "depth_mm", "flange_mm", "length_mm"),
            *("throat_width_mm", "throat_thickness_mm", "point_width_mm", "point_thickness_mm"),
            *("size_mm", "long_side_mm", "diameter_mm", "arm_mm", "faying_surface_mm"),
        }
    ),
    spans=frozenset({"spacing_mm", "span_m", "pitch_mm", "notch_mm"}),
)

NEW_CONSTRUCTION = Scheme(
    key="new_construction",
    title="New boat built under inspection",
    documents=DOCUMENTS,
    milestones=(
        Milestone("materials", "Timber and fastenings", "4.1.1"),
        Milestone("framing", "Backbone and framing", "1.1"),
        Milestone("planking", "Planking", "1.1"),
        Milestone("deck", "Deck and interior", "1.1"),
        Milestone("completion", "Completed boat", "1.3", waivable=False),
    ),
    construction_starts="materials",
    certificates=(CertificateType("build", "Certificate of Build", "certifier", "completed"),),
    rests_on=Prerequisite("boatyard", "7.1.1"),
    leaves_out=_OF_THE_YARD,
    conditions=CONDITIONS,
    yardstick=YARDSTICK,
    notice=marking.NOTICE,
    hull_numbering=marking.HULL_NUMBERING,
    labelling=marking.LABELLING,
)
