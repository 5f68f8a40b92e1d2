"""An administrator's settings for certificates: periods, wording and logo."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from certificates.models import Policy
from infrastructure import files, sandbox

SETTINGS = (
    *("character", "validity_months", "extension_months"),
    *("survey_interval_months", "survey_window_months"),
    *("provisional_wording", "classed_wording", "completed_wording", "terms"),
)
MAX_LOGO_MB = 5


@transaction.atomic
def change(*, by: User, **settings: Any) -> Policy:
    require(by, "administer")
    policy = _locked()
    changes = audit.change(policy, **settings)
    if 2 * policy.survey_window_months >= policy.survey_interval_months:
        message = _("Keep this under half the interval, so that no two windows overlap.")
        raise ValidationError({"survey_window_months": message})
    audit.record(by, "changed the settings of", policy, **changes)
    return policy


def set_logo(logo: "File[bytes] | None" = None, *, by: User) -> Policy:
    """Without a file, certificates carry no logo."""
    require(by, "administer")
    stored = files.store(_reencoded(logo)) if logo else None
    with transaction.atomic():
        policy = _locked()
        audit.record(by, "changed the logo of", policy, **audit.change(policy, logo=stored))
    return policy


def _locked() -> Policy:
    return Policy.objects.select_for_update().get_or_create(pk=1)[0]


def _reencoded(logo: "File[bytes]") -> bytes:
    from certificates import logos

    if logo.size > MAX_LOGO_MB * 2**20:
        raise ValidationError({"logo": _("A logo is at most %d MB.") % MAX_LOGO_MB})
    try:
        return sandbox.run(logos.as_png, logo.read(), seconds=15, megabytes=440)
    except (logos.UnreadableImage, sandbox.SandboxError) as error:
        raise ValidationError({"logo": f"{logo.name}: {error}"}) from None
