from django.urls import path

from certificates.views import admin, changes, marking, project, public

urlpatterns = [
    path("projects/<uuid:id>/certificates/", project.overview, name="certificates"),
    path("projects/<uuid:id>/certificates/<slug:kind>/", project.issue, name="issue-certificate"),
    path("projects/<uuid:id>/conditions/new/", project.impose, name="impose-condition"),
    path("conditions/<uuid:id>/clear/", project.clear, name="clear-condition"),
    path("periodic-surveys/<uuid:id>/endorse/", project.endorse, name="endorse-survey"),
    path("projects/<uuid:id>/marking/", marking.overview, name="marking"),
    path("projects/<uuid:id>/marking/notice/", marking.give_notice, name="give-notice"),
    path("projects/<uuid:id>/marking/code/", marking.issue_code, name="issue-builder-code"),
    path("projects/<uuid:id>/marking/number/", marking.number_hull, name="number-hull"),
    path("projects/<uuid:id>/marking/labels/", marking.issue_labels, name="issue-labels"),
    path("labels/<uuid:id>/pdf/", marking.pdf, name="labels-pdf"),
    path("certificates/", project.falling_due, name="certificate-list"),
    path("certificates/<uuid:id>/pdf/", project.pdf, name="certificate-pdf"),
    path("certificates/<uuid:id>/suspend/", changes.suspend, name="suspend-certificate"),
    path("certificates/<uuid:id>/reinstate/", changes.reinstate, name="reinstate-certificate"),
    path("certificates/<uuid:id>/withdraw/", changes.withdraw, name="withdraw-certificate"),
    path("certificates/<uuid:id>/extend/", changes.extend, name="extend-certificate"),
    path("certificates/<uuid:id>/renew/", changes.renew, name="renew-certificate"),
    path("certificates/<uuid:id>/reissue/", changes.reissue, name="reissue-certificate"),
    path("admin/certificates/", admin.settings, name="certificate-settings"),
    path("admin/certificates/logo/", admin.change_logo, name="change-logo"),
    path("admin/certificates/logo.png", admin.logo, name="logo"),
    path("admin/signing-key/", admin.signing_key, name="signing-key"),
    path("admin/signing-key/new/", admin.new_signing_key, name="new-signing-key"),
    path("verify/", public.look_up, name="look-up"),
    path("verify/keys/<slug:fingerprint>.pem", public.public_key, name="public-key"),
    path("verify/<str:tracking_number>/", public.verify, name="verify"),
    path("register/", public.register, name="public-register"),
]
