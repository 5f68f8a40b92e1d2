from django.urls import path

from approval.views import drawing_lists, register, revisions, transmittals

urlpatterns = [
    path("projects/<uuid:id>/drawings/", register.drawings, name="drawings"),
    path("projects/<uuid:id>/drawings/new/", register.submit_drawing, name="submit-drawing"),
    path("projects/<uuid:id>/drawings/submit/", transmittals.new, name="new-transmittal"),
    path("projects/<uuid:id>/drawings/stage/", transmittals.stage, name="stage-file"),
    path("projects/<uuid:id>/drawings/cite/", revisions.cite, name="cite-drawings"),
    path("projects/<uuid:id>/drawings/import/", drawing_lists.take_in, name="import-drawings"),
    path("projects/<uuid:id>/drawings/export/", drawing_lists.export, name="export-register"),
    path("projects/<uuid:id>/entries/new/", register.add_entry, name="add-entry"),
    path("projects/<uuid:id>/reports/new/", register.issue_report, name="issue-report"),
    path("entries/<uuid:id>/waive/", register.waive_entry, name="waive-entry"),
    path("approval-reports/<uuid:id>/", register.report, name="approval-report"),
    path("documents/<uuid:id>/", revisions.document, name="document"),
    path("documents/<uuid:id>/revisions/new/", revisions.submit, name="submit-revision"),
    path("revisions/<uuid:id>/file/", revisions.original, name="revision-file"),
    path("revisions/<uuid:id>/withdraw/", revisions.withdraw, name="withdraw-revision"),
    path("decisions/<uuid:id>/revoke/", revisions.revoke, name="revoke-decision"),
    path("transmittals/<uuid:id>/", transmittals.detail, name="transmittal"),
    path("transmittals/<uuid:id>/receipt/", transmittals.receipt, name="transmittal-receipt"),
]
