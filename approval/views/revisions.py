from functools import partial
from uuid import UUID

from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from approval import revisions
from approval.forms import register as forms
from approval.models import Document, Revision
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
    return files.respond(revision.file, revision.filename, "application/pdf", inline=False)
