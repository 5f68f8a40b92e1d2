from approval import acceptances, assignments, calculation, clauses, comments, decisions
from keelmark import inbox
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


def test_a_reviewer_of_one_discipline_gets_its_drawings_answers_and_drafts(
    revision, cast, colleague
):
    comment = comments.add(revision, "Bonding?", by=cast.reviewer)
    comments.reply(comment, "Added.", by=cast.yard)
    for text in ("One.", "Two."):
        comments.add(revision, text, by=colleague, draft=True)
    assert trays(colleague) == {"Draft comments to send": ["Drafts on 200 revision A: 2"]}
    assignments.assign_disciplines(revision.project, by=cast.admin, hull=colleague)
    assert trays(colleague)["Drawings to review"] == ["200 revision A: Midship section"]
    assert trays(colleague)["Answered comments"] == ["Comment 1: Bonding?"]
    assert list(trays(cast.reviewer)) == ["Clauses to sign for"]


def test_clauses_to_sign_for_count_down(project, reviewer):
    due = [clause.clause for clause in clauses.unsigned(project) if not clause.milestone]
    clauses.sign(project, due[2:], by=reviewer, remark="Checked.")
    assert trays(reviewer) == {"Clauses to sign for": ["Clauses at plan review: 2"]}
