"""2.C.10. The field is 600 mm broad and 6 mm net, so σ_e = 0.9 × 206 000 / 100² = 18.54."""

from math import pi, sqrt

import pytest

SIGMA_E = 18.54
FIELD = {"spacing_mm": 600, "thickness_mm": 6.5, "stress_x_mpa": 50}
PLANE = FIELD | {"kind": "plate_buckling", "span_m": 1.2}
CURVED = FIELD | {"kind": "curved_plate_buckling", "radius_mm": 600, "stress_y_mpa": 10}
STIFFENER = FIELD | {"kind": "stiffener_buckling", "span_m": 1.2, "load_knm2": 20}


def slenderness(K, sigma_e=SIGMA_E):
    return sqrt(235 / (K * sigma_e))


LAMBDA_X = slenderness(4)  # 1.78
KAPPA_X = 1.13 * (1 / LAMBDA_X - 0.22 / LAMBDA_X**2)
KAPPA_TAU = 0.84 / slenderness(6.34 * sqrt(3))


def crosswise_reduction(K, c_1=1):
    lam = slenderness(K)  # past λ_c, and λ_p² is at its limit of 3
    F, T = (1 - (K / 0.91 - 1) / 3) * c_1, lam + 14 / (15 * lam) + 1 / 3
    H = lam - 2 * lam / (1.13 * (T + sqrt(T**2 - 4)))
    return 1.13 * (1 / lam - (0.22 + F**2 * (H - 0.22)) / lam**2)


def test_a_plane_field_under_all_three_stresses(results):
    kappa_y = crosswise_reduction(1.25**2)
    both = (KAPPA_X * kappa_y) ** 5 * 50 * 10 * 1.2**2 / 235**2
    u = (
        (50 * 1.2 / (KAPPA_X * 235)) ** (1 + KAPPA_X**4)
        + (10 * 1.2 / (kappa_y * 235)) ** (1 + kappa_y**4)
        - both
        + (20 * 1.2 * sqrt(3) / (KAPPA_TAU * 235)) ** (1 + KAPPA_X * kappa_y * KAPPA_TAU**2)
    )
    found = results(PLANE | {"stress_y_mpa": 10, "shear_mpa": 20})
    assert found["utilisation"].offered == pytest.approx(u)
    assert found["thickness_mm"].required == 6.5
    assert results(PLANE | {"stress_x_mpa": 110})["utilisation"].verdict == "fail"


def test_a_field_more_than_100_times_as_broad_as_it_is_thick_fails(results):
    for built, verdict in {6.5: "pass", 6.4: "fail"}.items():
        assert results(PLANE | {"thickness_mm": built})["thickness_mm"].verdict == verdict


def test_tension_is_not_reduced_and_no_term_may_exceed_one(results):
    # Equal tensions give 1.04 + 1.04 − 1.04; unequal ones 1.04 + 0.26 − 0.52.
    pulled = results(PLANE | {"stress_x_mpa": -200, "stress_y_mpa": -100})["utilisation"]
    assert (pulled.offered, pulled.verdict) == (pytest.approx((240 / 235) ** 2), "fail")


def test_safety_factors_and_the_poisson_effect(step):
    aluminium = {"material": "aluminium", "yield_mpa": 125, "tensile_mpa": 275}
    for loading, S in {"local": 1.2, "general": 1.1, "independent": 1.05}.items():
        assert step("S", PLANE | {"loading": loading}) == S
        assert step("S", PLANE | {"loading": loading}, **aluminium) == S + 0.1
    assert step("σ_e", PLANE, **aluminium) == 0.9 * 69_000 * (6.5 / 600) ** 2
    for y, pair in {14: (50, 0), 20: (44 / 0.91, 5 / 0.91), 170: (0, 170)}.items():
        field = PLANE | {"stress_y_mpa": y, "includes_poisson": True}
        assert (step("σ_xP", field), step("σ_yP", field)) == pair


@pytest.mark.parametrize(
    ("case", "alpha", "psi", "K"),
    [
        (1, 2, 0, 8.4 / 1.1),
        (1, 2, -0.01, 7.63 + 0.01 * 6.36),
        (1, 2, -0.99, 7.63 + 0.99 * 16.16),
        (1, 2, -1, 4 * 5.975),
        (3, 2, 0.5, 2.7 / 2.5),
        (3, 2, -0.5, 2.7 * 0.5 + 2.5 * 2.71),
        (4, 2, 0, 0.675 * 1.5),
        (7, 1.6, 1, 1 / 2.56 + 0.56 + 0.13 * 2.56),
        (7, 1.7, 1, 1.28),
        (8, 0.5, 1, 4 + 2.5 + 1.25),
        (8, 0.7, 1, 6.97),
        (9, 0.5, 1, 16 + 2.07 + 0.67 / 4),
        (9, 2.5, 1, 4 + 2.74 / 16),
        (9, 4.1, 1, 4),
        (10, 0.5, 1, 16 + 2.07 + 1),
        (10, 2.5, 1, 6.97 + 3.1 / 16),
        (10, 4.1, 1, 6.97),
    ],
)
def test_each_branch_of_lengthwise_stress(step, case, alpha, psi, K):
    field = PLANE | {"load_case": case, "span_m": 0.6 * alpha, "ratio_x": psi}
    lam, c = slenderness(K), min(1.25 - 0.12 * psi, 1.25) if case == 1 else 1.13
    kappa = 1 / (lam**2 + 0.51) if case in (3, 4, 7) else min(c * (1 / lam - 0.22 / lam**2), 1)
    assert (step("K_x", field), step("κ_x", field)) == (K, kappa)
    assert step("κ_x", field | {"thickness_mm": 60}) == 1


