from datetime import date, timedelta

from django.utils.translation import gettext as _

from accounts.models import Role
from approval import clauses
from approval import readiness as plans
from approval.models import Project
from certificates import conditions, marking, prerequisites
from infrastructure.errors import Blocker
from surveys import readiness as site

DAY = timedelta(days=1)


def blockers(project: Project) -> list[Blocker]:
    """Everything that stands between a project and a certificate."""
    if project.cancelled_at:
        return [Blocker(_("The project is cancelled."), project.url("project"))]
    if not project.accepted_at:
        text = _("The application is not accepted yet.")
        return [Blocker(text, project.url("project"), Role.ADMIN, "application")]
    return [*formalities(project), *work(project)]


def formalities(project: Project) -> list[Blocker]:
    return [
        *prerequisites.blockers(project),
        *marking.blockers(project),
        *_without_address(project),
    ]


def work(project: Project) -> list[Blocker]:
    """The project's page keeps a copy of these, so they may rest only on what outdates it.

    That is the project, its design, its basis, its yard's approvals, and `next_change`.
    """
    return [
        *plans.blockers(project),
        *site.blockers(project),
        *clauses.blockers(project),
        *conditions.overdue(project),
    ]


def next_change(project: Project, today: date) -> date | None:
    """The first day after today on which `work` may differ though nobody has done anything."""
    held = project.yard.approvals.values_list("valid_from", "valid_until")
    due = project.class_conditions.outstanding().values_list("due", flat=True)
    last_days = [*due, *(until for _from, until in held)]
    days = [start for start, _until in held] + [day + DAY for day in last_days if day < date.max]
    return min((day for day in days if day > today), default=None)


def _without_address(project: Project) -> list[Blocker]:
    clause = project.scheme.address_clause
    if not clause or project.yard.address.strip():
        return []
    text = _("The certificate states the builder's address (%s), and none is on record.") % clause
    return [Blocker(text, project.url("project"), Role.ADMIN, "application")]
