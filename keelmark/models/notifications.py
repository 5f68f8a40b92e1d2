from typing import Self

from django.db import models
from django.db.models import Q

from accounts.models import Housekeeping, User
from approval.models import Project
from infrastructure import languages
from infrastructure.models import Entity, Processed
from infrastructure.routes import address


class Mail(Processed):
    """One message with a person's latest notifications. Its job sends it."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    sent_at = models.DateTimeField(null=True)

    objects = Housekeeping["Mail"].as_manager()

    def __str__(self) -> str:
        return f"mail to {self.user}"


class MailRefusal(models.Model):
    """This person has turned mail off."""

    user = models.OneToOneField(User, models.CASCADE, primary_key=True, related_name="+")

    def __str__(self) -> str:
        return f"no mail to {self.user}"


class ReminderRound(Processed):
    """Its job sends one day's reminders."""

    day = models.DateField(unique=True)

    objects = Housekeeping["ReminderRound"].as_manager()

    def __str__(self) -> str:
        return f"reminders of {self.day}"


class NotificationQuerySet(models.QuerySet["Notification"]):
    def visible_to(self, user: User) -> Self:
        """News of a project goes out of sight with the project."""
        if user.is_society:
            return self.filter(user=user)
        in_sight = Q(project=None) | Q(project__in=Project.objects.visible_to(user))
        return self.filter(in_sight, user=user)

    def unread(self) -> Self:
        return self.filter(read_at=None)


class Notification(Entity):
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    key = models.CharField(max_length=200)
    project = models.ForeignKey(Project, models.PROTECT, null=True, related_name="+")
    text = models.TextField()
    # The same in each language, for a page, whose language may not be that of the person's mail.
    translations = models.JSONField(default=dict)
    # What the person who acted wrote: a comment, a remark, a reason.
    quote = models.TextField(blank=True)
    url = models.TextField()
    read_at = models.DateTimeField(null=True)
    awaits_mail = models.BooleanField(default=False)
    mail = models.ForeignKey(Mail, models.PROTECT, null=True, related_name="notifications")

    objects = NotificationQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at", "id"]
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="told_once")]
        indexes = [
            models.Index(fields=["user", "created_at"], name="notifications_listed"),
            models.Index(fields=["user", "read_at"], name="unread_notifications"),
            models.Index(fields=["user"], condition=Q(awaits_mail=True), name="to_be_mailed"),
        ]

    def __str__(self) -> str:
        return str(self.translations.get(languages.active(), self.text))

    def get_absolute_url(self) -> str:
        return address("notification", self.pk)
