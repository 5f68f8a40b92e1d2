from django.urls import path

from surveys.views import field, files
from surveys.views import visits as views

_stage = "projects/<uuid:id>/surveys/<slug:key>"

urlpatterns = [
    path(f"{_stage}/", views.milestone, name="milestone"),
    path(f"{_stage}/inspections/new/", views.log_inspection, name="log-inspection"),
    path(f"{_stage}/sign-off/", views.sign_off, name="sign-off"),
    path(f"{_stage}/waive/", views.waive, name="waive-milestone"),
    path("inspections/<uuid:id>/correct/", views.correct, name="correct-inspection"),
    path("inspections/<uuid:id>/tests/new/", views.witness_test, name="witness-test"),
    path("inspections/<uuid:id>/findings/new/", views.raise_finding, name="raise-finding"),
    path("findings/<uuid:id>/reply/", views.reply_to_finding, name="reply-to-finding"),
    path("findings/<uuid:id>/close/", views.close_finding, name="close-finding"),
    path("survey-files/<uuid:id>/", files.original, name="survey-file"),
    path("survey-files/<uuid:id>/picture/", files.picture, name="picture"),
    path("survey-files/<uuid:id>/small/", files.picture, {"small": True}, name="small-picture"),
    path("inspections/<uuid:id>/report/", files.print_report, name="print-survey-report"),
    path("projects/<uuid:id>/checklist/", files.print_checklist, name="checklist"),
    path("survey-papers/<uuid:id>/", files.paper, name="survey-paper"),
    path("on-site/", field.page, name="field"),
    # At the root, as a service worker sees only the addresses beside and below its own.
    path("on-site-worker.js", field.worker, name="field-worker"),
]
