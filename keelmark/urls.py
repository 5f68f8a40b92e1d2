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
from keelmark import api, views

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {
    "projects": api.Projects,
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
    path("society/", accounts.api.SocietySettings.as_view(), name="society"),
    path("inbox/", api.Inbox.as_view(), name="inbox"),
    path("jobs/<uuid:id>/retry/", api.RetryJob.as_view(), name="retry-job"),
]

urlpatterns = [
    path("", views.home, name="inbox"),
    path("projects/", views.projects, name="projects"),
    path("projects/<uuid:id>/", views.project, name="project"),
    path("projects/<uuid:id>/history/", views.history, name="history"),
    path("jobs/<uuid:id>/retry/", views.retry_job, name="retry-job"),
    path("healthz", views.health, name="health"),
    path("", include("accounts.urls")),
    path("", include("calculations.urls")),
    path("", include("approval.urls")),
    path("", include("surveys.urls")),
    path("", include("certificates.urls")),
    path("api/v1/", include((api_v1, "api"))),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/docs/", SpectacularSwaggerSplitView.as_view(url_name="schema"), name="api-docs"),
]
