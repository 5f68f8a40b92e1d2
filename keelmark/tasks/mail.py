"""Notifications by mail: a burst of them is gathered into one message, which a job sends."""

from contextlib import suppress
from datetime import timedelta

from celery import shared_task
from django.conf import settings
from django.db import transaction
from django.db.models import Max, Min, Q
from django.urls import reverse
from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from accounts import languages
from accounts.models import Society
from infrastructure import jobs
from infrastructure.errors import Refused
from infrastructure.mail import header_text, message
from infrastructure.models import Job
from keelmark.models import Mail, Notification
from keelmark.notifications import mailable

# A burst is over after this lull, and a person waits no longer than the second for a mail.
LULL, LONGEST_WAIT = timedelta(seconds=20), timedelta(minutes=10)
FIRST_RETRY, LAST_RETRY = timedelta(minutes=1), timedelta(days=5)
MAX_LISTED = 100


@jobs.task("mail.send", language=lambda mail: languages.of_person(mail.user))
def send(mail: Mail) -> None:
    visible = Notification.objects.visible_to(mail.user).filter(mail=mail)
    news = list(visible.select_related("project").order_by("created_at"))
    if mail.sent_at is None and news and mailable([mail.user]):
        message(
            mail.pk, Society.current().name, mail.user.email, _subject(news), _body(news)
        ).send()
        Mail.objects.filter(pk=mail.pk).update(sent_at=timezone.now())


@shared_task(name="mail.gather")
def gather() -> None:
    now = timezone.now()
    waiting = Notification.objects.filter(awaits_mail=True).order_by()
    bursts = waiting.values("user").annotate(first=Min("created_at"), last=Max("created_at"))
    for burst in bursts.filter(Q(last__lte=now - LULL) | Q(first__lte=now - LONGEST_WAIT)):
        with transaction.atomic():
            mail = Mail.objects.create(user_id=burst["user"])
            if waiting.filter(user=burst["user"]).update(mail=mail, awaits_mail=False):
                jobs.enqueue(send, mail)
            else:
                transaction.set_rollback(True)


@shared_task(name="mail.retry")
def retry() -> None:
    """Try failed mail again, each time after half as long as it had been failing."""
    now = timezone.now()
    failed = Job.objects.filter(task__startswith="mail.", status=Job.Status.FAILED)
    for job in failed.filter(created_at__gt=now - LAST_RETRY):
        if now - job.touched_at >= max(FIRST_RETRY, (job.touched_at - job.created_at) / 2):
            with suppress(Refused):  # An administrator got there first.
                jobs.retry(job)


def _subject(news: list[Notification]) -> str:
    subject = Truncator(news[-1].text).chars(120)
    if len(news) > 1:
        subject = _("%(text)s, and %(count)d more") % {"text": subject, "count": len(news) - 1}
    if news[0].project and len({each.project_id for each in news}) == 1:
        subject = f"{news[0].project.name}: {subject}"
    return subject


def _body(news: list[Notification]) -> str:
    site, paragraphs = settings.PUBLIC_URL, []
    for each in news[:MAX_LISTED]:
        heading = header_text(f"{each.project}: {each.text}" if each.project else each.text)
        quoted = [f"> {line}" for line in each.quote.splitlines()]
        paragraphs.append("\n".join([heading, *quoted, site + each.url]))
    if len(news) > MAX_LISTED:
        more = {"count": len(news) - MAX_LISTED, "url": site + reverse("notifications")}
        paragraphs.append(_("And %(count)d more: %(url)s") % more)
    footer = _("To turn this mail off: %(url)s") % {"url": site + reverse("mail-choice")}
    return "\n\n".join([*paragraphs, f"-- \n{footer}\n"])
