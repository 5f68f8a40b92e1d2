"""From application to an accepted project."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, require, require_another
from accounts.models import Organisation, Role, Society, User
from approval import register, schemes
from approval.gates import lock_under_way
from approval.models import Project
from calculations import designs
from calculations.models import Design
from infrastructure.errors import Refused, filled
from infrastructure.locks import lock
from infrastructure.models import Counter
from rulebooks.books import Book
from rulebooks.designs import parse_vessel, stated
from rulebooks.procedure import Scheme


@transaction.atomic
def apply(
    book: Book,
    particulars: dict[str, Any],
    *,
    by: User,
    owner_name: str,
    order_date: date,
    scheme: str = "",
    hull_number: str = "",
    features: Sequence[str] = (),
    rests_on: Sequence[Project] = (),
    units: Sequence[str] = (),
    design: Design | None = None,
) -> Project:
    """Apply under one of the book's schemes; its first, if none is named.

    The project takes over the yard's `design`, or else starts one from the particulars.
    """
    require(by, "submit")
    chosen = book.scheme(scheme) if scheme else book.schemes[0]
    if chosen is None:
        raise ValidationError({"scheme": _("The book has no such scheme.")})
    if order_date < book.in_force_from:
        message = _("This edition applies to vessels ordered from %(date)s.")
        raise ValidationError({"order_date": message % {"date": book.in_force_from.isoformat()}})
    schemes.check_bases(book, chosen, rests_on, by.organisation)
    if chosen.subject == "lot":
        particulars, features = schemes.inherited(rests_on[0], particulars), rests_on[0].features
    particulars = _valid_particulars(book, chosen, particulars)
    if design:
        _check_design(book, chosen, design, by)
    elif chosen.is_calculated:
        design = designs.start(book, particulars, by=by)
    project = Project.objects.create(
        name=particulars["name"],
        yard=by.organisation,
        applied_by=by,
        rulebook=book.id,
        scheme_key=chosen.key,
        particulars=particulars,
        features=_valid_features(book, chosen, features, particulars),
        units=schemes.valid_units(chosen, units, rests_on),
        hull_number=hull_number,
        owner_name=filled("owner_name", owner_name),
        order_date=order_date,
        design=design,
    )
    project.rests_on.set(rests_on)
    named = {"rests_on": list(rests_on), "units": project.units}
    details = {key: value for key, value in named.items() if value}
    audit.record(by, "applied for", project, particulars=particulars, rulebook=book.id, **details)
    return project


def _check_design(book: Book, scheme: Scheme, design: Design, by: User) -> None:
    usable = Design.objects.visible_to(by).filter(rulebook=book.id, pk=design.pk)
    if not (scheme.is_calculated and usable.exists()):
        raise ValidationError({"design": _("This design does not suit that book and scheme.")})
    if Project.objects.filter(design=lock(design)).exists():
        raise Refused(_("This design belongs to a project already. Apply with a copy of it."))


@transaction.atomic
def amend(
    project: Project,
    *,
    by: User,
    particulars: dict[str, Any] | None = None,
    owner_name: str | None = None,
    hull_number: str | None = None,
    features: Sequence[str] | None = None,
    rests_on: Sequence[Project] | None = None,
) -> Project:
    """Change what is given. A submitted calculation for other particulars no longer counts."""
    require(by, "submit", project)
    if lock(project).cancelled_at:
        raise Refused(_("The project is cancelled."))
    fields: dict[str, Any] = {}
    if project.scheme.subject == "lot" and (particulars, features, rests_on) != (None, None, None):
        raise Refused(_("A lot stays as it was applied for. For another, apply afresh."))
    if particulars is not None:
        fields["particulars"] = _valid_particulars(project.book, project.scheme, particulars)
        fields["name"] = fields["particulars"]["name"]
    if owner_name is not None:
        fields["owner_name"] = filled("owner_name", owner_name)
    if hull_number is not None:
        fields["hull_number"] = hull_number
    if features is not None or particulars is not None:
        book, chosen = project.book, project.features if features is None else features
        vessel = fields.get("particulars", project.particulars)
        fields["features"] = _valid_features(book, project.scheme, chosen, vessel)
        dropped = set(project.features) - {*fields["features"], *book.implied_features}
        if project.accepted_at and dropped:
            message = _("Ask the reviewer to mark a feature's clauses as not applicable.")
            raise ValidationError({"features": message})
    changes = audit.change(project, **fields)
    if rests_on is not None and set(rests_on) != set(project.rests_on.all()):
        schemes.check_bases(project.book, project.scheme, rests_on, project.yard)
        project.rests_on.set(rests_on)
        changes["rests_on"] = list(rests_on)
    audit.record(by, "amended the application for", project, **changes)
    if project.accepted_at:
        register.fill_from_book(project)
    return project


@transaction.atomic
def accept(project: Project, *, by: User, reviewer: User, surveyor: User) -> Project:
    require(by, "handle_applications", project)
    require_another(by, project.applied_by)
    if lock(project).accepted_at or project.cancelled_at:
        raise Refused(_("This application has already been answered."))
    _check_team(reviewer, surveyor)
    society = Society.current()
    series = f"{society.code}-{society.today().year}"
    project.number = f"{series}-{Counter.take(f'project {series}'):04}"
    project.accepted_at, project.reviewer, project.surveyor = timezone.now(), reviewer, surveyor
    project.save()
    register.fill_from_book(project)
    audit.record(by, "accepted", project, reviewer=reviewer, surveyor=surveyor)
    return project


@transaction.atomic
def assign(project: Project, *, by: User, reviewer: User, surveyor: User) -> Project:
    require(by, "handle_applications", project)
    lock_under_way(project)
    _check_team(reviewer, surveyor)
    changes = audit.change(project, reviewer=reviewer, surveyor=surveyor)
    audit.record(by, "reassigned", project, **changes)
    return project


def cancelling(project: Project, user: User) -> Action:
    """The society declines or ends a project; the yard can withdraw it until it is accepted."""
    withdrawing = user.has_role(Role.YARD) and not project.accepted_at
    return "submit" if withdrawing else "handle_applications"


@transaction.atomic
def cancel(project: Project, reason: str, *, by: User) -> Project:
    require(by, cancelling(lock(project), by), project)
    if project.cancelled_at:
        raise Refused(_("The project is already cancelled."))
    # Certificates lie above this app, and reach it only as a relation.
    if Project.objects.filter(pk=project.pk, certificates__isnull=False).exists():
        raise Refused(_("A project with a certificate cannot be cancelled."))
    project.cancelled_at, project.cancellation = timezone.now(), filled("reason", reason)
    project.save()
    audit.record(by, "cancelled", project, reason=reason)
    return project


@transaction.atomic
def share(project: Project, username: str, *, by: User) -> Project:
    """Let an owner follow the build. Owners are named, not listed, as they are yards' clients."""
    require(by, "share", project)
    owners = Organisation.objects.filter(kind=Organisation.Kind.OWNER)
    owner = owners.filter(people__username=username).first()
    if owner is None:
        raise ValidationError({"username": _("No owner has this username.")})
    project.shared_with.add(owner)
    audit.record(by, "shared", project, owner=owner)
    return project


@transaction.atomic
def stop_sharing(project: Project, *, by: User) -> Project:
    require(by, "share", project)
    project.shared_with.clear()
    audit.record(by, "stopped sharing", project)
    return project


def _valid_particulars(book: Book, scheme: Scheme, particulars: dict[str, Any]) -> dict[str, Any]:
    with designs.reported_as():
        return stated(parse_vessel(book.particulars_for(scheme), particulars))


def _valid_features(
    book: Book, scheme: Scheme, features: Sequence[str], particulars: dict[str, Any]
) -> list[str]:
    """Those chosen, and those that follow from the particulars whatever is chosen."""
    if not set(features) <= set(book.features):
        message = _("The book's features are: %(keys)s.") % {"keys": ", ".join(book.features)}
        raise ValidationError({"features": message})
    implied = book.particulars_for(scheme).model_validate(particulars).features()
    return sorted(book.with_wider(features) - book.implied_features | implied)


def _check_team(reviewer: User, surveyor: User) -> None:
    for role, person in ((Role.REVIEWER, reviewer), (Role.SURVEYOR, surveyor)):
        if not person.has_role(role):
            raise ValidationError({role.value: _("This person does not hold that role.")})
