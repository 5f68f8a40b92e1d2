from typing import Any

from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters

from accounts.endpoints import VisibleFilter
from approval import citations
from approval.models import Document, Project, Revision, Submission


class ByProject(filters.FilterSet):
    project = VisibleFilter(Project)


class ByDocument(filters.FilterSet):
    project = VisibleFilter(Project, "document__project")
    document = VisibleFilter(Document)


class RevisionFilter(ByDocument):
    citable_in = filters.UUIDFilter(method="citable", help_text="A project that may cite them.")

    def citable(self, revisions: Any, name: str, id: str) -> Any:
        request: Any = self.request
        project = get_object_or_404(Project.objects.visible_to(request.user), pk=id)
        return revisions.filter(pk__in=citations.citable(project).values("pk"))


class ByRevision(filters.FilterSet):
    project = VisibleFilter(Project, "revision__document__project")
    revision = VisibleFilter(Revision)


class BySubmission(filters.FilterSet):
    project = VisibleFilter(Project, "submission__project")
    submission = VisibleFilter(Submission)
