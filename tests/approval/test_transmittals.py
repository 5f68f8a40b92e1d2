import hashlib
import io

import pytest
from django.core.exceptions import ValidationError
from django.core.files import File

from approval import matching, revisions, transmittals
from approval.matching import Proposal
from approval.models import Document, Entry, Revision
from infrastructure.errors import Refused

DOCUMENTS = [
    Document(number="SB44-200", title="Midship section"),
    Document(number="SB44-200-1", title="Frame details"),
    Document(number="12", title="Rudder stock"),
    Document(number="H-5-A", title="Hatches"),
]
ENTRIES = [Entry(title=title) for title in ("General arrangement", "Watertight bulkheads")]


@pytest.mark.parametrize(
    ("filename", "number", "label"),
    [
        ("SB44-200 rev B.pdf", "SB44-200", "B"),
        ("sb44_200_RevC (1).PDF", "SB44-200", "C"),
        ("2026-03-01 SB44 200 Midship R2.dxf", "SB44-200", ""),
        ("SB44-200_R2 - Copy.pdf", "SB44-200", "2"),
        ("SB44-200-1_B.pdf", "SB44-200-1", "B"),
        ("Midship sections (revisi 03).tif", "SB44-200", "03"),
        ("12 Rudder.pdf", "12", ""),
        ("H-5-A.pdf", "H-5-A", ""),
        ("SB44-2001.pdf", None, ""),
        ("SB44-200-2.pdf", None, ""),
        ("Gading Ø12 – rév.B.PDF", None, "B"),
        ("Reverse gear.pdf", None, ""),
    ],
)
def test_a_files_name_gives_its_drawing_and_revision(filename, number, label):
    proposal = matching.propose(filename, DOCUMENTS, ENTRIES)
    assert (proposal.document and proposal.document.number, proposal.label) == (number, label)


def test_a_new_drawing_is_offered_the_entry_that_its_name_suggests():
    proposal = matching.propose("SB44-100_GA_rev.A.pdf", DOCUMENTS, ENTRIES)
    assert proposal == Proposal(None, "SB44-100", "GA", "A", [ENTRIES[0]])
    assert matching.propose("scan0001.pdf", DOCUMENTS, ENTRIES).entries == []


def test_the_next_label_carries_on_the_yards_series(revision):
    for label, following in {"C": "D", "0": "1", "09": "10", "P02": "P03", "final": "2"}.items():
        Revision.objects.update(label=label)
        assert revisions.next_label(revision.document) == following


def test_a_transmittal_is_numbered_and_its_receipt_names_each_file(
    revision, cast, pdf, api, work, text_of
):
    project, yard, model = revision.project, api(cast.yard), b"AC1032 a model"

    def stage(file):
        return yard.post(
            "/api/v1/staged-files/", {"project": project.pk, "file": file}, "multipart"
        )

    section = stage(pdf(2, "200 rev C.pdf")).json()
    assert "bad.pdf: " in stage(File(io.BytesIO(b"no drawing"), "bad.pdf")).json()["file"][0]
    arrangement = stage(File(io.BytesIO(model), "100 General arrangement.dwg")).json()
    assert api(cast.reviewer).get("/api/v1/staged-files/").json()["results"] == []

    files = [{"id": each["id"], **each["proposal"]} for each in (section, arrangement)]
    body = {"project": project.pk, "files": files, "note": "First <batch>."}
    sent = yard.post("/api/v1/transmittals/", body).json()
    assert sent["number"] == f"{project.number}-T001"
    assert yard.post("/api/v1/transmittals/", body).json()["id"] == sent["id"]
    assert {(r["label"], r["format"], r["pages"]) for r in sent["revisions"]} == {
        ("C", "pdf", 2),
        ("A", "other", 0),
    }
    assert project.documents.get(number="100").entries.get().key == "general_arrangement"

    work("approval.print_receipt")
    receipt = text_of(yard.get(f"/api/v1/transmittals/{sent['id']}/receipt/").getvalue())
    for words in (sent["number"], "200 rev C.pdf", "First <batch>.", "not an approval"):
        assert words in receipt
    assert hashlib.sha256(model).hexdigest() in receipt.replace(" ", "")


def test_a_faulty_transmittal_submits_nothing_and_keeps_the_files_and_the_typing(
    revision, yard, pdf, pages
):
    project, client = revision.project, pages(yard)
    url = f"/projects/{project.pk}/drawings/submit/"
    broken = File(io.BytesIO(b""), "empty.pdf")
    page = client.post(url, {"file": [pdf(name="200 a.pdf"), broken, pdf(2, "200 b.pdf")]})
    assert page.context["refused"] == ["empty.pdf: The file is empty."]

    first, second = project.staged_files.all()
    form = {"send": "", "note": "Both sheets.", "staged": [first.pk, second.pk]}
    for staged in (first, second):
        form |= {f"{staged.pk}-document": revision.document_id, f"{staged.pk}-revision": "B7"}
    page = client.post(url, form)
    assert page.status_code == 400
    for words in ("200 a.pdf is also for drawing 200", "Both sheets.", 'value="B7"'):
        assert words in page.text
    assert (Revision.objects.count(), project.staged_files.waiting().count()) == (1, 2)

    form |= {f"{second.pk}-{k}": v for k, v in {"document": "", "number": "201"}.items()}
    page = client.post(url, form | {f"{second.pk}-title": "Mast"}, follow=True)
    assert [str(each) for each in page.context["transmittal"].contents] == [
        "200 revision B7",
        "201 revision B7",
    ]
    with pytest.raises(Refused, match="already submitted"):
        transmittals.discard(first, by=yard)


def test_a_file_is_staged_once_and_a_transmittal_has_a_limit(project, yard, monkeypatch):
    monkeypatch.setattr(transmittals, "MAX_FILES", 1)

    def stage(name):
        return transmittals.stage(project, File(io.BytesIO(b"model"), name), by=yard)

    staged = stage("hull.dwg")
    assert stage("hull.dwg") == staged
    with pytest.raises(ValidationError, match=r"deck\.dwg: A transmittal takes 1 files"):
        stage("deck.dwg")
    transmittals.discard(staged, by=yard)
    with pytest.raises(Refused, match="has been removed"):
        transmittals.send(project, {staged: Proposal(number="1", title="Hull")}, by=yard)


def test_a_title_that_fits_many_entries_is_matched_to_none():
    entries = [Entry(title=each) for each in ("Bilge system", "Fuel oil system", "Fire system")]
    assert matching.entry_for("Systems", entries) is None
    assert matching.entry_for("Bilge", entries) is entries[0]
