import json

import pytest
from django.db import transaction

from accounts import administration, audit
from accounts.models import AuditEntry


def test_an_untouched_trail_is_sound(revision):
    assert list(audit.faults()) == []
    latest = AuditEntry.objects.first()
    assert str(latest) == "Demo designer submitted 200 revision A"
    assert json.loads(latest.details)["sha256"] == revision.file.sha256


@pytest.mark.parametrize("field", ["action", "subject", "details", "actor_name"])
def test_an_edited_entry_is_found(cast, field):
    AuditEntry.objects.filter(pk=3).update(**{field: "{}"})
    assert list(audit.faults()) == ["Audit entry 3 was altered."]


def test_a_removed_entry_is_found(cast):
    AuditEntry.objects.filter(pk=3).delete()
    assert list(audit.faults()) == ["Audit entries 3 to 3 are missing."]


def test_a_shortened_trail_is_found(cast):
    AuditEntry.objects.first().delete()
    assert "should end at entry" in next(audit.faults())


def test_an_action_that_fails_leaves_no_entry(admin):
    count = AuditEntry.objects.count()
    with transaction.atomic():
        administration.add_organisation("Short-lived", "yard", by=admin)
        transaction.set_rollback(True)
    assert AuditEntry.objects.count() == count
    assert list(audit.faults()) == []


def test_a_change_records_before_and_after(admin):
    administration.change_settings(by=admin, provisional_months=3, code="MRS")
    assert json.loads(AuditEntry.objects.first().details) == {
        "before": {"provisional_months": 6},
        "after": {"provisional_months": 3},
    }


def test_the_administrator_does_not_see_a_yards_drafts(voyage, project, admin):
    voyage.check()
    drafts = {"subject_type__startswith": "calculations."}
    assert AuditEntry.objects.filter(**drafts).exists()
    assert not audit.trail_for(admin).filter(**drafts).exists()
