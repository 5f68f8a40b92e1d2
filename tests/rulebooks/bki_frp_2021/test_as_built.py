"""Readings on a 16 m boat. Its sea head is 1.1 + 0.026 × 16 = 1.516 m."""

from math import sqrt

import pytest

from rulebooks import engine
from rulebooks.as_built import Approved, Specimens
from rulebooks.bki_frp_2021.as_built import YARDSTICK
from rulebooks.designs import parse_design
from rulebooks.yardsticks import Reading

HEAD = 1.516
VESSEL = {"name": "T", "length_m": 16, "breadth_m": 4.5, "depth_m": 2.2, "draught_m": 1.1}
FRAME = {"kind": "frame", "spacing_mm": 500, "span_m": 2, "height_m": 0.2}
MEMBERS = {
    "Bottom": {"kind": "bottom_shell", "spacing_mm": 500, "thickness_mm": 11},
    "Side": {"kind": "side_shell", "spacing_mm": 500, "thickness_mm": 10},
    "Frame": FRAME | {"section_modulus_cm3": 200},
}
FLOOR = {"kind": "floor", "spacing_mm": 500, "span_m": 3.6, "depth_mm": 300, "web_mm": 8}
GIRDER = {"kind": "hull_girder", "waterline_breadth_m": 4.5, "block_coefficient": 0.6}


def approved(vessel=(), **members):
    content = {
        "format": 1,
        "rulebook": "bki-frp-2021",
        "vessel": VESSEL | {"speed_kn": 20} | dict(vessel),
        "members": [{"name": name} | fields for name, fields in (MEMBERS | members).items()],
    }
    return Approved(parse_design(content), YARDSTICK)


def short(design, *readings, tests=()):
    found = design.compare(engine.check(design.design), [Reading(*r) for r in readings], tests)
    return {(result.member, result.quantity): result for result, _before in found.shortfalls}


def test_the_thinnest_reading_is_judged_against_the_rule_and_not_the_drawing():
    assert not short(approved(), ("Bottom", "thickness_mm", 9.73))
    found = short(approved(), ("Bottom", "thickness_mm", 9.72), ("bottom", "thickness_mm", 12))
    result = found["Bottom", "thickness_mm"]
    assert (result.verdict, result.offered) == ("fail", 9.72)
    assert result.required == pytest.approx(15.8 * 0.5 * sqrt(HEAD))


@pytest.mark.parametrize("member", ["Side", "Frame"])
def test_a_wide_bay_asks_more_of_the_shell_whichever_member_it_is_measured_on(member):
    found = short(approved(), (member, "spacing_mm", 560))
    assert list(found) == [("Side", "thickness_mm")]
    assert found["Side", "thickness_mm"].required == pytest.approx(15 * 0.56 * sqrt(HEAD))


def test_a_wide_panel_loads_its_frames_until_the_bay_is_measured_on_one_of_them():
    # 32 × 0.5 × (1.516 − 0.2) × 2² = 84.2 cm³, and 89.3 cm³ at 530 mm.
    design = approved(Light=FRAME | {"section_modulus_cm3": 86})
    assert list(short(design, ("Side", "spacing_mm", 530))) == [("Light", "section_modulus_cm3")]
    assert not short(design, ("Side", "spacing_mm", 530), ("Frame", "spacing_mm", 530))


def test_one_narrow_bay_does_not_excuse_a_thin_shell():
    assert short(approved(), ("Bottom", "thickness_mm", 9), ("Bottom", "spacing_mm", 400))


def test_a_strong_specimen_does_not_excuse_a_thin_shell():
    strong = ("Whole vessel", "bending_strength_mpa", 250)
    assert short(approved(), ("Bottom", "thickness_mm", 9), strong)


def test_a_weaker_laminate_than_claimed_takes_back_the_thickness_that_it_saved():
    thin = MEMBERS["Bottom"] | {"thickness_mm": 8.5}
    design = approved({"bending_strength_mpa": 200}, Bottom=thin)
    found = short(design, ("Whole vessel", "bending_strength_mpa", 170))
    required = 15.8 * 0.5 * sqrt(HEAD) * sqrt(150 / 170)
    assert found["Bottom", "thickness_mm"].required == pytest.approx(required)


