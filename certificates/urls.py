from django.urls import path

from certificates import views

urlpatterns = [
    path("projects/<uuid:id>/certificates/", views.overview, name="certificates"),
    path("projects/<uuid:id>/certificates/<slug:kind>/", views.issue, name="issue-certificate"),
    path("certificates/<uuid:id>/pdf/", views.pdf, name="certificate-pdf"),
    path("verify/", views.look_up, name="look-up"),
    path("verify/<str:tracking_number>/", views.verify, name="verify"),
    path("register/", views.public_register, name="public-register"),
]
