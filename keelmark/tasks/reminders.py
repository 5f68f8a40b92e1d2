from celery import shared_task
from django.db import transaction
from django.utils import timezone, translation

from accounts.models import Society
from approval import assignments
from certificates import reminders as certificate_reminders
from infrastructure import jobs
from infrastructure.languages import spoken
from keelmark.models import ReminderRound
from keelmark.notifications import notify
from surveys import reminders as survey_reminders

SOURCES = (assignments.overdue, survey_reminders.due, certificate_reminders.due)
FROM_HOUR = 6


@jobs.task("reminders.send")
def send(daily: ReminderRound) -> None:
    society = Society.current()
    today = society.today()
    for code, _name in spoken():
        with translation.override(code):
            reminders = [reminder for source in SOURCES for reminder in source(today)]
            for reminder in reminders:
                readers = [p for p in reminder.people if (p.language or society.language) == code]
                if readers:
                    notify(readers, reminder.text, reminder.url, key=reminder.key)


@shared_task(name="reminders.start_round")
@transaction.atomic
def start_round() -> None:
    """Called often, so that a server that was off in the morning still has its daily round."""
    now = timezone.localtime(timezone=Society.current().zone)
    if now.hour >= FROM_HOUR:
        daily, is_new = ReminderRound.objects.get_or_create(day=now.date())
        if is_new:
            jobs.enqueue(send, daily)
