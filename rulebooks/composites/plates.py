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
# Results are read here, on sides that run from -1 to 1. Half the plate mirrors the other half.
_ALONG, _ACROSS = np.linspace(-1, 1, 33), np.linspace(0, 1, 17)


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
    even = float(D[0, 0] / D[1, 1]) ** 0.25
    # A core shears alike both ways, however much stiffer the skins are in one.
    floor = 2 / 3 if S else 0
    a, b = min(a, _LONGEST * b * max(even, floor)), min(b, _LONGEST * a * max(1 / even, floor))
    shear = S or _RIGID * float(D.max()) / min(a, b) ** 2
    fields, products, load = _shapes(clamped)

    # The curvatures and shear strains, as sums of (unknown, derivative): w, φx and φy.
    strains = np.zeros((5, 3, 3))
    strains[0, 1, 1] = strains[2, 2, 1] = strains[3, 0, 1] = 2 / a
    strains[1, 2, 2] = strains[2, 1, 2] = strains[4, 0, 2] = 2 / b
    strains[3, 1, 0] = strains[4, 2, 0] = 1
    stiffness = np.diag([0.0, 0, 0, shear, shear])
    stiffness[:3, :3] = D
    weights = np.einsum("pid,pq,qje->ijde", strains, stiffness, strains).reshape(3, 3, 1, 9)
    size = len(load) // 3
    blocks = (weights @ products).reshape(3, 3, size, size)
    K = blocks.transpose(0, 2, 1, 3).reshape(3 * size, 3 * size)
    amounts = np.linalg.solve(K, load).reshape(3, size)

    read = np.array([field.at_readings @ one for field, one in zip(fields, amounts, strict=True)])
    found = strains.reshape(5, 9) @ read.reshape(9, -1)
    return Bending(float(read[0, 0].max()), shear * float(np.hypot(*found[3:]).max()), found[:3])


def buckling_ratio(
    D: Array, S: float | None, a: float, b: float, loads: tuple[float, float, float]
) -> float:
    """The loads over those that buckle a simply supported plate: thrust in x and y, and shear.

    The ratios for thrust, for shear and for crimping of a core are added, which errs high.
    """
    nx, ny, nxy = loads
    d11, d22, d3 = _orthotropic(D)
    waves = np.arange(1, 3 + math.ceil(2 * max(a / b, b / a) * max(d11 / d22, d22 / d11) ** 0.25))
    # One of the two directions always buckles in a single half wave.
    m, n = np.concatenate([waves, waves**0]), np.concatenate([waves**0, waves])
    α, β = (m * math.pi / a) ** 2, (n * math.pi / b) ** 2
    thrust = float(((nx * α + ny * β) / (d11 * α**2 + 2 * d3 * α * β + d22 * β**2)).max())
    strip = _strip_shear(d11, d22, d3, b) if b <= a else _strip_shear(d22, d11, d3, a)
    crimping = ((nx + ny) / 2 + math.hypot((nx - ny) / 2, nxy)) / S if S else 0
    return thrust + nxy / strip + crimping


def shear_buckling(D: Array, b: float) -> float:
    """The shear flow that buckles a long, simply supported strip of breadth b."""
    return _strip_shear(*_orthotropic(D), b)


def _orthotropic(D: Array) -> tuple[float, float, float]:
    """D11, D22 and D12 + 2·D66 of a plate left free to twist, so coupling only weakens it."""
    d = np.linalg.inv(D)
    (d11, d12), (_, d22) = np.linalg.inv(d[:2, :2]).tolist()
    return d11, d22, d12 + 2 / float(d[2, 2])


def _strip_shear(along: float, across: float, d3: float, b: float) -> float:
    δ = d3 / math.sqrt(along * across)
    if δ <= 1:
        return 4 / b**2 * math.pow(along * across**3, 0.25) * (8.125 + 5.045 * δ)
    return 4 / b**2 * math.sqrt(across * d3) * (11.71 + 1.46 / δ**2)


@cache
def _shapes(clamped: bool) -> tuple[list[_Field], Array, Array]:
    """The shapes of w, φx and φy, the integrals of their products, and the work of the load."""
    _, weights = legendre.leggauss(_TERMS + 2)
    area = np.outer(weights, weights).ravel()
    # Turned half round, the plate is the same: w is even, and the rotations are odd.
    fields = [_field(True, True, 0), _field(clamped, True, 1), _field(True, clamped, 1)]
    products = np.array(
        [
            [[(d.T * area) @ e for d in one.at_gauss for e in other.at_gauss] for other in fields]
            for one in fields
        ]
    )
    work = area @ fields[0].at_gauss[0]
    return fields, products.reshape(3, 3, 9, -1), np.concatenate([work, 0 * work, 0 * work])


def _field(held_in_x: bool, held_in_y: bool, parity: int) -> _Field:
    kept = np.add.outer(np.arange(_TERMS), np.arange(_TERMS)).ravel() % 2 == parity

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
