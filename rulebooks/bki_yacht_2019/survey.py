"""1.A.4: the three scopes of examination, with their attendances and papers."""

import csv
from dataclasses import replace
from pathlib import Path
from typing import Any

from rulebooks.bki_yacht_2019.as_built import YARDSTICK
from rulebooks.procedure import (
    CertificateType,
    Condition,
    Milestone,
    RawMaterial,
    RequiredDocument,
    Scheme,
    TrialItem,
)

# These follow from the particulars.
FEATURES = {
    "motor": "Motor yacht",
    "sail": "Sailing yacht",
    "special": "Special yacht",
    "metal": "Metal hull",
    "steel": "Steel hull",
    "aluminium": "Aluminium hull",
    "composite": "Composite hull",
    "wood": "Wooden hull",
    "up_to_48m": "Length up to 48 m",
    "over_48m": "Length over 48 m",
    "restricted_service": "Restricted service",
    "fire_zones": "Over 48 m, or not known to be under 500 GT",
}

MILESTONES = (
    Milestone("materials", "Workshop, materials and material tests", "2.A.8.1"),
    Milestone("hull", "Hull construction", "2.A.8.2"),
    Milestone("tightness_tests", "Tests of tanks, bulkheads and doors", "2.D.2.3.6"),
    Milestone("outfit", "Rudder, rig, closures, anchoring and safety equipment", "1.A.4.3"),
    Milestone("machinery", "Machinery and electrical installation", "1.A.4.3"),
    Milestone("sea_trials", "Harbour and sea trials", "1.A.4.3", waivable=False),
    Milestone("final_survey", "Final survey", "1.A.4.3", waivable=False),
)


def _documents() -> tuple[RequiredDocument, ...]:
    with Path(__file__).with_name("documents.csv").open(encoding="utf-8", newline="") as file:
        rows: list[dict[str, Any]] = list(csv.DictReader(file))
    return tuple(
        RequiredDocument(read_against=tuple(row.pop("read_against").split()), **row) for row in rows
    )


# The book prints the hull's list. That for class is on request, so its further entries are ours.
DOCUMENTS = _documents()
HULL_LIST = "1.E.2.2"

CONDITIONS = (
    Condition(
        "moisture_percent",
        "Moisture of timber while it is worked",
        "2.B.9.1",
        maximum=15,
        credible=(2, 60),
        feature="wood",
    ),
    Condition(
        "bond_zone_c",
        "Bond of a transition joint while welding",
        "2.B.5.4",
        maximum=300,
        credible=(0, 700),
        feature="transition_joints",
    ),
    Condition(
        "cone_contact_percent",
        "Contact in a rudder cone, blued against its mate",
        "2.J.6.1.5",
        minimum=70,
        credible=(5, 100),
        feature="rudder_cone",
    ),
    Condition(
        "gauge_contact_percent",
        "Contact in a rudder cone, blued against a gauge",
        "2.J.6.1.5",
        minimum=80,
        credible=(5, 100),
        feature="rudder_cone",
    ),
    Condition(
        "turning_heel_deg",
        "Heel in a turn at the greatest speed",
        "3.D.7.2.2.1",
        maximum=12,
        credible=(0, 60),
        feature="motor",
    ),
)
RAW_MATERIALS = (
    RawMaterial("reinforcement", "Fibre reinforcement", "2.B.7.1", "composite"),
    RawMaterial("resin", "Laminating resin", "2.B.7.1", "composite"),
)
_TRIALS = {
    "Hull": {
        "tanks": "Tightness of tanks",
        "doors": "Tightness and working of watertight doors",
        "anchoring": "Anchoring equipment",
    },
    "Machinery": {
        "propulsion": "Engines, gears, shafts and propellers under load",
        "bilge": "Bilge system",
        "fire": "Fire pumps and extinguishing systems",
        "supply": "Generators, batteries and switchboards under load",
    },
    "Sea trial": {
        "steering": "Steering gear and its alarms",
        "vibration": "Vibration through the speed range",
    },
}

CLASSIFICATION = Scheme(
    key="classification",
    title="Classification of a new building",
    documents=DOCUMENTS,
    milestones=MILESTONES,
    construction_starts="hull",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
        CertificateType("final", "Certificate of Class", "certifier", "classed"),
    ),
    restricting_features=("restricted_service",),
    conditions=CONDITIONS,
    workshop_clause="2.A.8.1",
    approved_materials=RAW_MATERIALS,
    approval_required=("2.A.8.1",),  # 2.A.8.1.2
    built_at=("hull",),
    yardstick=YARDSTICK,
    trial_items=tuple(
        TrialItem(key, group, subject)
        for group, items in _TRIALS.items()
        for key, subject in items.items()
    ),
    trials_at=("tightness_tests", "machinery", "sea_trials"),
)
HULL_CONSTRUCTION = replace(
    CLASSIFICATION,
    key="hull_construction",
    title="Hull Construction Certificate",
    documents=tuple(document for document in DOCUMENTS if document.clause == HULL_LIST),
    milestones=(
        *MILESTONES[:3],
        Milestone("final_survey", "Survey of the finished hull", "1.A.4.2", waivable=False),
    ),
    certificates=(
        CertificateType(
            "final",
            "Hull Construction Certificate",
            "certifier",
            "completed",
            extent="The hull only. Machinery, electrical and safety equipment are not covered.",
        ),
    ),
    covers=("1.A.1", "1.A.5", "1.A.7", "1.E", "2"),
    # Masts are not hull, and nothing is run.
    leaves_out=("2.L", "2.D.4.7.4 as built"),
    trial_items=(),
    trials_at=(),
)
# Nothing is surveyed, and the final stability needs a finished yacht.
PLAN_APPROVAL = Scheme(
    key="plan_approval",
    title="Plan approval only",
    documents=tuple(
        replace(document, due_before="")
        for document in DOCUMENTS
        if document.due_before != "final_survey"
    ),
    milestones=(),
    construction_starts="",
    certificates=(
        CertificateType(
            "final",
            "Statement of Plan Approval",
            "certifier",
            "completed",
            extent="Drawings and calculations only. No vessel has been surveyed.",
        ),
    ),
    restricting_features=("restricted_service",),
)
SCHEMES = (CLASSIFICATION, HULL_CONSTRUCTION, PLAN_APPROVAL)
