"""Laminate and plate theory against published figures, closed forms and composipy."""

import math
import random

import numpy as np
import pytest

from rulebooks.composites import plates
from rulebooks.composites.laminate import skin_of
from rulebooks.composites.layups import Lamina, parse_layup

STRONG = (1000, 1000, 1000)
# An isotropic plate of unit stiffness, with ν = 0.3.
ISOTROPIC = np.array([[1, 0.3, 0], [0.3, 1, 0], [0, 0, 0.35]])


def ply(angle, thickness=5, elastic=(181_000, 10_300, 7170, 0.28)):
    return Lamina("UD", angle, thickness, elastic, STRONG, STRONG)


def test_the_laminate_of_kaws_example_4_2():
    laminate = skin_of((ply(0), ply(30), ply(-45)))
    # From N/m, N and N·m.
    assert laminate.A[0, 0] == pytest.approx(1.739e9 / 1000, rel=5e-4)
    assert laminate.B[0, 0] == pytest.approx(-3.129e6, rel=5e-4)
    assert laminate.D[0, 0] == pytest.approx(3.343e4 * 1000, rel=5e-4)
    strains = laminate.strains(np.array([1.0, 1, 0, 0, 0, 0]))
    assert strains[:3] == pytest.approx([3.123e-7, 3.492e-6, -7.598e-7], rel=1e-3)


def test_stiffness_and_ply_stresses_match_composipy_on_random_stacks():
    from composipy import LaminateProperty, LaminateStrength, OrthotropicMaterial

    dice = random.Random(8)
    for _ in range(25):
        stack, theirs = [], []
        for _ in range(dice.randint(1, 20)):
            e1, e2, g12 = dice.uniform(2e4, 2e5), dice.uniform(4e3, 2e4), dice.uniform(2e3, 8e3)
            ν, t = dice.uniform(0.05, 0.4), dice.uniform(0.1, 1.5)
            stack.append(ply(dice.uniform(-90, 90), t, (e1, e2, g12, ν)))
            theirs.append(OrthotropicMaterial(e1, e2, ν, g12, t))
        loads = [dice.uniform(-200, 200) for _ in range(6)]
        ours, reference = skin_of(tuple(stack)), LaminateProperty([p.angle for p in stack], theirs)
        assert np.block([[ours.A, ours.B], [ours.B, ours.D]]) == pytest.approx(
            reference.ABD, abs=1e-4
        )
        table = LaminateStrength(reference, *loads).calculate_stress()
        stresses = ours.stresses(ours.strains(np.array(loads))).swapaxes(1, 2).reshape(-1, 3)
        assert stresses == pytest.approx(table[["sigma1", "sigma2", "tau12"]].to_numpy(), rel=1e-6)


@pytest.mark.parametrize(
    ("aspect", "clamped", "deflection", "moment"),
    [
        # Timoshenko and Woinowsky-Krieger, tables 35 and 8; then the strip's own closed forms.
        (1, True, 0.001265, 0.0513),
        (1.5, True, 0.00220, 0.0757),
        (2, True, 0.002533, 0.0829),
        (30, True, 1 / 384, 1 / 12),
        (1, False, 0.004062, 0.0479),
        (2, False, 0.01013, 0.1017),
        (30, False, 5 / 384, 1 / 8),
    ],
)
def test_an_isotropic_plate_bends_as_its_closed_form(aspect, clamped, deflection, moment):
    for sides in ((aspect, 1), (1, aspect)):
        found = plates.bend(ISOTROPIC, None, *sides, clamped=clamped)
        assert found.deflection == pytest.approx(deflection, rel=6e-3)
        assert abs(ISOTROPIC @ found.curvatures)[:2].max() == pytest.approx(moment, rel=0.01)


