from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from infrastructure.errors import Refused
from keelmark.demo.voyage import Voyage
from surveys import approvals, reminders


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


def test_ticking_the_clause_does_not_get_past_an_expired_approval(ready, voyage, approve):
    approve("resin", 5, 300)
    assert not approvals.blockers(ready)
    approve("resin", -300, -30)
    assert "Laminating resin: no approval is valid" in approvals.blockers(ready)[0].text
    voyage.inspect("moulding", days_ago=40)
    approve("resin", -28, 4)
    assert lapsed(ready) == ["Laminating resin"]
    approve("resin", -29, -29)
    assert not lapsed(ready)


def test_every_material_needs_its_own_approval_of_at_most_a_year(project, approve, surveyor):
    with pytest.raises(ValidationError, match="within 12 months"):
        approve("resin", 0, 400)
    resin, expired = approve("resin", -9, 9), approve("reinforcement", -9, -1)
    with pytest.raises(ValidationError, match="Glass reinforcement"):
        approvals.rely(project, "4.A.2", [resin], by=surveyor)
    with pytest.raises(Refused, match="no approval that stands"):
        approvals.rely(project, "4.A.2", [resin, expired], by=surveyor)
