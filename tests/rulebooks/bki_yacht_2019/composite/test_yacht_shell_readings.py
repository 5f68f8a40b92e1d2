"""A composite shell that passes under the printed c_p is not worked under the other reading."""

import random
from collections import Counter

from rulebooks.engine import check
from tests.rulebooks.bki_yacht_2019.composite.test_yacht_composites import (
    FOAM,
    HAT,
    MAT,
    PLATING,
    SANDWICH,
    SINGLE,
    UD,
)


def shell_member(rng, name):
    def layup(most):
        return f"{rng.randint(1, most)}x(Mat + UD@{rng.choice([0, 45, 90])} + Mat)"

    sizes = rng.choice(
        [
            SINGLE | {"layup": layup(20), "thrust_along_npmm": rng.uniform(0, 300)},
            SANDWICH | {"layup": layup(4), "inner_layup": layup(4), "core_mm": rng.uniform(20, 90)},
            HAT | {"depth_mm": rng.uniform(80, 400), "point_load_n": rng.choice([0, 3000])},
        ]
    )
    return sizes | {
        "name": name,
        "location": rng.choice(["keel_area", "bottom", "side"]),
        "head_m": None,
        "ends": rng.choice(["fixed", "supported"]),
        "spacing_mm": rng.choice([rng.uniform(100, 260), rng.uniform(250, 1400)]),
        "span_m": rng.uniform(0.2, 2),
    }


def test_a_shell_passes_only_if_it_passes_when_worked_under_each_reading(design):
    rng = random.Random(8)
    members = [shell_member(rng, f"Shell {n}") for n in range(150)]
    hull = design(*members, PLATING, MAT, UD, FOAM)
    either, printed, summed = (
        {(one.member, one.quantity): one.verdict for one in check(hull, adopted).results}
        for adopted in ({}, {"panel_size_factor": "product"}, {"panel_size_factor": "sum"})
    )
    both = {key: printed[key] if printed[key] == summed[key] else "referred" for key in printed}
    assert either == both
    assert min(Counter(both.values())[verdict] for verdict in ("pass", "fail", "referred")) > 20


def test_under_250_mm_the_other_reading_gives_the_greater_load(results):
    bottom = SINGLE | {"location": "bottom", "head_m": None, "thrust_along_npmm": 0}

    def c_p(spacing_mm):
        found = results(bottom | {"spacing_mm": spacing_mm, "layup": "40xMat"}, MAT)
        assert {one.verdict for one in found.values()} == {"pass"}
        return next(step.value for step in found["deflection_mm"].steps if step.symbol == "c_p")

    # f = (100 − 250) / (55 × 25 + 550) = −0.0779, and (500 − 250) / (55 × 25 × 550) = 0.00033.
    assert (round(c_p(100), 4), round(c_p(500), 4)) == (1.1038, 0.9996)
