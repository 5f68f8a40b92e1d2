"""Mail about getting in. It is sent whether or not the person takes notifications by mail."""

from django.utils.translation import gettext as _

from accounts import languages
from accounts.models import PasswordLink, Registration, Society
from infrastructure import jobs, mail


@jobs.task("mail.password_link", language=lambda link: languages.of_person(link.user))
def mail_link(link: PasswordLink) -> None:
    if not link.is_live:
        return
    if link.is_invitation:
        subject = _("Your account at %(society)s")
        opening = _("%(society)s has made you an account. Choose its password within seven days:")
    else:
        subject = _("Reset your password at %(society)s")
        opening = _("Choose a new password within an hour. If you did not ask to, do nothing.")
    closing = _("Your username is %(username)s") % {"username": link.user.username}
    _send(link, link.user.email, subject, opening, f"{link.url}\n\n{closing}")


@jobs.task("mail.declined_registration", language=languages.of_society)
def mail_refusal(registration: Registration) -> None:
    subject = _("Your registration at %(society)s")
    opening = _("%(society)s has declined the registration of your yard, for this reason:")
    _send(registration, registration.email, subject, opening, registration.reason)


def _send(
    about: PasswordLink | Registration, to: str, subject: str, opening: str, rest: str
) -> None:
    names = {"society": Society.current().name}
    body = f"{opening % names}\n\n{rest}\n"
    mail.message(about.pk, names["society"], to, subject % names, body).send()
