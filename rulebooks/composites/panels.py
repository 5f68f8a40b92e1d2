"""A single skin or sandwich panel under pressure and loads in its plane."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rulebooks.composites import plates
from rulebooks.composites.laminate import Array, laminate_of, rotations, skin_of
from rulebooks.composites.layups import Plating, Stressed

# The directions in which a skin is tried for wrinkling.
_DIRECTIONS = np.arange(0.0, 180, 15)
# A force per unit breadth in each direction, from its x, y and xy parts.
_RESOLVE = rotations(_DIRECTIONS)[:, 0] * [1, 1, 2]
# Past this share of the buckling load, bending is magnified no further: the panel has failed.
_NEAR_BUCKLING = 0.9


class Panel(NamedTuple):
    """The plies' 0° runs along `a`."""

    plating: Plating
    a: float
    b: float
    clamped: bool


class Loads(NamedTuple):
    """Pressure on the outer face in N/mm², and thrust along a and b and shear in N/mm."""

    pressure: float
    in_plane: tuple[float, float, float] = (0, 0, 0)
    either_side: bool = False


class Stiffness(NamedTuple):
    along: float
    across: float
    # How much it twists as it bends: Nemeth's parameter, 0 for a balanced laminate.
    coupling: float
    # Of a sandwich: between the skins' centres of stiffness, and in transverse shear.
    lever: float
    shear: float | None


class Wrinkling(NamedTuple):
    """The mean compression in a skin, where it comes nearest to wrinkling it."""

    skin: str
    direction: float
    stress: float
    flexural_modulus: float


class Response(NamedTuple):
    deflection: float
    shear_force: float
    buckling_ratio: float
    plies: tuple[Stressed, ...]
    wrinkling: Wrinkling | None


@lru_cache(maxsize=512)
def stiffness_of(plating: Plating) -> Stiffness:
    D = laminate_of(plating).reduced_D
    along, across = float(D[0, 0]), float(D[1, 1])
    twists = abs(D[:2, 2]) / np.array([along**3 * across, along * across**3]) ** 0.25
    bending = along, across, float(twists.max())
    if plating.core is None:
        return Stiffness(*bending, 0, None)
    outer, inner, core = skin_of(plating.outer), skin_of(plating.inner), plating.core
    shifts = np.diag(inner.B) / np.diag(inner.A) - np.diag(outer.B) / np.diag(outer.A)
    d = core.thickness + (outer.thickness + inner.thickness) / 2 + float(shifts[:2].min())
    return Stiffness(*bending, d, core.shear_modulus * d**2 / core.thickness)


@lru_cache(maxsize=2048)
def respond(panel: Panel, loads: Loads) -> Response:
    laminate, bending = laminate_of(panel.plating), _bending(panel)
    ratio = 0.0
    if any(loads.in_plane):
        S = stiffness_of(panel.plating).shear
        ratio = plates.buckling_ratio(laminate.reduced_D, S, panel.a, panel.b, loads.in_plane)
    pressure = loads.pressure / (1 - min(ratio, _NEAR_BUCKLING))
    strains = _strains(panel.plating, pressure * bending.curvatures, loads)
    return Response(
        pressure * bending.deflection,
        pressure * bending.shear_force,
        ratio,
        laminate.worst(strains),
        _wrinkling(panel.plating, strains) if panel.plating.core else None,
    )


@lru_cache(maxsize=512)
def _bending(panel: Panel) -> plates.Bending:
    D, S = laminate_of(panel.plating).reduced_D, stiffness_of(panel.plating).shear
    return plates.bend(D, S, panel.a, panel.b, clamped=panel.clamped)


def _strains(plating: Plating, curvatures: Array, loads: Loads) -> Array:
    """Every point under every case: with and without the in-plane loads, and shear either way."""
    laminate = laminate_of(plating)
    κ = np.hstack([curvatures, -curvatures]) if loads.either_side else curvatures
    bent = np.vstack([-laminate.a @ laminate.B @ κ, κ])
    nx, ny, nxy = loads.in_plane
    forces = {(0.0, 0.0, 0.0), (-nx, -ny, nxy), (-nx, -ny, -nxy)}
    stretches = (np.concatenate([laminate.a @ force, np.zeros(3)]) for force in sorted(forces))
    return np.hstack([bent + stretch[:, None] for stretch in stretches])


def _wrinkling(plating: Plating, strains: Array) -> Wrinkling:
    half = laminate_of(plating).thickness / 2
    found = []
    for name, stack, side in (("outer", plating.outer, -1), ("inner", plating.inner, 1)):
        skin = skin_of(stack)
        t = skin.thickness
        forces = skin.A @ strains[:3] + (side * (half - t / 2) * skin.A + skin.B) @ strains[3:]
        stresses = np.maximum(-(_RESOLVE @ forces).min(axis=1), 0) / t
        moduli = 12 / t**3 * np.einsum("ni,ij,nj->n", _RESOLVE, skin.reduced_D, _RESOLVE)
        found += [
            Wrinkling(name, *values)
            for values in zip(_DIRECTIONS.tolist(), stresses.tolist(), moduli.tolist(), strict=True)
        ]
    return max(found, key=lambda one: one.stress**3 / one.flexural_modulus)
