"""Plies that a mend adds, and plies that a surveyor measures."""

import re

from rulebooks import mending
from rulebooks.as_built import Approved
from rulebooks.bki_yacht_2019.as_built import YARDSTICK
from rulebooks.engine import check
from rulebooks.yardsticks import Reading
from tests.rulebooks.bki_yacht_2019.composite.test_yacht_composites import (
    FOAM,
    HAT,
    MAT,
    PLATING,
    SANDWICH,
    SINGLE,
    UD,
)


def mends_of(design, member, *others):
    found = mending.suggest(design(member | {"name": "Weak"}, *others), "Weak")
    return {mend.label: mend.changes for mend in found}


def test_a_thin_single_skin_is_offered_the_fewest_plies_that_pass(design):
    # σ = 1539 / t² against 25 needs t = 7.85, and w = 1897 / t³ against 7.5 only 6.3.
    mends = mends_of(design, SINGLE | {"layup": "5xMat"}, MAT)
    assert mends["Add 3xMat to the laminate"] == {"layup": "5xMat + 3xMat"}


def test_added_plies_keep_the_balance_and_leave_out_the_surface_ply(design):
    mends = mends_of(design, SINGLE | {"layup": "UD + Mat@30 + Mat@-30"}, MAT, UD)
    added = [changes["layup"] for changes in mends.values() if set(changes) == {"layup"}]
    assert re.fullmatch(r"UD \+ Mat@30 \+ Mat@-30 \+ \dx\(Mat@30 \+ Mat@-30\)", added[0])


def test_both_skins_of_a_sandwich_get_the_same_plies(design):
    # σ = M / (t d) = 625 / (1 × 19) = 33 against 25, and with 2 mm skins 16.
    weak = SANDWICH | {"layup": "Mat", "inner_layup": "Mat"}
    mends = mends_of(design, weak, MAT, FOAM)
    assert mends["Add Mat to the inner and outer skins"] == {
        "layup": "Mat + Mat",
        "inner_layup": "Mat + Mat",
    }


def test_a_weak_hat_is_offered_a_thicker_crown(design):
    # Its crown is at 25.92 against 25, and a ply more takes about 6 % off that.
    assert mends_of(design, HAT, PLATING, MAT)["Add Mat to the crown laminate"] == {
        "crown_layup": "10xMat + Mat"
    }


def test_a_laminate_thinner_than_its_layup_is_for_the_society_to_judge(design):
    yacht = design(
        SANDWICH | {"name": "Side", "inner_layup": "3xMat"},
        PLATING,
        HAT | {"name": "Hat"},
        MAT,
        FOAM,
    )
    approved, report = Approved(yacht, YARDSTICK), check(yacht)

    def short(*readings):
        found = approved.compare(report, [Reading(*each) for each in readings]).shortfalls
        return [(r.member, r.quantity, r.required, r.offered, r.verdict) for r, _ in found]

    laid = {
        ("Plating", "thickness_mm"): 10,
        ("Side", "outer_skin_mm"): 2,
        ("Side", "inner_skin_mm"): 3,
        ("Hat", "web_laminate_mm"): 5,
        ("Hat", "crown_laminate_mm"): 10,
    }
    for place, t in laid.items():
        assert short((*place, t), (*place, t + 1)) == []
        assert (*place, t, t - 0.1, "referred") in short((*place, t - 0.1), (*place, t + 1))
    assert "has no thickness" in approved.objection(Reading("Side", "thickness_mm", 22))
    assert "too far" in approved.objection(Reading("Plating", "thickness_mm", 100))
