from django.urls import path

from approval.views import assignments, projects

urlpatterns = [
    path("projects/new/", projects.apply, name="apply"),
    path("projects/<uuid:id>/amend/", projects.amend, name="amend"),
    path("projects/<uuid:id>/accept/", projects.accept, name="accept"),
    path("projects/<uuid:id>/assign/", projects.assign, name="assign"),
    path("projects/<uuid:id>/cancel/", projects.cancel, name="cancel"),
    path("projects/<uuid:id>/share/", projects.share, name="share"),
    path("projects/<uuid:id>/stop-sharing/", projects.stop_sharing, name="stop-sharing"),
    path("projects/<uuid:id>/disciplines/", assignments.assign_disciplines, name="disciplines"),
    path("revisions/<uuid:id>/reassign/", assignments.reassign, name="reassign-review"),
    path("workload/", assignments.overview, name="workload"),
    path("workload/period/", assignments.review_period, name="review-period"),
    path("workload/<uuid:id>/", assignments.desk, name="desk"),
]