def test_a_stated_modulus_falls_with_the_section_until_it_is_worked_out_again():
    design = approved(Floor=FLOOR | {"face_mm": 8, "section_modulus_cm3": 240})
    shallow = ("Floor", "depth_mm", 270)
    found = short(design, shallow)
    assert found["Floor", "section_modulus_cm3"].offered == pytest.approx(240 * 0.9**2)
    assert not short(design, shallow, ("Floor", "section_modulus_cm3", 225))


def test_a_shell_that_is_thin_but_passes_still_weakens_the_hull_girder():
    design = approved(Hull=GIRDER | {"section_modulus_cm3": 70_000})
    found = short(design, ("Bottom", "thickness_mm", 9.9))
    assert list(found) == [("Hull", "section_modulus_cm3")]
    assert found["Hull", "section_modulus_cm3"].offered == pytest.approx(63_000)


def test_a_profile_is_measured_by_its_sizes_and_stands_on_the_shell_as_built():
    design = approved(Frame=FRAME | {"profile": "hat 120x60x6", "plate_mm": 10})
    assert not short(design, ("Frame", "profile_depth_mm", 120))
    assert ("Frame", "section_modulus_cm3") in short(design, ("Frame", "profile_depth_mm", 100))
    thin = design.compare(engine.check(design.design), [Reading("Side", "thickness_mm", 9.5)])
    assert (thin.governing["Frame"], thin.sources) == (
        {"plate_mm": 9.5},
        {("Frame", "plate_mm"): "Side"},
    )


def test_what_the_society_accepted_holds_only_for_a_boat_that_is_no_worse():
    failed = approved(Bottom=MEMBERS["Bottom"] | {"thickness_mm": 9})
    assert not short(failed, ("Bottom", "thickness_mm", 9))
    assert short(failed, ("Bottom", "thickness_mm", 8.9))
    referred = approved(Frame=MEMBERS["Frame"] | {"spacing_mm": 800})
    assert not short(referred, ("Frame", "section_modulus_cm3", 200))
    found = short(referred, ("Frame", "section_modulus_cm3", 190))
    assert found["Frame", "spacing_mm"].verdict == "referred"


@pytest.mark.parametrize(
    "reading",
    [
        ("Bottom", "thickness_mm", 95),
        ("Bottom", "thickness_mm", 0.43),
        ("Bottom", "spacing_mm", 56),
        ("Frame", "span_m", 2100),
        ("Frame", "section_modulus_cm3", 200_000),
        ("Whole vessel", "bending_strength_mpa", 16),
        ("Botom", "thickness_mm", 11),
        ("Frame", "thickness_mm", 11),
    ],
)
def test_a_reading_in_another_unit_or_of_no_member_cannot_pass(reading):
    assert approved().objection(Reading(*reading))
    assert [result.verdict for result in short(approved(), reading).values()] == ["missing"]


def test_specimens_below_the_minimum_fail_and_raise_the_thickness_required():
    design = approved()
    sizes = {"breadths_mm": "30", "thicknesses_mm": "8", "gauge_lengths_mm": "128"}
    loads = {"name": "Panel", "loads_n": "1000 1100 1200 1900 1900"}
    test = design.design.book.kinds["bending_test"].model_validate(sizes | loads)
    found = short(design, tests=[Specimens(test)])
    # 3 × 1100 × 128 / (2 × 30 × 8²)
    assert found["Panel", "bending_strength_mpa"].offered == pytest.approx(110)
    assert ("Bottom", "thickness_mm") in found


def test_a_hull_weaker_than_its_material_test_is_referred():
    material = ("Whole vessel", "tensile_strength_mpa", 130, "material_tests")
    found = short(approved(), material, (*material[:2], 110, "strength_tests"))
    assert [(r.clause, r.verdict) for r in found.values()] == [("4.D.5.5", "referred")]
