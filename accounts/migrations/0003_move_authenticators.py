"""On its own, since PostgreSQL cannot alter a table in the transaction that changed its rows."""

from typing import Any

from django.db import migrations
from django.db.migrations.exceptions import IrreversibleError


def move(apps: Any, editor: object) -> None:
    enrolled = apps.get_model("accounts", "User").objects.exclude(totp_seed="")
    for user in enrolled:
        apps.get_model("otp_totp", "TOTPDevice").objects.create(
            user=user, name="app", key=user.totp_seed, last_t=user.totp_last_step
        )
        sheet = apps.get_model("otp_static", "StaticDevice").objects.create(
            user=user, name="recovery codes"
        )
        for hashed in user.recovery_hashes:
            sheet.token_set.create(token=hashed[:16])
    enrolled.update(has_two_step=True)


def refuse_if_enrolled(apps: Any, editor: object) -> None:
    """Restoring an older backup goes back through here, with empty tables."""
    if apps.get_model("accounts", "User").objects.filter(has_two_step=True).exists():
        raise IrreversibleError("Going back would turn off two-step sign-in. Restore a backup.")


class Migration(migrations.Migration):
    dependencies = [("accounts", "0002_authenticator")]

    operations = [migrations.RunPython(move, refuse_if_enrolled)]
