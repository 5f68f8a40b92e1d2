from keelmark.models.notifications import Mail, MailRefusal, Notification, ReminderRound
from keelmark.models.search import Passage, Transcript, Unread
from keelmark.models.summaries import Errand, Summary

__all__ = [
    "Errand",
    "Mail",
    "MailRefusal",
    "Notification",
    "Passage",
    "ReminderRound",
    "Summary",
    "Transcript",
    "Unread",
]
