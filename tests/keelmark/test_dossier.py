import io
import json
import subprocess
import tracemalloc
import zipfile

import pytest
from django.apps import apps
from django.core.files.base import ContentFile

from approval import comments, projects
from calculations import runs
from certificates import issuing
from infrastructure import archives, files
from infrastructure.archives import Member
from infrastructure.models import StoredFile
from keelmark import dossier
from keelmark.demo.voyage import Voyage
from surveys import attachments


def unpack(blocks, folder):
    """The members by name, and what sha256sum makes of them once they are on disk."""
    with zipfile.ZipFile(io.BytesIO(b"".join(blocks))) as archive:
        archive.extractall(folder)
        members = {name: archive.read(name) for name in archive.namelist()}
        assert len(members) == len(archive.namelist())
    command = ["sha256sum", "--strict", "-c", "SHA256SUMS"]
    return members, subprocess.run(command, cwd=folder, capture_output=True, text=True)


def test_every_stored_file_is_in_the_dossier_or_listed_as_left_out():
    fields = {
        f"{model._meta.label}.{field.name}"
        for model in apps.get_models()
        for field in (*model._meta.fields, *model._meta.many_to_many)
        if field.related_model is StoredFile
    }
    shelved = {f"{shelf.model}.{shelf.field}" for shelf in dossier.SHELVES}
    assert fields == shelved ^ set(dossier.LEFT_OUT)


def test_a_dossier_holds_the_record_and_no_draft_trial_or_other_project(
    ready, approved, voyage, cast, work, pages, api, particulars, tmp_path
):
    projects.share(ready, "owner", by=cast.yard)
    certificate = issuing.issue(ready, by=cast.surveyor)
    work("certificates")
    certificate.refresh_from_db()
    sketch, secret = ContentFile(b"A sketch", "sketch.txt"), ContentFile(b"SECRET", "draft.txt")
    comments.add(approved, "Show the bonding.", by=cast.reviewer, attachments=[sketch])
    comments.add(approved, "SECRET draft", by=cast.reviewer, attachments=[secret], draft=True)
    photo = attachments.receive(ready, ContentFile(b"Readings", "keel.txt"), by=cast.surveyor)
    ready.inspections.first().photos.create(number=1, attachment=photo, caption="Keel")
    attachments.receive(ready, ContentFile(b"SECRET", "unfiled.txt"), by=cast.surveyor)
    runs.order_report(voyage.check({"Keel": {"name": "SECRET trial"}}), by=cast.yard)
    Voyage(cast, "T2", cast.yard, **particulars | {"name": "SECRET sister"})

    for user in (cast.yard, cast.reviewer, cast.surveyor, cast.owner):
        response = pages(user).get(f"/projects/{ready.pk}/dossier/")
        members, checked = unpack(response.streaming_content, tmp_path / user.username)
        assert (checked.returncode, checked.stdout.count(": OK")) == (0, len(members) - 1)
        assert [name for name, content in members.items() if b"SECRET" in content] == []
        assert members["drawings/001 revision A - drawing.pdf"] == approved.file.path.read_bytes()
        pdf = members[f"certificates/{certificate.number}.pdf"]
        assert pdf == certificate.file.path.read_bytes()
        assert members["comments/comment 1 - sketch.txt"] == b"A sketch"
        assert [name for name in members if "attachments/" in name] == [
            "surveys/attachments/keel.txt"
        ]
        (comment,) = json.loads(members["records/approval comment.json"])
        assert (comment["text"], comment["raised_by"]["name"]) == (
            "Show the bonding.",
            "Demo reviewer",
        )
        assert "issued" in [entry["action"] for entry in json.loads(members["audit trail.json"])]
        assert b"drawings/stamped/001 revision A approved.pdf" in members["README.txt"]
        assert b"calculation 2" not in members["README.txt"]
        # An owner follows the build, but is not shown the yard's design file.
        designs = [name for name in members if name.startswith("calculations/")]
        expected = ["calculations/run 1 design.json", "calculations/run 1 results.json"]
        assert designs == ([] if user == cast.owner else expected)

    work("approval")
    response = api(cast.yard).get(f"/api/v1/projects/{ready.pk}/dossier/")
    members, _ = unpack(response.streaming_content, tmp_path / "later")
    assert members["drawings/stamped/001 revision A approved.pdf"].startswith(b"%PDF")


def test_names_that_people_type_unpack_safely_and_apart(tmp_path):
    typed = [
        *("../../up.pdf", "C:\\plan.pdf", "two\nlines.pdf", "..", "nul.txt", "é" * 300 + ".pdf"),
        *("Plan.pdf", "plan.pdf", "plan (2).pdf", "sha256sums"),
    ]
    members, checked = unpack(archives.stream(Member("", n, [n.encode()]) for n in typed), tmp_path)
    assert list(members) == [
        *("_.._up.pdf", "C__plan.pdf", "two_lines.pdf", "file", "_nul.txt", "é" * 70 + ".pdf"),
        *("Plan.pdf", "plan (2).pdf", "plan (2) (2).pdf", "sha256sums (2)", "SHA256SUMS"),
    ]
    assert checked.returncode == 0


@pytest.mark.django_db
def test_a_file_that_was_damaged_or_lost_in_the_store_fails_the_checksum_list(tmp_path):
    damaged, lost = files.store(b"To be damaged in a dossier"), files.store(b"To be lost from one")
    damaged.path.chmod(0o640)
    damaged.path.write_bytes(b"Damaged")
    lost.path.unlink()
    listed = [Member("", "damaged", damaged), Member("", "lost", lost)]
    _, checked = unpack(archives.stream(listed), tmp_path)
    assert checked.stdout.count("FAILED") == 2


@pytest.mark.django_db
def test_a_large_drawing_passes_through_without_being_held_in_memory():
    drawing = files.store(bytes(16 * 2**20))
    tracemalloc.start()
    sent = sum(map(len, archives.stream([Member("drawings", "large.pdf", drawing)])))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert sent > drawing.size > 16 * peak
