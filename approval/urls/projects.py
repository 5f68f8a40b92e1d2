from django.urls import path

from approval.views import projects

urlpatterns = [
    path("projects/new/", projects.apply, name="apply"),
    path("projects/<uuid:id>/amend/", projects.amend, name="amend"),
    path("projects/<uuid:id>/accept/", projects.accept, name="accept"),
    path("projects/<uuid:id>/assign/", projects.assign, name="assign"),
    path("projects/<uuid:id>/cancel/", projects.cancel, name="cancel"),
    path("projects/<uuid:id>/share/", projects.share, name="share"),
    path("projects/<uuid:id>/stop-sharing/", projects.stop_sharing, name="stop-sharing"),
]
