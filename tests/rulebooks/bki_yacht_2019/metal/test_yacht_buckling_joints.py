"""Tables 2.16 and 2.17 and 2.C.10.3.2, just short of and just past each joint."""

from math import pi, sqrt

import pytest

PLANE = {"kind": "plate_buckling", "spacing_mm": 600, "span_m": 1.2, "stress_x_mpa": 50}
PLANE |= {"stress_y_mpa": 10, "thickness_mm": 6.5}
CURVED = {"kind": "curved_plate_buckling", "stress_x_mpa": 50, "stress_y_mpa": 10}
STIFFENER = {"kind": "stiffener_buckling", "spacing_mm": 600, "thickness_mm": 6.5}
STIFFENER |= {"stress_x_mpa": 50, "load_knm2": 0, "profile": "flat 100x10"}


def built_for(slenderness, K):
    """The plate that has this λ at a breadth of 600 mm, with its 0.5 mm for corrosion."""
    return 600 / slenderness * sqrt(235 / (K * 0.9 * 206_000)) + 0.5


# With ψ = 1, c = 1.13 and λ_c = 0.831.
@pytest.mark.parametrize(
    ("case", "axis", "K", "lam", "kappa"),
    [
        (1, "x", 4, 0.82, 1),
        (1, "x", 4, 0.84, 1.13 * (1 / 0.84 - 0.22 / 0.84**2)),
        (1, "y", 1.25**2, 0.82, 1),
        (7, "x", 1.28, 0.69, 1),
        (7, "x", 1.28, 0.71, 1 / (0.71**2 + 0.51)),
        (8, "x", 6.97, 0.82, 1),
        (8, "x", 6.97, 0.84, 1.13 * (1 / 0.84 - 0.22 / 0.84**2)),
        (1, "τ", 6.34 * sqrt(3), 0.83, 1),
        (1, "τ", 6.34 * sqrt(3), 0.85, 0.84 / 0.85),
    ],
)
def test_reduction_of_a_plane_field(step, case, axis, K, lam, kappa):
    field = PLANE | {
        "load_case": case,
        "thickness_mm": built_for(lam, K),
        "origin_y": "extreme_bending",
    }
    assert (step(f"λ_{axis}", field), step(f"κ_{axis}", field)) == (lam, kappa)


def test_r_under_crosswise_stress(step):
    for lam, R in {0.82: 0.82 * (1 - 0.82 / 1.13), 0.84: 0.22}.items():
        assert step("R", PLANE | {"thickness_mm": built_for(lam, 1.25**2)}) == R


@pytest.mark.parametrize(
    ("case", "alpha", "psi", "K"),
    [
        (3, 2, 0.01, 2.7 / 1.03),
        (3, 2, -0.01, 2.7 * 0.99 + 0.05 * 1.0342),
        (8, 0.66, 1, 1 / 0.66**2 + 2.5 + 5 * 0.66**2),
        (8, 0.67, 1, 6.97),
        (9, 0.99, 1, 4 / 0.99**2 + 2.07 + 0.67 * 0.99**2),
        (9, 1.01, 1, 4 + (2.99 / 3) ** 4 * 2.74),
        (10, 0.99, 1, 4 / 0.99**2 + 2.07 + 4 * 0.99**2),
        (10, 1.01, 1, 6.97 + (2.99 / 3) ** 4 * 3.1),
    ],
)
def test_buckling_factor_lengthwise(step, case, alpha, psi, K):
    field = {"load_case": case, "span_m": 0.6 * alpha, "ratio_x": psi, "stress_y_mpa": 0}
    assert step("K_x", PLANE | field) == K


def bent(alpha, psi, term):
    return (1 + alpha**-2) ** 2 * 2.1 / 1.1 * (1 + psi) - psi / alpha**2 * (term - 10 * psi)


@pytest.mark.parametrize(
    ("alpha", "psi", "K"),
    [
        (1.25, 0.01, 1.64**2 * 2.1 / 1.11),
        (1.25, -0.01, bent(1.25, -0.01, 13.9)),
        (1.25, -0.99, bent(1.25, -0.99, 13.9)),
        (1.49, -0.5, bent(1.49, -0.5, 13.9)),
        (1.51, -0.5, bent(1.51, -0.5, 5.87 + 1.87 * 1.51**2 + 8.6 / 1.51**2)),
        (1.49, -1, (2 / 1.49) ** 2 * 5.975),
        (1.51, -1, (2 / 1.51) ** 2 * 3.9675 + 0.5375 * (2 / 1.51) ** 4 + 1.87),
    ],
)
def test_buckling_factor_crosswise(step, alpha, psi, K):
    assert step("K_y", PLANE | {"span_m": 0.6 * alpha, "ratio_y": psi}) == K


