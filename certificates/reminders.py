"""Reminders of what falls due on certificates."""

from collections.abc import Iterator
from datetime import date

from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Role, User
from accounts.reminders import Reminder
from approval.models import Project
from certificates import deadlines, keys
from certificates.models import Certificate
from infrastructure.errors import Refused

# Days of notice. One more reminder follows when the date has passed.
NOTICE = (7, 30, 90)


def due(today: date) -> Iterator[Reminder]:
    certificates = list(Certificate.objects.live().select_related("project"))
    staff = User.objects.filter(is_active=True, organisation__kind="society")
    certifiers = [person for person in staff if person.has_role(Role.CERTIFIER)]
    falling_due = deadlines.of(certificates)
    for certificate in certificates:
        project = certificate.project
        for deadline in falling_due[certificate.pk]:
            if occasion := _occasion(deadline.date, today):
                words = {"project": project, "number": certificate.number, "what": deadline.title}
                words["date"] = deadline.date.isoformat()
                if deadline.subject == certificate:
                    text = _("%(project)s: the last day of certificate %(number)s is %(date)s.")
                elif deadline.date < today:
                    text = _("%(project)s: %(what)s was due by %(date)s, and is overdue.")
                else:
                    text = _("%(project)s: %(what)s is due by %(date)s.")
                yield Reminder(
                    f"certificate-deadline:{deadline.subject.pk}:{occasion}",
                    list(dict.fromkeys([*_concerned(project), *certifiers])),
                    text % words,
                    project.url("certificates"),
                )
    yield from _key_expiry([person for person in staff if person.has_role(Role.ADMIN)], today)


def _occasion(deadline: date, today: date) -> str:
    """The shortest notice that today falls within, so that a missed day loses no reminder."""
    left = (deadline - today).days
    return "passed" if left < 0 else next((str(days) for days in NOTICE if left <= days), "")


def _concerned(project: Project) -> list[User]:
    clients = Q(organisation=project.yard_id) | Q(organisation__in=project.shared_with.all())
    return list(User.objects.filter(clients | Q(pk=project.surveyor_id), is_active=True))


def _key_expiry(admins: list[User], today: date) -> Iterator[Reminder]:
    url = reverse("signing-key")
    try:
        key = keys.in_use()
    except Refused as refusal:
        yield Reminder(f"signing-key:unusable:{today:%G-%V}", admins, str(refusal), url)
        return
    if occasion := _occasion(key.expires_at.date(), today):
        text = _("The signing key expires on %s. Replace it.") % key.expires_at.date()
        yield Reminder(f"signing-key:{key.pk}:{occasion}", admins, text, url)
