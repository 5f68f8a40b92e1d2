import copy
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from datetime import date, datetime
from functools import partial
from unittest import mock
from zoneinfo import ZoneInfo

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection, transaction
from django.test import Client

from accounts import administration, audit
from approval import calculation, clauses, comments, projects, register, revisions
from approval.models import Project
from calculations import designs
from certificates import issuing, policy, readiness, replacing
from certificates.models import Certificate
from infrastructure.errors import Blocker, Refused
from keelmark.demo.voyage import Voyage
from keelmark.stages import stage_of
from rulebooks.procedure import CertificateType
from surveys import findings, inspections, measurements
from tests.support.clock import at


def an_unsettled_entry(project, cast, **_):
    register.add_entry(project, "Davit seat", by=cast.reviewer)


def a_pending_revision(approved, cast, pdf, **_):
    revisions.submit(approved.document, pdf(), by=cast.yard)


def an_open_comment(approved, cast, **_):
    comments.add(approved, "Check this.", by=cast.reviewer, kind="site")


def an_open_finding(project, cast, **_):
    findings.add(project.inspections.first(), "Voids.", by=cast.surveyor)


def a_changed_design(voyage, **_):
    voyage.check({"Keel": {"width_mm": 2000}})


def an_unconfirmed_run(voyage, project, cast, **_):
    calculation.submit(project, voyage.check(), by=cast.yard)


def an_unaccepted_result(voyage, project, approved, cast, **_):
    submission = calculation.submit(
        project, voyage.check({"Keel": {"width_mm": 700}}), by=cast.yard
    )
    calculation.confirm(submission, [approved], by=cast.reviewer)


def an_unsigned_milestone(voyage, project, cast, **_):
    visit = {"date": voyage.today, "place": "Sea", "result": "unsatisfactory", "notes": "Leaks."}
    inspections.log(project, "sea_trials", by=cast.surveyor, **visit)


def an_unsigned_clause(project, cast, **_):
    projects.amend(project, by=cast.yard, features=["spray_layup"])


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (an_unsettled_entry, "Davit seat: not submitted"),
        (a_pending_revision, "001 revision B awaits a decision"),
        (an_open_comment, "comment 1 on 001 is open"),
        (an_open_finding, "Finding 1 is open"),
        (a_changed_design, "The design has changed"),
        (an_unconfirmed_run, "not confirmed"),
        (an_unaccepted_result, "Keel, width: fail"),
        (an_unsigned_milestone, "Sea trials: not signed off"),
        (an_unsigned_clause, "nobody has signed for"),
    ],
)
def test_no_certificate_is_issued_past(spoil, reason, ready, voyage, approved, cast, pdf, pages):
    assert readiness.blockers(ready) == []
    spoil(project=ready, voyage=voyage, approved=approved, cast=cast, pdf=pdf)
    with pytest.raises(Refused, match=reason) as refusal:
        issuing.issue(ready, by=cast.surveyor)
    assert pages(cast.surveyor).get(refusal.value.reasons[0].url).status_code == 200
    assert not Certificate.objects.exists()


def test_a_strength_above_the_minimum_needs_a_witnessed_test(ready, voyage, approved, cast):
    content = copy.deepcopy(ready.design.content)
    content["vessel"]["bending_strength_mpa"] = 180
    designs.save(ready.design, content, by=cast.yard)
    calculation.confirm(voyage.submit_calculation(), [approved], by=cast.reviewer)
    visit = ready.inspections.first()
    with pytest.raises(Refused, match="180 N/mm² needs a witnessed test"):
        issuing.issue(ready, by=cast.surveyor)
    inspections.witness_test(visit, "bending_strength_mpa", 179, by=cast.surveyor)
    with pytest.raises(Refused, match="tested at 179"):
        issuing.issue(ready, by=cast.surveyor)
    inspections.witness_test(visit, "bending_strength_mpa", 180, by=cast.surveyor)
    with pytest.raises(Refused, match="tested at 179"):
        issuing.issue(ready, by=cast.surveyor)
    retest = {"member": "Whole vessel", "field": "bending_strength_mpa", "value": 180}
    measurements.record(visit, [retest], by=cast.surveyor, repair="Tested again, fully cured.")
    issuing.issue(ready, by=cast.surveyor)
    assert stage_of(ready) == "provisional"


