from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from accounts import languages
from accounts.models import User
from infrastructure.languages import spoken
from infrastructure.pages import came_from

YEAR = 365 * 24 * 3600


@login_not_required
@require_POST
def switch(request: HttpRequest) -> HttpResponse:
    """The cookie keeps the choice for pages that are seen before signing in."""
    language = request.POST.get("language", "")
    if language not in dict(spoken()):
        return HttpResponseBadRequest()
    if isinstance(request.user, User):
        languages.choose(language, by=request.user)
    response = redirect(came_from(request, "/"))
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME,
        language,
        max_age=YEAR,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response
