from django.utils.translation import gettext as _

from approval.models import Project
from infrastructure.errors import Refused
from infrastructure.locks import lock


def lock_under_way(project: Project) -> Project:
    """Every action on a project takes this lock, so no gate can be passed on stale facts."""
    lock(project)
    if project.cancelled_at:
        raise Refused(_("The project is cancelled."))
    if not project.accepted_at:
        raise Refused(_("The society has not accepted the application yet."))
    return project


def lock_design(project: Project) -> None:
    if project.design:
        lock(project.design)
