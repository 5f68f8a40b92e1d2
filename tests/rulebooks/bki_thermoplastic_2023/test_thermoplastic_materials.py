import pytest

COMMON = {
    "kind": "material",
    "pigment_percent": 4,
    "melt_index_g10min": 3.5,
    "stated_melt_index_g10min": 2.5,
    "hardness": 57,
    "stated_hardness": 60,
    "impact_strength_jmm": 15,
    "brittle_notched_specimens": 0,
    "aged_fracture_energy_jcm2": 1,
    "brittle_aged_specimens": 0,
    "structural_pores_percent": 15,
    "other_pores_percent": 20,
}
STRENGTHS = "tensile_yield flexural_strength flexural_modulus compressive_strength shear_strength"


def strengths(*values):
    return {f"{name}_mpa": x for name, x in zip(STRENGTHS.split(), values, strict=True)}


# Each is on the limits of its table.
SHEETS = {
    "ldpe": strengths(7.5, 8, 250, 9.6, 8)
    | {"density_kgm3": 929, "tensile_modulus_mpa": 200, "creep_percent": 2.5},
    "mdpe": strengths(13, 20, 500, 15, 12)
    | {"density_kgm3": 930, "tensile_modulus_mpa": 350, "creep_percent": 2},
    "hdpe": strengths(17, 40, 750, 20, 18)
    | {"density_kgm3": 946, "tensile_strength_mpa": 24, "creep_modulus_mpa": 292},
}
BEHAVIOUR = {"brittle_transition_degc": 0, "stiffness_loss_percent": 80}

MOULDING = {
    "kind": "moulding_record",
    "mould": "A",
    "specified_powder_kg": 200,
    "powder_kg": 198,
    "regenerated_kg": 0,
    "specified_temperature_degc": 280,
    "temperature_degc": 285,
    "approved_sintering_minutes": 30,
    "sintering_minutes": 31,
    "approved_after_sintering_minutes": 10,
    "after_sintering_minutes": 9,
    "approved_moulding_minutes": 40,
    "moulding_minutes": 40,
    "approved_cooling_minutes": 50,
    "cooling_minutes": 50,
    "density_kgm3": 940,
    "stated_melt_index_g10min": 2,
    "melt_index_g10min": 3,
    "hulls_since_sectioning": 200,
}
WELDING = {
    "kind": "welding_record",
    "welder": "W1",
    "technique": "hot_gas",
    "joined_thickness_mm": 6,
    "least_temperature_degc": 300,
    "most_temperature_degc": 340,
    "coolest_degc": 300,
    "hottest_degc": 340,
    "least_speed_mmpmin": 60,
    "most_speed_mmpmin": 90,
    "slowest_mmpmin": 60,
    "fastest_mmpmin": 90,
    "joints_tested": 1,
    "joints_rejected": 0,
    "joints_leaking": 0,
}


@pytest.fixture
def judged(unmet):
    def run(material, boat=BEHAVIOUR, **changes):
        found = unmet(COMMON | SHEETS[material] | changes, material=material, **boat)
        if material == "ldpe":
            assert found.pop("tensile_modulus_mpa") == "referred"
        return found

    return run


@pytest.mark.parametrize(
    ("material", "verdict"), [("ldpe", "fail"), ("mdpe", "fail"), ("hdpe", "referred")]
)
def test_a_strength_below_its_table_fails_unless_the_figure_is_only_typical(
    judged, material, verdict
):
    assert judged(material) == {}
    for name, value in SHEETS[material].items():
        if name.endswith("mpa") and (material, name) != ("ldpe", "tensile_modulus_mpa"):
            assert judged(material, **{name: value - 0.1}) == {name: verdict}


@pytest.mark.parametrize("material", SHEETS)
@pytest.mark.parametrize(
    ("name", "value", "quantity"),
    [
        ("pigment_percent", 4.1, ""),
        ("hardness", 56.9, "hardness_variation"),
        ("hardness", 63.1, "hardness_variation"),
        ("impact_strength_jmm", 14.9, ""),
        ("brittle_notched_specimens", 1, ""),
        ("aged_fracture_energy_jcm2", 0.9, ""),
        ("brittle_aged_specimens", 1, ""),
        ("structural_pores_percent", 15.1, ""),
        ("other_pores_percent", 20.1, ""),
    ],
)
def test_the_limits_that_all_three_share(judged, material, name, value, quantity):
    assert judged(material, **{name: value}) == {quantity or name: "fail"}


