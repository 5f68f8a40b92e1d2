"""Annex A, on a boat of 4.5 m for four persons."""

import pytest

from rulebooks.bki_thermoplastic_2023.as_built import YARDSTICK
from rulebooks.problems import BadDesign

SMALL = {"length_m": 4.5, "persons": 4}
BARE = {
    "kind": "flotation",
    "hull_kg": 194.4,
    "equipment_kg": 40,
    "stores_kg": 80,
    "engine": "none",
}
# Hull, equipment, a quarter of the stores, and steel weights of d (60 + 15 P).
MASS, VOLUME = 194.4 + 40 + 20 + 1.151 * 120, 194.4 / 972 + 40 / 2000 + 20 / 2000
READY = {"kind": "swamped_condition", "stores_weight_kg": 0, "replacement_kg": 0}
READY |= {"opened_air_tanks": 0}
HEELS = {
    f"{side}_{end}_heel_deg": 45 for side in ("port", "starboard") for end in ("forward", "aft")
}


@pytest.fixture
def floats(results):
    """The test mass and the buoyant volume."""

    def run(boat=SMALL, **changes):
        result = results(BARE | changes, **boat)["buoyant_volume_m3"]
        return pytest.approx((result.required * 930, result.offered))

    return run


def test_the_buoyant_volume_must_exceed_the_test_mass_over_930(floats, unmet):
    assert floats() == (MASS, VOLUME)
    needed = MASS / 930 - VOLUME
    for extra, found in ((0, {"buoyant_volume_m3": "fail"}), (0.001, {})):
        air = {"air_containers_m3": needed + extra, "other_flotation_kg": 0}
        assert unmet(BARE | air, **SMALL) == found


def test_each_part_adds_its_mass_and_its_volume(floats):
    parts = {"sails_kg": 12, "window_glass_kg": 25, "window_plastic_kg": 6}
    assert floats(**parts) == (MASS + 43, VOLUME + 0.01 + 0.01 + 0.005)
    assert floats(tanks_m3=0.05) == (MASS + 50, VOLUME + 0.05)
    assert floats(tanks_m3=0.05, tank_contents_kg=37) == (MASS + 37, VOLUME + 0.05)
    assert floats(foam_m3=0.5, other_flotation_kg=16) == (MASS + 16, VOLUME + 0.46)
    for material, density in (("mdpe", 945), ("ldpe", 930)):
        assert floats(SMALL | {"material": material}) == (MASS, 194.4 / density + 0.03)
    for service in ("IV", "V"):
        assert floats(SMALL | {"service": service}) == (254.4 + 1.151 * 90, VOLUME)
    assert floats(test_weights="aluminium") == (254.4 + 1.612 * 120, VOLUME)


def test_an_inboard_engine_counts_as_the_heavier_of_itself_and_its_replacement(floats):
    assert floats(engine="diesel_inboard", engine_kg=100) == (MASS + 100 - 93_000 / 5000, VOLUME)
    assert floats(engine="petrol_inboard", engine_kg=100) == (MASS + 100 - 93_000 / 4000, VOLUME)
    assert floats(engine="petrol_inboard", engine_kg=100, drive_kg=60) == (MASS + 120, VOLUME)


@pytest.mark.parametrize(
    ("engine", "bands"),
    [
        (
            "petrol_outboard",
            [
                *((0.1, 1.5, 11.7), (1.55, 2.9, 15.5), (3, 5.2, 34.8), (5.3, 11.2, 51 + 5)),
                *(
                    (11.3, 18.7, 88.9 + 11.4),
                    (18.8, 33.6, 106.2 + 11.4),
                    (33.7, 44.8, 138.2 + 11.4),
                ),
                *((44.9, 56, 161 + 11.4), (56.1, 74.6, 177.2 + 11.4), (74.7, 108.2, 220.5 + 11.4)),
                *((108.3, 164.1, 222.3 + 11.4), (164.2, 600, 266.3 + 11.4)),
            ],
        ),
        (
            "twin_petrol_outboards",
            [
                *(
                    (37.6, 67.2, 212.2 + 22.7),
                    (67.3, 89.6, 276.2 + 22.7),
                    (89.7, 112, 321.8 + 22.7),
                ),
                *((112.1, 149.2, 354.2 + 22.7), (149.3, 216.4, 440.9 + 22.7)),
                *((216.5, 328.2, 444.5 + 22.7), (328.3, 600, 532.5 + 22.7)),
            ],
        ),
    ],
)
def test_an_outboard_is_replaced_by_the_swamped_masses_of_its_band(floats, engine, bands):
    for *powers, mass in bands:
        for power in powers:
            assert floats(engine=engine, power_kw=power) == (MASS + mass, VOLUME)


def test_other_outboards_and_heavier_ones_count_86_percent(floats, unmet):
    assert floats(engine="other_outboard", engine_kg=50) == (MASS + 43, VOLUME)
    assert floats(engine="petrol_outboard", power_kw=4, engine_kg=50) == (MASS + 43, VOLUME)
    twins = BARE | {"engine": "twin_petrol_outboards", "power_kw": 37.5}
    assert unmet(twins, **SMALL) == {"buoyant_volume_m3": "referred"}