def test_buckling_factor_in_shear(step):
    for alpha, K in {0.99: 4 + 5.34 / 0.99**2, 1.01: 5.34 + 4 / 1.01**2}.items():
        field = PLANE | {"span_m": 0.6 * alpha, "stress_x_mpa": 0, "stress_y_mpa": 0}
        assert step("K_τ", field) == K * sqrt(3)


# R = 100 and t = 4, so sqrt(R t) = 20 and the joints are at b = 815, 500, 250 and 4350.
@pytest.mark.parametrize(
    ("case", "axis", "b", "K"),
    [
        (1, "x", 810, 40.5 + 3 * 400**0.175 / 810**0.35),
        (1, "x", 820, 0.3 * 8.2**2 + 2.25 * (2500 / 820) ** 2),
        (3, "x", 495, 0.6 * 495 / 20 + 20 / 495 - 120 / 495**2),
        (3, "x", 505, 0.3 * 5.05**2 + 0.291 * (2500 / 505) ** 2),
        (1, "y", 245, 1 + 2 * 245**2 / 1200),
        (1, "y", 255, 0.267 * 255**2 / 400 * (3 - 2.55 / 5)),
        (1, "τ", 4340, sqrt(3 * (28.3 + 0.67 * 4340**3 / 8000))),
        (1, "τ", 4360, sqrt(3) * 0.28 * 4360**2 / 2000),
    ],
)
def test_buckling_factor_of_a_curved_field(step, case, axis, b, K):
    field = CURVED | {"load_case": case, "spacing_mm": b, "radius_mm": 100, "thickness_mm": 4.5}
    assert step(f"K_{axis}", field) == K


# With b = 10 sqrt(R t), K depends on nothing else.
CURVED_FACTORS = {"x": 10 + 3 * 0.1**0.35, "y": 1 + 200 / 3}


@pytest.mark.parametrize(
    ("axis", "lam", "kappa"),
    [
        ("x", 0.39, 1),
        ("x", 0.41, 1.274 - 0.686 * 0.41),
        ("x", 1.19, 1.274 - 0.686 * 1.19),
        ("x", 1.21, 0.65 / 1.21**2),
        ("y", 0.24, 1),
        ("y", 0.26, 1.233 - 0.933 * 0.26),
        ("y", 0.99, 1.233 - 0.933 * 0.99),
        ("y", 1.01, 0.3 / 1.01**3),
        ("y", 1.49, 0.3 / 1.49**3),
        ("y", 1.51, 0.2 / 1.51**2),
    ],
)
def test_reduction_of_a_curved_field(step, axis, lam, kappa):
    t = 8
    b = 600 * t / (built_for(lam, CURVED_FACTORS[axis]) - 0.5)
    field = CURVED | {"spacing_mm": b, "thickness_mm": t + 0.5, "radius_mm": b**2 / (100 * t)}
    assert (step(f"λ_{axis}", field), step(f"κ_{axis}", field)) == (lam, kappa)


def shear_left(m_1, a, m_2, b):
    return 100 - 6 * sqrt(235 * 206_000 * (m_1 / a**2 + m_2 / b**2))


@pytest.mark.parametrize(
    ("a", "m_1", "m_2", "c_alpha"),
    [
        (1190, 1.96, 0.37, (1 + (119 / 120) ** 2) ** 2),
        (1210, 1.47, 0.49, (121 / 120 + 120 / 121) ** 2),
    ],
)
def test_a_longitudinal_about_twice_as_long_as_its_spacing(step, a, m_1, m_2, c_alpha):
    bar = STIFFENER | {"span_m": a / 1000, "shear_mpa": 100}
    assert (step("τ_1", bar), step("c_α", bar)) == (shear_left(m_1, a, m_2, 600), c_alpha)


@pytest.mark.parametrize(
    ("a", "m_1", "m_2", "c_alpha"),
    [
        (1190, 0.49, 1.47, (120 / 119 + 119 / 120) ** 2),
        (1210, 0.37, 1.96, (1 + (120 / 121) ** 2) ** 2),
    ],
)
def test_a_transverse_about_twice_as_long_as_its_spacing(step, a, m_1, m_2, c_alpha):
    bar = STIFFENER | {"span_m": a / 1000, "shear_mpa": 100, "framing": "transverse"}
    bar |= {"fields": 4, "longitudinal_mm2": 0}
    assert (step("τ_1", bar), step("c_α", bar)) == (shear_left(m_1, a, m_2 / 16, 600), c_alpha)


def test_a_stress_that_varies_along_a_stiffener(step):
    lengthwise = 50 * (1 + 1000 / 3900) * (pi / 2) ** 2
    for psi, c_y in {0.1: 0.55, -0.1: 0.5 / 1.1}.items():
        bar = STIFFENER | {"span_m": 1.2, "ratio": psi, "stress_y_mpa": 20}
        assert step("p_z", bar) == 6.5 / 600 * (lengthwise + 2 * c_y * 20)
