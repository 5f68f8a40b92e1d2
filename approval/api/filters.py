from django_filters import rest_framework as filters

from accounts.endpoints import VisibleFilter
from approval.models import Document, Project, Submission


class ByProject(filters.FilterSet):
    project = VisibleFilter(Project)


class ByDocument(filters.FilterSet):
    project = VisibleFilter(Project, "document__project")
    document = VisibleFilter(Document)


class BySubmission(filters.FilterSet):
    project = VisibleFilter(Project, "submission__project")
    submission = VisibleFilter(Submission)
