"""The administrator's pages."""

from collections.abc import Callable
from functools import partial
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.forms import Form
from django.forms.models import model_to_dict
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts import administration, audit, forms, joining, tokens, two_step
from accounts.access import PageRequest, require
from accounts.models import Organisation, PasswordLink, Registration, User
from infrastructure.pages import form_page, page_of, posted


def people(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    organisations = Organisation.objects.prefetch_related("people")
    waiting = Registration.objects.filter(status=Registration.Status.WAITING)
    context = {"page": page_of(request, organisations), "registrations": waiting}
    return render(request, "accounts/people.html", context)


def invite(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.InvitationForm(**posted(request), initial=request.GET.dict()),
        _inviting(request, joining.invite),
        title=_("Invite a person"),
        lead=_("They are mailed a link with which to choose a password. It lasts seven days."),
        button=_("Send invitation"),
        back=reverse("people"),
    )


def invite_again(request: PageRequest, id: UUID) -> HttpResponse:
    return _confirm(
        request,
        id,
        _inviting(request, joining.invite_again),
        title=_("Send a new invitation"),
        lead=_("%(name)s is mailed a new link, and the earlier ones stop working."),
    )


def reset_two_step(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "administer")
    person = get_object_or_404(User, id=id)
    return form_page(
        request,
        forms.ReasonForm(**posted(request)),
        partial(two_step.reset, person, by=request.user),
        title=_("Reset two-step sign-in"),
        lead=_("A password alone will then sign in %(name)s. Be sure that it is they who ask.")
        % {"name": person.name},
        button=_("Reset"),
        back=reverse("change-person", args=[id]),
        done=_("Two-step sign-in is reset."),
    )


def revoke_tokens(request: PageRequest, id: UUID) -> HttpResponse:
    return _confirm(
        request,
        id,
        partial(tokens.revoke_all, by=request.user),
        title=_("Revoke API tokens"),
        lead=_("Every token of %(name)s stops working."),
        done=_("The tokens no longer work."),
    )


def approve_registration(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "administer")
    registration = get_object_or_404(Registration, id=id)
    initial = {"name": registration.yard_name, "username": registration.email}
    is_waiting = registration.status == Registration.Status.WAITING
    return form_page(
        request,
        (forms.ApprovalForm if is_waiting else Form)(**posted(request), initial=initial),
        partial(_inviting(request, joining.approve), registration),
        title=registration.yard_name,
        button=_("Approve and invite") if is_waiting else "",
        back=reverse("people"),
        template="accounts/registration.html",
        registration=registration,
    )


def decline_registration(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "administer")
    registration = get_object_or_404(Registration, id=id)
    return form_page(
        request,
        forms.DeclineForm(**posted(request)),
        partial(joining.decline, registration, by=request.user),
        title=_("Decline %(yard)s") % {"yard": registration.yard_name},
        button=_("Decline"),
        back=reverse("people"),
        done=_("The registration is declined."),
    )


def add_person(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.NewPersonForm(**posted(request), initial=request.GET.dict()),
        partial(administration.add_person, by=request.user),
        title=_("Add a person"),
        button=_("Add person"),
        back=reverse("people"),
        done=_("The person can now sign in."),
    )


def change_person(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "administer")
    person = get_object_or_404(User, id=id)
    initial = model_to_dict(person, ["name", "email", "roles", "is_active"])
    return form_page(
        request,
        forms.PersonForm(person.organisation, **posted(request), initial=initial),
        partial(administration.change_person, person, by=request.user),
        title=f"{person.name} ({person.username})",
        template="accounts/person.html",
        person=person,
        button=_("Save"),
        back=reverse("people"),
        done=_("Saved."),
    )


def add_organisation(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.NewOrganisationForm(**posted(request)),
        partial(administration.add_organisation, by=request.user),
        title=_("Add an organisation"),
        button=_("Add organisation"),
        back=reverse("people"),
        done=_("The organisation is added. Now add its people."),
    )


def change_organisation(request: PageRequest, id: UUID) -> HttpResponse:
    require(request.user, "administer")
    organisation = get_object_or_404(Organisation, id=id)
    return form_page(
        request,
        forms.OrganisationForm(**posted(request), initial=model_to_dict(organisation)),
        partial(administration.change_organisation, organisation, by=request.user),
        title=organisation.name,
        button=_("Save"),
        back=reverse("people"),
        done=_("Saved."),
    )


def society_settings(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    return form_page(
        request,
        forms.SettingsForm(**posted(request), initial=model_to_dict(request.society)),
        partial(administration.change_settings, by=request.user),
        title=_("Settings"),
        button=_("Save settings"),
        back=reverse("settings"),
        done=_("The settings are saved."),
        template="accounts/settings.html",
    )


def audit_trail(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    page = page_of(request, audit.trail_for(request.user))
    return render(request, "accounts/audit.html", {"page": page})


def _confirm(
    request: PageRequest,
    id: UUID,
    action: Callable[[User], object],
    *,
    title: str,
    lead: str,
    done: str = "",
) -> HttpResponse:
    require(request.user, "administer")
    person = get_object_or_404(User, id=id)
    return form_page(
        request,
        Form(**posted(request)),
        partial(action, person),
        title=title,
        lead=lead % {"name": person.name},
        button=title,
        back=reverse("change-person", args=[id]),
        done=done,
    )


def _inviting(request: PageRequest, action: Callable[..., PasswordLink]) -> Callable[..., None]:
    """Say where the invitation went or, with no mail server, give the link to pass on."""

    def act(*args: Any, **fields: Any) -> None:
        link = action(*args, by=request.user, **fields)
        if settings.EMAIL_BACKEND.endswith("FolderBackend"):
            text = _("No mail server is set up, so pass this link to %(email)s yourself: %(url)s")
        else:
            text = _("An invitation is on its way to %(email)s.")
        messages.success(request, text % {"email": link.user.email, "url": link.url})

    return act
