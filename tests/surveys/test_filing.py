"""An inspection written on site, as the phone sends it."""

from datetime import timedelta
from uuid import uuid4

import pypdfium2
import pytest

from approval import decisions, projects, revisions
from approval.models import Outcome
from surveys import checklist, findings, milestones
from surveys.models import Measurement
from tests.support.photos import heic, photo

INSPECTIONS, FILES = "/api/v1/inspections/", "/api/v1/survey-files/"


class Phone:
    """Takes the moulding stage along, and later sends what was written against it."""

    def __init__(self, client, voyage):
        self.client, self.today = client, voyage.today
        self.stage = {"project": str(voyage.project.pk), "milestone": "moulding"}
        self.pack = client.get(f"{INSPECTIONS}pack/", self.stage).json()
        self.clauses = [c["clause"] for c in self.pack["checklist"] if not c["is_referred"]]
        self.id = str(uuid4())

    def upload(self, file, **fields):
        body = {"project": self.stage["project"], "file": file, **fields}
        return self.client.post(FILES, body, format="multipart")

    def send(self, **written):
        visit = {"id": self.id, "date": self.today, "place": "Shed 2", "notes": "Hull in mould."}
        seen = {"drawings": [drawing["id"] for drawing in self.pack["drawings"]]}
        body = self.stage | visit | seen | {"result": "satisfactory"} | written
        return self.client.post(INSPECTIONS, body)


@pytest.fixture
def take(api, surveyor, voyage, approved):
    return lambda: Phone(api(surveyor), voyage)


def topics(response):
    assert response.status_code == 409, response.json()
    return [reason["topic"] for reason in response.json()["reasons"]]


def test_an_inspection_is_filed_once_answered_verified_and_printed(
    take, project, approved, yard, surveyor, pages, api, work, text_of
):
    phone, picture = take(), str(uuid4())
    assert [drawing["id"] for drawing in phone.pack["drawings"]] == [str(approved.pk)]
    for _ in range(2):
        assert phone.upload(heic(), id=picture).status_code == 201
    assert phone.upload(photo(), id=picture).status_code == 409
    assert api(yard).get(f"{FILES}{picture}/").status_code == 404

    good, bad = phone.clauses[:2]
    due = phone.today + timedelta(days=7)
    fault = {"verdict": "does_not_comply", "remark": "Voids <b>aft</b>.", "severity": "critical"}
    written = {
        "answers": [{"clause": good, "verdict": "complies"}, {"clause": bad, "due": due} | fault],
        "photos": [{"id": picture, "caption": "Frame 8 & keel"}],
        "sign_off": True,
    }
    first, again = phone.send(**written).json(), phone.send(**written).json()
    assert first == again
    assert not first["is_signed_off"]
    assert "Finding 1 is open." in [reason["text"] for reason in first["holding_back"]]
    assert topics(phone.send(**written, notes="Second thoughts.")) == ["filed"]
    inspection, finding = project.inspections.get(), project.findings.get()
    assert (finding.clause, finding.severity, finding.due) == (bad, "critical", due)
    assert project.attachments.count() == 1
    assert api(yard).get(f"{FILES}{picture}/original/").getvalue() == heic().read()
    signed = [s.clause.clause for s in checklist.standings(project, "moulding") if s.is_signed]
    assert signed == [good]

    browser, reply = pages(yard), f"/findings/{finding.pk}/reply/"
    broken = photo("cut.jpg")
    broken.file.truncate(300)
    refused = browser.post(reply, {"text": "Laid up again.", "evidence": [broken]})
    assert refused.status_code == 400
    assert "cut.jpg" in refused.text
    assert "Laid up again." in refused.text
    browser.post(reply, {"text": "Laid up again.", "evidence": [photo("mended.jpg")]})
    findings.close(finding, "Tapped, and sound.", by=surveyor)
    work("surveys")
    page = browser.get(inspection.get_absolute_url()).text
    for shown in ("Critical, due", "Voids &lt;b&gt;aft", "mended.jpg", "Frame 8 &amp; keel"):
        assert shown in page

    address = browser.post(f"/inspections/{inspection.pk}/report/").url
    assert browser.post(f"/inspections/{inspection.pk}/report/").url == address
    listing = browser.post(f"/projects/{project.pk}/checklist/").url
    work("surveys")
    report = browser.get(address).getvalue()
    for printed in ("Voids <b>aft</b>.", "mended.jpg", "Tapped, and sound.", "Frame 8 & keel"):
        assert printed in text_of(report)
    with pypdfium2.PdfDocument(report) as document:
        images = [o for p in document for o in p.get_objects() if isinstance(o, pypdfium2.PdfImage)]
        assert (80, 120) in [image.get_px_size() for image in images]
    assert "Does not comply Finding 1, closed" in text_of(browser.get(listing).getvalue())


