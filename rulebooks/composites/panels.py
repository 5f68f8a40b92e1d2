"""A single skin or sandwich panel under pressure and loads in its plane."""

from functools import lru_cache
from itertools import product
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


class _Peaks(NamedTuple):
    """The greatest stresses. Those of two loads add, since any case of each can coincide."""

    # By ply, sign and component.
    plies: Array
    # A sandwich's mean compression, by skin and direction.
    skins: Array


class _Bent(NamedTuple):
    """Under unit pressure."""

    deflection: float
    shear_force: float
    peaks: _Peaks


@lru_cache(maxsize=4096)
def respond(panel: Panel, loads: Loads) -> Response:
    plating = panel.plating
    bent, stretched = _bent(panel, loads.either_side), _stretched(plating, loads.in_plane)
    ratio = _buckling_ratio(panel, loads.in_plane) if any(loads.in_plane) else 0.0
    pressure = loads.pressure / (1 - min(ratio, _NEAR_BUCKLING))
    wrinkling = None
    if plating.core:
        wrinkling = _wrinkling(plating, pressure * bent.peaks.skins + stretched.skins)
    plies = laminate_of(plating).worst(pressure * bent.peaks.plies + stretched.plies)
    return Response(
        pressure * bent.deflection, pressure * bent.shear_force, ratio, plies, wrinkling
    )


@lru_cache(maxsize=2048)
def _bent(panel: Panel, either_side: bool) -> _Bent:
    laminate, S = laminate_of(panel.plating), stiffness_of(panel.plating).shear
    found = plates.bend(laminate.reduced_D, S, panel.a, panel.b, clamped=panel.clamped)
    κ = np.hstack([found.curvatures, -found.curvatures]) if either_side else found.curvatures
    strains = np.vstack([-laminate.a @ laminate.B @ κ, κ])
    return _Bent(found.deflection, found.shear_force, _peaks(panel.plating, strains))


@lru_cache(maxsize=512)
def _stretched(plating: Plating, in_plane: tuple[float, float, float]) -> _Peaks:
    """Loads in the plane reverse in a seaway, so each is taken either way."""
    nx, ny, nxy = in_plane
    forces = np.array(list(product((nx, -nx), (ny, -ny), (nxy, -nxy))))
    strains = laminate_of(plating).a @ forces.T
    return _peaks(plating, np.vstack([strains, 0 * strains]))


@lru_cache(maxsize=2048)
def _buckling_ratio(panel: Panel, in_plane: tuple[float, float, float]) -> float:
    D, S = laminate_of(panel.plating).reduced_D, stiffness_of(panel.plating).shear
    return plates.buckling_ratio(D, S, panel.a, panel.b, in_plane)


def _peaks(plating: Plating, strains: Array) -> _Peaks:
    compression = -(_skins(plating)[0] @ strains).min(axis=1) if plating.core else np.empty(0)
    return _Peaks(laminate_of(plating).peaks(strains), compression)


@lru_cache(maxsize=512)
def _skins(plating: Plating) -> tuple[Array, Array]:
    """By skin and direction: the mean stress for each of the six strains, and the modulus."""
    half = laminate_of(plating).thickness / 2
    stresses, moduli = [], []
    for stack, side in ((plating.outer, -1), (plating.inner, 1)):
        skin = skin_of(stack)
        t = skin.thickness
        stresses.append(_RESOLVE @ np.hstack([skin.A, side * (half - t / 2) * skin.A + skin.B]) / t)
        moduli.append(12 / t**3 * np.einsum("ni,ij,nj->n", _RESOLVE, skin.reduced_D, _RESOLVE))
    return np.vstack(stresses), np.concatenate(moduli)


def _wrinkling(plating: Plating, stresses: Array) -> Wrinkling:
    _, moduli = _skins(plating)
    at = int((stresses**3 / moduli).argmax())
    skin, direction = divmod(at, len(_DIRECTIONS))
    stress = max(float(stresses[at]), 0)
    return Wrinkling(
        ("outer", "inner")[skin], float(_DIRECTIONS[direction]), stress, float(moduli[at])
    )
