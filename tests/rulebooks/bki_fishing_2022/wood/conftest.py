"""The boat of these tests has L = 14.333… m and B/3 + H1 = 3 m, so its other numeral is 43 m²."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check


def particulars(transverse=3.0, longitudinal=43.0):
    length = longitudinal / transverse
    return {
        "name": "Test",
        "hull_material": "wood",
        "hull_length_m": length + 0.5,
        "waterline_length_m": length - 0.5,
        "breadth_m": 1.2 * transverse,
        "depth_m": 0.6 * transverse - 0.05,
        "keel_depth_m": 0.3,
        "draught_m": 0.6,
        "speed_kn": 9,
        "displacement_t": 15,
        "category": "III",
    }


@pytest.fixture(scope="session")
def hull():
    def build(*members, numerals=(), **boat):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        vessel = particulars(*numerals) | boat
        return parse_design(
            {"format": 1, "rulebook": "bki-fishing-2022", "vessel": vessel, "members": rows}
        )

    return build


@pytest.fixture
def judged(hull):
    """The first member's results, by quantity."""

    def run(kind, *others, numerals=(), **fields):
        report = check(hull({"kind": kind} | fields, *others, numerals=numerals))
        return {r.quantity: r for r in report.results if r.member == "Member 1"}

    return run


@pytest.fixture
def needs(judged):
    """All that is required of the first member, to compare with a hand calculation."""
    return lambda *args, **fields: pytest.approx(
        {name: result.required for name, result in judged(*args, **fields).items()}
    )
