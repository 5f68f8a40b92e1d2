"""The boat of these tests is that of Annexes C and D: 20 m by 6.2 m by 2.4 m, under power."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

SAMPLE = {
    "name": "Sample",
    "hull_form": "round_bilge",
    "propulsion": "motor",
    "length_m": 20,
    "breadth_m": 6.2,
    "depth_m": 2.4,
    "speed_kn": 10,
}


@pytest.fixture(scope="session")
def hull():
    def build(*members, **boat):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        return parse_design(
            {"format": 1, "rulebook": "tz-wooden-boats", "vessel": SAMPLE | boat, "members": rows}
        )

    return build


@pytest.fixture
def judged(hull):
    """The first member's results, by quantity."""

    def run(kind, boat, fields, *others):
        report = check(hull({"kind": kind} | fields, *others, **boat))
        return {r.quantity: r for r in report.results if r.member == "Member 1"}

    return run
