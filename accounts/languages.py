"""Whose language applies: the person's on a page and in mail, the society's on its papers."""

from typing import Any

from django.conf import settings
from django.contrib.auth import user_logged_in
from django.core.exceptions import ValidationError
from django.dispatch import receiver
from django.http import HttpRequest
from django.utils import translation
from django.utils.translation import gettext as _

from accounts.models import Society, User
from infrastructure.languages import ENGLISH, spoken


def choose(language: str, *, by: User) -> None:
    """An empty choice leaves pages to the browser, and mail to the society."""
    if language and language not in dict(spoken()):
        raise ValidationError({"language": _("Choose one of the languages offered.")})
    by.language = language
    by.save(update_fields=["language"])


def of_request(request: HttpRequest) -> str:
    user = request.user
    # The pages' own scripts call the API with a session. Any other caller gets English.
    is_api = request.path.startswith("/api/")
    if is_api and (user.is_anonymous or "HTTP_AUTHORIZATION" in request.META):
        return ENGLISH
    return getattr(user, "language", "") or translation.get_language_from_request(request)


def of_person(person: User) -> str:
    return person.language or of_society()


def of_society(subject: object = None) -> str:
    """The language of official papers. It takes a subject, so that a task can name it."""
    return Society.current().language


def official() -> translation.override:
    """For words that are frozen into a paper, or stored for everyone to read."""
    return translation.override(of_society())


@receiver(user_logged_in)
def _keep_choice(request: HttpRequest, user: User, **kwargs: Any) -> None:
    """A choice made before signing in becomes the person's, unless they have one."""
    chosen = request.COOKIES.get(settings.LANGUAGE_COOKIE_NAME, "")
    if chosen in dict(spoken()) and not user.language:
        choose(chosen, by=user)
