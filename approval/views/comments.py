from functools import partial
from uuid import UUID

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from accounts.access import PageRequest, require
from approval import comments
from approval.forms import review as forms
from approval.models import Comment, Revision
from approval.views.lookups import project_for
from infrastructure.pages import came_from, form_page, posted


def listing(request: PageRequest, id: UUID) -> HttpResponse:
    project = project_for(request, id)
    threads = sorted(project.comments.with_thread(), key=lambda c: not c.is_outstanding)
    return render(request, "approval/comments.html", {"project": project, "comments": threads})


def add(request: PageRequest, id: UUID) -> HttpResponse:
    revision = get_object_or_404(Revision.objects.visible_to(request.user), id=id)
    require(request.user, "review")
    return form_page(
        request,
        forms.CommentForm(**posted(request)),
        partial(comments.add, revision, by=request.user),
        title=_("Comment on %(revision)s") % {"revision": revision},
        button=_("Add comment"),
        back=revision.get_absolute_url(),
        done=_("The comment is added."),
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
