from functools import partial
from uuid import UUID

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from approval import decisions
from approval.forms import review as forms
from approval.models import Comment, Decision, Document, Revision
from infrastructure import files
from infrastructure.pages import form_page, pdf_page, posted


def detail(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    document = Document.objects.with_revisions().get(pk=revision.document_id)
    context = {
        "project": document.project,
        "document": document,
        "revision": revision,
        "comments": Comment.objects.filter(revision__document=document).with_thread(),
        "comment_form": forms.CommentForm(),
        "decision_form": forms.DecisionForm(document),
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


def stamped(request: PageRequest, id: UUID) -> HttpResponseBase:
    decision = get_object_or_404(Decision.objects.visible_to(request.user), revision=id)
    return pdf_page(request, decision, decision.filename)


def sheet(request: PageRequest, id: UUID, number: int) -> HttpResponseBase:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    found = get_object_or_404(revision.sheets, number=number)
    return files.respond(found.image, f"{found}.png", "image/png")
