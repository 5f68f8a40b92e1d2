"""A flat rectangular plate: bending under even pressure by the Ritz method, and buckling.

The deflection and both rotations are polynomials, so a core's shear and the coupling of bending
with twist are both in the solution. x runs along the side `a`, and y along `b`.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from rulebooks.composites.laminate import Array

# Polynomials each way, for each of the deflection and the two rotations.
_TERMS = 12
# A plate that is longer than this, allowing for its stiffness each way, bends as one this long.
_LONGEST = 6.0
# In S·b²/D, a shear stiffness that leaves classical thin plate theory.
_RIGID = 1e6
# Coupling below this share of the stiffness is only the error of floating point.
_ROUNDING = 1e-12
# Results are read here, on sides that run from -1 to 1. Half the plate mirrors the other half.
# The points crowd towards the edges, where a long plate has narrow peaks.
_ALONG = np.sin(np.linspace(-math.pi / 2, math.pi / 2, 41))
_ACROSS = _ALONG[20:]


class Bending(NamedTuple):
    """Under unit pressure: the greatest deflection and shear force, and curvatures by point."""

    deflection: float
    shear_force: float
    curvatures: Array


class _Field(NamedTuple):
    """One unknown's shapes. Each array is by derivative (none, in x, in y), point and shape."""

    at_gauss: Array
    at_readings: Array


def bend(D: Array, S: float | None, a: float, b: float, *, clamped: bool) -> Bending:
    """`S` is a sandwich's shear stiffness in N/mm, and None for a single skin."""
    twist = max(float(D[0, 1] + 2 * D[2, 2]), 0)
    # A core shears alike both ways, however much stiffer the skins are in one.
    floor = 2 / 3 if S else 0

    def longest(along: float, across: float) -> float:
        return _LONGEST * max(math.pow(along / across, 0.25), math.sqrt(twist / across), floor)

    a, b = min(a, b * longest(D[0, 0], D[1, 1])), min(b, a * longest(D[1, 1], D[0, 0]))
    shear = S or _RIGID * float(D.max()) / min(a, b) ** 2
    balanced = bool(abs(D[:2, 2]).max() <= _ROUNDING * D.max())
    fields, products, load = _shapes(clamped, balanced)

    # The curvatures and shear strains, as sums of (unknown, derivative): w, φx and φy.
    strains: Array = np.zeros((5, 3, 3))
    strains[0, 1, 1] = strains[2, 2, 1] = strains[3, 0, 1] = 2 / a
    strains[1, 2, 2] = strains[2, 1, 2] = strains[4, 0, 2] = 2 / b
    strains[3, 1, 0] = strains[4, 2, 0] = 1
    stiffness = np.diag([0.0, 0, 0, shear, shear])
    stiffness[:3, :3] = D
    strains = strains.reshape(5, 9)
    energy = (strains.T @ stiffness @ strains).reshape(3, 3, 3, 3)
    weights = energy.transpose(0, 2, 1, 3).reshape(3, 3, 1, 9)
    size = len(load) // 3
    blocks = (weights @ products).reshape(3, 3, size, size)
    K = blocks.transpose(0, 2, 1, 3).reshape(3 * size, 3 * size)
    amounts = np.linalg.solve(K, load).reshape(3, size)

    read = np.array([field.at_readings @ one for field, one in zip(fields, amounts, strict=True)])
    found = strains @ read.reshape(9, -1)
    return Bending(float(read[0, 0].max()), shear * float(np.hypot(*found[3:]).max()), found[:3])


def buckling_ratio(
    D: Array, S: float | None, a: float, b: float, loads: tuple[float, float, float]
) -> float:
    """The loads over those that buckle a simply supported plate: thrust in x and y, and shear.

    The ratios for thrust, for shear and for crimping of a core are added, which errs high.
    """
    nx, ny, nxy = loads
    d11, d22, d3 = _orthotropic(D)
    waves = range(1, 3 + math.ceil(2 * max(a / b, b / a) * max(d11 / d22, d22 / d11) ** 0.25))
    x, y = (math.pi / a) ** 2, (math.pi / b) ** 2
    # One of the two directions always buckles in a single half wave.
    thrust = max(
        (nx * α + ny * β) / (d11 * α**2 + 2 * d3 * α * β + d22 * β**2)
        for n in waves
        for α, β in ((n * n * x, y), (x, n * n * y))
    )
    strip = _strip_shear(d11, d22, d3, b) if b <= a else _strip_shear(d22, d11, d3, a)
    crimping = ((nx + ny) / 2 + math.hypot((nx - ny) / 2, nxy)) / S if S else 0
    return thrust + nxy / strip + crimping


