"""The yacht of these tests has L = 24 m and L_SC = 25 m, so at 15 kn its speed term is 2.

It is a sailing yacht of normal steel, k = 1, with H = 4 m and T_H = 2 m. At a spacing of 250 mm,
c_p is 1 under both readings.
"""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

YACHT = {
    "name": "Test",
    "propulsion": "sail",
    "material": "steel",
    "length_m": 24,
    "hull_length_m": 25,
    "waterline_length_m": 25,
    "breadth_m": 6,
    "depth_m": 4,
    "draught_m": 2,
    "speed_kn": 15,
    "displacement_t": 120,
    "service": "unrestricted",
    "yield_mpa": 235,
}


@pytest.fixture(scope="session")
def design():
    def build(*members, **changes):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        vessel = {key: value for key, value in (YACHT | changes).items() if value is not None}
        content = {"rulebook": "bki-yacht-2019", "vessel": vessel, "members": rows}
        return parse_design({"format": 1} | content)

    return build


@pytest.fixture
def results(design):
    """The first member's results by quantity or, with no member, the vessel's."""

    def run(*members, **changes):
        name = "Member 1" if members else "Whole vessel"
        report = check(design(*members, **changes))
        return {r.quantity: r for r in report.results if r.member == name}

    return run


@pytest.fixture
def required(results):
    def run(quantity, *members, **changes):
        return pytest.approx(results(*members, **changes)[quantity].required, rel=1e-6)

    return run


@pytest.fixture
def step(results):
    """An intermediate value of the first member, to compare with a hand calculation."""

    def run(symbol, *members, rel=1e-6, **changes):
        steps = [s for r in results(*members, **changes).values() for s in r.steps]
        return pytest.approx(next(s.value for s in steps if s.symbol == symbol), rel=rel)

    return run
