"""The boat of these tests has L = 10 m and L_WL = 9 m, and at 9 kn v/√L_WL = 3.

Its loads fore are 30.29 kN/m² on the bottom, 20.56 on the side and 10.84 on deck, and
350 + 5 L = 400. Every speed factor but F_VF is 1.
"""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

BOAT = {
    "name": "Test",
    "hull_material": "grp",
    "hull_length_m": 11,
    "waterline_length_m": 9,
    "breadth_m": 3,
    "depth_m": 1.5,
    "keel_depth_m": 0.3,
    "draught_m": 1,
    "speed_kn": 9,
    "displacement_t": 7,
    "category": "I",
}


@pytest.fixture(scope="session")
def design():
    def build(*members, **boat):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        content = {"rulebook": "bki-fishing-2022", "vessel": BOAT | boat, "members": rows}
        return parse_design({"format": 1} | content)

    return build


@pytest.fixture
def results(design):
    """The first member's results by quantity or, with no member, the vessel's."""

    def run(*members, **boat):
        name = "Member 1" if members else "Whole vessel"
        return {r.quantity: r for r in check(design(*members, **boat)).results if r.member == name}

    return run


@pytest.fixture
def required(results):
    """What is required of the first member, to compare with a hand calculation."""

    def run(quantity, *members, **boat):
        return pytest.approx(results(*members, **boat)[quantity].required, rel=1e-6)

    return run
