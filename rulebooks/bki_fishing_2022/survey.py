"""Section 1: the documents, attendances and papers of a new building."""

from rulebooks.bki_fishing_2022 import wood
from rulebooks.bki_fishing_2022.as_built import YARDSTICK
from rulebooks.procedure import (
    CertificateType,
    Condition,
    Milestone,
    Purpose,
    RawMaterial,
    RequiredDocument,
    Scheme,
    TrialItem,
)

# These follow from the particulars.
FEATURES = {"grp": "GRP hull", "wood": "Wooden hull", "restricted_service": "Restricted service"}

MILESTONES = (
    Milestone("materials", "Workshop, materials and material tests", "1.C.3.1"),
    Milestone("hull", "Hull construction", "1.C.4"),
    Milestone("outfit", "Closures, steering and anchoring equipment", "1.C.4"),
    Milestone("maker_tests", "Tests at the manufacturers", "1.C.5"),
    Milestone("machinery", "Machinery and electrical installation", "1.C.4"),
    Milestone("tightness_tests", "Tests of tanks and weather deck openings", "1.C.6"),
    Milestone("sea_trials", "Shipboard and sea trials", "1.C.6", waivable=False),
    Milestone("final_survey", "Final survey", "1.C.7", waivable=False),
)


def _document(
    key: str,
    title: str,
    against: str,
    discipline: str = "hull",
    *,
    clause: str = "1.C.2.1",
    due: str = "hull",
    feature: str = "",
    purpose: Purpose = "approval",
) -> RequiredDocument:
    parts = tuple(against.split())
    return RequiredDocument(key, title, clause, due, purpose, discipline, feature, parts)


# 1.C.2.1 wants its documents approved before the inspections in the yard begin.
DOCUMENTS = (
    _document("general_arrangement", "General arrangement", "1 2.A.1 2.A.5 2.A.7 2.D 2.E"),
    _document("lines", "Lines plan", "2.A.1.5 2.A.1.10"),
    _document("midship_section", "Transverse section", "2.B 2.C"),
    _document("construction_profile", "Longitudinal section", "2.A.5 2.B.7 2.B.8 2.C"),
    _document("bulkheads", "Watertight bulkheads", "2.A.2 2.A.6 2.B.7.5 2.B.7.6"),
    _document("ends", "Fore peak and after peak", "2.A.2 2.B.6.2"),
    _document("superstructure", "Deckhouse", "2.B.8.5 2.E.5 2.E.6 2.E.7"),
    _document("seatings", "Engine foundation", "2.B.7.4"),
    _document("rudder", "Rudder and rudder stock", "2.A.3 3.G"),
    _document("preliminary_stability", "Preliminary intact stability", "2.E.1 2.E.2", "stability"),
    # The final calculation rests on the finished vessel.
    _document("stability", "Final intact stability", "2.E", "stability", due="final_survey"),
    _document("machinery", "Engine room arrangement", "3", "machinery"),
    _document("shafting", "Shafting and stern tube", "2.A.4 3.C", "machinery"),
    _document("propellers", "Propellers", "3.C", "machinery"),
    _document("bilge_system", "Bilge system", "3.E", "machinery"),
    _document("fire_extinction", "General service and fire fighting system", "3.E 3.F", "safety"),
    _document("fuel_system", "Fuel oil system", "2.A.6 3.D 3.E", "machinery"),
    _document("cooling_system", "Cooling system", "3.B 3.E", "machinery"),
    _document("electrical", "Electrical installation", "4", "electrical", clause="4.B"),
    _document(
        "laminating",
        "FRP materials and laminating process",
        "2.B.1 2.B.2 2.B.3 5.A",
        clause="1.C.2.1.1",
        due="materials",
        feature="grp",
    ),
    # The list for wood repeats the FRP item, which stands here for its own materials.
    _document(
        "timber",
        "Timber, glues and any FRP materials",
        "2.C.1 5.B",
        clause="1.C.2.1.2",
        due="materials",
        feature="wood",
    ),
    _document("connections", "Details of connections", "2.C", clause="2.A.1.7.1", feature="wood"),
)


