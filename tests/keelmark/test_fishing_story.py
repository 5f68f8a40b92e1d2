"""A fishing vessel of each material goes from its application to its final certificate."""

from datetime import date

import pytest
from django.core.exceptions import ValidationError

from approval import clauses, projects
from certificates import issuing, periodic, replacing
from certificates.models import Certificate
from infrastructure.errors import Refused
from keelmark.demo import fishing
from keelmark.stages import stage_of
from tests.support.clock import at

COASTAL = "Along the coast, within 20 nautical miles of land and 50 of a port of refuge."


def built(cast, particulars):
    boat = fishing.voyage(cast, "F1", particulars)
    boat.build()
    return boat.project


def test_a_grp_vessel_is_classed_for_five_years_and_renewed_for_four(cast):
    with at(2027, 1, 10):
        project = built(cast, fishing.GRP)
        assert {clause.feature for clause in clauses.applicable(project)} >= {"grp"}
        assert not [c for c in clauses.applicable(project) if c.clause.startswith("2.C")]
        with pytest.raises(ValidationError, match="state its restrictions"):
            issuing.issue(project, by=cast.surveyor, restrictions="")
        with pytest.raises(ValidationError, match="characters are: A100 SM"):
            issuing.issue(project, by=cast.surveyor, character="A1")
        issuing.issue(project, by=cast.surveyor)
        final = issuing.issue(project, "final", by=cast.certifier)
        assert stage_of(project) == "classed"
        assert final.content["notation"] == "✠ A100 SM III FISHING VESSEL FRP"
        assert (final.content["restrictions"], final.valid_until) == (COASTAL, date(2032, 1, 10))
        with pytest.raises(ValidationError, match="another period of class"):
            replacing.reissue(final, "Worn.", by=cast.certifier, character="A90 SM")

    with at(2032, 1, 9):
        for survey in final.surveys.all():
            periodic.endorse(survey, by=cast.surveyor, date=survey.opens, place="Bitung")
        renewed = replacing.renew(final, "Worn.", by=cast.certifier, character="A90 SM")
        assert renewed.valid_until == date(2036, 1, 10)

        # The yard cannot gain an unrestricted notation by amending its application.
        projects.amend(project, by=cast.yard, particulars=fishing.GRP | {"category": "I"})
        with pytest.raises(Refused, match="Category"):
            replacing.reissue(renewed, "New owner.", by=cast.certifier, owner="Another")


def test_a_new_category_changes_the_books_restriction_and_keeps_the_surveyors(cast):
    project = fishing.voyage(cast, "F1", fishing.GRP).project
    content = {"character": "A100 SM", "notation": "✠ A100 SM I FISHING VESSEL FRP"}
    content |= {"restrictions": "Far at sea.\nNot at night.", "book_restrictions": ["Far at sea."]}
    earlier = Certificate(project=project, content=content)
    assert issuing.restrictions_after(earlier) == f"{COASTAL}\nNot at night."


def test_a_wooden_vessel_is_classed_as_the_certifier_chooses(cast, pages):
    with at(2027, 1, 10):
        project = built(cast, fishing.WOOD)
        keys = set(project.entries.values_list("key", flat=True))
        assert keys & {"timber", "connections", "laminating"} == {"timber", "connections"}
        assert not [c for c in clauses.applicable(project) if c.clause.startswith(("2.B", "5.A"))]
        issuing.issue(project, by=cast.surveyor)
        client, url = pages(cast.certifier), f"{project.url('certificates')}final/"
        assert "A90 SM: class for 48 months" in client.get(url).text
        client.post(url, {"character": "A90 SM", "restrictions": COASTAL})
    final = project.certificates.get(kind="final")
    assert final.content["notation"] == "✠ A90 SM III FISHING VESSEL WOOD"
    assert final.valid_until == date(2031, 1, 10)


def test_features_follow_the_particulars_whatever_is_chosen(cast):
    project = fishing.voyage(cast, "F2", fishing.GRP).project
    assert project.features == ["grp", "restricted_service"]
    assert projects.amend(project, by=cast.yard, features=["wood", "ballast"]).features == [
        "ballast",
        "grp",
        "restricted_service",
    ]
    ocean = fishing.WOOD | {"category": "I"}
    assert projects.amend(project, by=cast.yard, particulars=ocean).features == ["ballast", "wood"]
