"""The society's view of its reviews: who has what, what is late, and how long it all takes."""

from dataclasses import dataclass
from datetime import date, timedelta

from django.utils import timezone

from accounts.access import require
from accounts.models import Organisation, Role, Society, User
from approval import turnaround
from approval.models.assignments import Assignment, ReviewPeriod
from approval.models.projects import Discipline

DEFAULT_DAYS = 90


@dataclass(frozen=True)
class Desk:
    """One reviewer's open reviews."""

    reviewer: User
    can_review: bool
    by_discipline: dict[str, int]
    total: int
    overdue: int
    next_due: date | None


@dataclass(frozen=True)
class Workload:
    review_days: int
    desks: list[Desk]
    overdue: list[Assignment]
    turnaround: list[turnaround.Turnaround]


def measure(*, by: User, days: int = DEFAULT_DAYS) -> Workload:
    """`days` is how far back the turnaround looks."""
    require(by, "oversee")
    today = Society.current().today()
    reviews = Assignment.objects.open()
    held = list(reviews.with_assignee())
    desks = [
        _desk(person, [review for review in held if review.assignee_id == person.pk], today)
        for person in User.objects.filter(organisation__kind=Organisation.Kind.SOCIETY)
    ]
    return Workload(
        review_days=ReviewPeriod.current().days,
        # Somebody who has left stays in view for as long as work is assigned to them.
        desks=[desk for desk in desks if desk.can_review or desk.total],
        overdue=list(reviews.filter(due__lt=today).listed()),
        turnaround=turnaround.since(timezone.now() - timedelta(days=days)),
    )


def _desk(person: User, reviews: list[Assignment], today: date) -> Desk:
    return Desk(
        person,
        can_review=person.has_role(Role.REVIEWER),
        by_discipline={key: sum(r.discipline == key for r in reviews) for key in Discipline.values},
        total=len(reviews),
        overdue=sum(review.due < today for review in reviews),
        next_due=min((review.due for review in reviews), default=None),
    )
