from django.db import connection
from django.test.utils import CaptureQueriesContext

from approval import acceptances, calculation, comments, decisions
from keelmark import inbox
from keelmark.demo.voyage import Voyage
from surveys import findings


def trays(user):
    return {tray.title: [item.text for item in tray.items] for tray in inbox.trays(user)}


def test_an_application_waits_for_the_society(application, admin, surveyor):
    assert trays(admin) == {"Applications": ["Application from Sample Bay Boatworks"]}
    assert trays(surveyor) == {}


def test_work_moves_between_the_yard_and_its_reviewer(revision, cast, colleague):
    assert trays(cast.reviewer)["Drawings to review"] == ["200 revision A: Midship section"]
    assert trays(colleague) == {}
    comment = comments.add(revision, "Bonding?", by=cast.reviewer)
    decisions.decide(revision, "rejected", by=cast.reviewer)
    assert "Drawings to review" not in trays(cast.reviewer)
    assert trays(cast.yard)["Rejected drawings"] == ["200 revision A: Midship section"]
    assert trays(cast.yard)["Comments to answer"] == ["Comment 1: Bonding?"]
    comments.reply(comment, "Added.", by=cast.yard)
    assert "Comments to answer" not in trays(cast.yard)
    assert trays(cast.reviewer)["Answered comments"] == ["Comment 1: Bonding?"]
    assert trays(cast.other_yard) == {}


def test_a_half_accepted_failure_goes_to_the_others(voyage, project, cast):
    submission = calculation.submit(
        project, voyage.check({"Keel": {"width_mm": 700}}), by=cast.yard
    )
    assert trays(cast.reviewer)["Calculations to confirm"] == ["Calculation 1"]
    acceptances.accept(submission.open_results.get(), "A shoe.", by=cast.reviewer)
    assert trays(cast.certifier) == {"Acceptances that need a second person": ["Keel, width"]}
    assert "Acceptances that need a second person" not in trays(cast.reviewer)


def test_the_surveyor_sees_answered_findings_and_the_next_stage(voyage, project, cast):
    finding = voyage.inspect("moulding", 1, finding="Voids.").findings.get()
    assert trays(cast.yard)["Findings to put right"] == ["Finding 1: Voids."]
    findings.reply(finding, "Mended.", by=cast.yard)
    assert trays(cast.surveyor)["Findings to verify"] == ["Finding 1: Voids."]
    assert trays(cast.surveyor)["Next survey step"] == ["FRP material tests"]


def test_nothing_waits_for_the_yard_or_reviewer_when_all_is_settled(ready, cast):
    assert trays(cast.yard) == trays(cast.reviewer) == {}


def test_lists_take_no_more_queries_for_more_projects(voyage, cast, particulars, pages, api):
    def advance(boat):
        boat.accept()
        comments.add(boat.submit("200"), "Bonding?", by=cast.reviewer)
        boat.inspect("moulding", 1, finding="Voids.")

    def queries():
        counts = []
        for client, url in visits:
            with CaptureQueriesContext(connection) as captured:
                assert client.get(url).status_code == 200
            counts.append(len(captured))
        return counts

    visits = [(pages(user), "/") for user in (cast.yard, cast.reviewer, cast.surveyor)]
    visits += [(pages(cast.admin), "/projects/")]
    visits += [
        (api(cast.admin), f"/api/v1/{name}/") for name in ("projects", "documents", "entries")
    ]
    advance(voyage)
    before = queries()
    advance(Voyage(cast, "T2", cast.yard, **particulars))
    assert queries() == before
