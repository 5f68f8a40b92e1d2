"""Section 2: the documents and attendances of a survey, during construction or after it."""

from dataclasses import replace

from rulebooks.bki_frp_2021.as_built import YARDSTICK
from rulebooks.procedure import (
    CertificateType,
    Condition,
    Milestone,
    RawMaterial,
    RequiredDocument,
    Scheme,
    TrialItem,
)

FEATURES = {
    "sandwich": "Sandwich construction",
    "adhesives": "Structural adhesives",
    "spray_layup": "Spray lay-up",
    "double_bottom": "Double bottom",
    "deep_tanks": "Deep tanks",
    "passengers": "Passenger ship",
    "superstructures": "Superstructures or deckhouses",
    "hatchways": "Hatchways",
    "restricted_service": "Restricted service",
}

# In building order: the strength tests of 4.D.5 are made on the finished hull.
MILESTONES = (
    Milestone("material_tests", "FRP material tests", "2.B.4.2"),
    Milestone("moulding", "Moulding", "2.B.4.2"),
    Milestone("connection", "Joining of mouldings", "2.B.4.2"),
    Milestone("outside_parts", "Parts made off site", "2.B.4.2"),
    Milestone("machinery", "Machinery and electrical installation", "2.B.4.3"),
    Milestone("tightness_tests", "Hydrostatic and watertightness tests", "2.B.4.2"),
    Milestone("strength_tests", "FRP strength tests", "2.B.4.2"),
    Milestone("sea_trials", "Sea trials", "2.B.4.2", waivable=False),
    Milestone("further_attendance", "Further attendance that the society asks for", "2.B.4.2"),
)


def _plan(key: str, title: str, against: str, due_before: str = "moulding") -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.2.1.1", due_before, read_against=(*against.split(),))


def _system(key: str, title: str, against: str) -> RequiredDocument:
    return RequiredDocument(
        key, title, "2.B.2.1.2", "moulding", discipline=key, read_against=(*against.split(),)
    )


def _subject(
    key: str, title: str, discipline: str, due_before: str, against: str
) -> RequiredDocument:
    """A subject that 2.B.1 has examined, though the book names no document for it."""
    return RequiredDocument(
        key, title, "2.B.1", due_before, discipline=discipline, read_against=(*against.split(),)
    )


def _reference(key: str, title: str, due_before: str = "moulding") -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.3.1", due_before, "reference")


def _adhesive_repair(key: str, title: str) -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.3.2", "connection", "reference", feature="adhesives")


