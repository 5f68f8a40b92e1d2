"""How fast one address may call the routes that need no sign-in.

The counts are in one small file in the data directory. Every web process sees them, and a public
page neither writes to the database nor depends on Redis.
"""

import fcntl
import math
import os
import struct
import time
from collections.abc import Callable
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, IPv6Network, ip_address
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.crypto import salted_hmac
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

PERIOD = 60
SLOTS = 2**17
# A slot holds the moment at which its address will have its whole allowance again.
SLOT = struct.Struct("d")
# What is dear to answer counts as several requests.
COSTS = {("schema", "GET"): 20, ("schema", "HEAD"): 20, ("verify", "POST"): 10}


class LimitPublicRoutes(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: Any, *args: Any) -> HttpResponse | None:
        route = request.resolver_match.view_name if request.resolver_match else ""
        if route == "health" or not is_public(view) or _address(request).is_loopback:
            return None
        wait = spend(client(request), COSTS.get((route, request.method or ""), 1))
        if not wait:
            return None
        text = _("Too many requests have come from your address. Try again in a minute.")
        headers = {"Retry-After": str(wait)}
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": text}, status=429, headers=headers)
        page = render_to_string("429.html", {"message": text})
        return HttpResponse(page, status=429, headers=headers)


def is_public(view: Callable[..., Any]) -> bool:
    if endpoint := getattr(view, "cls", None):  # The API does its own asking for credentials.
        own = getattr(view, "initkwargs", {})
        permissions = own.get("permission_classes", endpoint.permission_classes)
        return all(each.__name__ == "AllowAny" for each in permissions)
    return not getattr(view, "login_required", True)


def client(request: HttpRequest) -> str:
    """Who is calling. One IPv6 subscriber has a whole /64 to choose from."""
    address = _address(request)
    return str(address if address.version == 4 else IPv6Network((int(address), 64), strict=False))


def spend(key: str, cost: int = 1) -> int:
    """Take from the key's allowance and return 0, or else the seconds until there is enough."""
    if not settings.PUBLIC_RATE:
        return 0
    # The hash is keyed, so that nobody can choose to share another's slot.
    offset = int.from_bytes(salted_hmac("rates", key).digest()[:4]) % SLOTS * SLOT.size
    # A full disk must not stop a port inspector from verifying a certificate.
    with suppress(OSError), open(_counts(), "r+b", buffering=0) as counts:
        fcntl.flock(counts, fcntl.LOCK_EX)
        now = time.time()
        (whole_at,) = SLOT.unpack(os.pread(counts.fileno(), SLOT.size, offset).ljust(8, b"\0"))
        # A debt far beyond one period means that the clock was put back.
        owed = whole_at - now if 0 < whole_at - now < 2 * PERIOD else 0
        owed += PERIOD * min(cost / settings.PUBLIC_RATE, 1)
        if owed > PERIOD + 0.001:
            return math.ceil(owed - PERIOD)
        os.pwrite(counts.fileno(), SLOT.pack(now + owed), offset)
    return 0


def _counts() -> int:
    return os.open(settings.DATA_DIR / "rates", os.O_RDWR | os.O_CREAT, 0o600)


def _address(request: HttpRequest) -> IPv4Address | IPv6Address:
    """Each proxy appends the address that it saw. What stands before those, the caller wrote."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
    chain = [*filter(None, map(str.strip, forwarded)), request.META.get("REMOTE_ADDR", "")]
    named = chain[-1 - settings.PROXIES :][0]
    # Some proxies add the port.
    for text in (named, named.rpartition(":")[0]):
        with suppress(ValueError):
            address = ip_address(text.strip("[]"))
            return getattr(address, "ipv4_mapped", None) or address
    return IPv4Address(0)
