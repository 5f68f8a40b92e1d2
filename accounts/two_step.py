"""Two-step sign-in. django-otp checks the codes, takes each only once, and counts wrong ones."""

from base64 import b32encode

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import get_random_string, salted_hmac
from django.utils.translation import gettext as _
from django_otp.plugins.otp_static.models import StaticDevice, StaticToken

from accounts import audit
from accounts.access import require
from accounts.attempts import TooManyAttempts
from accounts.models import Authenticator, User
from infrastructure.errors import Refused, filled
from infrastructure.locks import lock

RECOVERY_CODES = 10
# Without the characters that are mistaken for each other on paper.
RECOVERY_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"


def offer(user: User, seed: str) -> Authenticator:
    """An authenticator that is not saved until `start`."""
    return Authenticator(user=user, name="app", key=seed)


def typed_key(app: Authenticator) -> str:
    """The key as it is typed into an app that cannot scan."""
    key = b32encode(app.bin_key).decode()
    return " ".join(key[at : at + 4] for at in range(0, len(key), 4))


def qr_code(app: Authenticator) -> str:
    """A `data:` URL of the picture that an app scans."""
    import segno

    return str(segno.make(app.config_url, micro=False).svg_data_uri(scale=4, light="white"))


@transaction.atomic
def start(user: User, seed: str, code: str) -> list[str]:
    """Turn it on, once a code shows that the app has the key. Returns the recovery codes."""
    if lock(user).has_two_step:
        raise Refused(_("You have an authenticator already."))
    # Checking saves it, and the error takes that back.
    if not offer(user, seed).verify_token(_plain(code)):
        raise ValidationError({"code": _("That is not the app's code. Check the phone's clock.")})
    user.has_two_step = True
    user.save(update_fields=["has_two_step"])
    user.end_sessions()
    audit.record(user, "set up two-step sign-in for", user)
    return _fresh_codes(user)


@transaction.atomic
def new_recovery_codes(user: User) -> list[str]:
    _require_authenticator(user)
    audit.record(user, "made new recovery codes for", user)
    return _fresh_codes(user)


def recovery_codes_left(user: User) -> int:
    return StaticToken.objects.filter(device__user=user).count()


@transaction.atomic
def accepts(user: User, code: str, *, address: str) -> bool:
    """Whether this is the app's code or a recovery code. Call this outside a transaction."""
    if not lock(user).has_two_step:
        return False
    app = Authenticator.objects.get(user=user)
    allowed, pause = app.verify_is_allowed()
    if not allowed:
        raise TooManyAttempts(pause["locked_until"] - timezone.now())
    if app.verify_token(_plain(code)):
        return True
    if StaticDevice.objects.get(user=user).verify_token(_hash(code)):
        app.throttle_reset()
        audit.record(user, "used a recovery code of", user, left=recovery_codes_left(user))
        return True
    if app.throttling_failure_count >= app.TRIES:
        audit.record(None, "paused sign-in for", user, address=address, wrong="codes")
    return False


@transaction.atomic
def stop(user: User) -> None:
    """Where the society requires an authenticator, the next page asks for another."""
    _clear(user)
    audit.record(user, "removed the authenticator of", user)


@transaction.atomic
def reset(person: User, reason: str, *, by: User | None) -> None:
    """For someone who has lost both phone and recovery codes. `by` is None on the server itself."""
    if by:
        require(by, "administer")
    if person == by:
        raise Refused(_("Remove your own authenticator on your account page."))
    reason = filled("reason", reason)
    _clear(person)
    person.end_sessions()
    audit.record(by, "reset two-step sign-in for", person, reason=reason)


def _require_authenticator(user: User) -> None:
    if not lock(user).has_two_step:
        raise Refused(_("%(name)s has no authenticator.") % {"name": user.name})


def _clear(user: User) -> None:
    _require_authenticator(user)
    Authenticator.objects.filter(user=user).delete()
    StaticDevice.objects.filter(user=user).delete()
    user.has_two_step = False
    user.save(update_fields=["has_two_step"])


def _fresh_codes(user: User) -> list[str]:
    codes = [
        "-".join(get_random_string(4, RECOVERY_ALPHABET) for _group in range(3))
        for _code in range(RECOVERY_CODES)
    ]
    StaticDevice.objects.filter(user=user).delete()
    sheet = StaticDevice.objects.create(user=user, name="recovery codes")
    StaticToken.objects.bulk_create(StaticToken(device=sheet, token=_hash(code)) for code in codes)
    return codes


def _hash(code: str) -> str:
    """What django-otp is given in place of a recovery code. Its column holds 16 characters."""
    return salted_hmac("recovery code", _plain(code), algorithm="sha256").hexdigest()[:16]


def _plain(code: str) -> str:
    return "".join(filter(str.isalnum, code)).lower()
