"""1.A.4: the three scopes of examination, with their attendances and papers."""

from rulebooks.procedure import CertificateType, Milestone, RequiredDocument, Scheme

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

CLASSIFICATION = Scheme(
    key="classification",
    title="Classification of a new building",
    documents=(RequiredDocument("general_arrangement", "General arrangement", "1.E.2.2", "hull"),),
    milestones=MILESTONES,
    construction_starts="hull",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
        CertificateType("final", "Certificate of Class", "certifier", "classed"),
    ),
    restricting_features=("restricted_service",),
)
SCHEMES = (CLASSIFICATION,)
