from django.urls import path

from calculations.views import books, designs, imports, offsets, runs, workbench

urlpatterns = [
    path("designs/", designs.listing, name="designs"),
    path("designs/new/", designs.new, name="new-design"),
    path("designs/upload/", imports.upload, name="upload-design"),
    path("designs/<uuid:id>/", workbench.page, name="design"),
    path("designs/<uuid:id>/trial/", workbench.trial, name="try-design"),
    path("designs/<uuid:id>/member/", workbench.member, name="try-member"),
    path("designs/<uuid:id>/save/", workbench.save, name="save-design"),
    path("designs/<uuid:id>/copy/", designs.copy, name="copy-design"),
    path("designs/<uuid:id>/file/", designs.file, name="design-file"),
    path("designs/<uuid:id>/schedule/", designs.schedule, name="design-schedule"),
    path("designs/<uuid:id>/import/", imports.choose, name="import-design"),
    path("designs/<uuid:id>/import/confirm/", imports.confirm, name="confirm-import"),
    path("designs/<uuid:id>/offsets/", offsets.page, name="design-offsets"),
    path("designs/<uuid:id>/runs/", runs.start, name="start-run"),
    path("runs/<uuid:id>/", runs.page, name="run"),
    path("runs/<uuid:id>/file/", runs.file, name="run-file"),
    path("runs/<uuid:id>/comparison/", runs.comparison, name="compare-runs"),
    path("runs/<uuid:id>/report/", runs.report, name="calculation-report"),
    path("rules/", books.listing, name="books"),
    path("rules/<str:book>/", books.register, name="book"),
    path("rules/<str:book>/readings/", books.doubts, name="readings"),
    path("rules/<str:book>/readings/<str:reading>/", books.adopt, name="adopt-reading"),
    path("rules/<str:book>/fields/", books.reference, name="book-fields"),
    path("rules/<str:book>/template/", books.template, name="schedule-template"),
]
