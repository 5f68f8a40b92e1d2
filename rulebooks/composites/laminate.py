"""Classical laminate theory. Vectors are (x, y, xy), with engineering shear strain."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from operator import truediv

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from rulebooks.composites.layups import Lamina, Plating, Stack, Stressed

Array = NDArray[np.float64]

# These matrices are small. On a busy machine, BLAS threads spend many times the work in waiting.
threadpool_limits(1, "blas")

_MODES = (
    *("tension along 1", "tension along 2", "in-plane shear"),
    *("compression along 1", "compression along 2", "in-plane shear"),
)


def rotations(degrees: Array) -> Array:
    """For each angle, the matrix that turns strains in x and y into strains in those axes."""
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    cc, ss, cs = c * c, s * s, c * s
    return np.array([[cc, ss, cs], [ss, cc, -cs], [-2 * cs, 2 * cs, cc - ss]]).transpose(2, 0, 1)


class Laminate:
    """z runs from the first ply to the last, and is 0 halfway. A core only holds plies apart."""

    def __init__(self, plating: Plating) -> None:
        self.plies = plies = plating.outer + plating.inner
        t = np.array([ply.thickness for ply in plies])
        top = np.cumsum(t)
        if plating.core:
            top[len(plating.outer) :] += plating.core.thickness
        self.thickness = float(top[-1])
        # Each ply's two faces.
        self.z: Array = np.stack([top - t, top], axis=1) - self.thickness / 2

        e1, e2, g12, ν12 = np.array([ply.elastic for ply in plies]).T
        restraint = 1 - ν12**2 * e2 / e1
        q = np.zeros((len(plies), 3, 3))
        q[:, 0, 0], q[:, 1, 1], q[:, 2, 2] = e1 / restraint, e2 / restraint, g12
        q[:, 0, 1] = q[:, 1, 0] = ν12 * e2 / restraint
        turn = rotations(np.array([ply.angle for ply in plies], dtype=float))
        # From the laminate's strains to a ply's stresses, in its own axes and in the laminate's.
        self._own: Array = q @ turn
        self.q_bar: Array = turn.transpose(0, 2, 1) @ self._own

        powers = np.array([[1], [2], [3]])
        weights = (self.z[:, 1] ** powers - self.z[:, 0] ** powers) / powers
        self.A, self.B, self.D = (weights @ self.q_bar.reshape(-1, 9)).reshape(3, 3, 3)

    @cached_property
    def a(self) -> Array:
        """The membrane compliance of a laminate that is held flat."""
        return np.linalg.inv(self.A).astype(np.float64)

    @cached_property
    def reduced_D(self) -> Array:
        """The bending stiffness of a laminate that is free to stretch."""
        reduced: Array = self.D - self.B @ self.a @ self.B
        return reduced

    def strains(self, loads: Array) -> Array:
        """Mid-plane strains and curvatures under the forces N and the moments M, six of each."""
        abd = np.block([[self.A, self.B], [self.B, self.D]])
        return np.linalg.solve(abd, loads).astype(np.float64)

    def stresses(self, strains: Array) -> Array:
        """In the plies' own axes, by ply, component, face and case. A case is a column of six."""
        return (self._at_faces @ strains.reshape(6, -1)).reshape(len(self.plies), 3, 2, -1)

    def peaks(self, strains: Array) -> Array:
        """The greatest tension and compression over faces and cases, by ply, sign and component."""
        stresses = self.stresses(strains).reshape(len(self.plies), 3, -1)
        return np.stack([stresses.max(axis=2), -stresses.min(axis=2)], axis=1)

    def worst(self, peaks: Array) -> tuple[Stressed, ...]:
        """Each ply by the maximum stress criterion."""
        rows = peaks.reshape(-1, 6).tolist()
        return tuple(map(nearest_failure, self.plies, rows))

    @cached_property
    def stretching(self) -> dict[Lamina, list[list[float]]]:
        """Held flat, like plies are stressed alike: by component, for a unit of each force."""
        return dict(zip(self.plies, (self._own @ self.a).tolist(), strict=True))

    @cached_property
    def _at_faces(self) -> Array:
        own = np.repeat(self._own[:, :, None], 2, axis=2)
        return np.concatenate([own, own * self.z[:, None, :, None]], axis=3).reshape(-1, 6)


def nearest_failure(ply: Lamina, peaks: Sequence[float]) -> Stressed:
    """`peaks` has the three greatest tensions, and then the three greatest compressions."""
    strengths = ply.tensile + ply.compressive
    ratios = list(map(truediv, peaks, strengths))
    way = ratios.index(max(ratios))
    return Stressed(ply, abs(peaks[way]), strengths[way], _MODES[way], abs(ratios[way]))


@lru_cache(maxsize=512)
def laminate_of(plating: Plating) -> Laminate:
    return Laminate(plating)


def skin_of(stack: Stack) -> Laminate:
    return laminate_of(Plating(stack))