@pytest.fixture
def server_zone(settings):
    """Sets the process's TZ and Django's TIME_ZONE."""

    def move_to(name):
        settings.TIME_ZONE = name  # Django sets TZ to match, and calls tzset.
        assert os.environ["TZ"] == name
        assert (
            time.localtime().tm_gmtoff == datetime.now(ZoneInfo(name)).utcoffset().total_seconds()
        )

    return move_to


def test_half_past_midnight_in_jakarta_has_one_date_wherever_the_server_is(
    ready, surveyor, server_zone
):
    for zone in ("UTC", "Pacific/Pago_Pago", "America/New_York", "Pacific/Kiritimati"):
        server_zone(zone)
        # 17:30 UTC on New Year's Eve is 00:30 on 1 January in Jakarta.
        with transaction.atomic(), at(2027, 12, 31, 17, 30):
            issuing.issue(ready, by=surveyor)
            issued = Certificate.objects.get()
            assert (issued.issued_on, issued.valid_until) == (date(2028, 1, 1), date(2028, 7, 1))
            assert issued.number == "MRS-C-2028-0001"
            assert "Status on 1 Jan 2028" in Client().get(issued.content["verification_url"]).text
            transaction.set_rollback(True)


def test_a_certificate_issued_on_29_february_expires_on_a_real_date(ready, surveyor, certifier):
    with at(2028, 2, 29, 5):
        assert issuing.issue(ready, by=surveyor).valid_until == date(2028, 8, 29)
        final = issuing.issue(ready, "final", by=certifier)
    assert final.valid_until == date(2033, 2, 28)
    assert [(survey.opens, survey.closes) for survey in final.surveys.all()] == [
        (date(2028, 11, 29), date(2029, 5, 29)),
        (date(2029, 11, 29), date(2030, 5, 29)),
        (date(2030, 11, 29), date(2031, 5, 29)),
        (date(2031, 11, 29), date(2032, 5, 29)),
        (date(2032, 11, 29), date(2033, 2, 28)),
    ]


def under(project, **changes):
    """As if the book's scheme were different."""
    return mock.patch.object(Project, "scheme", replace(project.scheme, **changes))


def test_the_notation_is_the_mark_the_character_and_the_books_notation(ready, admin, cast):
    policy.change(by=admin, character="B2")
    assert issuing.issue(ready, by=cast.surveyor).content["notation"] == "✠ B2 FRP"
    with under(ready, character="Y1", construction_mark=""):
        assert issuing.issue(ready, "final", by=cast.certifier).content["notation"] == "Y1 FRP"


def test_the_books_validity_comes_before_the_societys_and_is_not_extended(ready, cast):
    papers = (
        CertificateType("provisional", "Interim", "surveyor", "provisional", validity_months=2),
        CertificateType("type", "Type Approval", "certifier", "completed", validity_months=36),
    )
    with under(ready, certificates=papers), at(2027, 1, 10, 5):
        interim = issuing.issue(ready, by=cast.surveyor)
        assert interim.valid_until == date(2027, 3, 10)
        with pytest.raises(Refused, match="cannot be extended"):
            replacing.extend(interim, date(2027, 3, 11), "Late.", by=cast.surveyor)
        approval = issuing.issue(ready, "type", by=cast.certifier)
        assert (approval.valid_until, stage_of(ready)) == (date(2030, 1, 10), "completed")
        assert [str(survey) for survey in approval.surveys.all()] == ["renewal survey"]
        assert "Test Boat" not in Client().get("/register/").text


def test_a_vessel_for_restricted_service_is_not_certified_without_restrictions(ready, cast):
    projects.amend(ready, by=cast.yard, features=["restricted_service"])
    due = [clause.clause for clause in clauses.unsigned(ready)]
    clauses.sign(ready, due, by=cast.reviewer, remark="Harbour service.")
    with pytest.raises(ValidationError, match="state its restrictions"):
        issuing.issue(ready, by=cast.surveyor)
    issued = issuing.issue(ready, by=cast.surveyor, restrictions="Harbour only.")
    with pytest.raises(ValidationError, match="state its restrictions"):
        replacing.reissue(issued, "Tidier.", by=cast.surveyor, restrictions="")


