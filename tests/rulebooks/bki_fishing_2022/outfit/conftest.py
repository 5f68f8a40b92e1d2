"""The boat of these tests has L = 12.5, B = 4 and H1 = 2 m, so Z = 60 m³ without its houses."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

BOAT = {
    "name": "Test",
    "hull_material": "grp",
    "hull_length_m": 13,
    "waterline_length_m": 12,
    "breadth_m": 4,
    "depth_m": 1.95,
    "keel_depth_m": 0.3,
    "draught_m": 0.5,
    "speed_kn": 9,
    "displacement_t": 15,
    "category": "III",
}


@pytest.fixture(scope="session")
def fitted():
    def build(*members, **boat):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        return parse_design(
            {"format": 1, "rulebook": "bki-fishing-2022", "vessel": BOAT | boat, "members": rows}
        )

    return build


@pytest.fixture
def judged(fitted):
    """The first member's results, by quantity."""

    def run(kind, *others, boat=None, **fields):
        report = check(fitted({"kind": kind} | fields, *others, **boat or {}))
        return {r.quantity: r for r in report.results if r.member == "Member 1"}

    return run


@pytest.fixture
def needs(judged):
    """All that is required of the first member, to compare with a hand calculation."""
    return lambda *args, **fields: pytest.approx(
        {name: result.required for name, result in judged(*args, **fields).items()}
    )
