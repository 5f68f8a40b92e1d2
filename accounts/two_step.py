"""Two-step sign-in: codes from an authenticator app (RFC 6238), and recovery codes."""

from base64 import b32encode
from typing import TYPE_CHECKING

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import constant_time_compare, get_random_string, salted_hmac
from django.utils.translation import gettext as _

from accounts import attempts, audit
from accounts.access import require
from accounts.models import Society, User
from infrastructure.errors import Refused, filled
from infrastructure.locks import lock

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.twofactor.totp import TOTP

STEP_SECONDS = 30
RECOVERY_CODES = 10
# Without the characters that are mistaken for each other on paper.
RECOVERY_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"


def typed_key(seed: str) -> str:
    """The key as it is typed into an app that cannot scan."""
    key = b32encode(_key(seed)).decode()
    return " ".join(key[at : at + 4] for at in range(0, len(key), 4))


def qr_code(seed: str, user: User) -> str:
    """A `data:` URL of the picture that an app scans."""
    import segno

    uri = _generator(seed).get_provisioning_uri(user.username, Society.current().code)
    return str(segno.make(uri, micro=False).svg_data_uri(scale=4, light="white"))


@transaction.atomic
def start(user: User, seed: str, code: str) -> list[str]:
    """Turn it on, once a code shows that the app has the key. Returns the recovery codes."""
    if lock(user).has_two_step:
        raise Refused(_("You have an authenticator already."))
    if not (step := _step_of(seed, code)):
        raise ValidationError({"code": _("That is not the app's code. Check the phone's clock.")})
    user.totp_seed, user.totp_last_step = seed, step
    user.save(update_fields=["totp_seed", "totp_last_step"])
    user.end_sessions()
    audit.record(user, "set up two-step sign-in for", user)
    return _fresh_codes(user)


@transaction.atomic
def new_recovery_codes(user: User) -> list[str]:
    _require_authenticator(user)
    audit.record(user, "made new recovery codes for", user)
    return _fresh_codes(user)


@transaction.atomic
def accepts(user: User, code: str) -> bool:
    """Whether this is the app's code or a recovery code. Either works once."""
    if not lock(user).has_two_step:
        return False
    if (step := _step_of(user.totp_seed, code)) > user.totp_last_step:
        user.totp_last_step = step
        user.save(update_fields=["totp_last_step"])
        return True
    if _hash(code) not in user.recovery_hashes:
        return False
    user.recovery_hashes.remove(_hash(code))
    user.save(update_fields=["recovery_hashes"])
    audit.record(user, "used a recovery code of", user, left=len(user.recovery_hashes))
    return True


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
    attempts.CODES.forgive(person.username)
    audit.record(by, "reset two-step sign-in for", person, reason=reason)


def _require_authenticator(user: User) -> None:
    if not lock(user).has_two_step:
        raise Refused(_("%(name)s has no authenticator.") % {"name": user.name})


def _clear(user: User) -> None:
    _require_authenticator(user)
    user.totp_seed, user.recovery_hashes = "", []
    user.save(update_fields=["totp_seed", "recovery_hashes"])


def _fresh_codes(user: User) -> list[str]:
    codes = [
        "-".join(get_random_string(4, RECOVERY_ALPHABET) for _group in range(3))
        for _code in range(RECOVERY_CODES)
    ]
    user.recovery_hashes = [_hash(code) for code in codes]
    user.save(update_fields=["recovery_hashes"])
    return codes


def _step_of(seed: str, code: str) -> int:
    """The time step that has this code, allowing a phone's clock one step either way, or 0."""
    generator, now = _generator(seed), int(timezone.now().timestamp()) // STEP_SECONDS
    for step in (now + 1, now, now - 1):
        if constant_time_compare(generator.generate(step * STEP_SECONDS), _plain(code)):
            return step
    return 0


def _generator(seed: str) -> "TOTP":
    from cryptography.hazmat.primitives.hashes import SHA1
    from cryptography.hazmat.primitives.twofactor.totp import TOTP

    return TOTP(_key(seed), 6, SHA1(), STEP_SECONDS)


def _key(seed: str) -> bytes:
    return salted_hmac("authenticator", seed, algorithm="sha256").digest()[:20]


def _hash(code: str) -> str:
    return salted_hmac("recovery code", _plain(code), algorithm="sha256").hexdigest()


def _plain(code: str) -> str:
    return "".join(filter(str.isalnum, code)).lower()
