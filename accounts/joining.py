"""Ways to get a password: a yard's registration, an invitation, and a reset."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from accounts import administration, attempts, audit, passwords, tasks
from accounts.access import require
from accounts.models import Organisation, PasswordLink, Registration, Role, Society, User
from infrastructure import jobs
from infrastructure.errors import Refused, filled
from infrastructure.locks import lock


def register(*, caller: str, yard_name: str, address: str, name: str, email: str) -> Registration:
    """Anyone may ask. The answer never tells whether the yard or the person is known here."""
    if not Society.objects.exists():
        raise Refused(_("The society is not set up yet."))
    registration = Registration(yard_name=yard_name, address=address, name=name, email=email)
    registration.full_clean()
    attempts.REGISTRATIONS.count(email, caller)
    with transaction.atomic():
        registration.save()
        audit.record(None, "received the", registration, name=name, email=email)
    return registration


@transaction.atomic
def approve(
    registration: Registration, *, by: User, name: str = "", username: str = ""
) -> PasswordLink:
    """Add the yard and invite its first person, by default under the names that they gave."""
    _take_up(registration, by)
    yard = administration.add_organisation(
        name or registration.yard_name, Organisation.Kind.YARD, address=registration.address, by=by
    )
    email = registration.email
    link = invite(yard, username or email, registration.name, [Role.YARD], email=email, by=by)
    registration.status, registration.person = Registration.Status.APPROVED, link.user
    registration.save()
    audit.record(by, "approved the", registration, organisation=yard)
    return link


@transaction.atomic
def decline(registration: Registration, reason: str, *, by: User) -> None:
    _take_up(registration, by)
    registration.status = Registration.Status.DECLINED
    registration.reason = filled("reason", reason)
    registration.save()
    audit.record(by, "declined the", registration, reason=registration.reason)
    jobs.enqueue(tasks.mail_refusal, registration)


@transaction.atomic
def invite(
    organisation: Organisation,
    username: str,
    name: str,
    roles: Sequence[str],
    *,
    email: str,
    by: User,
) -> PasswordLink:
    person = administration.add_person(organisation, username, name, roles, email=email, by=by)
    return invite_again(person, by=by)


@transaction.atomic
def invite_again(person: User, *, by: User) -> PasswordLink:
    require(by, "administer")
    if lock(person).has_usable_password():
        raise Refused(_("They have a password, and can reset it from the sign-in page."))
    if not (person.is_active and person.email):
        raise Refused(_("Only an active person with an email address can be invited."))
    person.set_unusable_password()  # Each is different, so earlier links stop working.
    person.save(update_fields=["password"])
    audit.record(by, "invited", person, email=person.email)
    link = _link(person, PasswordLink.Purpose.INVITATION)
    jobs.enqueue(tasks.mail_link, link)
    return link


def ask_for_reset(who: str, *, caller: str) -> None:
    """Mail a link to each account with this username or address, and say nothing of which exist."""
    attempts.RESETS.count(who, caller)
    with transaction.atomic():
        named = User.objects.filter(Q(username=who) | Q(email__iexact=who), is_active=True)
        for person in named.exclude(email=""):
            # Someone who was added for the API alone is not meant to have a password.
            if person.has_usable_password() or person.password_links.exists():
                jobs.enqueue(tasks.mail_link, reset_link(person))


@transaction.atomic
def reset_link(person: User) -> PasswordLink:
    link = _link(person, PasswordLink.Purpose.RESET)
    audit.record(None, "made a password reset link for", person)
    return link


@transaction.atomic
def choose_password(link: PasswordLink, password: str) -> None:
    """This ends the person's sessions and links. An authenticator is still asked for."""
    person = lock(link.user)
    if not link.is_live:
        raise Refused(_("This link no longer works."))
    administration.set_password(person, password)
    person.save(update_fields=["password"])
    passwords.end_pause(person)
    audit.record(person, "chose a password for", person, through=link.purpose)


def _link(person: User, purpose: PasswordLink.Purpose) -> PasswordLink:
    fingerprint = PasswordLink.fingerprint_of(person)
    return person.password_links.create(purpose=purpose, fingerprint=fingerprint)


def _take_up(registration: Registration, by: User) -> None:
    require(by, "administer")
    if lock(registration).status != Registration.Status.WAITING:
        raise Refused(_("This registration has been answered."))
