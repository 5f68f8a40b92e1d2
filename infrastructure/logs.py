"""One log line for each request."""

import logging
import time

from django.http import HttpRequest, HttpResponse

from infrastructure.middleware import Handler

logger = logging.getLogger("keelmark.requests")


def log_requests(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if not logger.isEnabledFor(logging.INFO):
            return get_response(request)
        start = time.monotonic()
        response = get_response(request)
        facts = {
            "method": request.method,
            # The pattern and not the path, which can hold a tracking number or a one-time link.
            "route": request.resolver_match and f"/{request.resolver_match.route}",
            "status": response.status_code,
            "ms": round(1000 * (time.monotonic() - start)),
        }
        logger.info("%(method)s %(route)s %(status)s", facts, extra=facts)
        return response

    return middleware
