from django.urls import path

from approval.views import register, revisions

urlpatterns = [
    path("projects/<uuid:id>/drawings/", register.drawings, name="drawings"),
    path("projects/<uuid:id>/drawings/new/", register.submit_drawing, name="submit-drawing"),
    path("projects/<uuid:id>/entries/new/", register.add_entry, name="add-entry"),
    path("projects/<uuid:id>/reports/new/", register.issue_report, name="issue-report"),
    path("entries/<uuid:id>/waive/", register.waive_entry, name="waive-entry"),
    path("approval-reports/<uuid:id>/", register.report, name="approval-report"),
    path("documents/<uuid:id>/", revisions.document, name="document"),
    path("documents/<uuid:id>/revisions/new/", revisions.submit, name="submit-revision"),
    path("revisions/<uuid:id>/file/", revisions.original, name="revision-file"),
]
