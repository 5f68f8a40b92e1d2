from django.utils.translation import gettext as _

from accounts.models import Role
from approval import clauses
from approval import readiness as plans
from approval.models import Project
from certificates import conditions, marking, prerequisites
from infrastructure.errors import Blocker
from surveys import readiness as site


def blockers(project: Project) -> list[Blocker]:
    """Everything that stands between a project and a certificate."""
    if project.cancelled_at:
        return [Blocker(_("The project is cancelled."), project.url("project"))]
    if not project.accepted_at:
        text = _("The application is not accepted yet.")
        return [Blocker(text, project.url("project"), Role.ADMIN, "application")]
    return [
        *prerequisites.blockers(project),
        *marking.blockers(project),
        *_without_address(project),
        *plans.blockers(project),
        *site.blockers(project),
        *clauses.blockers(project),
        *conditions.overdue(project),
    ]


def _without_address(project: Project) -> list[Blocker]:
    clause = project.scheme.address_clause
    if not clause or project.yard.address.strip():
        return []
    text = _("The certificate states the builder's address (%s), and none is on record.") % clause
    return [Blocker(text, project.url("project"), Role.ADMIN, "application")]