def test_an_orthotropic_plate_bends_as_naviers_series():
    D = np.array([[12, 0.3, 0], [0.3, 1, 0], [0, 0, 0.5]])
    series = sum(
        (-1) ** ((m + n) // 2 - 1) / (m * n * (12 * (m / 2) ** 4 + 2.6 * (m * n / 2) ** 2 + n**4))
        for m in range(1, 30, 2)
        for n in range(1, 30, 2)
    )
    found = plates.bend(D, None, 2, 1, clamped=False)
    assert found.deflection == pytest.approx(16 / math.pi**6 * series, rel=1e-4)


@pytest.mark.parametrize("angles", [(90,), (45, -45, -45, 45, -45, 45, 45, -45)])
def test_a_long_plate_loses_no_peak_to_being_shortened(angles):
    # Across the fibres, the moment peaks near the ends. At ±45°, the ends hold up the middle.
    D = skin_of(tuple(ply(angle) for angle in angles)).D * [[1, 1, 0], [1, 1, 0], [0, 0, 1]]
    m, n = np.arange(1, 600, 2)[:, None], np.arange(1, 60, 2)
    α, β = m * math.pi / 12, n * math.pi
    stiffness = D[0, 0] * α**4 + 2 * (D[0, 1] + 2 * D[2, 2]) * (α * β) ** 2 + D[1, 1] * β**4
    terms = 16 / math.pi**2 / (m * n * stiffness) * np.sin(β / 2)
    along = np.sin(α * np.linspace(0, 6, 601))
    found = plates.bend(D, None, 12, 1, clamped=False)
    assert found.deflection == pytest.approx((terms.sum(1) @ along).max(), rel=5e-3)
    peaks = [((terms * wave**2).sum(1) @ along).max() for wave in (α, β)]
    assert abs(found.curvatures[:2]).max(axis=1) == pytest.approx(peaks, abs=0.02 * max(peaks))


def test_the_short_cut_for_a_balanced_plate_changes_nothing():
    nearly = ISOTROPIC + 1e-9 * np.array([[0, 0, 1], [0, 0, 0], [1, 0, 0]])
    quick, full = (plates.bend(D, 50, 2, 1, clamped=True) for D in (ISOTROPIC, nearly))
    assert quick.curvatures == pytest.approx(full.curvatures, abs=1e-8)


def test_a_plate_laid_at_an_angle_is_the_same_plate_seen_from_its_other_side():
    one, other = (skin_of((ply(angle),)).D for angle in (30, 60))
    coupled = plates.bend(one, None, 900, 600, clamped=True).deflection
    assert coupled == pytest.approx(plates.bend(other, None, 600, 900, clamped=True).deflection)
    uncoupled = one * [[1, 1, 0], [1, 1, 0], [0, 0, 1]]
    assert coupled > 1.1 * plates.bend(uncoupled, None, 900, 600, clamped=True).deflection


def test_a_cores_shear_adds_to_the_deflection():
    # A strip: 1/384 + 1/(8 S). A supported square: 0.004062 + 0.07367 / S, with Q = 0.338.
    strip = plates.bend(ISOTROPIC, 50, 30, 1, clamped=True)
    # Near its ends, a long plate does a little worse than an endless one.
    assert 1 <= strip.deflection / (1 / 384 + 1 / 400) < 1.03
    assert 0.5 <= strip.shear_force < 0.515
    square = plates.bend(ISOTROPIC, 50, 1, 1, clamped=False)
    assert square.deflection == pytest.approx(0.004062 + 0.07367 / 50, rel=1e-3)
    assert square.shear_force == pytest.approx(0.338, rel=0.01)


def test_buckling_of_an_isotropic_plate():
    def critical(a, loads, S=None):
        return 1 / plates.buckling_ratio(ISOTROPIC, S, a, 1, loads) / math.pi**2

    assert [critical(a, (1, 0, 0)) for a in (1, 1.5, 7)] == pytest.approx([4, 4.34, 4], rel=1e-3)
    assert critical(1, (1, 1, 0)) == pytest.approx(2)
    assert critical(9, (0, 0, 1)) == pytest.approx(5.34, rel=2e-3)
    # A core that crimps at the same load halves it.
    assert critical(1, (1, 0, 0), S=4 * math.pi**2) == pytest.approx(2)


def test_a_layup_names_its_plies_and_their_angles():
    assert parse_layup("Mat 300 + 2x(UD-1@+45 + UD-1 @ −22,5°)") == (
        ("Mat 300", 0),
        *2 * [("UD-1", 45), ("UD-1", -22.5)],
    )


@pytest.mark.parametrize("ply", ["UD@±45", "UD@0/90", "UD@450", "UD@", "@45", "300"])
def test_an_impossible_ply_is_named(ply):
    with pytest.raises(ValueError, match=ply):
        parse_layup(f"Mat + {ply}")
