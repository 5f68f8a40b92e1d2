"""The pages for someone who has no password yet, or has forgotten it."""

from functools import partial
from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from accounts import administration, forms, joining
from accounts.access import PageRequest
from accounts.models import PasswordLink, Society
from infrastructure.pages import form_page, posted
from infrastructure.rates import client


@login_not_required
@never_cache
def set_up(request: PageRequest, secret: str) -> HttpResponse:
    if Society.objects.exists() or not constant_time_compare(secret, administration.setup_secret()):
        return _dead_link(request)
    return form_page(
        request,
        forms.SetUpForm(**posted(request), initial={"time_zone": "UTC"}),
        administration.found_society,
        title=_("Set up Keelmark"),
        lead=_("Name the society, and make yourself its first administrator."),
        button=_("Set up"),
        back=reverse("sign-in"),
        done=_("The society is set up. Sign in to invite its people."),
    )


@login_not_required
def register_yard(request: PageRequest) -> HttpResponse:
    return form_page(
        request,
        forms.RegistrationForm(**posted(request)),
        partial(joining.register, caller=client(request)),
        title=_("Ask to join as a yard"),
        lead=_("Once the society approves, you are mailed a link with which to choose a password."),
        button=_("Send to the society"),
        back=reverse("sign-in"),
        done=_("The society has your request, and will answer by mail."),
    )


@login_not_required
def forgot_password(request: PageRequest) -> HttpResponse:
    return form_page(
        request,
        forms.ForgottenForm(**posted(request)),
        partial(joining.ask_for_reset, caller=client(request)),
        title=_("Reset your password"),
        lead=_("If your account has no email address, ask the society's administrator."),
        button=_("Mail me a link"),
        back=reverse("sign-in"),
        done=_("If there is such an account, a link is on its way. It lasts an hour."),
    )


@login_not_required
@never_cache
def choose_password(request: PageRequest, id: UUID, secret: str) -> HttpResponse:
    link = PasswordLink.objects.select_related("user").filter(id=id).first()
    if not (link and constant_time_compare(secret, link.secret) and link.is_live):
        return _dead_link(request)
    return form_page(
        request,
        forms.ChoosePasswordForm(**posted(request)),
        partial(joining.choose_password, link),
        title=_("Choose a password"),
        lead=_("Your username is %(username)s") % {"username": link.user.username},
        button=_("Save password"),
        back=reverse("sign-in"),
        done=_("Your password is saved. Sign in as %(name)s") % {"name": link.user.username},
    )


def _dead_link(request: PageRequest) -> HttpResponse:
    return render(request, "accounts/dead_link.html", status=404)
