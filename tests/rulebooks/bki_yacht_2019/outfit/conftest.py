"""For 2.H to L and Section 3. The yacht has L = 36, B = 8, T = 2.5, v_0 = 12 and Δ^(2/3) = 36."""

import pytest

from rulebooks.designs import parse_design
from rulebooks.engine import check

YACHT = {
    "name": "Test",
    "propulsion": "motor",
    "material": "steel",
    "length_m": 36,
    "waterline_length_m": 37,
    "hull_length_m": 40,
    "breadth_m": 8,
    "depth_m": 4,
    "draught_m": 2,
    "full_draught_m": 2.5,
    "speed_kn": 12,
    "displacement_t": 216,
    "gross_tonnage": 300,
    "service": "unrestricted",
    "yield_mpa": 235,
}


@pytest.fixture(scope="session")
def fitted():
    def build(*members, **yacht):
        if L := yacht.get("length_m"):
            yacht = {"waterline_length_m": L + 1, "hull_length_m": L + 4} | yacht
        rows = [{"name": f"Member {n}"} | member for n, member in enumerate(members, 1)]
        return parse_design(
            {"format": 1, "rulebook": "bki-yacht-2019", "vessel": YACHT | yacht, "members": rows}
        )

    return build


@pytest.fixture
def judged(fitted):
    """The first member's results, by quantity."""

    def run(kind, *others, yacht=None, **fields):
        report = check(fitted({"kind": kind} | fields, *others, **yacht or {}))
        return {r.quantity: r for r in report.results if r.member == "Member 1"}

    return run


@pytest.fixture
def needs(judged):
    """All that is required of the first member, to compare with a hand calculation."""
    return lambda *args, **fields: pytest.approx(
        {name: result.required for name, result in judged(*args, **fields).items()}
    )
