from functools import partial
from uuid import UUID

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from accounts.forms import ReasonForm
from approval import citations, corrections, revisions
from approval.forms import register as forms
from approval.models import Decision, Document, Revision
from approval.views.lookups import project_for
from infrastructure import files
from infrastructure.pages import form_page, posted


def document(request: PageRequest, id: UUID) -> HttpResponse:
    found = get_object_or_404(Document.objects.visible_to(request.user), id=id)
    return redirect(found.latest or found.project.url("drawings"))


def submit(request: PageRequest, id: UUID) -> HttpResponse:
    document = get_object_or_404(Document.objects.visible_to(request.user), id=id)
    require(request.user, "submit")
    initial = {"label": revisions.next_label(document), "entries": list(document.entries.all())}
    return form_page(
        request,
        forms.RevisionForm(document.project, **posted(request), initial=initial),
        partial(revisions.submit, document, by=request.user),
        title=_("New revision of %(document)s") % {"document": document},
        button=_("Submit for review"),
        back=document.get_absolute_url(),
        done=_("The revision is submitted for review."),
        project=document.project,
    )


def original(request: PageRequest, id: UUID) -> HttpResponseBase:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    return files.respond(revision.file, revision.filename, revision.content_type, inline=False)


def cite(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id, "submit")
    return form_page(
        request,
        forms.CitationForm(project, **posted(request)),
        partial(citations.cite, project, by=request.user),
        title=_("Cite a sister ship's drawings"),
        button=_("Cite for review"),
        back=project.url("drawings"),
        done=_("The drawings are cited, for the reviewer to confirm."),
        template="approval/cite.html",
        project=project,
    )


def withdraw(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    require(request.user, "submit")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(corrections.withdraw, revision, by=request.user),
        title=_("Withdraw %(revision)s") % {"revision": revision},
        lead=_("It stays on the record with your reason, and what stood before it stands again."),
        button=_("Withdraw revision"),
        back=revision.get_absolute_url(),
        done=_("The revision is withdrawn."),
        project=revision.project,
    )


def revoke(request: PageRequest, id: UUID) -> HttpResponse:
    decision = get_object_or_404(Decision.on_record.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        ReasonForm(**posted(request)),
        partial(corrections.revoke, decision, by=request.user),
        title=_("Revoke the decision on %(revision)s") % {"revision": decision.revision},
        lead=_(
            "The yard sees your reason, and the stamped copy is no longer valid. If this is the "
            "governing approval, no revision governs until you decide anew. Approvals of sister "
            "ships that cite it are revoked with it."
        ),
        button=_("Revoke decision"),
        back=decision.get_absolute_url(),
        done=_("The decision is revoked."),
        project=decision.revision.project,
    )
