from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from accounts.access import ROLES, may
from accounts.models import Society, User
from infrastructure.middleware import Handler


def use_society(get_response: Handler) -> Handler:
    """Put the society on the request, and show times in its zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path == "/healthz":  # It must answer when the database does not.
            return get_response(request)
        society = request.society = Society.current()  # type: ignore[attr-defined]
        with timezone.override(society.zone):
            return get_response(request)

    return middleware


def page_context(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    return {
        "society": getattr(request, "society", None),
        "may": {action: may(user, action) for action in ROLES} if isinstance(user, User) else {},
    }
