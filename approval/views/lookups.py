from uuid import UUID

from django.shortcuts import get_object_or_404

from accounts.access import Action, PageRequest, require
from approval.models import Project


def project_for(request: PageRequest, id: UUID, action: Action | None = None) -> Project:
    """404 for a project that the user may not see, then 403 without a role for the action."""
    project = get_object_or_404(Project.objects.visible_to(request.user), id=id)
    if action:
        require(request.user, action)
    return project
