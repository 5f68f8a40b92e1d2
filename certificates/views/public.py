"""The pages that need no sign-in."""

from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt

from accounts.access import PageRequest
from certificates import tracking, verification
from certificates.models import PublicKey
from infrastructure.pages import page_of


@login_not_required
def look_up(request: PageRequest) -> HttpResponse:
    if number := tracking.normalise(request.GET.get("number", "")):
        return redirect("verify", number)
    return render(request, "certificates/verify.html")


# A POST here changes nothing, and the CSRF check would spool the upload to disk before the view.
@csrf_exempt
@login_not_required
@never_cache
def verify(request: PageRequest, tracking_number: str) -> HttpResponse:
    report = verification.report(tracking_number, request.society.today())
    if report is None:
        unknown = {"unknown": tracking.normalise(tracking_number)}
        return render(request, "certificates/verify.html", unknown, status=404)
    context = {"report": report, "max_mb": verification.MAX_PDF_MB}
    context["max_bytes"] = verification.MAX_PDF_MB * 2**20
    upload = _compare_upload(request) if request.method == "POST" else {}
    status = {"too_large": 413, "absent": 400}.get(upload.get("upload", ""), 200)
    return render(request, "certificates/verified.html", context | upload, status=status)


@login_not_required
def public_key(request: PageRequest, fingerprint: str) -> HttpResponse:
    key = get_object_or_404(PublicKey, pk=fingerprint)
    disposition = content_disposition_header(True, f"signing-key-{key.pk[:16]}.pem") or ""
    return HttpResponse(
        key.pem, "application/x-pem-file", headers={"Content-Disposition": disposition}
    )


@login_not_required
def register(request: PageRequest) -> HttpResponse:
    query, today = request.GET.get("q", ""), request.society.today()
    page = page_of(request, verification.register(query))
    rows = [(certificate, certificate.status_on(today)) for certificate in page]
    context = {"page": page, "rows": rows, "query": query.strip()}
    return render(request, "certificates/register.html", context)


def _compare_upload(request: PageRequest) -> dict[str, Any]:
    # Django reads no more of a request than its stated length. The slack is for the form.
    length = request.headers.get("Content-Length", "")
    if length.isdecimal() and int(length) > verification.MAX_PDF_MB * 2**20 + 4096:
        return {"upload": "too_large"}
    digester = verification.Digester()
    request.upload_handlers = [digester]
    _ = request.POST  # Reading the form runs the upload through the digester.
    if not digester.sha256:
        return {"upload": "absent"}
    return {"upload": "compared", "issued_as": verification.issued_as(digester.sha256)}
