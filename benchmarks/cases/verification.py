"""The public verification page."""

from collections.abc import Iterator
from datetime import timedelta
from functools import partial
from typing import Any

from django.conf import settings
from django.test import RequestFactory

from benchmarks.harness import Bench, Figure, ratio
from certificates import conditions, issuing
from infrastructure import jobs
from keelmark.demo.voyage import DRAWINGS, Voyage

SIZE: dict[str, Any] = {
    "length_m": 16.0,
    "breadth_m": 4.5,
    "depth_m": 2.2,
    "draught_m": 1.1,
    "speed_kn": 20.0,
}


def measure(bench: Bench) -> Iterator[Figure]:
    cast = bench.cast
    boat = Voyage(cast, "V1", cast.yard, name="Verified Boat", **SIZE)
    boat.accept()
    boat.settle_calculation(boat.approve(*DRAWINGS)[1:3])
    for milestone in boat.project.scheme.milestones:
        boat.inspect(milestone.key, days_ago=1)
        boat.sign_off(milestone.key)
    for text in ("Fit a second bilge pump.", "Renew the flares."):
        conditions.impose(boat.project, text, boat.today + timedelta(days=60), by=cast.surveyor)
    certificate = issuing.issue(boat.project, "final", by=cast.certifier)
    jobs.run(str(certificate.jobs.get().pk))
    settings.PUBLIC_RATE = 10**9  # Every visit is counted, and none refused.
    path, bare = f"/verify/{certificate.tracking_number}/", bench.bare_page()
    yield ratio("Verification page / bare page", partial(_visit, bench, path), bare, limit=3)
    yield ratio("Verification page, signed in / bare page", bench.request(cast.yard, path), bare)


def _visit(bench: Bench, path: str) -> bytes:
    """A GET by a member of the public, who has no session."""
    environ = (
        RequestFactory(headers={"Host": "localhost"}).get(path, REMOTE_ADDR="192.0.2.1").environ
    )
    response: Any = bench.application(environ, lambda *_: None)  # type: ignore[arg-type]
    assert response.status_code == 200
    received = b"".join(response)
    response.close()
    return received
