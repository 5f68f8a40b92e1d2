"""A laminated stiffener with its plating, as a thin walled beam. The plies' 0° runs along it."""

from functools import cached_property, lru_cache
from typing import NamedTuple

from rulebooks.composites import plates
from rulebooks.composites.laminate import Laminate, nearest_failure, skin_of
from rulebooks.composites.layups import Plating, Stack, Stressed, thickness_of


class Profile(NamedTuple):
    """The webs stand on the plating's inner face, and the crown lies on the webs."""

    plating: Plating
    breadth: float
    web: Stack
    webs: int
    depth: float
    crown: Stack
    width: float


class Wall(NamedTuple):
    """A rectangle of one laminate. Heights are from the plating's outer face."""

    name: str
    skin: Laminate
    # Along the beam, free to narrow and to shear.
    modulus: float
    low: float
    high: float
    breadth: float

    @property
    def EA(self) -> float:
        return self.modulus * self.breadth * (self.high - self.low)

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2


def _wall(name: str, stack: Stack, low: float, high: float, breadth: float) -> Wall:
    skin = skin_of(stack)
    return Wall(name, skin, 1 / float(skin.a[0, 0]) / skin.thickness, low, high, breadth)


class Beam:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        outer, core, inner = profile.plating
        top = thickness_of(outer)
        self.walls = [_wall("outer skin" if core else "plating", outer, 0, top, profile.breadth)]
        if core:
            low = top + core.thickness
            top = low + thickness_of(inner)
            self.walls.append(_wall("inner skin", inner, low, top, profile.breadth))
        across = profile.webs * thickness_of(profile.web)
        self.web = _wall("web", profile.web, top, top + profile.depth, across)
        low = self.web.high
        crown = _wall("crown", profile.crown, low, low + thickness_of(profile.crown), profile.width)
        self.walls += [self.web, crown]

    @cached_property
    def neutral_axis(self) -> float:
        return sum(w.EA * w.middle for w in self.walls) / sum(w.EA for w in self.walls)

    @cached_property
    def EI(self) -> float:
        return sum(
            wall.EA * ((wall.middle - self.neutral_axis) ** 2 + (wall.high - wall.low) ** 2 / 12)
            for wall in self.walls
        )

    @cached_property
    def GA(self) -> float:
        """Of the webs alone."""
        return self.profile.webs * self.profile.depth / float(self.web.skin.a[2, 2])

    @cached_property
    def web_first_moment(self) -> float:
        """ES of all that lies above the webs' most sheared level."""
        level = min(max(self.neutral_axis, self.web.low), self.web.high)
        above = (self.web._replace(low=level), self.walls[-1])
        return abs(sum(wall.EA * (wall.middle - self.neutral_axis) for wall in above))

    @cached_property
    def skin_first_moment(self) -> float:
        """ES of the outer skin, whose share of the load a core must pass on."""
        return self.walls[0].EA * (self.neutral_axis - self.walls[0].middle)

    @cached_property
    def web_buckling(self) -> float:
        return plates.shear_buckling(self.web.skin.reduced_D, self.profile.depth)

    @cached_property
    def crown_buckling(self) -> float:
        """The thrust per unit breadth that buckles a bare crown, hinged to its webs."""
        tee = self.profile.webs == 1
        breadth = self.profile.width / 2 if tee else self.profile.width
        return plates.thrust_buckling(self.walls[-1].skin.reduced_D, breadth, free_edge=tee)

    @cached_property
    def crown_first_moment(self) -> float:
        """ES of a unit breadth of the crown."""
        crown = self.walls[-1]
        return crown.EA / crown.breadth * (crown.middle - self.neutral_axis)

    def bent(self, moments: tuple[float, ...], flow: float) -> dict[str, tuple[Stressed, ...]]:
        """Each wall's plies at its extreme fibres. A positive moment stretches the crown, and
        `flow` is a shear in each web that acts with it."""
        found = {}
        for wall in self.walls:
            per_strain = wall.modulus * wall.skin.thickness / self.EI
            levers = wall.low - self.neutral_axis, wall.high - self.neutral_axis
            forces = [M * lever * per_strain for M in moments for lever in levers]
            shear = flow if wall is self.web else 0
            found[wall.name] = _stretched(wall.skin, min(forces), max(forces), shear)
        return found


@lru_cache(maxsize=2048)
def beam_of(profile: Profile) -> Beam:
    return Beam(profile)


@lru_cache(maxsize=2048)
def sheared(beam: Beam, flow: float) -> tuple[Stressed, ...]:
    """A web's plies under shear alone, which changes sign along the span."""
    return _stretched(beam.web.skin, 0, 0, flow)


def _stretched(skin: Laminate, least: float, most: float, flow: float) -> tuple[Stressed, ...]:
    """Under any force along the beam from `least` to `most`, with the shear flow either way."""
    found = {}
    for ply, components in skin.stretching.items():
        peaks = [
            max(sign * along * least, sign * along * most) + abs(shear * flow)
            for sign in (1, -1)
            for along, _, shear in components
        ]
        found[ply] = nearest_failure(ply, peaks)
    return tuple(map(found.__getitem__, skin.plies))