@pytest.mark.parametrize(
    ("alpha", "psi", "K"),
    [
        (2, 0, 1.25**2 * 2.1 / 1.1),
        (1.25, -0.5, 1.64**2 * 2.1 / 1.1 * 0.5 + 0.32 * 18.9),
        (2, -0.5, 1.25**2 * 2.1 / 1.1 * 0.5 + 0.125 * (5.87 + 7.48 + 2.15 + 5)),
        (1.25, -1, 1.6**2 * 5.975),
        (2, -1, 3.9675 + 0.5375 + 1.87),
    ],
)
def test_each_branch_of_crosswise_stress(step, alpha, psi, K):
    field = PLANE | {
        "stress_y_mpa": 10,
        "span_m": 0.6 * alpha,
        "ratio_y": psi,
        "edge_stiffeners": "angle_or_tee",
    }
    assert step("K_y", field) == 1.2 * K


def test_the_stiffeners_on_its_edges_steady_a_field_under_crosswise_stress(step):
    field = PLANE | {"stress_y_mpa": 10}
    assert step("F_1", field) == 1
    for edge, F_1 in {"flat": 1.05, "bulb": 1.1, "rigid_girder": 1.3}.items():
        assert step("F_1", field | {"edge_stiffeners": edge}) == F_1


def test_crosswise_stress_from_bending_and_shear_past_an_opening(step, results):
    field = PLANE | {"stress_y_mpa": 10}
    assert step("κ_y", field | {"origin_y": "bending"}) == crosswise_reduction(1.25**2, 0.5)
    stocky = field | {"origin_y": "extreme_bending", "thickness_mm": 30}
    assert step("κ_y", stocky) == step("κ_τ", stocky).expected == 1
    assert results(field | {"span_m": 0.5})["utilisation"].verdict == "referred"
    sheared = PLANE | {"stress_x_mpa": 0, "shear_mpa": 10}
    assert step("K_τ", sheared | {"span_m": 0.3}) == (4 + 4 * 5.34) * sqrt(3)
    hole = {"opening_length": 0.2, "opening_breadth": 0.5}
    assert step("K_τ", sheared | hole) == 6.34 * sqrt(3) * 0.8 * 0.5
    assert results(sheared | hole)["utilisation"].verdict == "pass"
    assert results(PLANE | hole)["utilisation"].verdict == "referred"


def test_a_curved_field(step, results):
    # R t = 3600, so b / sqrt(R t) = 10.
    K_x, K_y, K_tau = 10 + 3 * 0.1**0.35, 1 + 200 / 3, sqrt(3 * (28.3 + 670))
    kappa_x, kappa_y = 1.274 - 0.686 * slenderness(K_x), 1.233 - 0.933 * slenderness(K_y)
    kappa_tau = 1.274 - 0.686 * slenderness(K_tau)
    u = (60 / (235 * kappa_x)) ** 1.25 + (12 / (235 * kappa_y)) ** 1.25
    u += (24 * sqrt(3) / (235 * kappa_tau)) ** 2
    assert results(CURVED | {"shear_mpa": 20})["utilisation"].offered == pytest.approx(u)
    assert step("K_x", CURVED | {"load_case": 3}) == 6 + 0.1 - 0.003

    # R/t = 25 and b/R = 50: past every joint of K.
    long = CURVED | {"radius_mm": 150, "spacing_mm": 7500}
    assert step("K_x", long) == 750 + 2.25 * 0.25
    assert step("K_x", long | {"load_case": 3}) == 750 + 0.291 * 0.25
    assert step("K_y", long) == 0.4 * 62_500
    assert step("K_τ", long) == 0.28 * 7500**2 / 4500 * sqrt(3)
    assert step("K_y", long | {"spacing_mm": 750}) == 0.267 * 625 * 2

    slight = CURVED | {"radius_mm": 15_000}  # b / sqrt(R t) = 2
    assert step("κ_x", slight) == 0.65 / slenderness(2 + 3 * 0.5**0.35) ** 2
    assert step("κ_y", slight) == 0.2 / slenderness(11 / 3) ** 2
    assert step("κ_y", CURVED | {"radius_mm": 3750}) == 0.3 / slenderness(1 + 32 / 3) ** 3
    assert results(slight | {"radius_mm": 15_001})["utilisation"].verdict == "referred"


