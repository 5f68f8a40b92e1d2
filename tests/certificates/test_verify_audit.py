import pytest

from accounts import administration
from accounts.models import AuditEntry, AuditHead
from infrastructure import files
from keelmark import cli
from keelmark.commands import verify_audit


@pytest.fixture
def verify(cast, capsys, monkeypatch):
    """Runs the command on the test's installation, which is already open."""
    monkeypatch.setattr(verify_audit, "open_existing", lambda directory: None)
    return lambda *words: (cli.main(["verify-audit", *words]), capsys.readouterr().out)


def test_an_edited_entry_a_removed_one_and_a_damaged_file_are_each_named(verify):
    stored = files.store(b"A drawing that is about to be damaged")
    assert verify()[0] == 0
    AuditEntry.objects.filter(pk=2).update(actor_name="Somebody else")
    AuditEntry.objects.filter(pk=5).delete()
    stored.path.chmod(0o640)
    stored.path.write_bytes(b"A drawing that is about to be damagee")
    status, said = verify()
    assert status == 1
    assert said.splitlines() == [
        "Audit entry 2 was altered.",
        "Audit entries 5 to 5 are missing.",
        f"Stored file {stored.sha256} is damaged.",
    ]


def test_only_a_head_hash_kept_elsewhere_shows_a_trail_that_was_wound_back(verify, admin):
    kept = verify()[1].split()[-1]
    administration.add_organisation("Later yard", "yard", by=admin)
    assert verify("--head", kept)[0] == 0

    AuditEntry.objects.filter(pk__gt=3).delete()
    AuditHead.objects.update(sequence=3, hash=AuditEntry.objects.get(pk=3).hash)
    assert verify()[0] == 0
    status, said = verify("--head", kept)
    assert (status, "rewritten or cut" in said) == (1, True)
