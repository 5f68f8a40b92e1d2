"""Each of the yacht book's three scopes goes from its application to its own paper."""

from datetime import timedelta

import pytest

from approval import clauses, projects
from certificates import conditions, issuing, tasks
from certificates.models import Policy
from infrastructure.errors import Refused
from keelmark.demo import yachts
from keelmark.stages import stage_of


def sections(project):
    return {clause.clause[:3] for clause in clauses.applicable(project)}


def test_plan_approval_ends_in_a_statement_with_no_survey(cast, pages, text_of):
    yacht = yachts.voyage(cast, "Y1", yachts.ALUMINIUM, "plan_approval")
    project = yacht.project
    with pytest.raises(Refused):
        issuing.issue(project, "final", by=cast.certifier)
    yacht.build()
    assert stage_of(project) == "plan_approval"
    signed = {clause.clause for clause in clauses.applicable(project)}
    assert signed & {"2.D.2.3.2", "2.D.2.3.6.2"} == {"2.D.2.3.2"}
    for user in (cast.yard, cast.surveyor):
        for page in ("project", "milestones", "certificates"):
            assert pages(user).get(project.url(page)).status_code == 200

    assert "survey stage" not in pages(cast.reviewer).get(project.url("clauses")).text

    due = yacht.today + timedelta(days=30)
    conditions.impose(project, by=cast.certifier, text="Send the mast's loads.", due=due)
    paper = issuing.issue(project, "final", by=cast.certifier)
    assert paper.content["title"] == "Statement of Plan Approval"
    text = text_of(tasks.typeset(paper))
    assert "No vessel has been surveyed." in text
    assert "renewal" not in text.lower()
    assert "surveys" not in paper.content["terms"]
    assert "only for the drawings and calculations" in text
    assert Policy(terms="No liability.").unsurveyed_terms == "No liability."
    assert not project.periodic_surveys.exists()
    verified = pages(cast.yard).get(f"/verify/{paper.tracking_number}/")
    assert "No vessel has been surveyed." in verified.text
    assert verified.text.index("No vessel has been") < verified.text.index("P MOTOR YACHT")
    for said in (text, verified.text, pages(cast.certifier).get(project.url("certificates")).text):
        assert "Send the mast" in said
        assert "of class" not in said
    assert stage_of(project) == "completed"
    assert "Construction" not in pages(cast.yard).get(project.url("certificates")).text


def test_a_hull_certificate_asks_nothing_of_machinery_or_safety(cast):
    yacht = yachts.voyage(cast, "Y2", yachts.ALUMINIUM, "hull_construction")
    yacht.build()
    project = yacht.project
    assert sections(project) & {"1.C", "1.D", "2.D", "3.B", "3.D"} == {"2.D"}
    parts = [clause.clause[:3] for clause in clauses.applicable(project)]
    assert parts == sorted(parts)
    assert {entry.discipline for entry in project.entries.all()} == {"hull"}
    paper = issuing.issue(project, "final", by=cast.certifier)
    assert paper.content["title"] == "Hull Construction Certificate"
    assert paper.content["extent"].startswith("The hull only.")
    assert (paper.content["notation"], stage_of(project)) == ("P MOTOR YACHT", "completed")


def test_classification_ends_in_class_with_the_range_of_service(cast):
    yacht = yachts.voyage(cast, "Y3", yachts.ALUMINIUM, "classification")
    yacht.build()
    project = yacht.project
    assert sections(project) >= {"1.C", "1.D", "2.D"}
    issuing.issue(project, by=cast.surveyor)
    paper = issuing.issue(project, "final", by=cast.certifier)
    assert paper.content["notation"] == "P MOTOR YACHT"
    assert "200 nautical miles" in paper.content["restrictions"]
    assert stage_of(project) == "classed"


def test_an_aluminium_house_on_a_steel_hull_brings_its_clause_to_sign_for(cast):
    yacht = yachts.voyage(cast, "Y9", yachts.ALUMINIUM | {"material": "steel"}, "classification")
    yacht.designer = lambda content: (
        content | {"vessel": content["vessel"] | {"superstructure_alloy": "5083"}}
    )
    yacht.accept()
    assert "2.B.3" not in {clause.clause for clause in clauses.applicable(yacht.project)}
    yacht.submit_calculation()
    assert "2.B.3" in {clause.clause for clause in clauses.applicable(yacht.project)}


@pytest.mark.parametrize(
    ("material", "feature", "brought"),
    [
        ("steel", "composite_parts", {"2.B.7 parts", "2.E.4 parts"}),
        ("composite", "metal_structure", {"2.B.2 parts", "2.D.4 parts"}),
        ("steel", "hydraulic_shell_doors", {"3.E.3.2", "3.E.1.2", "3.E.7.2.1"}),
        ("steel", "oxygen", {"3.G.2.10", "3.G.2.1"}),
    ],
)
def test_a_feature_of_the_application_brings_its_clauses(cast, material, feature, brought):
    yacht = yachts.voyage(cast, "Y8", yachts.ALUMINIUM | {"material": material}, "classification")
    yacht.accept()
    assert not brought & {clause.clause for clause in clauses.applicable(yacht.project)}
    for _ in range(2):
        projects.amend(yacht.project, by=cast.yard, features=[feature])
    assert brought <= {clause.clause for clause in clauses.applicable(yacht.project)}