def test_the_final_certificate_supersedes_the_provisional_and_keeps_its_terms(
    provisional, final, surveyor
):
    provisional.refresh_from_db()
    with at(2027, 3, 2):
        assert (provisional.status, final.status) == ("superseded", "valid")
        assert stage_of(final.project) == "classed"
        with pytest.raises(Refused, match="already issued"):
            issuing.issue(final.project, by=surveyor)
    assert final.content["notation"] == "✠ A100 FRP"
    assert final.content["restrictions"] == "Coastal waters."


def test_no_provisional_certificate_follows_a_final_one(ready, certifier, surveyor):
    issuing.issue(ready, "final", by=certifier)
    with pytest.raises(Refused, match="already issued"):
        issuing.issue(ready, by=surveyor)


def test_whoever_recommended_a_vessel_does_not_certify_it(ready, admin, surveyor):
    both = ["surveyor", "certifier"]
    second = administration.add_person(admin.organisation, "second", "Second", both, by=admin)
    administration.change_person(surveyor, by=admin, name="First", roles=both, is_active=True)
    issuing.issue(ready, by=second)
    for recommender in (surveyor, second):
        with pytest.raises(PermissionDenied, match="recommended"):
            issuing.issue(ready, "final", by=recommender)


def test_readiness_is_checked_again_for_the_final_certificate(provisional, cast):
    an_open_finding(provisional.project, cast)
    with at(2027, 3, 1), pytest.raises(Refused, match="Finding 1 is open"):
        issuing.issue(provisional.project, "final", by=cast.certifier)


def test_after_the_provisional_lapses_the_final_needs_a_new_inspection(provisional, voyage, cast):
    with at(2027, 9, 1):
        with pytest.raises(Refused, match="no inspection since"):
            issuing.issue(provisional.project, "final", by=cast.certifier)
        voyage.today = date(2027, 9, 1)
        voyage.inspect("sea_trials", days_ago=1)
        assert issuing.issue(provisional.project, "final", by=cast.certifier).status == "valid"


def test_validity_follows_the_societys_setting(ready, admin, surveyor):
    administration.change_settings(by=admin, provisional_months=3)
    with at(2027, 1, 10, 5):
        assert issuing.issue(ready, by=surveyor).valid_until == date(2027, 4, 10)


def test_a_project_with_a_certificate_cannot_be_cancelled(ready, surveyor, admin):
    issuing.issue(ready, by=surveyor)
    with pytest.raises(Refused, match="certificate"):
        projects.cancel(ready, "By mistake.", by=admin)


def at_once(attempts):
    """The numbers of the certificates that the attempts, each in its own thread, gave."""
    start = threading.Barrier(len(attempts))

    def run(attempt):
        try:
            start.wait()
            return attempt().number[-4:]
        except Refused:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(len(attempts)) as pool:
        return sorted(filter(None, pool.map(run, attempts)))


@pytest.mark.django_db(transaction=True)
def test_twenty_attempts_at_once_give_one_certificate_a_project_and_no_gap(
    ready, cast, particulars
):
    def issue_each(kind, ids, by):
        fresh = [Project.objects.get(pk=id) for id in ids]
        return at_once([partial(issuing.issue, project, kind, by=by) for project in fresh])

    assert issue_each("provisional", [ready.pk] * 20, cast.surveyor) == ["0001"]

    sisters = [Voyage(cast, prefix, cast.yard, **particulars) for prefix in ("T2", "T3", "T4")]
    for sister in sisters:
        sister.accept()
    ids = [ready.pk, *(sister.project.pk for sister in sisters)]
    unready = sisters[-1].project
    # Taking three more boats through their surveys would show nothing of the numbering.
    with mock.patch.object(readiness, "blockers", lambda p: [Blocker("No.")] * (p == unready)):
        assert issue_each("final", ids * 5, cast.certifier) == ["0002", "0003", "0004"]

    finals = [ready.certificates.get(kind="final") for _ in range(20)]
    reissues = [partial(replacing.reissue, each, "Typo.", by=cast.certifier) for each in finals]
    assert at_once(reissues) == ["0005"]
    assert list(audit.faults()) == []
