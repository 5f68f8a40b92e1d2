"""Section 1 B and C: the documents, and the four ways to a certificate."""

from dataclasses import replace

from rulebooks.bki_thermoplastic_2023.as_built import RECORDS, SWAMPED_TESTS, YARDSTICK
from rulebooks.procedure import (
    CertificateType,
    Milestone,
    Prerequisite,
    RawMaterial,
    RequiredDocument,
    Scheme,
    TrialItem,
)

IMPLIED_FEATURES = {
    "wave_limit": "A limit on wave height",
    "under_6_m": "A length under 6 m",
    "from_6_m": "A length of 6 m or more",
    "rotation_moulded": "Rotation moulding",
    "welded": "Welding",
}
FEATURES = IMPLIED_FEATURES | {
    "multihull": "More than one hull",
    "superstructures": "A superstructure or deckhouse",
    "other_methods": "Plating sized by another method than the simplified one",
}

# 1.B.3.2, by discipline, the milestone that they are due before, and what they are read against.
_DOCUMENTS: dict[tuple[str, str, tuple[str, ...]], dict[str, str]] = {
    ("hull", "materials", ("2",)): {
        "material_specification": "Material specification: granulate, powder or sheets",
        "material_data_sheet": "Material data sheet",
        "qualification_tests": "Manufacturer's procedure for qualification tests",
    },
    ("hull", "hull", ("1.A", "3")): {
        "general_arrangement": "General arrangement",
        "midship_section": "Midship section",
        "shell_expansion": "Shell expansion",
        "transverse_section": "Transverse section",
        "longitudinal_section": "Longitudinal section",
        "decks": "Decks",
        "transverse_bulkheads": "Transverse bulkheads",
        "longitudinal_bulkheads": "Longitudinal bulkheads",
        "forepeak": "Forepeak construction",
        "afterpeak": "Afterpeak construction",
        "bottom": "Bottom",
        "cross_structure": "Cross structure",
        "superstructure": "Superstructure and deckhouses",
    },
    ("stability", "hull", ("5", "A")): {
        "lines": "Lines plan",
        "integrity": "External watertight and weathertight integrity",
        "freeboard": "Freeboard plan",
    },
    ("stability", "completion", ("5", "A")): {
        "inclining_procedure": "Inclining test or lightweight survey: procedure",
    },
    ("stability", "sea_trials", ("5", "A")): {
        "inclining_report": "Inclining test or lightweight survey: report",
        "stability": "Stability booklet",
    },
    ("machinery", "completion", ("1.A.4", "5.C")): {
        "ventilation": "Ventilation ducting",
        "exhaust": "Exhaust gas piping",
        "steering_gear": "Steering arrangement",
        "shaft": "Propeller shaft",
        "shaft_bracket": "Propeller shaft bracket",
        "bilge": "Bilge system",
        "fuel": "Fuel oil system",
        "sea_water": "Sea water system",
        "fresh_water": "Fresh and grey water systems",
        "engine_room": "Engine room arrangement",
    },
    ("electrical", "completion", ("1.A.4",)): {
        "electrical_general": "Electric power system, general",
        "load_balance": "Electrical load balance",
        "battery_spaces": "Battery spaces",
        "electrical": "Electric power system",
    },
    ("safety", "completion", ("1.A.4", "2.A.7", "2.A.8", "2.A.9")): {
        "accommodation": "Accommodation plan",
        "safety_plan": "Safety plan",
        "field_of_vision": "Field of vision, vertical and horizontal",
        "fire_control": "Fire control plan",
        "fire_protection": "Structural fire protection",
        "monitoring": "Control and monitoring system",
        "fire_extinction": "Fixed fire extinguishing system",
        "navigation_lights": "Navigation lights, shapes and sound signals",
    },
    ("machinery", "sea_trials", ("1.D",)): {
        "trial_procedure": "Test procedure for quay and sea trials",
    },
}
_ONLY_WITH = {"cross_structure": "multihull", "superstructure": "superstructures"}

DOCUMENTS = (
    *(
        RequiredDocument(
            key,
            title,
            "1.B.3.2",
            due_before,
            discipline=discipline,
            feature=_ONLY_WITH.get(key, ""),
            read_against=clauses,
        )
        for (discipline, due_before, clauses), titles in _DOCUMENTS.items()
        for key, title in titles.items()
    ),
    # Other sections ask for these.
    RequiredDocument(
        "strength_calculations",
        "Direct calculation of the stiffeners",
        "3.C.2.6",
        "hull",
        read_against=("3.C",),
    ),
    RequiredDocument(
        "moulding_procedure",
        "Moulding procedure: powder, temperatures and times",
        "4.B.2.5",
        "hull",
        feature="rotation_moulded",
        read_against=("4.B",),
    ),
    RequiredDocument(
        "welding_procedure",
        "Welding procedure specification",
        "4.C.4.4",
        "hull",
        feature="welded",
        read_against=("4.C",),
    ),
)

