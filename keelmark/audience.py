"""Who hears of an action on a project."""

import json
from collections.abc import Iterator
from typing import Any
from uuid import UUID

from django.db.models import Model, Q

from accounts.access import may, sees
from accounts.models import AuditEntry, Organisation, Role, User
from approval.models import Comment, Decision, Project, Revision, Transmittal
from approval.models.assignments import Assignment

# Steps on the way to something that is announced, and housekeeping.
QUIET_ACTIONS = {
    "added the drawing",
    "retried the job for",
    "signed for clauses of",
    "signed the PDF of",
}
# What an owner hears of, besides all that befalls a certificate.
MAIN_EVENTS = {
    ("approval.project", "accepted"),
    ("approval.project", "cancelled"),
    ("approval.project", "shared"),
    ("approval.approvalreport", "issued"),
    ("surveys.signoff", "signed off"),
}


def is_quiet(entry: AuditEntry) -> bool:
    if entry.action == "submitted" and "transmittal" in json.loads(entry.details):
        return True  # The transmittal is announced, once for all its files.
    if entry.action == "added the register entry":
        # The yard's own entry is news when a drawing comes for it.
        return entry.actor is not None and not entry.actor.is_society
    return entry.private_to is not None or entry.action in QUIET_ACTIONS


def of(entry: AuditEntry, subject: Model, project: Project) -> list[User]:
    """The yard, the society's people whose work it is, and for a main event the owners.

    A yard's or an owner's people do not hear of each other's actions, nor anybody of their own.
    """
    of_certificate = subject._meta.app_label == "certificates"
    clients = Q(organisation=project.yard_id)
    if of_certificate or (entry.subject_type, entry.action) in MAIN_EVENTS:
        clients |= Q(organisation__in=project.shared_with.all())
    staff = Q(organisation__kind=Organisation.Kind.SOCIETY)
    responsible = set(_responsible(subject, project))
    for_certifiers = of_certificate
    if isinstance(subject, Decision) and subject.is_revoked:
        # The boat may be building to that drawing, or at sea on the strength of it.
        responsible.add(project.surveyor_id)
        for_certifiers = project.certificates.live().exists()

    def hears(person: User) -> bool:
        if not person.is_society:
            return entry.actor is None or person.organisation_id != entry.actor.organisation_id
        if not project.accepted_at:
            return may(person, "handle_applications")
        return person.pk in responsible or (for_certifiers and person.has_role(Role.CERTIFIER))

    people = User.objects.filter(clients | staff, is_active=True)
    return _seeing(subject, [p for p in people if p.pk != entry.actor_id and hears(p)])


def _responsible(subject: Model, project: Project) -> Iterator[UUID | None]:
    app = subject._meta.app_label
    revision = subject if isinstance(subject, Revision) else getattr(subject, "revision", None)
    if isinstance(subject, Project) or app == "certificates":
        yield from (project.reviewer_id, project.surveyor_id)
        if isinstance(subject, Project):
            yield from project.discipline_reviewers.values_list("reviewer", flat=True)
    elif app == "surveys" or (isinstance(subject, Comment) and subject.closer == Role.SURVEYOR):
        yield project.surveyor_id
    elif isinstance(subject, Transmittal):
        arrived = Assignment.objects.filter(revision__transmittal=subject).with_assignee()
        yield from (review.assignee_id for review in arrived)
    elif isinstance(revision, Revision):
        reviews = Assignment.objects.filter(revision__document=revision.document_id)
        latest = reviews.with_assignee().order_by("revision__sequence").last()
        yield latest.assignee_id if latest else project.reviewer_id
        # Whose decision is revoked hears of it, whoever has the drawing now.
        yield getattr(subject, "reviewer_id", None)
    else:
        yield project.reviewer_id


def _seeing(subject: Model, people: list[User]) -> list[User]:
    """Asks once for each organisation and set of roles, as those settle what a person sees."""
    rows: Any = type(subject)._default_manager
    if not hasattr(rows, "visible_to"):
        return people
    alike = {(person.organisation_id, *person.roles): person for person in people}
    allowed = {kind for kind, person in alike.items() if sees(person, subject)}
    return [person for person in people if (person.organisation_id, *person.roles) in allowed]
