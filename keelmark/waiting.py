"""What a project is waiting for, and on whom: the readiness list, cut down to what can be done."""

from dataclasses import dataclass
from datetime import date

from django.utils.translation import gettext as _

from accounts.models import Role, User
from approval.models import Project
from certificates import readiness
from infrastructure.errors import Blocker
from keelmark import summaries

_NOT_ONE_BY_ONE = ("register", "milestones", "clauses")


@dataclass(frozen=True)
class Party:
    role: Role
    who: object
    is_you: bool
    on: list[Blocker]


def parties(project: Project, user: User, today: date) -> list[Party]:
    """The user's own role comes first."""
    blockers = _kept(project, today)
    people = {
        Role.YARD: project.yard,
        Role.REVIEWER: project.reviewer,
        Role.SURVEYOR: project.surveyor,
    }
    return [
        Party(role, people.get(role), user.has_role(role), on)
        for role in sorted(Role, key=lambda role: not user.has_role(role))
        if (on := _summary(project, role, [b for b in blockers if b.waiting_on == role]))
    ]


def blockers(project: Project, today: date) -> list[Blocker]:
    """`readiness.blockers`, from the summary. Only the gates may say that there are none."""
    return _kept(project, today) or readiness.blockers(project)


def _kept(project: Project, today: date) -> list[Blocker]:
    if not project.is_under_way:
        return []
    return readiness.formalities(project) + summaries.work_of(project, today)


def _summary(project: Project, role: Role, blockers: list[Blocker]) -> list[Blocker]:
    def about(topic: str) -> list[Blocker]:
        return [blocker for blocker in blockers if blocker.topic == topic]

    entries, stages, clauses = about("register"), about("milestones"), about("clauses")
    lines = [b for b in blockers if b.topic not in _NOT_ONE_BY_ONE]
    if role == Role.REVIEWER:
        # The page lists revisions apart, each with its own reviewer and due date.
        lines = [b for b in lines if b.topic != "revisions"]
    # An entry under review is already there as its revision.
    if role == Role.YARD and len(entries) > 3:
        text = _("%(count)d register entries need a drawing or a new revision.")
        lines.append(Blocker(text % {"count": len(entries)}, project.url("drawings")))
    elif role == Role.YARD:
        lines += entries
    if len(stages) > 2:
        text = _("%(count)d later survey stages.") % {"count": len(stages) - 1}
        stages = [stages[0], Blocker(text, project.url("milestones"))]
    # Clauses on site are signed for along with their stage.
    return lines + (stages or clauses)