# 2.B.2.1 wants its plans before work starts, so they are due by the moulding at the latest.
DOCUMENTS = (
    _plan(
        "raw_materials",
        "Raw materials list and data",
        "1.C.7 2.B.1.2 4.A 4.B 4.C",
        "material_tests",
    ),
    _plan("general_arrangement", "General arrangement", "1.A 1.B 1.C.3 13.A 14.C 15.A.4 17 18"),
    _plan("midship_section", "Midship section", "1.C.4 1.C.5 1.C.6 6 7.A 7.B 7.C 8.A 9 10 11"),
    _plan("ends", "Fore and aft construction, stem and stern frame", "1.C.1 7.D 7.F 9.C 10.G"),
    _plan("rudder", "Propeller post and rudder", "1.C.1 7.D.1.3"),
    _plan("construction_profile", "Construction profile", "6 7.D 7.E 9 12 13.A 15.A"),
    _plan("decks", "Deck plans", "8 11 12 17"),
    _plan("bottom", "Single and double bottoms", "10"),
    _plan("bulkheads", "Watertight and oiltight bulkheads", "13 14"),
    _plan("superstructure", "Superstructure end bulkheads", "7.E 16 17.A.4 17.A.5"),
    _plan("seatings", "Engine and machinery seatings", "15 19.B.1"),
    _plan("steering_gear", "Steering gear", "1.C.1"),
    _plan(
        "laminating",
        "Laminating procedure and joint details",
        "1.A.1.4 1.C.6 1.C.7 5",
        "material_tests",
    ),
    _system("machinery", "Machinery installation", "15 19"),
    _system("electrical", "Electrical installation", "2.B.2.1.2 14.A.2 19.A 19.B.3"),
    _subject(
        "equipment",
        "Equipment: anchoring, mooring and masts",
        "hull",
        "outside_parts",
        "1.C.1 7.F 13.A.5",
    ),
    _subject(
        "fire_protection",
        "Fire protection and detection",
        "safety",
        "machinery",
        "2.B.1.1 14.C 17.A.5.3 19.B.2",
    ),
    _subject("escape", "Means of escape", "safety", "machinery", "2.B.1.1 15.A.4"),
    _subject("fire_extinction", "Fire extinction", "safety", "machinery", "2.B.1.1"),
    _subject("stability", "Stability booklet", "stability", "sea_trials", "1.C.2 14.A.4"),
    _subject("load_line", "Load line", "stability", "sea_trials", "2.B.3.1 16.B.2 17 18"),
    _reference("specifications", "Specifications"),
    _reference("material_certificates", "FRP material test certificates"),
    _reference("moulding_procedure", "Moulding procedure"),
    _reference("strength_calculations", "Structural strength calculations"),
    _reference("freeboard", "Freeboard plans and data", "sea_trials"),
    _adhesive_repair("adhesive_defects", "Repair procedure for defects in adhesive joints"),
    _adhesive_repair("adhesive_joints", "Repair procedure for adhesive joints"),
)

CONDITIONS = (
    Condition("temperature_c", "Temperature while laminating", "5.A.7.1", 15, credible=(-20, 50)),
    Condition(
        "humidity_percent",
        "Humidity while laminating",
        "5.A.7.2",
        60,
        80,
        advisory=True,
        credible=(5, 100),
    ),
    Condition("gelcoat_mm", "Gelcoat thickness", "5.A.9", about=0.5, credible=(0.05, 3)),
    Condition(
        "seam_overlap_mm", "Overlap of reinforcement at a seam", "5.B.1", 50, credible=(0, 1000)
    ),
    Condition("seam_stagger_mm", "Distance between seams of adjacent plies", "5.B.1", 100),
    Condition("roving_percent", "Roving in the glass as laid", "5.B.3", 25, 65, credible=(0, 100)),
    Condition(
        "foam_gap_mm",
        "Through gap between foam cores",
        "5.D.1.1",
        below=1,
        credible=(0, 100),
        feature="sandwich",
    ),
    Condition(
        "balsa_gap_mm",
        "Gap between balsa cores",
        "5.D.1.2",
        maximum=4,
        credible=(0, 100),
        feature="sandwich",
    ),
    Condition("bolt_mm", "Smallest bolt through a laminate", "5.E.3", 6.5, credible=(2, 60)),
)

# 4.B.2 has an approved material surveyed again within a year.
RAW_MATERIALS = (
    RawMaterial("reinforcement", "Glass reinforcement", "4.A.2", validity_months=12),
    RawMaterial("resin", "Laminating resin", "4.A.2", validity_months=12),
    RawMaterial("core", "Sandwich core", "4.A.2", "sandwich", validity_months=12),
    RawMaterial("adhesive", "Structural adhesive", "4.A.2", "adhesives", validity_months=12),
)

