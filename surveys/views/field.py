"""The page that works with no connection, and the service worker that keeps it on the phone."""

import hashlib

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.template.loader import render_to_string
from django.templatetags.static import static
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import PageRequest
from surveys.attachments import MAX_MB
from surveys.filing import MAX_PHOTOS
from surveys.models.visits import Answer, Finding, Inspection

ASSETS = ("css/keelmark.css", "css/surveys.css", "img/mark.svg", "js/words.js", "js/field/*.js")


@login_not_required
@require_safe
def page(request: PageRequest) -> HttpResponse:
    return HttpResponse(_shell(request))


@login_not_required
@require_safe
@never_cache
def worker(request: PageRequest) -> HttpResponse:
    """Its text changes with the page and every asset, which makes browsers fetch them anew."""
    root = settings.ASSETS_DIR
    paths = sorted(path for pattern in ASSETS for path in root.glob(pattern))
    content = b"".join([_shell(request).encode(), *(path.read_bytes() for path in paths)])
    context = {
        "version": hashlib.sha256(content).hexdigest()[:16],
        "page": reverse("field"),
        "assets": [static(path.relative_to(root).as_posix()) for path in paths],
    }
    script = render_to_string("surveys/field/worker.js", context)
    return HttpResponse(script, content_type="text/javascript")


def _shell(request: PageRequest) -> str:
    """Everyone who uses the phone shares the cached copy, so it is rendered without the user."""
    context = {
        "society": request.society,
        "verdicts": Answer.Verdict.choices,
        "severities": Finding.Severity.choices,
        "results": Inspection.Result.choices,
        "max_mb": MAX_MB,
        "max_photos": MAX_PHOTOS,
    }
    return render_to_string("surveys/field/page.html", context)
