import pytest

from calculations import designs, runs
from calculations.models import Run


@pytest.fixture
def content(particulars):
    """Three members whose requirements are worked by hand, with T + 0.026 L = 1.516 m.

    Side, 7.C.1: 15 × 0.5 × √1.516 = 9.234 mm. Bottom, 7.C.2: 15.8 × 0.5 × √1.516 = 9.727 mm.
    Bulkhead, 13.B.1: 12 × 0.5 × √2.25 = 9 mm.
    """
    members = [
        {"name": "Side", "kind": "side_shell", "spacing_mm": 500, "thickness_mm": 10},
        {"name": "Bottom", "kind": "bottom_shell", "spacing_mm": 500, "thickness_mm": 9},
        {"name": "Bulkhead", "kind": "bulkhead", "spacing_mm": 500, "head_m": 2.25},
    ]
    return {"format": 1, "rulebook": "bki-frp-2021", "vessel": particulars, "members": members}


@pytest.fixture
def girder():
    """Its modulus meets C = 3.4 and not C = 34, which are the two readings of its formula."""
    sizes = {"spacing_mm": 1000, "span_m": 2, "head_m": 1, "section_modulus_cm3": 60}
    return {"name": "Girder", "kind": "bulkhead_girder", **sizes}


@pytest.fixture
def design(content, yard):
    return designs.create(content, by=yard)


@pytest.fixture
def check(yard, work):
    """Runs the check of a design to its end."""

    def finish(design):
        run = runs.start(design, by=yard)
        work("calculations.check")
        return Run.objects.get(pk=run.pk)

    return finish


@pytest.fixture
def run(design, check):
    return check(design)