def flat_on_plate(width):
    """I in mm⁴ and W in mm³, of a flat 100 × 10 on 6 mm plate."""
    plate = 6 * width
    z = (plate * 3 + 1000 * 56) / (plate + 1000)
    inertia = plate * (3 + (z - 3) ** 2) + 1000 * (10_000 / 12 + (56 - z) ** 2)
    return inertia, inertia / (106 - z)


def test_lateral_buckling_of_a_longitudinal(results):
    # ℓ/e = 1.2 gives 0.416 b, which is less than κ_x b.
    inertia, modulus = flat_on_plate(0.416 * 600)
    F_Ki = pi**2 / 1200**2 * 206_000 * inertia
    c_f = F_Ki * pi**2 / 1200**2 * (1 + 1 / (1 + 0.91 / 4 * (12 * inertia / (216 * 600) - 1)))
    tau_1 = 70 - 6 * sqrt(235 * 206_000 * (1.47 / 1200**2 + 0.49 / 600**2))
    p_z = 6.5 / 600 * (50 * (1 + 1000 / 3900) * (pi / 2) ** 2 + sqrt(2) * tau_1)
    w = 2.4 + 0.02 * 600 * 1200**4 / (384 * 206_000 * inertia)
    moments = F_Ki * p_z * w / (c_f - p_z) + 0.02 * 600 * 1200**2 / 24
    bar = STIFFENER | {"profile": "flat 100x10", "shear_mpa": 70}
    assert tau_1 > 0
    u = results(bar)["lateral_utilisation"]
    assert u.offered == pytest.approx((50 + moments / modulus) * 1.2 / 235)
    assert results(bar | {"yield_mpa": 355})["lateral_utilisation"].offered == u.offered
    assert results(bar | {"stress_y_mpa": 5})["lateral_utilisation"].verdict == "referred"
    weak = bar | {"profile": "flat 20x4", "span_m": 4}
    assert results(weak)["lateral_load_mpa"].verdict == "fail"
    assert results(STIFFENER)["lateral_utilisation"].verdict == "missing"


def test_lateral_buckling_of_a_transverse(results):
    # It spans 4 × 600 mm, and bears 1200 mm of plate.
    inertia, modulus = flat_on_plate(crosswise_reduction(1.25**2) * 1200)
    F_Ki = pi**2 / 2400**2 * 206_000 * inertia
    c_p = 1 / (1 + 0.91 / 4 * (12 * inertia / (216 * 1200) - 1))
    c_f, p_z = 2 * F_Ki * pi**2 / 2400**2 * (1 + c_p), 6.5 / 1200 * 2 * 50 * (1 + 390 / 3900)
    w = 4.8 + 5 * 0.02 * 1200 * 2400**4 / (384 * 206_000 * inertia * 4)
    moments = F_Ki * p_z * w / (c_f - p_z) + 0.02 * 1200 * 2400**2 / 16
    frame = {"framing": "transverse", "fields": 4, "ends": "fixed", "longitudinal_mm2": 390}
    found = results(STIFFENER | frame | {"profile": "flat 100x10"})
    assert found["lateral_utilisation"].offered == pytest.approx(moments / modulus * 1.2 / 235)


@pytest.mark.parametrize(
    ("profile", "I_p", "I_T", "I_w"),
    [
        ("flat 100x10", 1000 / 3, 10 / 3 * 0.937, 1000 / 36),
        ("tee 100x10 + 50x10", 1000 / 3 + 551.25, 10 / 3 * 0.937 + 5 / 3 * 0.874, 1148.4375),
        (
            "angle 100x10 + 50x10",
            1000 / 3 + 551.25,
            10 / 3 * 0.937 + 5 / 3 * 0.874,
            1148.4375 * 3100 / 1500,
        ),
    ],
)
def test_torsional_buckling(results, profile, I_p, I_T, I_w):
    fixation = 1 + 1e-4 * sqrt(1200**4 / (I_w * (600 / 216 + 400 / 3000)))
    ideal = 206_000 / I_p * (pi**2 * I_w * 100 / 1200**2 * fixation + 0.385 * I_T)
    lam = sqrt(235 / ideal)
    phi = 0.5 * (1 + 0.21 * (lam - 0.2) + lam**2)
    u = results(STIFFENER | {"profile": profile})["torsional_utilisation"]
    assert u.offered == pytest.approx(60 / 235 * (phi + sqrt(phi**2 - lam**2)))
