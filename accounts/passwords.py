"""Checking a password. django-axes counts the wrong ones, by the limits in the settings."""

from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from axes.handlers.proxy import AxesProxyHandler
from axes.signals import user_locked_out
from axes.utils import reset
from django.conf import settings
from django.contrib.auth import authenticate
from django.db import transaction
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse

from accounts import audit
from accounts.attempts import TooManyAttempts, disguised
from accounts.models import User
from infrastructure.rates import client


def check(request: HttpRequest, username: str, password: str) -> User | None:
    """The active person whose password this is. Call this outside a transaction."""
    user = authenticate(request, username=username, password=password)
    # Asked again after the slow hash, so that tries made side by side count each other.
    if AxesProxyHandler.is_locked(request, {"username": username}):
        raise TooManyAttempts(settings.AXES_COOLOFF_TIME)
    if user:
        # Not AXES_RESET_ON_SUCCESS, which also forgives this address its tries at other accounts.
        reset(ip=address_of(request), username=disguised(username))
    return user


def end_pause(user: User) -> None:
    reset(username=disguised(user.username))


class Handler(AxesDatabaseHandler):
    def get_failures(self, request: HttpRequest, credentials: dict[str, Any] | None = None) -> int:
        """In per cent of the nearest limit, since django-axes has one limit for all its counts."""
        counts = self.get_user_attempts(request, credentials)
        return max(
            100 * sum(rows.values_list("failures_since_start", flat=True)) // limit
            for rows, limit in zip(counts, settings.WRONG_PASSWORDS.values(), strict=True)
        )


def account_of(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    return disguised((credentials or {}).get("username", ""))


def address_of(request: HttpRequest) -> str:
    return client(request).partition("/")[0]


def own_page(request: HttpRequest, response: HttpResponse, credentials: object) -> HttpResponse:
    """The form tells of a pause itself, and keeps what was typed."""
    return response


@receiver(user_locked_out)
@transaction.atomic
def _record_pause(request: Any, **signal: Any) -> None:
    # The signal comes again, without a count, for each try during the pause.
    if request.axes_failures_since_start and (
        user := User.objects.filter(username=request.axes_credentials["username"]).first()
    ):
        audit.record(None, "paused sign-in for", user, address=client(request), wrong="passwords")
