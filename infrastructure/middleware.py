from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

Handler = Callable[[HttpRequest], HttpResponse]


def too_large() -> str:
    return _("The file is larger than the limit of %(mb)d MB.") % {"mb": settings.MAX_UPLOAD_MB}


def refuse_oversized_requests(get_response: Handler) -> Handler:
    """Answer from the stated length, before any of the body is read."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.META.get("CONTENT_LENGTH") or ""
        # One megabyte of slack for the form around the file.
        if not length.isdecimal() or int(length) <= (settings.MAX_UPLOAD_MB + 1) * 2**20:
            return get_response(request)
        if request.path.startswith("/api/"):
            return JsonResponse({"file": [too_large()]}, status=400)
        return HttpResponse(render_to_string("413.html", {"message": too_large()}), status=413)

    return middleware


def refuse_null_in_address(get_response: Handler) -> Handler:
    """PostgreSQL cannot so much as look for a text with a null character in it."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if "%00" not in request.get_full_path():
            return get_response(request)
        if request.path.startswith("/api/"):
            message = _("An address cannot hold a null character.")
            return JsonResponse({"detail": message}, status=400)
        return HttpResponse(render_to_string("400.html"), status=400)

    return middleware
