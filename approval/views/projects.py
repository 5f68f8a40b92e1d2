from functools import partial
from uuid import UUID

from django import forms as django_forms
from django.http import Http404, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.forms import ReasonForm
from approval import projects
from approval.forms import projects as forms
from approval.views.lookups import project_for
from calculations.models import Design
from infrastructure.pages import form_page, posted
from rulebooks import books


def apply(request: PageRequest) -> HttpResponse:
    require(request.user, "submit")
    installed = books.installed()
    design = _design(request)
    named = design.rulebook if design else request.GET.get("rulebook")
    book = installed.get(named or next(iter(installed)))
    if book is None:
        raise Http404
    offered = [each for each in book.schemes if each.is_calculated or not design]
    scheme = book.scheme(request.GET.get("scheme") or offered[0].key)
    if scheme is None or scheme not in offered:
        raise Http404
    initial = design.content["vessel"] if design else {}
    yard = request.user.organisation
    done = _("Your application is with the society.")
    if scheme.is_calculated and not design:
        done = _("Your application is with the society. You can start on the design meanwhile.")
    return form_page(
        request,
        forms.ApplicationForm(book, scheme, yard, **posted(request), initial=initial),
        partial(projects.apply, book, by=request.user, design=design),
        title=_("Apply for class")
        if scheme.certificates[-1].stage == "classed"
        else _("Apply for a certificate"),
        button=_("Send application"),
        back=reverse("projects"),
        done=done,
        open_result=True,
        template="approval/apply.html",
        book=book,
        books=installed.values(),
        schemes=offered,
        scheme=scheme,
        design=design,
    )


def _design(request: PageRequest) -> Design | None:
    if "design" not in request.GET:
        return None
    try:
        return Design.objects.visible_to(request.user).get(pk=UUID(request.GET["design"]))
    except (ValueError, Design.DoesNotExist):
        raise Http404 from None


def amend(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    initial = project.particulars | {
        "owner_name": project.owner_name,
        "hull_number": project.hull_number,
        "features": project.features,
        "rests_on": project.rests_on.all(),
    }
    return form_page(
        request,
        forms.ParticularsForm(
            project.book, project.scheme, project.yard, **posted(request), initial=initial
        ),
        partial(projects.amend, project, by=request.user),
        title=_("Amend the application"),
        lead=_("A calculation that was submitted for other particulars will no longer count."),
        button=_("Save"),
        back=project.url("project"),
        done=_("The application is amended."),
        project=project,
    )


def accept(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "handle_applications")
    return form_page(
        request,
        forms.TeamForm(**posted(request)),
        partial(projects.accept, project, by=request.user),
        title=_("Accept the application"),
        lead=_("The project gets its number, and its drawing register fills from the book."),
        button=_("Accept application"),
        back=project.url("project"),
        done=_("The application is accepted."),
        project=project,
    )


def assign(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "handle_applications")
    initial = {"reviewer": project.reviewer_id, "surveyor": project.surveyor_id}
    return form_page(
        request,
        forms.TeamForm(**posted(request), initial=initial),
        partial(projects.assign, project, by=request.user),
        title=_("Reassign the project"),
        button=_("Reassign"),
        back=project.url("project"),
        done=_("The project is reassigned."),
        project=project,
    )


def cancel(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    require(request.user, projects.cancelling(project, request.user))
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(projects.cancel, project, by=request.user),
        title=_("Cancel the project"),
        lead=_("Its record is kept, but nothing more can be done in it."),
        button=_("Cancel the project"),
        back=project.url("project"),
        done=_("The project is cancelled."),
        project=project,
    )


def share(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "share")
    return form_page(
        request,
        forms.ShareForm(**posted(request)),
        partial(projects.share, project, by=request.user),
        title=_("Share with the owner"),
        button=_("Share"),
        back=project.url("project"),
        done=_("The owner can now follow the project."),
        project=project,
    )


def stop_sharing(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "share")
    return form_page(
        request,
        django_forms.Form(**posted(request)),
        partial(projects.stop_sharing, project, by=request.user),
        title=_("Stop sharing"),
        lead=_("No owner will be able to see the project."),
        button=_("Stop sharing"),
        back=project.url("project"),
        done=_("The project is no longer shared."),
        project=project,
    )
