from functools import partial
from typing import Any
from uuid import UUID

from django import forms as django_forms
from django.core.exceptions import ValidationError
from django.core.files import File
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from accounts.access import Action, PageRequest, require
from accounts.forms import ReasonForm
from approval import clauses
from approval.forms.calculation import ClausesForm
from approval.views.lookups import project_for
from calculations.wording import worded
from infrastructure.pages import form_page, posted
from surveys import attachments, findings, inspections, milestones
from surveys.forms import visits as forms
from surveys.milestones import Progress
from surveys.models import Finding, Inspection


def milestone(request: PageRequest, id: UUID, key: str) -> HttpResponse:
    """The stage's page, on which the surveyor also signs for its clauses."""
    stage = _stage_for(request, id, key, "survey" if request.method == "POST" else None)
    project = stage.project
    rows = [row for row in clauses.with_signatures(project) if row[0].milestone == key]
    visits = project.inspections.filter(milestone=key).select_related("surveyor")
    return form_page(
        request,
        ClausesForm([clause for clause, _signature in rows], **posted(request)),
        partial(milestones.sign_clauses, project, key, by=request.user),
        title=worded(stage.milestone.title),
        button=_("Sign for the ticked clauses"),
        back=stage.url,
        done=_("Your signature is recorded."),
        template="surveys/milestone.html",
        project=project,
        stage=stage,
        holding_back=[] if stage.sign_off else milestones.holding_back(stage),
        inspections=visits.prefetch_related(
            "corrections__author", "tests", "answers", "photos__attachment", "drawings__document"
        ),
        findings=project.findings.filter(inspection__milestone=key).with_thread(),
        has_claims=bool(inspections.claims(project)),
        rows=rows,
        unsigned=sum(signature is None for _clause, signature in rows),
    )


def log_inspection(request: PageRequest, id: UUID, key: str) -> HttpResponse:
    stage = _stage_for(request, id, key, "survey")
    initial = {"date": request.society.today(), "place": stage.project.yard.name}
    return form_page(
        request,
        forms.InspectionForm(**posted(request), initial=initial),
        partial(inspections.log, stage.project, key, by=request.user),
        title=_("Log an inspection: %(stage)s") % {"stage": worded(stage.milestone.title)},
        lead=_("Once logged it cannot be changed, only corrected."),
        button=_("Sign and log"),
        back=stage.url,
        done=_("The inspection is logged."),
        project=stage.project,
    )


def sign_off(request: PageRequest, id: UUID, key: str) -> HttpResponse:
    stage = _stage_for(request, id, key, "survey")
    return form_page(
        request,
        django_forms.Form(**posted(request)),
        partial(milestones.sign_off, stage.project, key, by=request.user),
        title=_("Sign off: %(stage)s") % {"stage": worded(stage.milestone.title)},
        button=_("Sign off"),
        back=stage.url,
        done=_("The stage is signed off."),
        project=stage.project,
    )


def waive(request: PageRequest, id: UUID, key: str) -> HttpResponse:
    stage = _stage_for(request, id, key, "survey")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(milestones.waive, stage.project, key, by=request.user),
        title=_("Waive attendance: %(stage)s") % {"stage": worded(stage.milestone.title)},
        button=_("Waive attendance"),
        back=stage.url,
        done=_("Attendance is waived."),
        project=stage.project,
    )


def correct(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = _inspection_for(request, id)
    return form_page(
        request,
        forms.CorrectionForm(**posted(request)),
        partial(inspections.correct, inspection, by=request.user),
        title=_("Correct %(inspection)s") % {"inspection": inspection},
        lead=inspection.notes,
        button=_("Add correction"),
        back=inspection.get_absolute_url(),
        done=_("The correction is added."),
        project=inspection.project,
    )


def witness_test(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = _inspection_for(request, id)
    return form_page(
        request,
        forms.TestForm(inspections.claims(inspection.project), **posted(request)),
        partial(inspections.witness_test, inspection, by=request.user),
        title=_("Record a witnessed test"),
        button=_("Record result"),
        back=inspection.get_absolute_url(),
        done=_("The result is recorded."),
        project=inspection.project,
    )


def raise_finding(request: PageRequest, id: UUID) -> HttpResponse:
    inspection = _inspection_for(request, id)
    return form_page(
        request,
        forms.FindingForm(**posted(request)),
        partial(findings.add, inspection, by=request.user),
        title=_("Raise a finding at %(inspection)s") % {"inspection": inspection},
        button=_("Raise finding"),
        back=inspection.get_absolute_url(),
        done=_("The finding is raised."),
        project=inspection.project,
    )


def reply_to_finding(request: PageRequest, id: UUID) -> HttpResponse:
    finding = get_object_or_404(Finding.objects.visible_to(request.user), id=id)
    require(request.user, attachments.sending(request.user))

    def send(text: str, evidence: list[File[Any]]) -> None:
        try:
            sent = [attachments.receive(finding.project, f, by=request.user).pk for f in evidence]
        except ValidationError as error:
            raise ValidationError({"evidence": error.messages}) from None
        findings.reply(finding, text, by=request.user, evidence=sent)

    return form_page(
        request,
        forms.ReplyForm(**posted(request)),
        send,
        title=_("Reply to %(finding)s") % {"finding": finding},
        lead=finding.text,
        button=_("Send"),
        back=finding.get_absolute_url(),
        done=_("Your reply is sent."),
        project=finding.project,
    )


def close_finding(request: PageRequest, id: UUID) -> HttpResponse:
    finding = get_object_or_404(Finding.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return form_page(
        request,
        forms.VerificationForm(**posted(request)),
        partial(findings.close, finding, by=request.user),
        title=_("Verify and close %(finding)s") % {"finding": finding},
        lead=finding.text,
        button=_("Verify and close"),
        back=finding.get_absolute_url(),
        done=_("The finding is closed."),
        project=finding.project,
    )


def _stage_for(request: PageRequest, id: UUID, key: str, action: Action | None) -> Progress:
    stage = milestones.progress(project_for(request, id, action)).get(key)
    if stage is None:
        raise Http404
    return stage


def _inspection_for(request: PageRequest, id: UUID) -> Inspection:
    inspection = get_object_or_404(Inspection.objects.visible_to(request.user), id=id)
    require(request.user, "survey")
    return inspection
