from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from infrastructure import disk, health


@never_cache
@login_not_required
def healthz(request: HttpRequest) -> HttpResponse:
    """`?only=PART` narrows it, for a load balancer that should not mind a stopped worker."""
    asked = [part for part in health.CHECKS if part in request.GET.getlist("only")]
    found = health.report(asked or health.CHECKS)
    is_sound = health.is_sound(found)
    status = {"status": "ok" if is_sound else "failing"}
    return JsonResponse(status | found, status=200 if is_sound else 503)


def server_error(request: HttpRequest) -> HttpResponse:
    """Asks nothing of the database, which may be the cause."""
    status, cause = 500, ""
    if disk.is_full():
        status, cause = 507, _("The server's disk is full. Tell the society, and try again later.")
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": cause or _("Something went wrong.")}, status=status)
    return HttpResponse(render_to_string("500.html", {"cause": cause}), status=status)
