from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, may, require
from approval import calculation, clauses, failed_checks
from approval.forms import calculation as forms
from approval.models import OpenResult, Submission
from approval.views.lookups import project_for
from approval.wording import subject_in_words
from calculations.models import Run
from infrastructure.pages import came_from, form_page, posted


def page(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    if project.design is None:
        return redirect(project)
    context: dict[str, Any] = {"project": project}
    if submission := calculation.current(project):
        prefetch_related_objects([project], "entered_figures")
        drawings = failed_checks.drawings(project) if may(request.user, "review") else []
        raised = failed_checks.unsettled_comments(project, request.user)
        context |= {
            "submission": submission,
            "report": submission.run.report,
            "out_of_date": calculation.out_of_date(project, submission),
            "confirmation": calculation.standing_confirmation(submission),
            "drawings": drawings,
            "open_results": [
                (
                    result,
                    acceptance,
                    raised.get(result.fingerprint),
                    failed_checks.likeliest(result, drawings) if drawings else None,
                )
                for result, acceptance in calculation.with_acceptances(submission)
            ],
        }
    if may(request.user, "submit"):
        context["last_run"] = project.design.runs.defer("results").first()
    return render(request, "approval/calculation.html", context)


def submit(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    runs = Run.objects.filter(design__project=project)
    run = runs.first()
    differences = (
        calculation.differences(project, calculation.particulars_of(project, run)) if run else []
    )
    form = forms.SubmissionForm(runs, **posted(request), initial={"run": run})
    if not differences:
        del form.fields["amend"]
    return form_page(
        request,
        form,
        partial(calculation.submit, project, by=request.user),
        title=_("Submit the calculation"),
        button=_("Submit to the society") if run else "",
        back=project.url("calculation"),
        done=_("The calculation is submitted."),
        template="approval/submit_calculation.html",
        project=project,
        run=run,
        differences=differences,
    )


def confirm(request: PageRequest, id: UUID) -> HttpResponse:
    submission = get_object_or_404(Submission.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        forms.ConfirmationForm(submission.project, **posted(request)),
        partial(calculation.confirm, submission, by=request.user),
        title=_("Confirm the calculation"),
        lead=_("Confirm that its members, spacings, spans and scantlings are those drawn."),
        button=_("Confirm"),
        back=submission.project.url("calculation"),
        done=_("The calculation is confirmed."),
        project=submission.project,
    )


def comment(request: PageRequest, id: UUID) -> HttpResponse:
    result = get_object_or_404(OpenResult.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        forms.FailedCheckForm(result.project, **posted(request)),
        partial(failed_checks.comment_on, result, by=request.user),
        title=_("Comment on: %(subject)s") % {"subject": subject_in_words(result.subject)},
        button=_("Make it a comment"),
        back=result.project.url("calculation"),
        done=_("The comment is drafted. The yard sees it with the decision, or once you send it."),
        project=result.project,
    )


def clause_list(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "review" if request.method == "POST" else None)
    rows = [row for row in clauses.with_signatures(project) if not row[0].milestone]
    return form_page(
        request,
        forms.ClausesForm([clause for clause, _signature in rows], **posted(request)),
        partial(clauses.sign, project, by=request.user),
        title=_("Clauses at plan review"),
        button=_("Sign for the ticked clauses"),
        back=came_from(request, request.path),
        done=_("Your signature is recorded."),
        template="approval/clauses.html",
        project=project,
        rows=rows,
        unsigned=sum(signature is None for _clause, signature in rows),
    )
