"""Why an action was not taken. Bad input is Django's ValidationError, and a forbidden action its
PermissionDenied."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _


@dataclass(frozen=True)
class Blocker:
    """Something in the way: what it is, where to mend it, and the role that it waits on."""

    text: str
    url: str = ""
    waiting_on: str = ""
    topic: str = ""


class Refused(Exception):
    """The action is allowed and well formed, but the state of things does not permit it."""

    status = 409

    def __init__(self, *reasons: str | Blocker) -> None:
        self.reasons = [r if isinstance(r, Blocker) else Blocker(r) for r in reasons]
        super().__init__(" ".join(reason.text for reason in self.reasons))


def refuse_if_any(blockers: Iterable[Blocker]) -> None:
    if found := list(blockers):
        raise Refused(*found)


def filled(field: str, text: str) -> str:
    """Text that must not be blank, such as the reason for a waiver."""
    if not text.strip():
        raise ValidationError({field: _("This field is required.")})
    return text.strip()
