"""A 20-ply panel, with nothing cached, against composipy's stiffness and ply stresses."""

from collections.abc import Iterator

import numpy as np
from composipy import (  # type: ignore[import-untyped]
    LaminateProperty,
    LaminateStrength,
    OrthotropicMaterial,
)

from benchmarks.harness import Bench, Figure, ratio
from rulebooks.composites import plates
from rulebooks.composites.laminate import Laminate
from rulebooks.composites.layups import Lamina, Plating

ANGLES = [0, 45, -45, 90] * 5
LOADS = [100.0, 50, 10, 300, 150, 20]


def laminate() -> Laminate:
    elastic, tensile, compressive = (39_000, 9500, 3900, 0.28), (800, 40, 60), (560, 120, 60)
    plies = (Lamina("UD", angle, 0.45, elastic, tensile, compressive) for angle in ANGLES)
    return Laminate(Plating(tuple(plies)))


def ours() -> object:
    stack = laminate()
    return stack.worst(stack.peaks(stack.strains(np.array(LOADS))))


def whole_panel() -> object:
    stack = laminate()
    κ = plates.bend(stack.reduced_D, None, 1200, 450, clamped=True).curvatures
    return stack.worst(stack.peaks(np.vstack([-stack.a @ stack.B @ κ, κ])))


def theirs() -> object:
    stack = LaminateProperty(ANGLES, OrthotropicMaterial(39_000, 9500, 0.28, 3900, 0.45))
    return LaminateStrength(stack, *LOADS).calculate_stress()


def measure(bench: Bench) -> Iterator[Figure]:
    yield ratio("Stiffness and stresses of 20 plies / composipy", ours, theirs, limit=1)
    yield ratio("The same with the plate solved, at 861 points / composipy", whole_panel, theirs)
