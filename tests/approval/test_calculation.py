import copy

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from approval import acceptances, calculation, decisions, projects, reports, revisions
from approval.models import Outcome
from calculations import designs, runs
from calculations.models import Run
from infrastructure.errors import Refused

# 7.B.1.2 asks 530 + 14.6 × 16 = 763.6 mm.
NARROW_KEEL = {"Keel": {"width_mm": 700}}


def texts(project):
    return [blocker.text for blocker in calculation.blockers(project)]


@pytest.fixture
def rerun(project, yard, work):
    """Edits the design with a function, and checks it."""

    def edit(change):
        content = copy.deepcopy(project.design.content)
        change(content)
        run = runs.start(designs.save(project.design, content, by=yard), by=yard)
        work("calculations")
        return Run.objects.get(pk=run.pk)

    return edit


@pytest.fixture
def confirmed(voyage, approved, reviewer):
    submission = voyage.submit_calculation()
    calculation.confirm(submission, [approved], by=reviewer)
    assert texts(voyage.project) == []
    return submission


@pytest.fixture
def failed(voyage, approved, cast):
    submission = calculation.submit(voyage.project, voyage.check(NARROW_KEEL), by=cast.yard)
    calculation.confirm(submission, [approved], by=cast.reviewer)
    return submission.open_results.get()


def test_a_trial_run_is_the_yards_own_until_it_is_submitted(voyage, project, yard, reviewer):
    run = voyage.check()
    assert not Run.objects.visible_to(reviewer).exists()
    calculation.submit(project, run, by=yard)
    assert list(Run.objects.visible_to(reviewer)) == [run]


def test_an_unfinished_run_cannot_be_submitted(project, yard):
    with pytest.raises(Refused, match="not finished"):
        calculation.submit(project, runs.start(project.design, by=yard), by=yard)


def test_a_run_of_an_earlier_design_cannot_be_submitted(voyage, project, yard):
    passing = voyage.check()
    voyage.check(NARROW_KEEL)
    with pytest.raises(Refused, match="has changed"):
        calculation.submit(project, passing, by=yard)


def test_a_run_of_another_design_cannot_be_submitted(voyage, project, yard, work):
    run = runs.start(designs.create(voyage.check().content, by=yard), by=yard)
    work("calculations")
    with pytest.raises(ValidationError, match="not a run of the project"):
        calculation.submit(project, run, by=yard)


def test_a_calculation_for_a_smaller_boat_needs_the_application_amended(project, yard, rerun):
    run = rerun(lambda content: content["vessel"].update(draught_m=0.8))
    with pytest.raises(Refused, match=r"Draught is 0\.8 m in the calculation and 1\.1 m"):
        calculation.submit(project, run, by=yard)
    calculation.submit(project, run, by=yard, amend=True)
    assert project.particulars["draught_m"] == 0.8


def test_amending_the_particulars_reopens_the_calculation(confirmed, project, yard, particulars):
    projects.amend(project, by=yard, particulars=particulars | {"name": "Renamed"})
    assert texts(project) == []
    projects.amend(project, by=yard, particulars=particulars | {"length_m": 19})
    assert "Length is 16.0 m in the calculation" in texts(project)[0]


def test_a_changed_design_reopens_the_calculation(confirmed, voyage, project):
    voyage.check({"Keel": {"width_mm": 2000}})
    assert texts(project) == ["The design has changed since the calculation was submitted."]


def test_a_newer_revision_reopens_it_unless_that_is_rejected(confirmed, approved, cast, pdf):
    newer = revisions.submit(approved.document, pdf(), by=cast.yard)
    assert "not confirmed" in texts(approved.project)[0]
    with pytest.raises(ValidationError, match="neither rejected nor replaced"):
        calculation.confirm(confirmed, [approved], by=cast.reviewer)
    decisions.decide(newer, Outcome.REJECTED, by=cast.reviewer, remark="No.")
    assert texts(approved.project) == []


def test_a_confirmation_lapses_when_its_revision_is_rejected(voyage, revision, reviewer):
    calculation.confirm(voyage.submit_calculation(), [revision], by=reviewer)
    decisions.decide(revision, Outcome.REJECTED, by=reviewer, remark="No.")
    assert "not confirmed" in texts(voyage.project)[0]


def test_accepting_a_failed_result_takes_a_second_person(failed, project, reviewer, certifier):
    assert failed.figures == "minimum 763.6, offered 700 mm"
    acceptances.accept(failed, "A steel shoe covers the keel.", by=reviewer)
    assert "needs a second person" in texts(project)[0]
    with pytest.raises(PermissionDenied, match="second person"):
        acceptances.second(failed, by=reviewer)
    acceptances.second(failed, by=certifier)
    assert texts(project) == []


def test_an_acceptance_lapses_only_when_its_values_change(failed, voyage, approved, cast):
    project = voyage.project
    acceptances.accept(failed, "A steel shoe covers the keel.", by=cast.reviewer)
    acceptances.second(failed, by=cast.certifier)

    def resubmit(changes):
        submission = calculation.submit(project, voyage.check(changes), by=cast.yard)
        calculation.confirm(submission, [approved], by=cast.reviewer)

    resubmit(NARROW_KEEL | {"Beam bracket": {"span_m": 1.5}})
    assert texts(project) == []
    resubmit({"Keel": {"width_mm": 690}})
    assert texts(project) == ["Keel, width: fail, and not accepted."]


def test_a_member_that_the_design_lacks_blocks_until_accepted(voyage, approved, cast, rerun):
    voyage.check()
    run = rerun(lambda content: content["members"].pop(0))
    submission = calculation.submit(voyage.project, run, by=cast.yard)
    calculation.confirm(submission, [approved], by=cast.reviewer)
    assert run.outcome == "pass"
    assert texts(voyage.project) == ["Keel: missing, and not accepted."]
    acceptances.accept(submission.open_results.get(), "Sized on the drawing.", by=cast.reviewer)
    assert texts(voyage.project) == []


def test_a_sandwich_in_the_design_brings_its_clauses(project, yard, rerun):
    panel = {"name": "S", "kind": "sandwich_shell", "area": "side", "spacing_mm": 450}
    calculation.submit(project, rerun(lambda content: content["members"].append(panel)), by=yard)
    assert "sandwich" in project.features


def test_the_report_prints_decisions_and_acceptances_as_they_stood(
    failed, approved, cast, work, text_of, pdf
):
    acceptances.accept(failed, "A <b>steel</b> shoe covers it.", by=cast.reviewer)
    acceptances.second(failed, by=cast.certifier)
    report = reports.issue(approved.project, by=cast.reviewer)
    revisions.submit(approved.document, pdf(), by=cast.yard, label="LATER")
    work("approval.print_report")
    report.refresh_from_db()
    text = text_of(report.file.path.read_bytes())
    assert "Demo reviewer and Demo certifier: A <b>steel</b> shoe covers it." in text
    assert "001 Everything A Approved" in text
    assert "Plan approval is not complete" in text
    assert "SPECIMEN" in text
    assert "LATER" not in text
