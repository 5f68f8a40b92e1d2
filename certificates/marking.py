"""A boat's notice of build and hull identification number, where her book asks for them."""

from datetime import date
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Project
from calculations.designs import reported_as
from certificates import prerequisites
from certificates.models import BuilderCode, HullIdentity, Notice
from infrastructure.errors import Blocker, Refused
from infrastructure.locks import lock
from rulebooks.designs import parse_fields, stated
from rulebooks.marking import Code

T = TypeVar("T")

# The most years by which a model year may follow the start of construction.
LONGEST_BUILD = 5


def declared(part: T | None) -> T:
    if part is None:
        raise Refused(_("The project's scheme does not ask for this."))
    return part


@transaction.atomic
def give_notice(
    project: Project, details: dict[str, Any], *, by: User, starts_on: date, ends_on: date
) -> Notice:
    """A later notice takes the place of an earlier one, and both are kept."""
    require(by, "submit", project)
    asked = declared(project.scheme.notice)
    if lock(project).cancelled_at:
        raise Refused(_("The project is cancelled."))
    with reported_as():
        details = stated(parse_fields(asked.details, details))
    if ends_on < starts_on:
        raise ValidationError({"ends_on": _("Give a date after construction starts.")})
    notice = project.notices.create(
        details=details,
        particulars=project.particulars,
        certificates=[certificate.number for certificate in prerequisites.hold(project)],
        starts_on=starts_on,
        ends_on=ends_on,
        given_on=Society.current().today(),
        given_by=by,
    )
    audit.record(by, "gave", notice, details=details, starts_on=starts_on, ends_on=ends_on)
    return notice


def is_late(project: Project) -> bool:
    """Whether construction had started, by any record, before the first notice was given."""
    first = project.notices.last()
    if first is None:
        return False
    started = HullIdentity.objects.filter(project=project, started_on__lt=first.given_on)
    return first.starts_on < first.given_on or started.exists()


def code_of(project: Project) -> BuilderCode | None:
    return BuilderCode.objects.filter(yard=project.yard, rulebook=project.rulebook).first()


@transaction.atomic
def issue_code(project: Project, code: str, *, by: User) -> BuilderCode:
    """Give the project's yard the code that all its hulls under this book will bear."""
    require(by, "certify", project)
    numbering = declared(project.scheme.hull_numbering)
    lock_under_way(project)
    if held := code_of(project):
        raise Refused(_("The yard already has the code %s.") % held.code)
    code = _read(numbering.builder_code, "code", code)
    try:
        issued = BuilderCode.objects.create(
            yard=project.yard, rulebook=project.rulebook, code=code, issued_by=by
        )
    except IntegrityError:
        raise ValidationError({"code": _("This code is already issued.")}) from None
    audit.record(by, "issued a builder's code for", project, yard=project.yard, code=code)
    return issued


@transaction.atomic
def number_hull(
    project: Project, *, by: User, serial: str, started_on: date, model_year: int
) -> HullIdentity:
    """Compose the number. A slip can be put right until a certificate states it."""
    require(by, "submit", project)
    numbering = declared(project.scheme.hull_numbering)
    lock_under_way(project)
    if project.certificates.exists():
        raise Refused(_("A certificate states the number, so it cannot change."))
    code = code_of(project)
    if code is None:
        raise Refused(_no_code(project))
    serial = _read(numbering.serial, "serial", serial)
    if started_on > Society.current().today():
        raise ValidationError({"started_on": _("Give the day on which work really started.")})
    if not started_on.year <= model_year <= started_on.year + LONGEST_BUILD:
        years = {"first": started_on.year, "last": started_on.year + LONGEST_BUILD}
        raise ValidationError({"model_year": _("Give a year from %(first)d to %(last)d.") % years})
    fields = {
        "number": numbering.compose(code.code, serial, started_on, model_year),
        "builder_code": code,
        "serial": serial,
        "started_on": started_on,
        "model_year": model_year,
    }
    try:
        identity, _new = HullIdentity.objects.update_or_create(project=project, defaults=fields)
    except IntegrityError:
        raise ValidationError({"serial": _("Another of the yard's hulls has this.")}) from None
    audit.record(by, "assigned", identity, started_on=started_on, model_year=model_year)
    return identity


def number_of(project: Project) -> str:
    if project.scheme.hull_numbering is None:
        return ""
    identity = HullIdentity.objects.filter(project=project).first()
    return identity.number if identity else ""


def blockers(project: Project) -> list[Blocker]:
    scheme, found = project.scheme, []
    if scheme.notice:
        notice = project.notices.first()
        if notice is None:
            text = _("The notice of build is not given (%s).") % scheme.notice.clause
            found.append(_blocker(project, text, Role.YARD))
        elif notice.particulars != project.particulars:
            text = _("The particulars have changed since the notice of build. Give it again.")
            found.append(_blocker(project, text, Role.YARD))
    if scheme.hull_numbering and not number_of(project):
        text = _("The hull has no identification number (%s).") % scheme.hull_numbering.clause
        found.append(_blocker(project, text, Role.YARD) if code_of(project) else _no_code(project))
    return found


def _no_code(project: Project) -> Blocker:
    text = _("The yard has no builder's code yet, so the hull cannot be numbered.")
    return _blocker(project, text, Role.CERTIFIER)


def _blocker(project: Project, text: str, role: Role) -> Blocker:
    return Blocker(text, project.url("marking"), role, "marking")


def _read(code: Code, field: str, text: str) -> str:
    if (read := code.read(text)) is None:
        raise ValidationError({field: _("Give %s.") % code.form})
    return read
