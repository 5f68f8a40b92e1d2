import json
import threading
import zipfile
from itertools import count
from pathlib import Path

import pytest

from keelmark.backups import archive
from tests.support.servers import run_keelmark, serving

# One from each release. None is ever changed or removed.
KEPT = sorted(Path(__file__).with_name("backups").glob("*.zip"))

OPENS_WHOLE = """
from django.test import Client
from accounts.models import User
from approval.models import Project
from approval.models.assignments import Assignment
from calculations.models import Run
from certificates.models import Certificate
from infrastructure.pdf import signing
from accounts import signed_papers
from rulebooks.designs import parse_design

client = Client(headers={"Host": "localhost"})
client.force_login(User.objects.get(username="yard"))
for project in Project.objects.all():
    for page in ("project", "drawings", "comments", "calculation", "milestones", "certificates"):
        assert client.get(project.url(page)).status_code == 200, page
    assert client.get(project.url("dossier")).getvalue()
for run in Run.objects.all():
    assert run.report.results and parse_design(run.content)
for certificate in Certificate.objects.all():
    assert client.get(f"/verify/{certificate.tracking_number}/").status_code == 200
    assert signing.verify(certificate.file.path, [signed_papers.usable_key().certificate_pem])
assert client.get("/api/v1/register/vessels/").json()["count"] > 0
assert all(review.arrived_at == review.revision.created_at for review in Assignment.objects.all())
assert set(Assignment.objects.filter(is_open=True)) == set(Assignment.objects.open())
assert "bonding" in client.get("/search/?q=bonding").text.partition("Comment")[2]
print(Project.objects.count(), Run.objects.count(), Certificate.objects.count())
"""


def tables(path):
    """Each table's rows as values, since PostgreSQL keeps neither JSON's key order nor SQLite's."""
    with archive.opened(path) as backup:
        return {
            label: sorted((json.loads(line) for line in lines), key=lambda row: str(row[0]))
            for label, lines in backup.under("tables")
            # No part of the record. A restore derives afresh those that were out of date.
            if label not in ("keelmark.summary", "keelmark.errand")
        }


@pytest.mark.slow
@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.stem)
def test_the_backup_of_every_release_opens_whole(kept, tmp_path):
    restored = run_keelmark("restore", kept, data=tmp_path)
    assert (restored.returncode, restored.stderr) == (0, "")
    opened = run_keelmark("manage", "shell", "--no-imports", "-c", OPENS_WHOLE, data=tmp_path)
    then = tables(kept)
    labels = ("approval.project", "calculations.run", "certificates.certificate")
    assert opened.stdout.split() == [str(len(then[label]) - 1) for label in labels], opened.stderr

    again = run_keelmark("restore", kept, data=tmp_path)
    assert (again.returncode, "has data" in again.stderr) == (2, True)


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name, content in change({name: old.read(name) for name in old.namelist()}).items():
            new.writestr(name, content)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda m: m | {"tables/accounts.user": b"[]"}, "tables/accounts.user is missing or"),
        (lambda m: {k: v for k, v in m.items() if k != "keys/secret-key"}, "keys/secret-key is"),
        (lambda m: m | {"files/extra": b""}, "files/extra is"),
        (lambda m: m | {"manifest.json": b'{"format": 2}'}, "that this release can read"),
        (lambda m: {"notes.txt": b""}, "manifest.json is missing"),
    ],
)
def test_an_altered_archive_is_refused(tmp_path, change, cause):
    rewritten(KEPT[-1], tmp_path / "altered.zip", change)
    with pytest.raises(archive.Unusable, match=cause), archive.opened(tmp_path / "altered.zip"):
        pass


def test_a_cut_or_flipped_archive_is_refused_before_anything_is_made(tmp_path):
    content = KEPT[-1].read_bytes()
    middle = len(content) // 2
    flipped = (
        content[:middle] + bytes(b ^ 1 for b in content[middle:][:200]) + content[middle + 200 :]
    )
    for damaged in (content[:middle], flipped, b""):
        (tmp_path / "backup.zip").write_bytes(damaged)
        refused = run_keelmark("restore", tmp_path / "backup.zip", data=tmp_path / "data")
        assert (refused.returncode, "damaged" in refused.stderr) == (2, True)
        assert not (tmp_path / "data").exists()


@pytest.mark.lengthy
def test_a_backup_made_in_use_goes_from_sqlite_to_postgresql_and_back(
    tmp_path, postgresql_url, office
):
    first, second, third = (tmp_path / f"{n}.zip" for n in (1, 2, 3))
    with serving(tmp_path) as server:
        office, stop = office(server.url, server.keelmark), threading.Event()
        office.approve("before")
        before = dict(office.stamped)

        def keep_working():
            for number in count():
                office.approve(str(number))
                if stop.is_set():
                    return

        working = threading.Thread(target=keep_working)
        working.start()
        made = server.keelmark("backup", first)
        stop.set()
        working.join()
        assert made.returncode == 0, made.stderr
        assert first.stat().st_mode & 0o777 == 0o600
        assert "already exists" in server.keelmark("backup", first).stderr

    # Into an installation that has been migrated, but never used.
    moved, on_postgresql = tmp_path / "moved", {"DATABASE_URL": postgresql_url}
    assert run_keelmark("manage", "migrate", data=moved / "data", **on_postgresql).returncode == 0
    for words in (("restore", first), ("backup", second)):
        done = run_keelmark(*words, data=moved / "data", **on_postgresql)
        assert done.returncode == 0, done.stderr
    for words in (("restore", second), ("backup", third)):
        assert run_keelmark(*words, data=tmp_path / "back").returncode == 0
    assert tables(first) == tables(second) == tables(third)

    with serving(moved, **on_postgresql) as server:
        office.url, office.stamped = server.url, before
        office.approve("after")
        assert office.has_lost_nothing()
        assert server.keelmark("verify-audit").returncode == 0

    next((moved / "data" / "files").glob("*/*")).unlink()
    lacking = run_keelmark("backup", tmp_path / "4.zip", data=moved / "data", **on_postgresql)
    assert (lacking.returncode, "is missing" in lacking.stderr) == (1, True)
