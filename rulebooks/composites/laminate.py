"""Classical laminate theory. Vectors are (x, y, xy), with engineering shear strain."""

from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from rulebooks.composites.layups import Plating, Stack, Stressed

Array = NDArray[np.float64]

_MODES = (
    ("tension along 1", "tension along 2", "in-plane shear"),
    ("compression along 1", "compression along 2", "in-plane shear"),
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
        """In the plies' own axes, by ply, face, component and case. A case is a column of six."""
        cases = strains.reshape(6, -1)
        stretching, bending = self._own @ cases[:3], self._own @ cases[3:]
        stresses: Array = stretching[:, None] + self.z[:, :, None, None] * bending[:, None]
        return stresses

    def worst(self, strains: Array) -> tuple[Stressed, ...]:
        """Each ply by the maximum stress criterion, over both its faces and all the cases."""
        stresses = self.stresses(strains)
        peaks = np.stack([stresses.max(axis=(1, 3)), -stresses.min(axis=(1, 3))], axis=1)
        strengths = np.array([(ply.tensile, ply.compressive) for ply in self.plies])
        governing = (peaks / strengths).reshape(-1, 6).argmax(axis=1)
        found = []
        for at, (ply, way) in enumerate(zip(self.plies, governing.tolist(), strict=True)):
            sign, axis = divmod(way, 3)
            stress, strength = abs(float(peaks[at, sign, axis])), float(strengths[at, sign, axis])
            found.append(Stressed(ply, stress, strength, _MODES[sign][axis]))
        return tuple(found)


@lru_cache(maxsize=512)
def laminate_of(plating: Plating) -> Laminate:
    return Laminate(plating)


def skin_of(stack: Stack) -> Laminate:
    return laminate_of(Plating(stack))
