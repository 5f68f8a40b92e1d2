"""Telling people. Actions are heard of through the audit trail, so no service knows of this."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import Model
from django.dispatch import receiver
from django.utils import timezone
from django.utils.text import Truncator

from accounts import audit, languages
from accounts.models import AuditEntry, Registration, Role, User
from approval.models import Project
from infrastructure.languages import in_each
from keelmark import audience
from keelmark.models import MailRefusal, Notification

QUOTE_LENGTH = 600
# The project's tab for a subject that has no page of its own, by its model or else its app.
TABS = {
    "approval.submission": "calculation",
    "approval.openresult": "calculation",
    "surveys": "milestones",
    "certificates": "certificates",
}


def notify(
    people: Iterable[User],
    text: object,
    url: str,
    *,
    key: str,
    project_id: UUID | None = None,
    quote: str = "",
) -> None:
    """Tell each person, in the inbox and by mail, unless they have been told under this key.

    The `text` is made a string in each person's language.
    """
    active = [person for person in people if person.is_active]
    mailed = mailable(active)
    translations = in_each(lambda: text)
    texts = translations | {"": translations[languages.of_society()]}
    news = {"key": key, "url": url, "project_id": project_id, "quote": quote}
    Notification.objects.bulk_create(
        (
            Notification(
                user=person,
                text=texts[person.language],
                translations=translations,
                awaits_mail=person in mailed,
                **news,
            )
            for person in active
        ),
        ignore_conflicts=True,
    )


def mark_read(user: User, *, until: datetime | None = None, only: UUID | None = None) -> None:
    """`until` spares what has arrived since the person looked."""
    unread = Notification.objects.filter(user=user).unread()
    if until:
        unread = unread.filter(created_at__lte=until)
    if only:
        unread = unread.filter(pk=only)
    unread.update(read_at=timezone.now(), awaits_mail=False)


def mailable(people: list[User]) -> list[User]:
    reachable = [person for person in people if person.email and person.is_active]
    refusing = set(MailRefusal.objects.filter(user__in=reachable).values_list("user", flat=True))
    return [person for person in reachable if person.pk not in refusing]


def wants_mail(user: User) -> bool:
    return not MailRefusal.objects.filter(user=user).exists()


@transaction.atomic
def choose_mail(by_mail: bool, *, by: User) -> None:
    if by_mail:
        MailRefusal.objects.filter(user=by).delete()
    else:
        MailRefusal.objects.get_or_create(user=by)
    audit.record(by, "turned mail on for" if by_mail else "turned mail off for", by)


@receiver(audit.recorded)
def _announce(entry: AuditEntry, subject: Model, **kwargs: Any) -> None:
    if entry.project_id is None or audience.is_quiet(entry):
        return
    project = Project.objects.get(pk=entry.project_id)
    quote = "\n".join(str(words) for _, words in entry.particulars)
    notify(
        audience.of(entry, subject, project),
        entry,
        _page_of(subject, project),
        key=f"audit:{entry.sequence}",
        project_id=project.pk,
        quote=Truncator(quote).chars(QUOTE_LENGTH),
    )


@receiver(audit.recorded)
def _announce_registration(entry: AuditEntry, subject: Model, **kwargs: Any) -> None:
    if isinstance(subject, Registration) and subject.status == Registration.Status.WAITING:
        staff = User.objects.filter(organisation__kind="society")
        admins = [person for person in staff if person.has_role(Role.ADMIN)]
        notify(admins, entry, subject.get_absolute_url(), key=f"audit:{entry.sequence}")


def _page_of(subject: Model, project: Project) -> str:
    for each in (subject, getattr(subject, "revision", None)):
        if each is not None and hasattr(each, "get_absolute_url"):
            return str(each.get_absolute_url())
    meta = subject._meta
    return project.url(TABS.get(meta.label_lower) or TABS.get(meta.app_label, "history"))
