"""An administrator's actions: the society's settings, organisations and people."""

from collections.abc import Sequence
from typing import Any
from zoneinfo import available_timezones

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from accounts import audit, signed_papers, tokens
from accounts.access import require
from accounts.models import Organisation, Role, Society, User
from infrastructure.errors import Refused
from infrastructure.locks import lock


def setup_secret() -> str:
    """Opens the set-up page, until there is a society."""
    return salted_hmac("set up", "", algorithm="sha256").hexdigest()[:32]


@transaction.atomic
def found_society(
    *, username: str, password: str = "", admin_name: str = "", email: str = "", **settings: Any
) -> User:
    """Create the society, and return its first administrator."""
    if Society.objects.exists():
        raise Refused(_("The society is already set up."))
    society = Society(kind=Organisation.Kind.SOCIETY, **settings)
    _check_zone(society.time_zone)
    society.full_clean()
    society.save()
    audit.record(None, "set up", society)
    name = admin_name or _("Administrator")
    admin = User(username=username, name=name, email=email, organisation=society)
    _create(admin, [Role.ADMIN], password, by=None)
    signed_papers.create_key(society.name)
    return admin


@transaction.atomic
def change_settings(*, by: User, **settings: Any) -> Society:
    require(by, "administer")
    society = lock(Society.current())
    _check_zone(settings.get("time_zone", society.time_zone))
    audit.record(by, "changed the settings of", society, **audit.change(society, **settings))
    return society


@transaction.atomic
def add_organisation(name: str, kind: str, *, by: User, address: str = "") -> Organisation:
    require(by, "administer")
    if kind == Organisation.Kind.SOCIETY:
        raise ValidationError({"kind": _("An installation has one society.")})
    organisation = Organisation(name=name, kind=kind, address=address)
    organisation.full_clean()
    organisation.save()
    audit.record(by, "added", organisation, kind=kind)
    return organisation


@transaction.atomic
def change_organisation(
    organisation: Organisation, *, by: User, name: str, address: str = ""
) -> Organisation:
    require(by, "administer")
    changes = audit.change(lock(organisation), name=name, address=address)
    audit.record(by, "changed", organisation, **changes)
    return organisation


@transaction.atomic
def add_person(
    organisation: Organisation,
    username: str,
    name: str,
    roles: Sequence[str],
    *,
    by: User,
    email: str = "",
    password: str = "",
) -> User:
    """Without a password, the person can use the API but cannot sign in."""
    require(by, "administer")
    person = User(organisation=organisation, username=username, name=name, email=email)
    return _create(person, roles, password, by=by)


@transaction.atomic
def change_person(
    person: User,
    *,
    by: User,
    name: str,
    roles: Sequence[str],
    is_active: bool,
    email: str = "",
    password: str = "",
) -> User:
    require(by, "administer")
    lock(person)
    if person == by and not (is_active and Role.ADMIN in roles):
        raise Refused(_("Ask another administrator to take away your own access."))
    held = _fitting(roles, person.organisation)
    if password:
        set_password(person, password)
        person.save(update_fields=["password"])
    if not is_active:
        # Neither comes back if the person does.
        person.end_sessions()
        tokens.revoke_all(person, by=by)
    changes = audit.change(person, name=name, email=email, roles=held, is_active=is_active)
    audit.record(by, "changed", person, new_password=bool(password), **changes)
    return person


def _create(person: User, roles: Sequence[str], password: str, *, by: User | None) -> User:
    person.roles = _fitting(roles, person.organisation)
    person.set_unusable_password()
    if password:
        set_password(person, password)
    person.full_clean()
    person.save()
    audit.record(by, "added", person, organisation=person.organisation, roles=person.roles)
    return person


def _fitting(roles: Sequence[str], organisation: Organisation) -> list[str]:
    if not roles or not set(roles) <= set(organisation.roles):
        message = _("People of %(organisation)s hold one or more of: %(roles)s.")
        names = ", ".join(str(role.label).lower() for role in organisation.roles)
        raise ValidationError({"roles": message % {"organisation": organisation, "roles": names}})
    return [role.value for role in organisation.roles if role in roles]


def set_password(person: User, password: str) -> None:
    try:
        validate_password(password, person)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from None
    person.set_password(password)


def _check_zone(name: str) -> None:
    if name not in available_timezones():
        raise ValidationError({"time_zone": _("Use a name such as Asia/Jakarta.")})
