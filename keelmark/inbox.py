"""What is waiting for a person, across projects. The number of queries does not grow with them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cache
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib.contenttypes.models import ContentType
from django.db.models import OuterRef, Q, Subquery
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import Action, may
from accounts.models import Registration, Society, User
from approval.models import Project
from infrastructure import languages
from infrastructure.models import Job
from infrastructure.retelling import retold
from infrastructure.routes import address
from keelmark import errands, summaries
from keelmark.models import Errand

_T = errands.Tray
# In the order in which they are shown.
TRAYS: dict[Action, tuple[errands.Tray, ...]] = {
    "certify": (_T.DOUBTS, _T.CODES, _T.FINISHED),
    "submit": (
        *(_T.REJECTED, _T.COMMENTS, _T.FINDINGS, _T.DEVIATIONS),
        *(_T.DATES, _T.CALCULATIONS, _T.DRAWINGS),
    ),
    "review": (
        *(_T.REVIEWS, _T.DRAFTS, _T.ANSWERS, _T.CONFIRMATIONS),
        *(_T.RESULTS, _T.SHORTFALLS, _T.CLAUSES),
    ),
    "second": (_T.SECONDS,),
    "survey": (_T.VISITS, _T.REPAIRS, _T.SITE_COMMENTS, _T.STEPS),
}
_UNDATED = datetime.min.replace(tzinfo=UTC)


@dataclass(frozen=True, slots=True)
class Item:
    text: str
    url: str
    since: datetime | None = None
    due: date | None = None
    project: UUID | None = None
    project_name: str = ""
    project_number: str = ""

    @property
    def caption(self) -> str:
        return " · ".join(filter(None, (self.project_name, self.project_number)))


@dataclass(frozen=True)
class Tray:
    title: str
    items: list[Item]
    # How many were left out.
    more: int = 0

    @property
    def count(self) -> int:
        return len(self.items) + self.more


class Inbox(NamedTuple):
    trays: list[Tray]
    # The society's answers that a yard is waiting for, the next first.
    expected: list[Item]


def trays(user: User) -> list[Tray]:
    return of(user).trays


def of(user: User, *, applications: int | None = None) -> Inbox:
    """`applications` bounds the one tray that grows with the whole society's work."""
    items = _errands(user) if any(may(user, action) for action in TRAYS) else {}

    def filled(action: Action) -> list[Tray]:
        kinds = TRAYS[action] if may(user, action) else ()
        return [Tray(str(tray.label), items[tray]) for tray in kinds if tray in items]

    found = filled("certify")
    if may(user, "handle_applications"):
        found.append(_applications(applications))
    found += filled("submit") + filled("review") + filled("second") + filled("survey")
    if may(user, "administer"):
        found.append(Tray(_("Yards asking to join"), list(_registrations())))
        found.append(Tray(_("Failed jobs"), list(_failed_jobs(user))))
    expected = items.get(_T.EXPECTED, []) if may(user, "submit") else []
    return Inbox([tray for tray in found if tray.items], expected)


def _errands(user: User) -> dict[str, list[Item]]:
    language, items = languages.active(), defaultdict(list)
    today = cache(lambda: Society.current().today())
    for tray, barred, until, texts, *rest in _rows(user):
        if barred != user.pk and (until is None or today() <= until):
            items[tray].append(Item(texts.get(language) or texts[languages.ENGLISH], *rest))
    for tray in items.values():
        tray.sort(key=lambda it: (it.due or date.max, it.since or _UNDATED, it.project_number))
    return items


def _rows(user: User) -> Iterator[tuple[Any, ...]]:
    """The errands that are kept and, for projects whose summary is stale, those derived now."""
    me = (user.pk, user.organisation_id)
    own = ("tray", "barred", "until", "texts", "url", "since", "due")
    stale = summaries.stale(Project.objects.visible_to(user))
    for errand in summaries.refresh(stale) if stale else ():
        if errand.addressee in me:
            project = errand.project
            yield *(getattr(errand, name) for name in own), project.pk, project.name, project.number
    kept = Errand.objects.filter(addressee__in=me).order_by("pk")
    kept = kept.exclude(project__in=stale) if stale else kept
    yield from kept.values_list(*own, "project", "project__name", "project__number")


def _applications(most: int | None) -> Tray:
    waiting = Project.objects.filter(accepted_at=None, cancelled_at=None).order_by("created_at")
    rows = list(waiting.values_list("pk", "name", "yard__name", "created_at"))
    text = _("Application from %(yard)s")
    items = [
        Item(text % {"yard": yard}, address("project", id), since, None, id, name)
        for id, name, yard, since in rows[:most]
    ]
    return Tray(_("Applications"), items, len(rows) - len(items))


def _registrations() -> Iterator[Item]:
    for each in Registration.objects.filter(status=Registration.Status.WAITING):
        yield Item(each.yard_name, each.get_absolute_url(), each.created_at)


def _failed_jobs(user: User) -> Iterator[Item]:
    """Those on what the user may see. A yard's trial calculation is the yard's to try again."""
    failed = Job.objects.filter(status=Job.Status.FAILED)
    if not failed.exists():
        return
    in_sight = Q(pk=None)
    for kind in ContentType.objects.filter(pk__in=failed.values("subject_type")):
        rows: Any = getattr(kind.model_class(), "_default_manager", None)
        if hasattr(rows, "visible_to"):
            # With a limit, PostgreSQL looks each subject up instead of hashing all that are seen.
            subject = rows.visible_to(user).filter(pk=OuterRef("subject_id")).values("pk")[:1]
            in_sight |= Q(subject_type=kind, subject_id=Subquery(subject))
    for job in failed.filter(in_sight).order_by("created_at"):
        yield Item(
            f"{job.task}: {retold(job.error)}", reverse("retry-job", args=[job.pk]), job.touched_at
        )
