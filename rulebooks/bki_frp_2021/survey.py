"""Section 2: the documents and attendances of a survey during construction."""

from rulebooks.procedure import CertificateType, Milestone, RequiredDocument, Scheme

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


def _plan(key: str, title: str, due_before: str = "moulding") -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.2.1.1", due_before)


def _subject(key: str, title: str, discipline: str, due_before: str) -> RequiredDocument:
    """A subject that 2.B.1 has examined, though the book names no document for it."""
    return RequiredDocument(key, title, "2.B.1", due_before, discipline=discipline)


def _reference(key: str, title: str, due_before: str = "moulding") -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.3.1", due_before, "reference")


def _adhesive_repair(key: str, title: str) -> RequiredDocument:
    return RequiredDocument(key, title, "2.B.3.2", "connection", "reference", feature="adhesives")


# 2.B.2.1 wants its plans before work starts, so they are due by the moulding at the latest.
DOCUMENTS = (
    _plan("raw_materials", "Raw materials list and data", "material_tests"),
    _plan("general_arrangement", "General arrangement"),
    _plan("midship_section", "Midship section"),
    _plan("ends", "Fore and aft construction, stem and stern frame"),
    _plan("rudder", "Propeller post and rudder"),
    _plan("construction_profile", "Construction profile"),
    _plan("decks", "Deck plans"),
    _plan("bottom", "Single and double bottoms"),
    _plan("bulkheads", "Watertight and oiltight bulkheads"),
    _plan("superstructure", "Superstructure end bulkheads"),
    _plan("seatings", "Engine and machinery seatings"),
    _plan("steering_gear", "Steering gear"),
    _plan("laminating", "Laminating procedure and joint details", "material_tests"),
    RequiredDocument(
        "machinery", "Machinery installation", "2.B.2.1.2", "moulding", discipline="machinery"
    ),
    RequiredDocument(
        "electrical", "Electrical installation", "2.B.2.1.2", "moulding", discipline="electrical"
    ),
    _subject("equipment", "Equipment: anchoring, mooring and masts", "hull", "outside_parts"),
    _subject("fire_protection", "Fire protection and detection", "safety", "machinery"),
    _subject("escape", "Means of escape", "safety", "machinery"),
    _subject("fire_extinction", "Fire extinction", "safety", "machinery"),
    _subject("stability", "Stability booklet", "stability", "sea_trials"),
    _subject("load_line", "Load line", "stability", "sea_trials"),
    _reference("specifications", "Specifications"),
    _reference("material_certificates", "FRP material test certificates"),
    _reference("moulding_procedure", "Moulding procedure"),
    _reference("strength_calculations", "Structural strength calculations"),
    _reference("freeboard", "Freeboard plans and data", "sea_trials"),
    _adhesive_repair("adhesive_defects", "Repair procedure for defects in adhesive joints"),
    _adhesive_repair("adhesive_joints", "Repair procedure for adhesive joints"),
)

NEW_CONSTRUCTION = Scheme(
    key="new_construction",
    title="Classification during construction",
    documents=DOCUMENTS,
    milestones=MILESTONES,
    construction_starts="moulding",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
    ),
    notation="FRP",  # 1.A.3
)