def shear_buckling(D: Array, b: float) -> float:
    """The shear flow that buckles a long, simply supported strip of breadth b."""
    return _strip_shear(*_orthotropic(D), b)


def thrust_buckling(D: Array, b: float, *, free_edge: bool) -> float:
    """The thrust that buckles a long strip of breadth b, supported on both edges or on one."""
    d11, d22, d3 = _orthotropic(D)
    if free_edge:
        return 12 / float(np.linalg.inv(D)[2, 2]) / b**2
    return 2 * math.pi**2 / b**2 * (math.sqrt(d11 * d22) + d3)


def _orthotropic(D: Array) -> tuple[float, float, float]:
    """D11, D22 and D12 + 2·D66 of a plate left free to twist, so coupling only weakens it."""
    (f11, f12, _), (_, f22, _), (_, _, f66) = np.linalg.inv(D).tolist()
    determinant = f11 * f22 - f12**2
    return f22 / determinant, f11 / determinant, 2 / f66 - f12 / determinant


def _strip_shear(along: float, across: float, d3: float, b: float) -> float:
    δ = d3 / math.sqrt(along * across)
    if δ <= 1:
        return 4 / b**2 * math.pow(along * across**3, 0.25) * (8.125 + 5.045 * δ)
    return 4 / b**2 * math.sqrt(across * d3) * (11.71 + 1.46 / δ**2)


@cache
def _shapes(clamped: bool, balanced: bool) -> tuple[list[_Field], Array, Array]:
    """The shapes of w, φx and φy, the integrals of their products, and the work of the load."""
    _, weights = legendre.leggauss(_TERMS + 2)
    area = np.outer(weights, weights).ravel()
    # Turned half round, the plate is the same: w is even, and the rotations are odd.
    held = {(0, 0): (True, True), (1, 0): (clamped, True), (0, 1): (True, clamped)}
    fields = [_field(*edges, odd, balanced) for odd, edges in held.items()]
    products = np.array(
        [
            [[(d.T * area) @ e for d in one.at_gauss for e in other.at_gauss] for other in fields]
            for one in fields
        ]
    )
    work = area @ fields[0].at_gauss[0]
    return fields, products.reshape(3, 3, 9, -1), np.concatenate([work, 0 * work, 0 * work])


def _field(held_in_x: bool, held_in_y: bool, odd: tuple[int, int], balanced: bool) -> _Field:
    m, n = np.divmod(np.arange(_TERMS**2), _TERMS)
    kept = (m + n) % 2 == sum(odd)
    if balanced:
        # Without coupling it is also its own mirror image, so half the shapes take no part.
        kept &= m % 2 == odd[0]

    def at(xs: Array, ys: Array) -> Array:
        (f, df), (g, dg) = _polynomials(xs, held_in_x), _polynomials(ys, held_in_y)
        shapes = np.array([np.kron(f, g), np.kron(df, g), np.kron(f, dg)])
        return np.ascontiguousarray(shapes[:, :, kept])

    gauss, _ = legendre.leggauss(_TERMS + 2)
    return _Field(at(gauss, gauss), at(_ALONG, _ACROSS))


def _polynomials(points: Array, held: bool) -> tuple[Array, Array]:
    """Values and slopes by point and term. Those that are held vanish at both ends."""
    series = np.eye(_TERMS + 2, _TERMS) - held * np.eye(_TERMS + 2, _TERMS, -2)
    values, slopes = (legendre.legval(points, one).T for one in (series, legendre.legder(series)))
    return values.astype(np.float64), slopes.astype(np.float64)
