"""Limits on the public forms that send mail."""

import math
from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Count, Q
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import ngettext

from accounts.models import Attempt
from infrastructure.errors import Refused

PERIOD = timedelta(hours=1)


class TooManyAttempts(Refused):
    status = 429

    def __init__(self, wait: timedelta) -> None:
        minutes = math.ceil(wait / timedelta(minutes=1))
        text = ngettext(
            "There have been too many attempts. Try again in %(minutes)d minute.",
            "There have been too many attempts. Try again in %(minutes)d minutes.",
            minutes,
        )
        super().__init__(text % {"minutes": minutes})


@dataclass(frozen=True)
class Throttle:
    """The most tries in the period: at one account from one address, at one account from anywhere,
    and from one address at any account."""

    kind: str
    both: int
    account: int
    address: int

    def count(self, account: str, address: str) -> None:
        """Note a try, or refuse it. Call this outside a transaction.

        It is noted before it is judged, so that tries made side by side count each other.
        """
        now, hashed = timezone.now(), disguised(account)
        mine = Attempt.objects.create(kind=self.kind, account=hashed, address=address, at=now)
        Attempt.objects.filter(at__lte=now - PERIOD).delete()
        here, there = Q(account=hashed), Q(address=address)
        made = Attempt.objects.filter(here | there, kind=self.kind).aggregate(
            at_both=Count("pk", filter=here & there),
            at_account=Count("pk", filter=here),
            at_address=Count("pk", filter=there),
        )
        if (
            made["at_both"] > self.both
            or made["at_account"] > self.account
            or made["at_address"] > self.address
        ):
            mine.delete()
            raise TooManyAttempts(PERIOD)


RESETS = Throttle("reset", both=3, account=6, address=20)
REGISTRATIONS = Throttle("registration", both=3, account=3, address=10)


def disguised(account: str) -> str:
    """People sometimes type their password for their username."""
    return salted_hmac("attempt", account.casefold(), algorithm="sha256").hexdigest()
