from keelmark.models.notifications import Mail, MailRefusal, Notification, ReminderRound
from keelmark.models.search import Passage, Transcript, Unread

__all__ = [
    "Mail",
    "MailRefusal",
    "Notification",
    "Passage",
    "ReminderRound",
    "Transcript",
    "Unread",
]