# 2.B.4.3 and 2.B.4.2 have these witnessed, and leave their extent to other books.
_TRIALS = {
    "Machinery": {
        "seatings": "Seatings, alignment and holding-down bolts",
        "shafting": "Shafting, stern gear and propellers",
        "fuel": "Fuel tanks, piping and shut-offs",
        "cooling": "Cooling, exhaust and ventilation",
        "bilge": "Bilge pumps and alarms",
        "fire": "Fire detection and extinction",
    },
    "Electrical installation": {
        "switchboard": "Switchboard and circuit protection",
        "insulation": "Insulation resistance",
        "earthing": "Earthing and bonding",
        "batteries": "Batteries and charging",
        "lights": "Navigation and emergency lights",
    },
    "Sea trial": {
        "starting": "Starting, controls and engine alarms",
        "endurance": "Endurance run",
        "steering": "Steering and turning",
        "emergency_steering": "Emergency steering",
        "astern": "Stopping and going astern",
        "anchoring": "Anchoring",
        "hull_after": "Hull and bilges after the trial",
    },
}
TRIAL_ITEMS = tuple(
    TrialItem(key, group, subject)
    for group, items in _TRIALS.items()
    for key, subject in items.items()
)

NEW_CONSTRUCTION = Scheme(
    key="new_construction",
    title="Classification during construction",
    documents=DOCUMENTS,
    milestones=MILESTONES,
    construction_starts="moulding",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
        # The period of class is in the society's classification rules, not in this book.
        CertificateType("final", "Certificate of Class", "certifier", "classed"),
    ),
    notation="FRP",  # 1.A.3
    construction_mark="✠",
    restricting_features=("restricted_service",),
    conditions=CONDITIONS,
    workshop_clause="3.A.2",
    approved_materials=RAW_MATERIALS,
    built_at=("moulding", "connection"),
    yardstick=YARDSTICK,
    trial_items=TRIAL_ITEMS,
    trials_at=("machinery", "sea_trials"),
)

# What would have been seen in the building is examined on the finished ship.
_STAND_INS = {
    "material_tests": "hull_examination",
    "moulding": "hull_examination",
    "connection": "hull_examination",
    "outside_parts": "hull_examination",
    "strength_tests": "scantlings",
}

# The "main parts" of 2.C.1.1: shell, decks, bulkheads and what stiffens them.
MAIN_MEMBERS = frozenset(
    {
        *("keel", "bottom_shell", "forward_bottom", "side_shell", "sandwich_shell"),
        *("deck", "sandwich_deck", "inner_bottom", "deck_beam", "strong_beam", "deck_girder"),
        *("frame", "side_longitudinal", "web_frame", "pillar"),
        *("centre_girder", "side_girder", "floor", "bottom_transverse", "bottom_longitudinal"),
        *("bulkhead", "sandwich_bulkhead", "plywood_bulkhead"),
        *("tank_bulkhead", "sandwich_tank_bulkhead", "plywood_tank_bulkhead"),
        *("bulkhead_stiffener", "bulkhead_girder", "tank_stiffener", "tank_girder"),
    }
)

EXISTING_SHIP = Scheme(
    key="existing_ship",
    title="Classification of a ship not built under survey",
    # 2.C.1.2 asks for the same documents.
    documents=tuple(
        replace(document, due_before=_STAND_INS.get(document.due_before, document.due_before))
        for document in DOCUMENTS
    ),
    milestones=(
        Milestone("hull_examination", "Hull, materials and workmanship", "2.C.1.1", waivable=False),
        Milestone("scantlings", "Measurement of scantlings", "2.C.1.1", waivable=False),
        Milestone("machinery", "Machinery and electrical installation", "2.C.1.1", waivable=False),
        Milestone("tightness_tests", "Hydrostatic and watertightness tests", "2.C.1.1"),
        Milestone("sea_trials", "Sea trials", "2.C.1.1", waivable=False),
    ),
    construction_starts="hull_examination",
    certificates=NEW_CONSTRUCTION.certificates,
    notation=NEW_CONSTRUCTION.notation,
    restricting_features=NEW_CONSTRUCTION.restricting_features,
    yardstick=YARDSTICK,
    must_measure=MAIN_MEMBERS,
    measured_at="scantlings",
    trial_items=TRIAL_ITEMS,
    trials_at=("machinery", "sea_trials"),
    stand_ins=_STAND_INS,
)