@pytest.mark.parametrize(("count", "opened"), [(1, 1), (4, 1), (5, 2), (8, 2), (9, 3)])
def test_the_largest_air_tanks_are_opened_over_3_kw_unless_proved(floats, count, opened):
    volumes = [n / 100 for n in range(1, count + 1)]
    tanks = {"air_tanks_m3": "; ".join(map(str, volumes)), "engine": "petrol_outboard"}
    whole, rest = (MASS + 34.8, VOLUME + sum(volumes)), VOLUME + sum(volumes[:-opened])
    assert floats(**tanks, power_kw=3.1) == (MASS + 34.8, rest)
    assert floats(**tanks, power_kw=3) == whole
    assert floats(**tanks, power_kw=3.1, air_tank_proof="enhanced") == whole


@pytest.mark.parametrize("name", ["hull_kg", "equipment_kg", "stores_kg", "engine", "persons"])
def test_a_mass_that_is_left_out_is_not_taken_as_nil(unmet, name):
    buoyant = BARE | {"air_containers_m3": 2, "other_flotation_kg": 9}
    member, boat = ({k: v for k, v in each.items() if k != name} for each in (buoyant, SMALL))
    assert unmet(member, **boat) == {"buoyant_volume_m3": "missing"}


@pytest.mark.parametrize("tanks", ["0,12; 0,08", "120", "0.1 0.2"])
def test_air_tanks_in_another_form_or_unit_are_refused(design, tanks):
    with pytest.raises(BadDesign, match="m³"):
        design(BARE | {"air_tanks_m3": tanks}, **SMALL)


def test_the_annex_is_only_for_boats_under_6_m(design):
    with pytest.raises(BadDesign, match="under 6 m"):
        design(BARE, length_m=6)


def test_the_test_condition(results):
    outfit = {"stores_kg": 80, "engine": "diesel_inboard", "engine_kg": 100, "drive_kg": 20}
    found = results(READY | outfit | {"air_tanks_m3": "0.1; 0.2"}, **SMALL)
    assert [(result.required, result.verdict) for result in found.values()] == [
        (0.25 * 80, "fail"),
        (0.75 * 120, "fail"),
        (1, "fail"),
    ]


def test_the_swamped_boat_heels_at_most_45_degrees_under_6_kg_a_person(results, unmet):
    weights = {"lead_kg": 10.99, "brass_kg": 1.138, "steel_kg": 1.151, "cast_iron_kg": 2.326}
    test = {"kind": "swamped_stability_test", "aluminium_kg": 16.12} | weights | HEELS
    assert results(test, **SMALL)["immersed_weight_kg"].offered == pytest.approx(
        10 + 1 + 1 + 2 + 10
    )
    assert unmet(test, **SMALL) == {}
    assert unmet(test, **SMALL | {"persons": 5}) == {"immersed_weight_kg": "fail"}
    assert results(test, **SMALL | {"persons": 2})["immersed_weight_kg"].required == 15
    for name in HEELS:
        assert unmet(test | {name: 45.1}, **SMALL) == {name: "fail"}


def test_one_person_of_82_5_kg_can_bail_her(unmet):
    test = {"kind": "one_person_test", "people_kg": 82.5, "can_be_bailed": True}
    assert unmet(test, **SMALL) == {}
    assert unmet(test | {"people_kg": 82}, **SMALL) == {"immersed_weight_kg": "fail"}
    assert unmet(test | {"can_be_bailed": False}, **SMALL) == {"can_be_bailed": "fail"}


def test_she_floats_level_under_more_than_the_load_of_table_a_5(unmet):
    test = {"kind": "load_test", "people_kg": 132.1, "headroom_m": 0.6, "dry_gunwale_percent": 66.7}
    assert unmet(test, **SMALL) == {}
    short = {"people_kg": 1.1 * (60 + 15 * 4), "headroom_m": 0.59, "dry_gunwale_percent": 66.6}
    assert list(unmet(test | short, **SMALL).values()) == ["fail"] * 3


@pytest.mark.parametrize(
    ("level", "initial", "drop"), [("basic", 1.25, 0.75), ("enhanced", 2.5, 1)]
)
def test_the_pressure_test(results, level, initial, drop):
    test = {"kind": "pressure_test", "element": "air_tank", "test": level}
    test |= {"initial_pressure_kpa": 1, "pressure_drop_kpa": 2}
    assert [result.required for result in results(test, **SMALL).values()] == [initial, drop]
    relying = results(test, BARE | {"air_tank_proof": "enhanced"}, **SMALL)
    assert relying["initial_pressure_kpa"].required == 2.5


def test_foam_takes_up_at_most_8_percent_in_8_days(unmet):
    test = {"kind": "absorption_test", "days_submerged": 8, "absorbed_percent": 8}
    assert unmet(test, **SMALL) == {}
    assert len(unmet(test | {"days_submerged": 7, "absorbed_percent": 8.1}, **SMALL)) == 2


@pytest.mark.parametrize(
    ("length", "members", "due"),
    [
        (6, [], ""),
        (4.8, [], "swamped_condition swamped_stability_test load_test"),
        (4.7, [BARE], "swamped_condition swamped_stability_test one_person_test"),
        (
            5,
            [BARE | {"air_tanks_m3": "1"}],
            "swamped_condition swamped_stability_test pressure_test",
        ),
    ],
)
def test_the_tests_that_a_boat_must_have(design, length, members, due):
    boat = design(*members, length_m=length, process="rotation_moulded")
    kinds = [test.kind for test in YARDSTICK.tests_due(boat.vessel, boat.members)]
    assert kinds == ["moulding_record", *due.split()]
