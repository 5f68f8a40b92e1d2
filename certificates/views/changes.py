"""What is done to an issued certificate, each with a reason."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from accounts.access import PageRequest, may, require
from accounts.forms import ReasonForm
from accounts.models import User
from certificates import events, issuing, replacing
from certificates.forms import ExtensionForm, ReissueForm, RenewalForm
from certificates.models import Certificate, Standing, Status
from infrastructure.pages import form_page, posted


def offered(certificate: Certificate, user: User) -> list[tuple[str, str]]:
    """The label and address of each change that is open to the user."""
    certifies = may(user, "certify")
    in_force = certificate.standing == Standing.IN_FORCE
    replaces = in_force and may(user, issuing.issuing(replacing.paper_of(certificate)))
    is_valid = certificate.status == Status.VALID
    changes = [
        ("extend", _("Extend"), replaces and is_valid and certificate.is_provisional),
        ("renew", _("Renew"), replaces and not certificate.is_provisional),
        ("reissue", _("Reissue"), replaces and is_valid),
        ("suspend", _("Suspend"), certifies and in_force),
        ("reinstate", _("Reinstate"), certifies and certificate.standing == Standing.SUSPENDED),
        ("withdraw", _("Withdraw"), certifies and certificate.is_live),
    ]
    return [
        (label, reverse(f"{name}-certificate", args=[certificate.pk]))
        for name, label, is_open in changes
        if is_open
    ]


def suspend(request: PageRequest, id: UUID) -> HttpResponse:
    lead = _("It is not valid until a certifier reinstates it. The public is not told the reason.")
    return _page(request, _for_certifier(request, id), events.suspend, _("Suspend"), lead)


def reinstate(request: PageRequest, id: UUID) -> HttpResponse:
    lead = _("It runs to its old date of expiry.")
    return _page(request, _for_certifier(request, id), events.reinstate, _("Reinstate"), lead)


def withdraw(request: PageRequest, id: UUID) -> HttpResponse:
    lead = _("This cannot be undone, and the project can have no further certificate.")
    return _page(request, _for_certifier(request, id), events.withdraw, _("Withdraw"), lead)


def renew(request: PageRequest, id: UUID) -> HttpResponse:
    lead = _("A new certificate supersedes this one, and its period runs from this one's expiry.")
    certificate = _for_issuer(request, id)
    form = RenewalForm(certificate.project.scheme, **posted(request), initial=certificate.content)
    return _page(request, certificate, replacing.renew, _("Renew"), lead, form)


def extend(request: PageRequest, id: UUID) -> HttpResponse:
    certificate = _for_issuer(request, id)
    lead = _("A new certificate supersedes this one. It can run until %s at the latest.")
    lead %= date_format(replacing.latest_extension(certificate), "j F Y")
    form = ExtensionForm(**posted(request))
    return _page(request, certificate, replacing.extend, _("Extend"), lead, form)


def reissue(request: PageRequest, id: UUID) -> HttpResponse:
    certificate = _for_issuer(request, id)
    lead = _("A new certificate supersedes this one, with the same particulars and expiry.")
    initial = certificate.content | {"restrictions": issuing.restrictions_after(certificate)}
    form = ReissueForm(certificate.project.scheme, **posted(request), initial=initial)
    return _page(request, certificate, replacing.reissue, _("Reissue"), lead, form)


def _for_certifier(request: PageRequest, id: UUID) -> Certificate:
    certificate = get_object_or_404(Certificate.objects.visible_to(request.user), id=id)
    require(request.user, "certify")
    return certificate


def _for_issuer(request: PageRequest, id: UUID) -> Certificate:
    certificate = get_object_or_404(Certificate.objects.visible_to(request.user), id=id)
    paper = replacing.paper_of(certificate)
    require(request.user, issuing.issuing(paper))
    issuing.require_independent(request.user, certificate.project, paper)
    return certificate


def _page(
    request: PageRequest,
    certificate: Certificate,
    change: Callable[..., Any],
    verb: str,
    lead: str,
    form: forms.Form | None = None,
) -> HttpResponse:
    return form_page(
        request,
        form or ReasonForm(**posted(request)),
        partial(change, certificate, by=request.user),
        title=f"{verb} {certificate}",
        lead=lead,
        button=verb,
        back=certificate.project.url("certificates"),
        done=_("It is on the record."),
        project=certificate.project,
    )
