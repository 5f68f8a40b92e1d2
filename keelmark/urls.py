from typing import Any

from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

import accounts.api
import approval.api
import calculations.api
import certificates.api
import surveys.api
from approval.api import assignments
from keelmark.api.dossier import Dossier
from keelmark.api.inbox import Inbox, MailChoice, Notifications
from keelmark.api.jobs import FailedJobs, RetryJob
from keelmark.api.projects import Projects
from keelmark.api.search import Search
from keelmark.views import dossier, health, inbox, jobs, projects, search

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {
    "projects": Projects,
    "reviews": assignments.Reviews,
    "notifications": Notifications,
    **accounts.api.ENDPOINTS,
    **calculations.api.ENDPOINTS,
    **approval.api.ENDPOINTS,
    **surveys.api.ENDPOINTS,
    **certificates.api.ENDPOINTS,
}
router = SimpleRouter()
for prefix, endpoint in ENDPOINTS.items():
    router.register(prefix, endpoint, basename=prefix)

api_v1 = [
    *router.urls,
    *accounts.api.PATHS,
    path("inbox/", Inbox.as_view(), name="inbox"),
    path("mail-choice/", MailChoice.as_view(), name="mail-choice"),
    path("projects/<uuid:id>/dossier/", Dossier.as_view(), name="dossier"),
    path("search/", Search.as_view(), name="search"),
    path("workload/", assignments.Workload.as_view(), name="workload"),
    path("review-period/", assignments.ReviewPeriodSetting.as_view(), name="review-period"),
    path("failed-jobs/", FailedJobs.as_view(), name="failed-jobs"),
    path("jobs/<uuid:id>/retry/", RetryJob.as_view(), name="retry-job"),
]
api_docs = SpectacularSwaggerSplitView.as_view(template_name="keelmark/api_docs.html")

urlpatterns = [
    path("", inbox.home, name="inbox"),
    path("notifications/", inbox.all_notifications, name="notifications"),
    path("notifications/read/", inbox.read_notifications, name="read-notifications"),
    path("notifications/mail/", inbox.mail_choice, name="mail-choice"),
    path("notifications/<uuid:id>/", inbox.open_notification, name="notification"),
    path("search/", search.search, name="search"),
    path("projects/", projects.projects, name="projects"),
    path("projects/<uuid:id>/", projects.project, name="project"),
    path("projects/<uuid:id>/dossier/", dossier.download, name="dossier"),
    path("projects/<uuid:id>/history/", projects.history, name="history"),
    path("jobs/<uuid:id>/retry/", jobs.retry_job, name="retry-job"),
    path("admin/system/", jobs.system, name="system"),
    path("healthz", health.healthz, name="health"),
    path("", include("accounts.urls")),
    path("", include("calculations.urls")),
    path("", include("approval.urls")),
    path("", include("surveys.urls")),
    path("", include("certificates.urls")),
    path("api/v1/", include((api_v1, "api"))),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/docs/", api_docs, name="api-docs"),
]

handler500 = health.server_error