def _laminating(
    key: str,
    subject: str,
    clause: str,
    limits: tuple[float | None, float | None],
    credible: tuple[float, float] = (0, 100),
) -> Condition:
    return Condition(key, subject, clause, *limits, credible=credible, feature="grp")


CONDITIONS = (
    _laminating("temperature_c", "Temperature while laminating", "5.A.3.1.5", (16, 25), (-20, 50)),
    _laminating("humidity_percent", "Humidity while laminating", "5.A.3.1.5", (None, 70), (5, 100)),
    _laminating(
        "resin_store_c", "Temperature of the resin store", "5.A.3.2.1", (10, 18), (-20, 50)
    ),
    _laminating(
        "hardener_store_c", "Temperature of the hardener store", "5.A.3.2.2", (10, 18), (-20, 50)
    ),
    _laminating("filler_percent", "Fillers in the laminating resin", "5.A.1.1.3.3", (None, 12)),
    _laminating("thixotrope_percent", "Thixotropic agent in it", "5.A.1.1.3.3", (None, 1.5)),
    _laminating("gel_thixotrope_percent", "Thixotropic agent in gelcoat", "5.A.1.1.3.3", (None, 3)),
    _laminating("pigment_percent", "Pigment in the resin", "5.A.1.1.3.4", (None, 5)),
    _laminating("gelcoat_mm", "Gelcoat thickness", "5.A.5.2.1", (0.4, 0.6), (0.05, 3)),
    _laminating("step_mm", "Step in thickness, per 600 g/m²", "5.A.5.2.4", (25, None), (0, 1000)),
    _laminating(
        "overlap_mm", "Overlap at a seam, per 600 g/m²", "5.A.5.2.5", (25, None), (0, 1000)
    ),
    *wood.CONDITIONS,
)

RAW_MATERIALS = (
    RawMaterial("reinforcement", "Glass reinforcement", "5.A.2.1", "grp"),
    RawMaterial("resin", "Laminating resin", "5.A.2.1", "grp"),
    RawMaterial("gelcoat", "Gelcoat and topcoat", "5.A.2.1", "grp"),
)

# 1.C.6
_TRIALS = {
    "Hull": {
        "tanks": "Tightness, operation and strength of tanks",
        "openings": "Tightness of weather deck openings",
    },
    "Machinery": {
        "propulsion": "Engine, gearing, shafting and propeller under load",
        "fuel": "Fuel, cooling and exhaust systems",
        "bilge": "Bilge pumps",
        "fire": "Fire extinguishing equipment",
        "anchoring": "Anchoring equipment",
    },
    "Electrical installation": {
        "supply": "Generators, batteries and charging under load",
        "switchboard": "Switchboard, protection and consumers",
    },
    "Sea trial": {
        "steering": "Steering gear",
        "emergency_steering": "Emergency steering",
        "turning": "Turns at rising speed, to 12° of heel or full speed",
    },
}

# Table 1.1 and 1.A.6.1. The bar marks machinery that does not comply in full.
CHARACTERS = {
    f"{hull} {machinery}": months
    for hull, months in (("A100", 60), ("A90", 48), ("A80", 48))
    for machinery in ("SM", "S\u0305M\u0305")
}

NEW_CONSTRUCTION = Scheme(
    key="new_construction",
    title="Classification of a new building",
    documents=DOCUMENTS,
    milestones=MILESTONES,
    construction_starts="hull",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
        CertificateType("final", "Certificate of Class", "certifier", "classed"),
    ),
    construction_mark="✠",
    characters=CHARACTERS,
    restricting_features=("restricted_service",),
    conditions=CONDITIONS,
    workshop_clause="1.C.3.1.1",
    approved_materials=RAW_MATERIALS,
    built_at=("hull",),
    yardstick=YARDSTICK,
    trial_items=tuple(
        TrialItem(key, group, subject)
        for group, items in _TRIALS.items()
        for key, subject in items.items()
    ),
    trials_at=("machinery", "tightness_tests", "sea_trials"),
)
