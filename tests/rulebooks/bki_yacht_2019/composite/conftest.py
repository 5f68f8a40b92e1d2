import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

YACHT = {
    "name": "Sample",
    "propulsion": "sail",
    "material": "composite",
    "length_m": 24,
    "hull_length_m": 26,
    "waterline_length_m": 24,
    "breadth_m": 6,
    "depth_m": 3,
    "draught_m": 1,
    "speed_kn": 15,
    "displacement_t": 65.6,
    "service": "unrestricted",
}


@pytest.fixture
def design():
    def parse(*members, **vessel):
        content = {"vessel": YACHT | vessel, "members": list(members)}
        return parse_design({"format": 1, "rulebook": "bki-yacht-2019", **content})

    return parse


@pytest.fixture
def report(design):
    return lambda *members, **vessel: check(design(*members, **vessel))


@pytest.fixture
def results(report):
    """The first member's results, by quantity."""

    def work(first, *others, **vessel):
        found = report({"name": "It"} | first, *others, **vessel).results
        return {one.quantity: one for one in found if one.member == first.get("name", "It")}

    return work
