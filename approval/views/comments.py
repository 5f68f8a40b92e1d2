from functools import partial
from uuid import UUID

from django.forms import Form
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from approval import attachments, comment_export, comments
from approval.forms import review as forms
from approval.models import Comment, Revision
from approval.models.comments import Attachment
from approval.views.lookups import project_for
from infrastructure.pages import came_from, form_page, posted


def listing(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    visible = project.comments.visible_to(request.user).with_thread()
    threads = sorted(visible, key=lambda c: (c.settled_at is not None, not c.is_draft))
    return render(request, "approval/comments.html", {"project": project, "comments": threads})


def export(request: PageRequest, id: UUID) -> HttpResponse:
    return comment_export.respond(project_for(request, id))


def attachment(request: PageRequest, id: UUID) -> HttpResponseBase:
    found = get_object_or_404(Attachment.objects.visible_to(request.user), id=id)
    return attachments.respond(found)


def add(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    draft = "send" not in request.POST
    return form_page(
        request,
        forms.CommentForm(**posted(request)),
        partial(comments.add, revision, by=request.user, draft=draft),
        title=_("Comment on %(revision)s") % {"revision": revision},
        button=_("Add comment"),
        back=came_from(request, revision.get_absolute_url()),
        done=_("The comment is added as a draft.") if draft else _("The comment is sent."),
        template="approval/comment_form.html",
        project=revision.project,
    )


def edit(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        forms.DraftForm(comment, **posted(request)),
        partial(comments.edit, comment, by=request.user),
        title=_("Change the draft on %(revision)s") % {"revision": comment.revision},
        button=_("Save draft"),
        back=comment.revision.get_absolute_url(),
        done=_("The draft is saved."),
        template="approval/comment_form.html",
        project=comment.project,
        draft=comment,
    )


def delete(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        Form(**posted(request)),
        partial(comments.delete, comment, by=request.user),
        title=_("Delete the draft"),
        lead=comment.text,
        button=_("Delete draft"),
        back=came_from(request, comment.project.url("comments")),
        done=_("The draft is deleted."),
        project=comment.project,
    )


def send(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        Form(**posted(request)),
        partial(comments.send, comment, by=request.user),
        title=_("Send the comment to the yard"),
        lead=comment.text,
        button=_("Send"),
        back=came_from(request, comment.project.url("comments")),
        done=_("The comment is sent."),
        project=comment.project,
    )


def send_drafts(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        Form(**posted(request)),
        partial(comments.send_drafts, revision, by=request.user),
        title=_("Send the drafts on %(drawing)s") % {"drawing": revision.document},
        button=_("Send all drafts"),
        back=revision.get_absolute_url(),
        done=_("The comments are sent."),
        project=revision.project,
    )


def reply(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, comments.replying(comment, request.user))
    return form_page(
        request,
        forms.ReplyForm(**posted(request)),
        partial(comments.reply, comment, by=request.user),
        title=_("Reply to %(comment)s") % {"comment": comment},
        lead=comment.text,
        button=_("Send"),
        back=came_from(request, comment.get_absolute_url()),
        done=_("Your reply is sent."),
        project=comment.project,
    )


def close(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, comments.closing(comment))
    return form_page(
        request,
        forms.CloseForm(**posted(request)),
        partial(comments.close, comment, by=request.user),
        title=_("Close %(comment)s") % {"comment": comment},
        lead=comment.text,
        button=_("Close comment"),
        back=came_from(request, comment.get_absolute_url()),
        done=_("The comment is closed."),
        project=comment.project,
    )


def make_condition(request: PageRequest, id: UUID) -> HttpResponse:
    comment = get_object_or_404(Comment.objects.visible_to(request.user), id=id)
    require(request.user, "set_conditions")
    return form_page(
        request,
        forms.ConditionForm(**posted(request), initial={"condition": comment.text}),
        partial(comments.make_condition, comment, by=request.user),
        title=_("Make %(comment)s a condition of class") % {"comment": comment},
        lead=_("It will stop holding back the certificate, and be printed on it."),
        button=_("Set condition"),
        back=came_from(request, comment.get_absolute_url()),
        done=_("The comment is now a condition of class."),
        project=comment.project,
    )