TRIAL_ITEMS = tuple(
    TrialItem(key, "Function tests (1.D)", subject)
    for key, subject in {
        "propulsion": "Propulsion and its controls",
        "steering": "Steering",
        "bilge": "Bilge pumping and drainage",
        "piping": "Fuel, water, ventilation and exhaust systems",
        "electrical": "Electric power and batteries",
        "fire": "Fire detection and extinguishing",
        "signals": "Navigation lights and sound signals",
        "sea_trial": "Sea trial, with all equipment installed",
    }.items()
)

PRODUCT_CERTIFICATE = CertificateType("product", "Product Certificate", "certifier", "completed")
SEA_TRIALS = Milestone("sea_trials", "Function tests and sea trials", "1.D", waivable=False)
_RECORDS = frozenset(record.kind for record in RECORDS.values())

ONE_OFF = Scheme(
    key="one_off",
    title="One-off vessel (scheme 1)",
    documents=DOCUMENTS,
    milestones=(
        Milestone("materials", "Premises and materials", "4.A.1"),
        Milestone("hull", "Moulding or welding of the hull", "1.C.2.1.2.2"),
        Milestone(
            "completion", "The finished vessel: thickness and tests", "3.B.2", waivable=False
        ),
        SEA_TRIALS,
    ),
    construction_starts="hull",
    certificates=(PRODUCT_CERTIFICATE,),
    leaves_out=("1.C.2.2",),
    address_clause="1.C.1.2",
    restricting_features=("wave_limit",),
    workshop_clause="4.A.1.1",
    approved_materials=(RawMaterial("polyethylene", "Granulate, powder or sheet", "2.A.1"),),
    approval_required=("2.A.1",),
    built_at=("hull",),
    yardstick=YARDSTICK,
    must_measure=frozenset({"bottom_shell", "side_shell", "inner_hull"}),
    must_test=_RECORDS | {test.kind for test in SWAMPED_TESTS},
    measured_at="completion",
    trial_items=TRIAL_ITEMS,
    trials_at=("sea_trials",),
)

TYPE_APPROVAL = replace(
    ONE_OFF,
    key="type_approval",
    title="Type approval (scheme 2)",
    subject="type",
    milestones=(
        Milestone("materials", "Initial assessment of the works", "1.C.2.2.2.2"),
        Milestone("hull", "Moulding or welding of the prototype", "1.C.2.2.2.4"),
        Milestone("completion", "Type tests of the prototype", "1.C.2.2.2.4", waivable=False),
        SEA_TRIALS,
    ),
    certificates=(
        CertificateType("type", "Type Approval Certificate", "certifier", "completed", 60),
    ),
    leaves_out=("1.C.2.1", "1.C.2.2.3", "1.C.2.2.4"),
)

PRODUCT_VERIFICATION = replace(
    ONE_OFF,
    key="product_verification",
    title="Product verification of a unit or a lot (scheme 3A)",
    subject="lot",
    rests_on=Prerequisite(TYPE_APPROVAL.key, "1.C.2.2.3.1"),
    documents=(
        RequiredDocument(
            "production_records", "Production records of the units", "1.C.2.2.3.5", "completion"
        ),
    ),
    milestones=(
        Milestone("hull", "Premises, materials and production", "1.C.2.2.3.2"),
        Milestone("completion", "Examination of the units", "1.C.2.2.3.3", waivable=False),
        SEA_TRIALS,
    ),
    stand_ins={"materials": "hull"},
    covers=("1.B.2", "1.B.3.4", "1.C.2.2.3", "1.D", "2.A.1", "4"),
    # The type approval has settled the procedures.
    leaves_out=("4.B.1.6", "4.B.3.2"),
    # 4.B.4.5 has the thickness measured on one hull in 200.
    must_measure=frozenset(),
    must_test=_RECORDS,
    sampling="ISO 2859-1: general inspection level I, Table 2-A, AQL 1.0 (1.C.2.2.3.4)",
)

PRODUCTION_VERIFICATION = Scheme(
    key="production_verification",
    title="Production verification (scheme 3B)",
    subject="yard",
    rests_on=Prerequisite(TYPE_APPROVAL.key, "1.C.2.2.4.4", several=True),
    documents=(
        RequiredDocument(
            "quality_system",
            "Documentation of the quality assurance system",
            "1.C.2.2.4.5",
            "audit",
            read_against=("1.C.2.2.4",),
        ),
    ),
    milestones=(Milestone("audit", "Audit of the quality system", "1.C.2.2.4.3", waivable=False),),
    construction_starts="audit",
    certificates=(
        CertificateType(
            "quality_system",
            "Quality System Production Certificate",
            "certifier",
            "completed",
            validity_months=60,
            audit_months=12,
        ),
    ),
    covers=("1.B.2", "1.C.2.2.4", "4.A"),
    address_clause=ONE_OFF.address_clause,
)

SCHEMES = (ONE_OFF, TYPE_APPROVAL, PRODUCT_VERIFICATION, PRODUCTION_VERIFICATION)
