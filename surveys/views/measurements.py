from functools import partial
from typing import Any
from uuid import UUID

from django import forms as django_forms
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.forms import ReasonForm
from approval.views.lookups import project_for
from calculations.fields import take_stated
from calculations.wording import worded
from infrastructure.pages import form_page, posted
from rulebooks.fields import label_of
from rulebooks.forms import summary
from surveys import as_built, conditions, deviations, measurements, shortfalls
from surveys.forms import measurements as forms
from surveys.models import Finding, Inspection, Shortfall


def comparison(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    context = {
        "project": project,
        "check": project.as_built_checks.last(),
        "readings": len(as_built.standing(project)),
        "shortfalls": shortfalls.with_acceptances(project),
        "unmeasured": as_built.unmeasured(project),
        "latest": project.inspections.last(),
    }
    return render(request, "surveys/as_built.html", context)


def measure(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = inspection_for(request, id)
    return form_page(
        request,
        forms.MeasurementsForm(inspection.project, **posted(request)),
        partial(measurements.record, inspection, by=request.user),
        title=_("Measurements at %(inspection)s") % {"inspection": inspection},
        button=_("Record and check"),
        back=inspection.project.url("as-built"),
        done=_("The measurements are recorded."),
        template="surveys/measure.html",
        project=inspection.project,
        inspection=inspection,
        kinds=list(measurements.test_kinds(inspection.project)),
    )


def specimens(request: PageRequest, id: UUID, kind: str) -> HttpResponse:
    inspection = inspection_for(request, id)
    project = inspection.project
    test = measurements.test_kinds(project).get(kind)
    if test is None:
        raise Http404
    hidden = project.scheme.yardstick.design_only

    def record(name: str, repair: str, **given: Any) -> None:
        stated = take_stated(test, dict.fromkeys(["name", *hidden]) | given)
        measurements.record_test(inspection, kind, name, stated, by=request.user, repair=repair)

    return form_page(
        request,
        forms.SpecimensForm(test, hidden, **posted(request)),
        record,
        title=_("%(test)s at %(inspection)s")
        % {"test": worded(label_of(kind)), "inspection": inspection},
        lead=worded(summary(test)),
        button=_("Record and check"),
        back=project.url("as-built"),
        done=_("The test is recorded."),
        project=project,
    )


def read_conditions(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = inspection_for(request, id)
    return form_page(
        request,
        forms.ConditionsForm(conditions.applicable(inspection.project), **posted(request)),
        partial(conditions.record, inspection, by=request.user),
        title=_("Conditions at %(inspection)s") % {"inspection": inspection},
        lead=_("A value outside the book's limits raises a finding."),
        button=_("Record and check"),
        back=inspection.get_absolute_url(),
        done=_("The conditions are recorded."),
        project=inspection.project,
    )


def accept(request: PageRequest, id: UUID) -> HttpResponse:
    shortfall = get_object_or_404(Shortfall.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(shortfalls.accept, shortfall, by=request.user),
        title=_("Accept as built"),
        lead=f"{shortfalls.described(shortfall)} {shortfall.reason_in_words}",
        button=_("Accept"),
        back=shortfall.get_absolute_url(),
        done=_("Your acceptance is recorded."),
        project=shortfall.project,
    )


def second(request: PageRequest, id: UUID) -> HttpResponse:
    shortfall = get_object_or_404(Shortfall.objects.visible_to(request.user), id=id)
    require(request.user, "second")
    return form_page(
        request,
        django_forms.Form(**posted(request)),
        partial(shortfalls.second, shortfall, by=request.user),
        title=_("Second the acceptance"),
        lead=shortfalls.described(shortfall),
        button=_("Second"),
        back=shortfall.get_absolute_url(),
        done=_("The result is accepted."),
        project=shortfall.project,
    )


def revoke(request: PageRequest, id: UUID) -> HttpResponse:
    shortfall = get_object_or_404(Shortfall.objects.visible_to(request.user), id=id)
    require(request.user, "second")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(shortfalls.revoke, shortfall, by=request.user),
        title=_("Revoke the acceptance"),
        lead=shortfalls.described(shortfall),
        button=_("Revoke"),
        back=shortfall.get_absolute_url(),
        done=_("The shortfall blocks the certificate again."),
        project=shortfall.project,
    )


def send_back(request: PageRequest, id: UUID) -> HttpResponse:
    finding = get_object_or_404(Finding.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return form_page(
        request,
        forms.DeviationForm(finding.project, **posted(request)),
        partial(deviations.send_back, finding, by=request.user),
        title=_("Send a drawing back for %(finding)s") % {"finding": finding},
        lead=_("The certificate then waits until a new revision of it is approved."),
        button=_("Ask for a revision"),
        back=finding.get_absolute_url(),
        done=_("The yard is asked for a revision."),
        project=finding.project,
    )


def inspection_for(request: PageRequest, id: UUID) -> Inspection:
    inspection = get_object_or_404(Inspection.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return inspection
