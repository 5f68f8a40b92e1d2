import pytest

HULL = {"kind": "hull_girder", "waterline_breadth_m": 4.5, "block_coefficient": 0.5}
W = "section_modulus_cm3"
W_RULE = 44 * 20**2 * 4.5 * (0.5 + 0.7)
BOX = "bottom 5000x10 at 0; 2x side 2500x10 at 0 to 2.5; deck 5000x10 at 2.5"


@pytest.mark.parametrize(("length", "C"), [(15, 44), (20, 44), (30, 0.4 * 30 + 36)])
def test_the_midship_modulus_has_a_least_coefficient(required, length, C):
    assert required(W, HULL, length_m=length) == C * length**2 * 4.5 * 1.2


def test_the_block_coefficient_may_come_from_the_displacement(required):
    hull = HULL | {"block_coefficient": None, "displacement_m3": 0.5 * 20 * 4.5 * 1.48}
    assert required(W, hull) == W_RULE


def test_inertia_is_dispensed_with_only_in_a_deep_ship_with_a_single_bottom(results):
    assert "inertia_cm4" not in results(HULL, length_m=29.9)
    assert results(HULL, length_m=30)["inertia_cm4"].verdict == "missing"
    assert "inertia_cm4" in results(HULL, {"kind": "inner_bottom", "spacing_mm": 500})


def test_a_stronger_laminate_eases_the_modulus_but_not_the_inertia(required):
    hull = HULL | {"inertia_cm4": 1e7}
    assert required(W, hull, tensile_strength_mpa=128) == W_RULE * 7 / 8
    assert required("inertia_cm4", hull, tensile_strength_mpa=128) == 4.2 * W_RULE * 20


def test_a_sandwich_hull_takes_no_credit_for_a_stronger_laminate(required):
    side = {"kind": "sandwich_shell", "area": "side", "spacing_mm": 500}
    assert required(W, HULL, side, tensile_strength_mpa=128) == W_RULE


def test_a_thin_box_has_the_textbook_inertia(results):
    found = results(HULL | {"elements": BOX})
    inertia = 2 * 500 * 125**2 + 2 * 250**3 / 12
    assert found["inertia_cm4"].offered == pytest.approx(inertia)
    assert found[W].offered == pytest.approx(inertia / 125)


@pytest.mark.parametrize(
    ("elements", "inertia", "lever"),
    [
        # 300 cm² and 100 cm², 200 cm apart: the axis is at 50 cm, and the deck at side at 250.
        ("bottom 3000x10 at 0; shelf 1000x10 at 2", 300 * 50**2 + 100 * 150**2, 200),
        ("bottom 3000x10 at 0; shelf 1000x5 at 2 E=13720", 300 * 50**2 + 100 * 150**2, 200),
        ("bottom 1000x10 at 0; coaming 1000x10 at 3", 2 * 100 * 150**2, 150),
        ("keel 1000x10 at -0.5; deck 3000x10 at 2.5", 100 * 225**2 + 300 * 75**2, 225),
    ],
)
def test_the_modulus_is_taken_at_the_farther_of_deck_and_keel(results, elements, inertia, lever):
    assert results(HULL | {"elements": elements})[W].offered == pytest.approx(inertia / lever)