@pytest.mark.parametrize(
    ("material", "name", "inside", "outside", "verdict"),
    [
        ("ldpe", "density_kgm3", 929.9, 930, "fail"),
        ("mdpe", "density_kgm3", 930, 929.9, "fail"),
        ("mdpe", "density_kgm3", 945, 945.1, "fail"),
        ("ldpe", "creep_percent", 2.5, 2.6, "fail"),
        ("mdpe", "creep_percent", 2, 2.1, "fail"),
        ("hdpe", "density_kgm3", 946, 945, "referred"),
        ("hdpe", "density_kgm3", 972, 973, "referred"),
        ("hdpe", "melt_index_g10min", 0.03, 0.02, "referred"),
        ("hdpe", "melt_index_g10min", 10, 11, "referred"),
        ("hdpe", "yield_elongation_percent", 1, 0.9, "referred"),
        ("hdpe", "yield_elongation_percent", 27, 28, "referred"),
        ("hdpe", "break_elongation_percent", 10, 9, "referred"),
        ("hdpe", "break_elongation_percent", 1500, 1501, "referred"),
        ("hdpe", "viscosity_number_mlg", 157.8, 157, "referred"),
        ("hdpe", "viscosity_number_mlg", 398.3, 399, "referred"),
        ("hdpe", "water_absorption_percent", 0.01, 0.009, "referred"),
        ("hdpe", "water_absorption_percent", 0.017, 0.018, "referred"),
    ],
)
def test_the_ends_of_each_range(judged, material, name, inside, outside, verdict):
    assert judged(material, **{name: inside}) == {}
    assert judged(material, **{name: outside}) == {name: verdict}


def test_the_melt_index_is_within_1_of_that_stated_and_at_most_3_5(judged):
    assert judged("mdpe", melt_index_g10min=1.4) == {"melt_index_variation_g10min": "fail"}
    fast = {"melt_index_g10min": 3.6, "stated_melt_index_g10min": 3.6}
    assert judged("mdpe", **fast) == {"melt_index_g10min": "fail"}


def test_only_a_single_skin_needs_the_notch_test(judged):
    assert judged("mdpe", brittle_notched_specimens=1, double_skin=True) == {}


def test_an_empty_data_sheet_passes_nothing(results):
    assert {result.verdict for result in results({"kind": "material"}).values()} == {"missing"}


def test_a_material_that_is_brittle_above_freezing_or_loses_over_80_percent_fails(judged):
    boat = {"brittle_transition_degc": 0.1, "stiffness_loss_percent": 80.1}
    assert judged("hdpe", boat) == {
        "brittle_above_freezing_degc": "fail",
        "stiffness_loss_percent": "fail",
    }


@pytest.mark.parametrize(
    ("transition", "loss", "cold", "heat"),
    [
        (-20, 29.9, True, False),
        (-20.1, 30, False, True),
        (0, 80, True, True),
        (None, None, True, True),
    ],
)
def test_the_certificate_warns_of_cold_and_heat(design, transition, loss, cold, heat):
    boat = design(brittle_transition_degc=transition, stiffness_loss_percent=loss).vessel
    assert ("Cold" in boat.restrictions(), "Heat" in boat.restrictions()) == (cold, heat)
    assert ("cold" in boat.notation(), "heat" in boat.notation()) == (cold, heat)


@pytest.mark.parametrize(
    ("record", "name", "value", "quantity", "verdict"),
    [
        (MOULDING, "powder_kg", 197.9, "", "fail"),
        (MOULDING, "regenerated_kg", 1, "", "fail"),
        (MOULDING, "temperature_degc", 285.1, "temperature_variation_degc", "fail"),
        (MOULDING, "temperature_degc", 274.9, "temperature_variation_degc", "fail"),
        (MOULDING, "sintering_minutes", 31.1, "sintering_variation_minutes", "fail"),
        (MOULDING, "after_sintering_minutes", 8.9, "after_sintering_variation_minutes", "fail"),
        (MOULDING, "moulding_minutes", 41.1, "moulding_variation_minutes", "fail"),
        (MOULDING, "cooling_minutes", 49, "cooling_variation_minutes", "referred"),
        (MOULDING, "density_kgm3", 925, "", "fail"),
        (MOULDING, "melt_index_g10min", 3.1, "melt_index_variation_g10min", "fail"),
        (MOULDING, "hulls_since_sectioning", 201, "", "fail"),
        (WELDING, "joined_thickness_mm", 6.1, "", "referred"),
        (WELDING, "coolest_degc", 299, "", "fail"),
        (WELDING, "hottest_degc", 341, "", "fail"),
        (WELDING, "slowest_mmpmin", 59, "", "fail"),
        (WELDING, "fastest_mmpmin", 91, "", "fail"),
        (WELDING, "joints_tested", 0, "", "fail"),
        (WELDING, "joints_rejected", 1, "", "fail"),
        (WELDING, "joints_leaking", 1, "", "fail"),
    ],
)
def test_a_record_passes_on_its_tolerances_and_not_past_them(
    unmet, record, name, value, quantity, verdict
):
    assert unmet(record, material="mdpe") == {}
    assert unmet(record | {name: value}, material="mdpe") == {quantity or name: verdict}


@pytest.mark.parametrize(
    ("field", "limit"), [("brittle_transition_degc", 0), ("stiffness_loss_percent", 80)]
)
def test_an_unacceptable_figure_fails_even_with_no_material_in_the_design(results, field, limit):
    assert results(**{field: limit}) == {}
    assert results(**{field: limit + 1})[field].verdict == "fail"
