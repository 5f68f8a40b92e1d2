from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils import timezone, translation
from django.utils.cache import patch_vary_headers
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from accounts import languages
from accounts.access import ROLES, PageRequest, may
from accounts.models import Society, User
from infrastructure.languages import active, spoken
from infrastructure.middleware import Handler
from infrastructure.rates import is_public


def use_society(get_response: Handler) -> Handler:
    """Put the society on the request, and show times in its zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path == "/healthz":  # It must answer when the database does not.
            return get_response(request)
        society = request.society = Society.current()  # type: ignore[attr-defined]
        with timezone.override(society.zone):
            return get_response(request)

    return middleware


def use_language(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path == "/healthz":
            return get_response(request)
        with translation.override(languages.of_request(request)):
            response = get_response(request)
        patch_vary_headers(response, ["Accept-Language"])
        return response

    return middleware


class RequireTwoStep(MiddlewareMixin):
    """Someone who must have an authenticator, and has none, can only set one up or sign out."""

    def process_view(self, request: PageRequest, view: Any, *args: Any) -> HttpResponse | None:
        route = request.resolver_match.view_name if request.resolver_match else ""
        if is_public(view) or route in ("start-two-step", "sign-out"):
            return None
        # This is the session's user. The API looks at a token later.
        user = request.user
        if user.is_anonymous or user.has_two_step or not request.society.requires_two_step_of(user):
            return None
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": _("Set up two-step sign-in first.")}, status=403)
        return redirect("start-two-step")


def page_context(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    return {
        "other_languages": [each for each in spoken() if each[0] != active()],
        "society": getattr(request, "society", None),
        "may": {action: may(user, action) for action in ROLES} if isinstance(user, User) else {},
    }
