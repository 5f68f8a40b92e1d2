"""The boat of these tests is of HDPE, with L = 12 and V = 20, so 14 + 3.6 L = 57.2."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

BOAT = {
    "name": "Test",
    "length_m": 12,
    "breadth_m": 2,
    "depth_m": 1,
    "speed_kn": 20,
    "material": "hdpe",
    "service": "III",
}


@pytest.fixture(scope="session")
def design():
    def build(*members, **boat):
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        content = {"format": 1, "rulebook": "bki-thermoplastic-2023", "members": rows}
        return parse_design(content | {"vessel": BOAT | boat})

    return build


@pytest.fixture
def results(design):
    """The results of the first member, or with none of the vessel, by quantity."""

    def run(*members, **boat):
        found = check(design(*members, **boat)).results
        return {r.quantity: r for r in found if not members or r.member == "Member 1"}

    return run


@pytest.fixture
def unmet(results):
    """The verdicts of the first member that are not a pass, by quantity."""

    def run(*members, **boat):
        found = results(*members, **boat)
        return {name: str(r.verdict) for name, r in found.items() if r.verdict != "pass"}

    return run
