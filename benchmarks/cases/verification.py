"""The public verification page."""

from collections.abc import Iterator
from datetime import timedelta

from benchmarks.harness import Bench, Figure, ratio
from certificates import conditions, issuing
from infrastructure import jobs
from keelmark.demo.voyage import DRAWINGS, Voyage

SIZE = {"length_m": 16.0, "breadth_m": 4.5, "depth_m": 2.2, "draught_m": 1.1, "speed_kn": 20.0}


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
    # Signed in like the bare page, which costs two queries more than the public's visit.
    page = bench.request(cast.yard, f"/verify/{certificate.tracking_number}/")
    yield ratio("Verification page / bare page", page, bench.bare_page(), limit=3)