def test_a_report_names_its_open_findings_and_is_printed_anew_once_they_close(
    take, project, surveyor, api
):
    filed = take().send(findings=[{"text": "Dry glass."}]).json()
    wanted = {"project": project.pk, "inspection": filed["id"]}
    api(surveyor).post("/api/v1/survey-papers/", wanted)
    findings.close(project.findings.get(), "Wetted out.", by=surveyor)
    api(surveyor).post("/api/v1/survey-papers/", wanted)
    before, after = project.survey_papers.all()
    assert "1 finding is not yet closed" in before.body
    assert "No finding of this inspection is open" in after.body


def test_bad_input_files_nothing_and_names_the_fault(take, project, yard):
    phone = take()
    unexplained = {"clause": phone.clauses[0], "verdict": "not_applicable"}
    early = {"text": "Voids.", "due": phone.today - timedelta(days=1)}
    for written, cause in [
        ({"answers": [unexplained]}, f"{phone.clauses[0]}: say why it does not apply"),
        ({"answers": [{"clause": "99.Z", "verdict": "complies"}]}, "not on this stage"),
        ({"photos": [{"id": str(uuid4())}]}, "have not arrived"),
        ({"findings": [early]}, "cannot fall due before"),
        ({"drawings": [str(uuid4())]}, "only revisions of this project"),
        ({"milestone": "launch party"}, "The milestones are"),
    ]:
        response = phone.send(**written)
        assert (response.status_code, cause in response.text) == (400, True), response.text
    assert phone.send(author=str(yard.pk)).status_code == 403
    assert not project.inspections.exists()


def test_what_changed_meanwhile_is_shown_and_nothing_is_overwritten(
    take, project, approved, yard, reviewer, pdf
):
    mine, theirs = take(), take()
    clause = mine.clauses[0]
    theirs.send(answers=[{"clause": clause, "verdict": "does_not_comply", "remark": "Too cold."}])
    newer = revisions.submit(approved.document, pdf(2), by=yard, label="B")
    decisions.decide(newer, Outcome.APPROVED, by=reviewer)

    written = {"answers": [{"clause": clause, "verdict": "complies"}], "sign_off": True}
    conflicts = topics(mine.send(**written))
    assert conflicts == [f"drawing:{newer.pk}", f"clause:{clause}:does_not_comply"]
    assert topics(mine.send(**written, accepted=conflicts[:1])) == conflicts[1:]
    assert project.inspections.count() == 1

    filed = mine.send(**written, accepted=conflicts).json()
    assert (filed["drawings"], len(filed["conflicts"])) == ([str(approved.pk)], 2)
    assert not filed["is_signed_off"]
    standing = next(s for s in checklist.standings(project) if s.clause.clause == clause)
    assert standing.verdict == "does_not_comply"


def test_a_late_bad_result_reopens_a_stage_that_was_signed_off_meanwhile(take, project):
    mine = take()
    assert take().send(sign_off=True).json()["is_signed_off"]
    conflicts = topics(mine.send(result="unsatisfactory"))
    assert conflicts == [f"sign_off:{project.sign_offs.get().pk}"]
    mine.send(result="unsatisfactory", accepted=conflicts)
    assert milestones.progress(project)["moulding"].status == "unsatisfactory"


def test_an_inspection_of_a_cancelled_project_is_kept_and_signs_nothing(take, project, admin):
    phone = take()
    projects.cancel(project, "The order fell through.", by=admin)
    written = {
        "answers": [{"clause": phone.clauses[0], "verdict": "complies"}],
        "findings": [{"text": "Dry glass."}],
        "sign_off": True,
    }
    assert topics(phone.send(**written)) == ["cancelled"]
    filed = phone.send(**written, accepted=["cancelled"]).json()
    assert filed["corrections"][0]["text"] == "Dry glass."
    assert not filed["is_signed_off"]
    assert not any(standing.is_signed for standing in checklist.standings(project))


def test_measurements_rerun_the_rules_and_unreadable_ones_never_pass(
    take, voyage, project, approved
):
    voyage.settle_calculation([approved])
    phone = take()
    size = next(m for m in phone.pack["measurable"] if m["field"] == "thickness_mm")
    reading = {"member": size["member"], "field": "thickness_mm"}

    doubtful = {"measurements": [reading | {"value": "6,860"}], "sign_off": True}
    assert topics(phone.send(**doubtful)) == ["measurements"]
    assert not phone.send(**doubtful, accepted=["measurements"]).json()["is_signed_off"]
    assert "6,860" in project.findings.get().text
    assert not Measurement.objects.exists()

    phone = take()
    for _ in range(2):
        assert phone.send(measurements=[reading | {"value": "2,5"}]).status_code == 201
    assert Measurement.objects.get().value == 2.5
    raised = [finding.text for finding in project.findings.filter(inspection=phone.id)]
    assert any(size["member"] in text for text in raised)
    assert len(raised) == len(set(raised))
