from approval.urls import projects, reviewing, submitting

urlpatterns = [*projects.urlpatterns, *submitting.urlpatterns, *reviewing.urlpatterns]
