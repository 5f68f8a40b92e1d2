"""Section 1: the documents, attendances and papers of a new building."""

from rulebooks.procedure import CertificateType, Milestone, Scheme

FEATURES = {"grp": "GRP hull", "wood": "Wooden hull"}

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

NEW_CONSTRUCTION = Scheme(
    key="new_construction",
    title="Classification of a new building",
    documents=(),
    milestones=MILESTONES,
    construction_starts="hull",
    certificates=(
        CertificateType("provisional", "Provisional Class Certificate", "surveyor", "provisional"),
        CertificateType("final", "Certificate of Class", "certifier", "classed", 60),
    ),
)
