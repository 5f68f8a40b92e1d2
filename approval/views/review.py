from functools import partial
from typing import Any
from uuid import UUID

from django.db.models import Count, Q, QuerySet
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, may, require
from approval import clauses, comments, decisions, sheets
from approval.forms import review as forms
from approval.forms.calculation import ClausesForm
from approval.models import Comment, Decision, Document, Project, Revision
from approval.views.lookups import project_for
from infrastructure.pages import form_page, pdf_page, posted


def detail(request: PageRequest, id: UUID) -> HttpResponse:
    found = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    document = Document.objects.with_revisions().get(pk=found.document_id)
    revision = next(each for each in document.revisions.all() if each == found)
    visible = Comment.objects.visible_to(request.user).filter(revision__document=document)
    threads = sorted(visible.with_thread(), key=lambda comment: comment.settled_at is not None)
    earlier = sheets.comparable(revision)
    old = next((each for each in earlier if str(each.pk) == request.GET.get("against")), None)
    checklist = clauses.checklist(document)
    context: dict[str, Any] = {
        "project": document.project,
        "document": document,
        "revision": revision,
        "earlier": earlier,
        "old": old,
        "pages": range(1, max(revision.pages, old.pages if old else 0) + 1),
        "comments": threads,
        "pinned": [c for c in threads if _is_shown(c, revision)],
        "drafts": [comment for comment in threads if comment.is_draft],
        "checklist": checklist,
        "unsigned": sum(signature is None for _clause, signature in checklist),
    }
    if may(request.user, "review") and document.project.is_under_way:
        edited = request.GET.get("edit")
        draft = next((c for c in context["drafts"] if str(c.pk) == edited), None)
        context |= {
            "reviewing": True,
            "draft": draft,
            "comment_form": forms.DraftForm(draft) if draft else forms.CommentForm(),
            "decision_form": forms.DecisionForm(document),
            "clauses_form": ClausesForm([], auto_id="clauses_%s"),
            "next_pending": _pending(document.project).exclude(pk=id).first(),
        }
    return render(request, "approval/revision.html", context)


def decide(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        forms.DecisionForm(revision.document, **posted(request)),
        partial(decisions.decide, revision, by=request.user),
        title=_("Decide on %(revision)s") % {"revision": revision},
        button=_("Record decision"),
        back=reverse("revision", args=[id]),
        done=_("Your decision is recorded."),
        project=revision.project,
    )


def decide_several(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "review")
    ticked = {"revisions": request.GET.getlist("revision")}
    form = forms.SeveralDecisionsForm(project, **posted(request), initial=ticked)
    attempts = []
    if form.is_valid():
        attempts = decisions.decide_each(by=request.user, **form.cleaned_data)
        if not any(attempt.refusal for attempt in attempts):
            form = forms.SeveralDecisionsForm(project)
    raised = "document__revisions__comments"
    pending = _pending(project).annotate(
        unsettled=Count(raised, filter=Q(**{f"{raised}__settled_at": None}))
    )
    context = {"project": project, "form": form, "attempts": attempts, "pending": pending}
    status = 400 if form.errors else 200
    return render(request, "approval/decide_several.html", context, status=status)


def stamped(request: PageRequest, id: UUID) -> HttpResponseBase:
    decision = get_object_or_404(Decision.objects.visible_to(request.user), revision=id)
    return pdf_page(request, decision, decision.filename)


def stamped_on_record(request: PageRequest, id: UUID) -> HttpResponseBase:
    """The copy of any decision. That of a revoked one is for the society's record alone."""
    decision = get_object_or_404(Decision.on_record.visible_to(request.user), id=id)
    if decision.is_revoked:
        require(request.user, "oversee")
    return pdf_page(request, decision, decision.filename)


def _pending(project: Project) -> QuerySet[Revision]:
    pending = Revision.objects.filter(document__project=project).pending()
    return pending.select_related("document").order_by("document__number")


def _is_shown(comment: Comment, revision: Revision) -> bool:
    pin = comment.pin
    return (
        pin is not None and pin.page <= revision.pages and comments.on_sheets_of(revision, comment)
    )
