from functools import partial
from uuid import UUID

from django import forms as django_forms
from django.db.models import Count, F
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.forms import ReasonForm
from approval import listing, register, reports, revisions
from approval.forms import register as forms
from approval.models import ApprovalReport, Entry, Project
from approval.views.lookups import project_for
from infrastructure.pages import form_page, pdf_page, posted


def drawings(request: PageRequest, id: UUID) -> HttpResponse:
    visible = Project.objects.visible_to(request.user)
    project = get_object_or_404(visible.select_related("yard"), id=id)
    groups = listing.lines(project)
    entries = [entry for group in groups.values() for entry in group]
    latest = (drawing.latest for entry in entries for drawing in entry.drawings)
    transmittals = project.transmittals.annotate(files=Count("revisions")).order_by("-sequence")
    context = {
        "project": project,
        "groups": groups,
        "entries": entries,
        "settled": sum(entry.is_settled for entry in entries),
        "is_pending": any(revision and not revision.outcome for revision in latest),
        "staged": project.staged_files.visible_to(request.user).waiting().count(),
        "transmittals": transmittals.annotate(sender=F("submitted_by__name")),
        "reports": project.approval_reports.annotate(issuer=F("issued_by__name")).defer("content"),
    }
    return render(request, "approval/drawings.html", context)


def add_entry(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "add_to_register")
    return form_page(
        request,
        forms.EntryForm(project, **posted(request)),
        partial(register.add_entry, project, by=request.user),
        title=_("Add an entry to the register"),
        button=_("Add entry"),
        back=project.url("drawings"),
        done=_("The entry is added."),
        project=project,
    )


def waive_entry(request: PageRequest, id: UUID) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(register.waive, entry, by=request.user),
        title=_("Waive: %(title)s") % {"title": entry},
        lead=_("The yard will not have to submit it. The approval report prints your reason."),
        button=_("Waive entry"),
        back=entry.get_absolute_url(),
        done=_("The entry is waived."),
        project=entry.project,
    )


def submit_drawing(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    chosen = [entry for entry in project.entries.all() if str(entry.pk) == request.GET.get("entry")]
    initial = {"entries": chosen, "title": chosen[0].title if chosen else ""}
    return form_page(
        request,
        forms.DrawingForm(project, **posted(request), initial=initial),
        partial(revisions.submit_drawing, project, by=request.user),
        title=_("Submit a drawing"),
        lead=_("One drawing can cover several entries. With none ticked, it gets its own."),
        button=_("Submit for review"),
        back=project.url("drawings"),
        done=_("The drawing is submitted for review."),
        project=project,
    )


def issue_report(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "review")
    return form_page(
        request,
        django_forms.Form(**posted(request)),
        partial(reports.issue, project, by=request.user),
        title=_("Issue a plan approval report"),
        lead=_("It records today's decisions, open comments, calculation and acceptances."),
        button=_("Issue report"),
        back=f"{project.url('drawings')}#reports",
        done=_("The report is issued."),
        project=project,
    )


def report(request: PageRequest, id: UUID) -> HttpResponseBase:
    issued = get_object_or_404(ApprovalReport.objects.visible_to(request.user), id=id)
    return pdf_page(request, issued, f"{issued.number}.pdf")
