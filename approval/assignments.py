"""Who reviews what, and by when."""

from collections import Counter
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models.signals import post_save
from django.dispatch import receiver
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from accounts.reminders import Reminder
from approval.gates import lock_under_way
from approval.models import Project, Revision
from approval.models.assignments import Assignment, ReviewPeriod
from approval.models.projects import Discipline
from infrastructure.errors import Refused, filled
from infrastructure.languages import audit_action


@receiver(post_save, sender=Revision)
def _assign_on_arrival(instance: Revision, created: bool, raw: bool, **kwargs: Any) -> None:
    """However a revision arrives, it goes to the discipline of most of its entries."""
    if created and not raw:
        counts = Counter(entry.discipline for entry in instance.document.entries.all())
        discipline = max(counts, key=counts.__getitem__, default=Discipline.HULL)
        Assignment.objects.create(
            revision=instance,
            discipline=discipline,
            due=_next_due_date(),
            arrived_at=instance.created_at,
        )


def reopen(revision: Revision) -> None:
    """A revision that comes back under review gets a new period. The caller holds the lock."""
    Assignment.objects.filter(revision=revision).update(due=_next_due_date())


@transaction.atomic
def set_review_period(days: int, *, by: User) -> ReviewPeriod:
    """Revisions that are already under review keep their dates."""
    require(by, "administer")
    period = ReviewPeriod(days=days)
    period.full_clean()
    period.save()
    audit.record(by, "set the review period to", period, days=days)
    return period


def reviewers_of(project: Project) -> dict[str, User]:
    """The disciplines that have a reviewer of their own."""
    rows = project.discipline_reviewers.select_related("reviewer")
    return {row.discipline: row.reviewer for row in rows}


@transaction.atomic
def assign_disciplines(project: Project, *, by: User, **reviewers: User | None) -> Project:
    """Change the disciplines that are given. None hands one back to the project's reviewer."""
    require(by, "handle_applications", project)
    lock_under_way(project)
    if not set(reviewers) <= set(Discipline.values):
        names = ", ".join(Discipline.values)
        raise ValidationError(_("The disciplines are: %(names)s.") % {"names": names})
    before = reviewers_of(project)
    after = {key: person for key, person in reviewers.items() if before.get(key) != person}
    _check_reviewers(after)
    project.discipline_reviewers.filter(discipline__in=after).delete()
    for discipline, reviewer in after.items():
        if reviewer:
            project.discipline_reviewers.create(discipline=discipline, reviewer=reviewer)
    if after:
        replaced = {key: before.get(key) for key in after}
        audit.record(by, "assigned the disciplines of", project, before=replaced, after=after)
    return project


@transaction.atomic
def reassign(
    revision: Revision,
    reason: str,
    *,
    by: User,
    assignee: User | None = None,
    due: date | None = None,
) -> Assignment:
    """Give one revision to another reviewer, another due date, or both."""
    require(by, "handle_applications", revision.project)
    lock_under_way(revision.project)
    assignment = Assignment.objects.open().with_assignee().filter(revision=revision).first()
    if assignment is None:
        raise Refused(_("This revision is no longer under review."))
    before: dict[str, Any] = {}
    after: dict[str, Any] = {}
    if assignee and assignee.pk != assignment.assignee_id:
        _check_reviewers({"assignee": assignee})
        before["assignee"], after["assignee"] = assignment.assignee_name, assignee
        assignment.named = assignee
    if due and due != assignment.due:
        if due < Society.current().today():
            raise ValidationError({"due": _("Choose today or a later day.")})
        before["due"], after["due"] = assignment.due, due
        assignment.due = due
    if not after:
        raise ValidationError(_("Choose another reviewer or another due date."))
    assignment.save()
    action = audit_action("reassigned" if "assignee" in after else "moved the due date of")
    audit.record(by, action, revision, before=before, after=after, reason=filled("reason", reason))
    return assignment


def overdue(today: date) -> Iterator[Reminder]:
    """For the assignee, on the first day past the due date and weekly after it."""
    late = list(Assignment.objects.open().filter(due__lt=today).listed())
    people = User.objects.in_bulk({review.assignee_id for review in late})
    for review in late:
        revision, week = review.revision, (review.days_overdue(today) - 1) // 7
        words = {"revision": revision, "project": revision.project, "due": review.due.isoformat()}
        yield Reminder(
            f"review-overdue:{revision.pk}:{review.due}:{week}",
            [people[review.assignee_id]],
            _("The review of %(revision)s for %(project)s was due on %(due)s.") % words,
            revision.get_absolute_url(),
        )


def _next_due_date() -> date:
    return Society.current().today() + timedelta(days=ReviewPeriod.current().days)


def _check_reviewers(people: Mapping[str, User | None]) -> None:
    for field, person in people.items():
        if person and not person.has_role(Role.REVIEWER):
            raise ValidationError({field: _("This person does not hold that role.")})
