from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from approval import clauses
from infrastructure.errors import Refused
from keelmark.stages import stage_of
from surveys import findings, inspections, milestones


@pytest.fixture
def log(voyage, surveyor):
    def visit(milestone="moulding", result="satisfactory", days_ago=0):
        day = voyage.today - timedelta(days=days_ago)
        return inspections.log(
            voyage.project, milestone, by=surveyor, date=day, place="Shed", result=result, notes="."
        )

    return visit


def status(project, key="moulding"):
    return milestones.progress(project)[key].status


def test_a_visit_can_be_logged_but_not_signed_off_before_its_drawings(project, log, surveyor):
    log()
    with pytest.raises(Refused, match="Midship section: not submitted"):
        milestones.sign_off(project, "moulding", by=surveyor)


def test_a_later_stage_waits_for_the_drawings_of_earlier_ones(project, log, surveyor):
    log("tightness_tests")
    with pytest.raises(Refused, match="Midship section"):
        milestones.sign_off(project, "tightness_tests", by=surveyor)


def test_moulding_does_not_wait_for_the_final_stability(voyage, project, log, surveyor):
    voyage.approve("100", "200", "210", "300", "400")
    assert stage_of(project) == "construction"
    log(), log("sea_trials")
    milestones.sign_off(project, "moulding", by=surveyor)
    with pytest.raises(Refused, match="Stability"):
        milestones.sign_off(project, "sea_trials", by=surveyor)


def test_a_stage_needs_a_satisfactory_last_inspection(project, approved, log, surveyor):
    with pytest.raises(Refused, match="No inspection"):
        milestones.sign_off(project, "moulding", by=surveyor)
    log(result="unsatisfactory")
    log(days_ago=3)
    with pytest.raises(Refused, match="unsatisfactory"):
        milestones.sign_off(project, "moulding", by=surveyor)
    log()
    milestones.sign_off(project, "moulding", by=surveyor)
    assert status(project) == "signed_off"


def test_an_unsatisfactory_inspection_reopens_a_signed_stage(project, approved, log, surveyor):
    log()
    milestones.sign_off(project, "moulding", by=surveyor)
    log(result="unsatisfactory")
    assert status(project) == "unsatisfactory"


def test_a_finding_holds_its_stage_until_it_is_verified(project, approved, log, yard, surveyor):
    finding = findings.add(log(), "Voids at frame 8.", by=surveyor)
    findings.reply(finding, "Laid up again.", by=yard)
    with pytest.raises(Refused, match="Finding 1 is answered"):
        milestones.sign_off(project, "moulding", by=surveyor)
    with pytest.raises(PermissionDenied):
        findings.close(finding, "Done.", by=yard)
    findings.close(finding, "Tapped and sound.", by=surveyor)
    milestones.sign_off(project, "moulding", by=surveyor)
    assert status(project) == "signed_off"


def test_sea_trials_cannot_be_waived(project, approved, surveyor):
    milestones.waive(project, "outside_parts", "There are none.", by=surveyor)
    assert status(project, "outside_parts") == "waived"
    with pytest.raises(Refused, match="cannot be waived"):
        milestones.waive(project, "sea_trials", "No time.", by=surveyor)


def test_a_waiver_is_no_way_past_unapproved_drawings(project, surveyor):
    with pytest.raises(Refused, match="not submitted"):
        milestones.waive(project, "moulding", "A good yard.", by=surveyor)


def test_a_waiver_is_no_way_past_a_bad_inspection(project, approved, log, surveyor):
    log(result="unsatisfactory")
    with pytest.raises(Refused, match="has been inspected"):
        milestones.waive(project, "moulding", "Never mind.", by=surveyor)


def test_clauses_on_site_are_signed_only_after_a_visit(project, surveyor):
    due = [clause.clause for clause in clauses.unsigned(project) if clause.milestone == "moulding"]
    with pytest.raises(Refused, match="inspection"):
        milestones.sign_clauses(project, "moulding", due, by=surveyor, remark="Seen.")


def test_an_inspection_is_corrected_and_never_changed(project, log, surveyor):
    inspection = log()
    with pytest.raises(TypeError):
        inspection.save()
    inspections.correct(inspection, "It was shed 2.", by=surveyor)
    assert inspection.corrections.get().text == "It was shed 2."


def test_an_inspection_cannot_be_dated_tomorrow(project, log):
    with pytest.raises(ValidationError, match="date"):
        log(days_ago=-1)
