from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts import admin_views, views

urlpatterns = [
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-in/<str:username>/", views.demo_sign_in, name="demo-sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("account/", views.account, name="account"),
    path("account/password/", views.change_password, name="change-password"),
    path("account/tokens/", views.new_token, name="new-token"),
    path("account/tokens/revoke/", views.revoke_tokens, name="revoke-tokens"),
    path("admin/people/", admin_views.people, name="people"),
    path("admin/people/new/", admin_views.add_person, name="add-person"),
    path("admin/people/<uuid:id>/", admin_views.change_person, name="change-person"),
    path("admin/organisations/new/", admin_views.add_organisation, name="add-organisation"),
    path(
        "admin/organisations/<uuid:id>/",
        admin_views.change_organisation,
        name="change-organisation",
    ),
    path("admin/settings/", admin_views.society_settings, name="settings"),
    path("admin/audit/", admin_views.audit_trail, name="audit"),
]
