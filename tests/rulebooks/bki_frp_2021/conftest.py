"""The ship of these tests has L = 20, B = 5, H = 2.5 and T = 1.48, so T + 0.026 L = 2 m."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

SHIP = {
    "name": "Test",
    "length_m": 20,
    "breadth_m": 5,
    "depth_m": 2.5,
    "draught_m": 1.48,
    "speed_kn": 18,
}


@pytest.fixture(scope="session")
def design():
    def build(*members, **ship):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        return parse_design(
            {"format": 1, "rulebook": "bki-frp-2021", "vessel": SHIP | ship, "members": rows}
        )

    return build


@pytest.fixture
def report(design):
    return lambda *members, **ship: check(design(*members, **ship))


@pytest.fixture
def results(report):
    """The first member's results, by quantity."""

    def run(*members, **ship):
        return {r.quantity: r for r in report(*members, **ship).results if r.member == "Member 1"}

    return run


@pytest.fixture
def required(results):
    """What is required of the first member, to compare with a hand calculation."""

    def run(quantity, *members, **ship):
        return pytest.approx(results(*members, **ship)[quantity].required)

    return run
