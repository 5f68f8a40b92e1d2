import copy
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta
from unittest import mock

import pypdfium2
import pytest
import zxingcpp
from django.db import connection
from django.test import Client

from accounts import administration, audit, signed_papers
from approval import calculation, comments, projects, register, revisions
from approval.models import Project
from calculations import designs
from certificates import issuing, readiness
from certificates.models import Certificate
from infrastructure.errors import Refused
from infrastructure.pdf import signing
from keelmark.stages import stage_of
from surveys import findings, inspections


def at(*moment):
    return mock.patch("django.utils.timezone.now", return_value=datetime(*moment, tzinfo=UTC))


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
    issuing.issue(ready, by=cast.surveyor)
    assert stage_of(ready) == "provisional"


def test_validity_is_six_months_from_the_societys_own_date(ready, surveyor):
    # 17:30 UTC on 30 August is 00:30 on the 31st in Jakarta, and February has no 31st.
    with at(2027, 8, 30, 17, 30):
        certificate = issuing.issue(ready, by=surveyor)
    assert (certificate.issued_on, certificate.valid_until) == (
        date(2027, 8, 31),
        date(2028, 2, 29),
    )
    assert certificate.number == "MRS-C-2027-0001"


def test_validity_follows_the_societys_setting(ready, admin, surveyor):
    administration.change_settings(by=admin, provisional_months=3)
    with at(2027, 1, 10, 5):
        assert issuing.issue(ready, by=surveyor).valid_until == date(2027, 4, 10)


def test_the_pdf_is_frozen_and_signed_and_its_code_opens_the_public_page(
    ready, approved, voyage, cast, work, text_of, particulars
):
    comment = comments.add(approved, "Fit the second pump.", by=cast.reviewer)
    due = voyage.today + timedelta(days=60)
    comments.make_condition(comment, "Second bilge pump to be fitted.", due, by=cast.surveyor)
    certificate = issuing.issue(ready, by=cast.surveyor, character="A100")
    projects.amend(ready, by=cast.yard, particulars=particulars | {"name": "Renamed"})
    work("certificates")
    certificate.refresh_from_db()

    content = certificate.file.path.read_bytes()
    text = text_of(content)
    for words in ("Test Boat", "Length 16 m", "A100 FRP", "Second bilge pump", "SPECIMEN"):
        assert words in text
    assert signing.verify(certificate.file.path, [signed_papers.usable_key().certificate_pem])
    (page,) = pypdfium2.PdfDocument(content)
    (code,) = zxingcpp.read_barcodes(page.render(scale=2).to_pil())
    assert code.text == f"http://127.0.0.1:8000/verify/{certificate.tracking_number}/"
    public = Client().get(code.text).text
    assert "This certificate is valid" in public
    assert "Test Boat" in public
    assert ready.owner_name not in public


def test_the_public_sees_a_certificate_expire(ready, surveyor):
    with at(2027, 1, 10, 5):
        certificate = issuing.issue(ready, by=surveyor)
    url = f"/verify/{certificate.tracking_number}/"
    with at(2027, 7, 10, 16, 59):
        assert "is valid" in Client().get(url).text
        assert "Test Boat" in Client().get("/register/").text
        assert certificate.tracking_number not in Client().get("/register/").text
    with at(2027, 7, 10, 17, 0):
        assert "is expired" in Client().get(url).text
        assert "Expired" in Client().get("/register/").text


def test_a_tracking_number_is_found_as_people_copy_it(ready, surveyor):
    typed = issuing.issue(ready, by=surveyor).tracking_number.lower().replace("-", " ")
    assert "is valid" in Client().get("/verify/", {"number": typed.replace("0", "o")}, True).text
    assert Client().get("/verify/AAAA-AAAA-AAAA-AAAA/").status_code == 404


def test_a_missing_key_stops_issue_before_a_number_is_taken(ready, surveyor, settings, tmp_path):
    key, settings.SIGNING_KEY_FILE = settings.SIGNING_KEY_FILE, tmp_path / "gone.p12"
    with pytest.raises(Refused, match="key"):
        issuing.issue(ready, by=surveyor)
    settings.SIGNING_KEY_FILE = key
    assert issuing.issue(ready, by=surveyor).number.endswith("-0001")


def test_a_project_with_a_certificate_cannot_be_cancelled(ready, surveyor, admin):
    issuing.issue(ready, by=surveyor)
    with pytest.raises(Refused, match="certificate"):
        projects.cancel(ready, "By mistake.", by=admin)


@pytest.mark.django_db(transaction=True)
def test_twenty_attempts_at_once_give_one_certificate(ready, surveyor):
    start = threading.Barrier(20)

    def attempt(_):
        try:
            project = Project.objects.get()
            start.wait()
            return issuing.issue(project, by=surveyor).number
        except Refused:
            return None
        finally:
            connection.close()

    with ThreadPoolExecutor(20) as pool:
        numbers = list(filter(None, pool.map(attempt, range(20))))
    assert [number[-4:] for number in numbers] == ["0001"]
    assert list(audit.faults()) == []
