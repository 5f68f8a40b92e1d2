"""Throttling of guesses, and of the public forms that send mail."""

from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from accounts.models import Attempt
from infrastructure.errors import Refused

LONGEST_MINUTES = 60


class TooManyAttempts(Refused):
    status = 429


@dataclass(frozen=True)
class Throttle:
    """The most tries in the period: at one account from one address, at one account from anywhere,
    and from one address at any account."""

    kind: str
    minutes: int
    both: int
    account: int
    address: int

    def count(self, account: str, address: str) -> int:
        """Note a try and say how many are left, or refuse it. Call this outside a transaction.

        It is noted before it is judged, so that tries made side by side count each other.
        """
        now, hashed = timezone.now(), _hash(account)
        mine = Attempt.objects.create(kind=self.kind, account=hashed, address=address, at=now)
        Attempt.objects.filter(at__lt=now - timedelta(minutes=LONGEST_MINUTES)).delete()
        here, there = Q(account=hashed), Q(address=address)
        since = now - timedelta(minutes=self.minutes)
        made = Attempt.objects.filter(here | there, kind=self.kind, at__gt=since).aggregate(
            at_both=Count("pk", filter=here & there),
            at_account=Count("pk", filter=here),
            at_address=Count("pk", filter=there),
        )
        left: int = min(
            self.both - made["at_both"],
            self.account - made["at_account"],
            self.address - made["at_address"],
        )
        if left < 0:
            mine.delete()
            text = _("There have been too many attempts. Try again in %(minutes)d minutes.")
            raise TooManyAttempts(text % {"minutes": self.minutes})
        return left

    def forgive(self, account: str, address: str | None = None) -> None:
        tries: QuerySet[Attempt] = Attempt.objects.filter(kind=self.kind, account=_hash(account))
        (tries if address is None else tries.filter(address=address)).delete()


# One address cannot use up an account's tries, and so cannot lock its owner out.
PASSWORDS = Throttle("password", minutes=15, both=10, account=30, address=100)
CODES = Throttle("code", minutes=15, both=5, account=5, address=100)
RESETS = Throttle("reset", minutes=60, both=3, account=6, address=20)
REGISTRATIONS = Throttle("registration", minutes=60, both=3, account=3, address=10)


def _hash(account: str) -> str:
    return salted_hmac("attempt", account.casefold(), algorithm="sha256").hexdigest()
