"""The administrator's pages."""

from functools import partial
from uuid import UUID

from django.forms.models import model_to_dict
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts import administration, audit, forms
from accounts.access import PageRequest, require
from accounts.models import Organisation, User
from infrastructure.pages import form_page, page_of, posted


def people(request: PageRequest) -> HttpResponse:
    require(request.user, "administer")
    organisations = Organisation.objects.prefetch_related("people")
    return render(request, "accounts/people.html", {"page": page_of(request, organisations)})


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
        forms.PersonForm(**posted(request), initial=initial),
        partial(administration.change_person, person, by=request.user),
        title=f"{person.name} ({person.username})",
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
