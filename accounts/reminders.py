"""What an app hands to the daily round of reminders."""

from collections.abc import Sequence
from dataclasses import dataclass

from accounts.models import User


@dataclass(frozen=True)
class Reminder:
    """Each person hears of a `key` once, however many days it is handed in. To remind them
    again, put the occasion in the key: `certificate-expiry:ID:30`. The `url` is a path."""

    key: str
    people: Sequence[User]
    text: str
    url: str
