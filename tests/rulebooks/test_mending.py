import json
from pathlib import Path

import pytest

from rulebooks import mending
from rulebooks.designs import WHOLE_VESSEL, parse_design
from rulebooks.engine import check
from rulebooks.mending import Mend, Mender, falls_short, suggest

# The sea head is T + 0.026 L = 2.25 m, so side shell needs 15 · a · 1.5 mm (7.C.1).
VESSEL = {"name": "S", "length_m": 25, "breadth_m": 6, "depth_m": 3, "draught_m": 1.6}
SIDE = {"kind": "side_shell", "spacing_mm": 500}
FRAME = {"kind": "frame", "spacing_mm": 450, "span_m": 1.8, "height_m": 0.3}
FLOOR = {"kind": "floor", "spacing_mm": 500, "span_m": 3.5}
SANDWICH = {"kind": "sandwich_shell", "area": "bottom", "spacing_mm": 600, "core_shear_mpa": 1.2}
SANDWICH |= {"core_compression_mpa": 1.5, "core_modulus_mpa": 90}
PILLAR = {"kind": "pillar", "material": "steel", "use": "weather", "supported_length_m": 2}
CASE = json.loads((Path(__file__).parents[1] / "cases" / "frp-ship.json").read_text())


def design(member, *others):
    members = [{"name": "M", **member}, *others]
    return parse_design(CASE | {"vessel": VESSEL | {"speed_kn": 12}, "members": members})


def verdicts(member):
    return {result.verdict for result in check(design(member)).results}


def test_a_thin_panel_is_thickened_or_its_stiffeners_are_closed_up():
    # 22.5 × 0.5 = 11.25 mm, and 10 mm will do up to 10 / 22.5 = 444 mm.
    assert suggest(design(SIDE | {"thickness_mm": 10}), "M", {}) == [
        Mend("Increase the thickness to 11.3 mm", {"thickness_mm": 11.3}),
        Mend("Close the spacing to 440 mm", {"spacing_mm": 440}),
    ]


def test_a_laminate_gets_more_of_its_own_plies():
    # By 1.C.7.1, CSM300 is 0.703 mm, CSM450 1.055 and WR800 0.987: 6.83 mm, and 4.42 mm short.
    laminate = "CSM300 + 3x(CSM450 + WR800)"
    assert suggest(design(SIDE | {"laminate": laminate}), "M", {})[0] == Mend(
        "Add 2x(CSM450 + WR800) + CSM450 to the laminate",
        {"laminate": f"{laminate} + 2x(CSM450 + WR800) + CSM450"},
    )


FAILING = {
    "all mat": (SIDE | {"laminate": "12xCSM450"}, {"laminate"}),
    "hat": (FRAME | {"profile": "hat 70x60x4", "plate_mm": 10}, {"profile"}),
    "flat": (FRAME | {"profile": "flat 60x8", "plate_mm": 10}, {"profile"}),
    "peak frame": (
        FRAME | {"x_m": 1, "spacing_mm": 600, "section_modulus_cm3": 50},
        {"section_modulus_cm3", "spacing_mm"},
    ),
    "floor": (
        FLOOR | {"depth_mm": 100, "web_mm": 5, "face_mm": 5, "section_modulus_cm3": 100},
        {"depth_mm", "web_mm", "face_mm", "section_modulus_cm3"},
    ),
    "sandwich": (
        SANDWICH | {"outer_mm": 2, "inner_mm": 2, "core_mm": 10},
        {"outer_mm", "inner_mm", "core_mm"},
    ),
    "pillar": (PILLAR | {"spacing_mm": 2000, "span_m": 2, "outside_mm": 20}, {"outside_mm"}),
}


@pytest.mark.parametrize("name", FAILING)
def test_every_mend_passes_and_changes_only_scantlings_or_spacing(name):
    member, scantlings = FAILING[name]
    mends = suggest(design(member), "M", {})
    assert "fail" in verdicts(member)
    assert set(mends[0].changes) == scantlings
    for mend in mends:
        assert verdicts(member | mend.changes) == {"pass"}
        assert set(mend.changes) <= scantlings | {"spacing_mm"}


def test_a_web_is_deepened_no_more_than_it_must_be():
    member = FRAME | {"profile": "tee 60x6 + 40x6", "plate_mm": 10}
    mend = suggest(design(member), "M", {})[0]
    depth = int(mend.label.removeprefix("Deepen the web to ").removesuffix(" mm"))
    assert mend.changes == {"profile": f"tee {depth}x6 + 40x6"}
    assert verdicts(member | {"profile": f"tee {depth - 5}x6 + 40x6"}) == {"fail"}


@pytest.mark.parametrize("offer", [{"thickness_mm": 12}, {}])
def test_a_member_with_no_shortfall_needs_no_mend(offer):
    assert suggest(design(SIDE | offer), "M", {}) == []


def test_the_vessels_own_figures_are_never_mended():
    weak = parse_design(CASE | {"vessel": CASE["vessel"] | {"bending_strength_mpa": 100}})
    assert falls_short(check(weak).results[0])
    assert suggest(weak, WHOLE_VESSEL, {}) == []


def test_a_mend_that_would_fail_another_member_is_not_offered():
    # The bottom needs 15.8 × 0.9 × 1.5 = 21.3 mm, which is more than the keel beside it has.
    bottom = {"kind": "bottom_shell", "spacing_mm": 900, "thickness_mm": 12}
    keel = {"name": "Keel", "kind": "keel", "thickness_mm": 19, "width_mm": 1000}
    assert len(suggest(design(bottom), "M", {})) == 2
    assert [mend.changes for mend in suggest(design(bottom, keel), "M", {})] == [
        {"spacing_mm": 500}
    ]


def test_a_member_between_two_readings_is_mended_to_the_stricter_unless_one_is_adopted():
    girder = {"kind": "bulkhead_girder", "spacing_mm": 1000, "span_m": 2, "head_m": 1}
    (citation,) = (c for c in check(design(girder)).results[0].readings if c.alternatives)
    lenient, strict = sorted(citation.alternatives, key=lambda way: way.required)
    between = design(girder | {"section_modulus_cm3": (lenient.required + strict.required) / 2})
    assert suggest(between, "M", {})[0].changes["section_modulus_cm3"] >= strict.required
    assert suggest(between, "M", {citation.key: lenient.option}) == []


def test_every_shortfall_of_the_reference_ship_has_a_mend():
    ship = parse_design(CASE)
    mender = Mender(ship)
    names = {result.member for result in check(ship).results if falls_short(result)}
    assert len(names) > 5
    assert [name for name in names if not mender.suggest(name)] == []


def test_unrelated_members_are_checked_once_however_many_mends_are_tried(monkeypatch):
    checked, check_member = [], mending.check_member

    def counting(member, *arguments):
        checked.append(member.name)
        return check_member(member, *arguments)

    monkeypatch.setattr(mending, "check_member", counting)
    thin = SIDE | {"thickness_mm": 10}
    mender = Mender(design(thin, thin | {"name": "N"}, thin | {"name": "Other"}))
    assert mender.suggest("M") == mender.suggest("N") != []
    assert checked.count("Other") == 1
