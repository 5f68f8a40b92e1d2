"""The administrator's pages: periods, wording, logo and signing key."""

from functools import partial
from typing import Any

from django.forms import Form, model_to_dict
from django.http import Http404, HttpResponse, HttpResponseBase
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters

from accounts.access import PageRequest, require
from certificates import forms, keys, policy
from certificates.models import Policy, PublicKey
from infrastructure import files
from infrastructure.errors import Refused
from infrastructure.pages import form_page, posted


def settings(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    current = Policy.current()
    return form_page(
        request,
        forms.PolicyForm(**posted(request), initial=model_to_dict(current)),
        partial(policy.change, by=request.user),
        title=_("Certificates"),
        lead=_("These apply to certificates that are issued from now on."),
        button=_("Save settings"),
        back=reverse("certificate-settings"),
        done=_("The settings are saved."),
        template="certificates/settings.html",
        policy=current,
    )


def change_logo(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.LogoForm(**posted(request)),
        partial(policy.set_logo, by=request.user),
        title=_("The logo on certificates"),
        button=_("Save logo"),
        back=reverse("certificate-settings"),
        done=_("The logo is saved."),
    )


def logo(request: PageRequest) -> HttpResponseBase:
    require(request.user, "administer")
    if not (stored := Policy.current().logo):
        raise Http404
    return files.respond(stored, "logo.png", "image/png")


@sensitive_post_parameters("passphrase")
def signing_key(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    context: dict[str, Any]
    try:
        key = keys.in_use()
        context = {"key": key, "earlier": PublicKey.objects.exclude(pk=key.pk)}
    except Refused as refusal:
        context = {"fault": refusal, "earlier": PublicKey.objects.all()}
    return form_page(
        request,
        forms.KeyForm(**posted(request)),
        partial(keys.upload, by=request.user),
        title=_("Signing key"),
        button=_("Replace the key"),
        back=reverse("signing-key"),
        done=_("The key is replaced."),
        template="certificates/signing_key.html",
        **context,
    )


def new_signing_key(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        Form(**posted(request)),
        partial(keys.generate, by=request.user),
        title=_("Make a new signing key"),
        lead=_(
            "The present key is destroyed, and what it signed stays verifiable. The new one is "
            "self-signed, so PDF readers trust it only once its public certificate is added."
        ),
        button=_("Make a new key"),
        back=reverse("signing-key"),
        done=_("The key is replaced."),
    )
