from django.contrib.auth.views import LogoutView
from django.urls import path

from accounts.views import account, admin, joining, languages, signing_in

urlpatterns = [
    path("set-up/<slug:secret>/", joining.set_up, name="set-up"),
    path("join/", joining.register_yard, name="register-yard"),
    path("password/", joining.forgot_password, name="forgot-password"),
    path("password/<uuid:id>/<slug:secret>/", joining.choose_password, name="choose-password"),
    path("sign-in/", signing_in.SignIn.as_view(), name="sign-in"),
    path("sign-in/<str:username>/", signing_in.demo_sign_in, name="demo-sign-in"),
    path("second-step/", signing_in.second_step, name="second-step"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("language/", languages.switch, name="language"),
    path("account/", account.account, name="account"),
    path("account/password/", account.change_password, name="change-password"),
    path("account/two-step/", account.start_two_step, name="start-two-step"),
    path("account/two-step/stop/", account.stop_two_step, name="stop-two-step"),
    path("account/two-step/codes/", account.new_recovery_codes, name="new-recovery-codes"),
    path("account/tokens/", account.new_token, name="new-token"),
    path("account/tokens/<uuid:id>/revoke/", account.revoke_token, name="revoke-token"),
    path("admin/people/invite/", admin.invite, name="invite"),
    path("admin/people/<uuid:id>/invite/", admin.invite_again, name="invite-again"),
    path("admin/people/<uuid:id>/two-step/", admin.reset_two_step, name="reset-two-step"),
    path("admin/people/<uuid:id>/tokens/", admin.revoke_tokens, name="revoke-tokens"),
    path("admin/registrations/<uuid:id>/", admin.approve_registration, name="approve-registration"),
    path(
        "admin/registrations/<uuid:id>/decline/",
        admin.decline_registration,
        name="decline-registration",
    ),
    path("admin/people/", admin.people, name="people"),
    path("admin/people/new/", admin.add_person, name="add-person"),
    path("admin/people/<uuid:id>/", admin.change_person, name="change-person"),
    path("admin/organisations/new/", admin.add_organisation, name="add-organisation"),
    path(
        "admin/organisations/<uuid:id>/",
        admin.change_organisation,
        name="change-organisation",
    ),
    path("admin/settings/", admin.society_settings, name="settings"),
    path("admin/audit/", admin.audit_trail, name="audit"),
]
