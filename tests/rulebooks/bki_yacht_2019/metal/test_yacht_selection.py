"""Tables 1.1, 1.2, 2.5, 2.9 and 2.10."""

import pytest

from rulebooks.bki_yacht_2019.general.selection import Plywood, SolidTimber
from rulebooks.forms import describe

PUMP = {"kind": "rated_equipment", "group": "machinery", "place": "inside"}
MOTOR = {"propulsion": "motor"}


def limits(results, clause):
    return [r.required for r in results.values() if r.clause == clause]


def timbers(model):
    return next(field.choices for field in describe(model) if field.name == "timber")


def test_equipment_works_at_the_inclinations_of_its_group(results):
    groups = {
        "machinery": [15, 15, 22.5, 7.5],
        "safety_equipment": [22.5, 10, 22.5, 7.5],
        "electrical": [22.5, 10, 22.5, 7.5, 45],
    }
    for group, angles in groups.items():
        assert limits(results(PUMP | {"group": group}), "1.A.8.2") == angles
    assert results(PUMP | {"heel_angle_deg": 15}, **MOTOR)["heel_angle_deg"].verdict == "pass"
    assert results(PUMP | {"heel_angle_deg": 15})["heel_angle_deg"].verdict == "referred"


def test_equipment_works_in_the_climate_of_its_place(results):
    places = {
        "open_air": [25, 45, 60, 71.7, 1],
        "sea_water": [2, 32],
        "air_intake": [15, 35, 100],
        "inside": [0, 45, 100, 1],
        "air_conditioned": [0, 45, 80, 1],
        "hot_device": [0, 55, 100, 1],
    }
    for place, climate in places.items():
        assert limits(results(PUMP | {"place": place}), "1.A.8.3") == climate
    lamp = results(PUMP | {"group": "electrical", "place": "open_air", "frost_degc": 20})
    assert (lamp["humidity_percent"].required, lamp["frost_degc"].verdict) == (100, "fail")


@pytest.mark.parametrize(
    ("steel", "proof", "tensile", "W", "verdict"),
    [
        ("1.4306", 200, 500, 18, "fail"),
        ("1.4404", 220, 520, 23, "fail"),
        ("1.4435", 220, 520, 25, "fail"),
        ("1.4438", 220, 520, 27, "pass"),
        ("1.4439", 270, 580, 33, "pass"),
        ("1.4541", 200, 500, 17, "fail"),
        ("1.4462", 460, 640, 31, "pass"),
        ("1.4571", 220, 520, 24, "fail"),
    ],
)
def test_bare_stainless_steel_resists_pitting(results, steel, proof, tensile, W, verdict):
    found = results({"kind": "stainless_steel", "material_number": steel})
    assert limits(found, "2.B.2.5.1") == [proof, tensile, 25]
    assert (found["pitting_resistance"].offered, found["pitting_resistance"].verdict) == (
        W,
        verdict,
    )


def test_an_analysis_or_protection_can_admit_a_stainless_steel(results):
    steel = {"kind": "stainless_steel", "material_number": "1.4435", "yield_mpa": 250}
    found = results(steel | {"chromium_percent": 17.5, "molybdenum_percent": 2.7})
    assert found["pitting_resistance"].offered == pytest.approx(17.5 + 3.3 * 2.7)
    assert "pitting_resistance" not in results(steel | {"protected": True})
    # 220 / 520 is under a half, and 460 / 640 is not.
    assert found["yield_mpa"].verdict == "referred"
    assert (
        results(steel | {"material_number": "1.4462", "yield_mpa": 500})["yield_mpa"].verdict
        == "fail"
    )


def test_only_pine_is_in_doubt_for_durability_and_no_stress_in_timber_passes(results):
    for timber in timbers(SolidTimber):
        (durability,) = results({"kind": "solid_timber", "timber": timber}).values()
        assert durability.verdict == ("referred" if timber == "pine" else "pass")
    oak = results({"kind": "solid_timber", "timber": "oak", "tension_mpa": 30, "bending_mpa": 96})
    assert [(r.required, r.verdict) for r in oak.values()][1:] == [(110, "referred"), (95, "fail")]


def test_plywood_that_bears_load_is_of_group_f1(results):
    panel = {"kind": "plywood", "veneers": 3, "lengthwise_mpa": 40, "crosswise_mpa": 30}
    for timber in timbers(Plywood):
        verdicts = {r.verdict for r in results(panel | {"timber": timber}).values()}
        is_light = timber in ("american_mahogany", "african_mahogany", "okoume")
        assert verdicts == ({"pass", "fail"} if is_light else {"pass"})
    lining = results(panel | {"timber": "okoume", "load_bearing": False, "veneers": 2})
    assert [(r.required, r.verdict) for r in lining.values()] == [(3, "fail")]
