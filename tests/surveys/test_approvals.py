from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from infrastructure.errors import Refused
from keelmark.demo import thermoplastic
from keelmark.demo.voyage import Voyage
from surveys import approvals, milestones, readiness, reminders


@pytest.fixture
def approve(voyage, surveyor):
    """Records an approval between two days, counted from today."""

    def record(kind, first, last):
        project, (start, end) = voyage.project, (voyage.today + timedelta(n) for n in (first, last))
        term = {"valid_from": start, "valid_until": end}
        return approvals.record(project.yard, project.rulebook, kind, kind, by=surveyor, **term)

    return record


def lapsed(project):
    return [title for position in approvals.positions(project) for title in position.lapsed]


def test_an_approval_serves_the_yards_projects_for_the_days_that_it_covers(
    voyage, project, cast, approve, particulars, pages, api
):
    shop = approve("workshop", -100, 10)
    sister = Voyage(cast, "T2", cast.yard, **particulars)
    stranger = Voyage(cast, "T3", cast.other_yard, **particulars)
    sister.accept(), stranger.accept()
    with pytest.raises(Refused, match="no approval that stands"):
        approvals.rely(stranger.project, "3.A.2", [shop], by=cast.surveyor)
    url = reverse("rely-on-approvals", args=[project.pk, "3.A.2"])
    assert pages(cast.surveyor).post(url, {"approvals": shop.pk}).status_code == 302
    surveyor = api(cast.surveyor)
    body = {"project": sister.project.pk, "clause": "3.A.2"}
    relied = surveyor.post("/api/v1/yard-approvals/rely/", body | {"approvals": [shop.pk]})
    assert relied.data["results"][0]["is_settled"]
    assert [r.people for r in reminders.due(voyage.today)] == [[cast.yard, cast.surveyor]]

    voyage.inspect("moulding", days_ago=50), sister.inspect("moulding", days_ago=5)
    withdrawal = {"reason": "No heating.", "effective": voyage.today - timedelta(20)}
    surveyor.post(f"/api/v1/yard-approvals/{shop.pk}/withdraw/", withdrawal)
    assert (lapsed(project), lapsed(sister.project)) == ([], ["Workshop"])
    surveyor.post("/api/v1/yard-approvals/inspect-instead/", body | {"remark": "Heated tent."})
    assert not lapsed(sister.project)


@pytest.fixture
def ticked(voyage, project, surveyor):
    """The workshop and material clauses are signed for, at a yard that has no approval."""
    voyage.inspect("material_tests", days_ago=1), voyage.inspect("moulding", days_ago=1)
    milestones.sign_clauses(project, "material_tests", ["3.A.2", "4.A.2"], by=surveyor)
    return project


def test_ticking_the_clause_does_not_get_past_an_expired_approval(ticked, voyage, approve):
    approve("workshop", -100, 100), approve("reinforcement", -100, 100)
    approve("resin", 5, 300), approve("resin", -300, -30)
    assert "Laminating resin: no approval is valid" in approvals.blockers(ticked)[0].text
    voyage.inspect("moulding", days_ago=40)
    approve("resin", -28, 4)
    assert lapsed(ticked) == ["Laminating resin"]
    approve("resin", -29, -29)
    assert not lapsed(ticked)


def test_a_yard_that_never_held_an_approval_needs_the_surveyors_own_inspection(ticked, surveyor):
    unapproved = "Workshop: no approval is valid for this build (3.A.2)."
    assert unapproved in [blocker.text for blocker in readiness.blockers(ticked)]
    approvals.inspect_instead(ticked, "3.A.2", "Shed and resin store inspected.", by=surveyor)
    assert lapsed(ticked) == ["Glass reinforcement", "Laminating resin"]


def test_no_inspection_stands_in_for_the_approval_of_a_polyethylenes_maker(cast):
    boat = Voyage(cast, "K1", cast.yard, book=thermoplastic.BOOK.id, **thermoplastic.WORKBOAT)
    boat.accept(), boat.inspect("materials", days_ago=1)
    milestones.sign_clauses(boat.project, "materials", ["2.A.1"], by=cast.surveyor)
    with pytest.raises(Refused, match="only an approval"):
        approvals.inspect_instead(boat.project, "2.A.1", "Looks sound.", by=cast.surveyor)
    assert lapsed(boat.project) == ["Granulate, powder or sheet"]


def test_every_material_needs_its_own_approval_of_at_most_a_year(project, approve, surveyor):
    with pytest.raises(ValidationError, match="within 12 months"):
        approve("resin", 0, 400)
    resin, expired = approve("resin", -9, 9), approve("reinforcement", -9, -1)
    with pytest.raises(ValidationError, match="Glass reinforcement"):
        approvals.rely(project, "4.A.2", [resin], by=surveyor)
    with pytest.raises(Refused, match="no approval that stands"):
        approvals.rely(project, "4.A.2", [resin, expired], by=surveyor)
