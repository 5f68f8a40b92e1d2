from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from accounts.access import PageRequest
from accounts.models import User
from approval.models import Project
from infrastructure.pages import came_from, form_page, page_of, posted
from keelmark import inbox, notifications
from keelmark.models import Notification
from keelmark.views.projects import with_stages

SHOWN = 5
APPLICATIONS = 8


class ReadForm(forms.Form):
    until = forms.DateTimeField(required=False, widget=forms.HiddenInput)


class MailForm(forms.Form):
    by_mail = forms.BooleanField(
        label=gettext_lazy("Send me notifications by mail"), required=False
    )


def unread_count(request: HttpRequest) -> dict[str, Any]:
    """A context processor. Only a page that shows the count pays for it."""
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {}
    return {"count_unread": Notification.objects.visible_to(user).unread().count}


def home(request: PageRequest) -> HttpResponse:
    user = request.user
    current = Project.objects.visible_to(user).filter(cancelled_at=None)
    latest = current.only(
        "name", "number", "yard__name", "rulebook", "scheme_key", "accepted_at", "cancelled_at"
    )
    unread = Notification.objects.visible_to(user).unread().select_related("project")
    news = unread.only("text", "translations", "quote", "created_at", "read_at", "project__name")
    found = inbox.of(user, applications=None if "all" in request.GET else APPLICATIONS)
    context = {
        "trays": found.trays,
        "news": list(news[:SHOWN]),
        "expected": found.expected[:SHOWN],
        "rows": with_stages(latest[:8], request.society.today()),
    }
    return render(request, "keelmark/inbox.html", context)


def all_notifications(request: PageRequest) -> HttpResponse:
    news = Notification.objects.visible_to(request.user).select_related("project")
    return render(request, "keelmark/notifications.html", {"page": page_of(request, news)})


def open_notification(request: PageRequest, id: UUID) -> HttpResponse:
    notification = get_object_or_404(Notification.objects.visible_to(request.user), id=id)
    notifications.mark_read(request.user, only=id)
    return redirect(notification.url)


def read_notifications(request: PageRequest) -> HttpResponse:
    return form_page(
        request,
        ReadForm(**posted(request)),
        partial(notifications.mark_read, request.user),
        title=_("Mark all notifications as read"),
        button=_("Mark all as read"),
        back=came_from(request, reverse("notifications")),
    )


def mail_choice(request: PageRequest) -> HttpResponse:
    user = request.user
    lead = _("Mail goes to %(address)s. Notifications reach your inbox here in any case.")
    no_address = _("Your account has no mail address. Ask an administrator to add one.")
    return form_page(
        request,
        MailForm(**posted(request), initial={"by_mail": notifications.wants_mail(user)}),
        partial(notifications.choose_mail, by=user),
        title=_("Mail"),
        lead=lead % {"address": user.email} if user.email else no_address,
        button=_("Save"),
        back=reverse("notifications"),
        done=_("Your choice is saved."),
    )
