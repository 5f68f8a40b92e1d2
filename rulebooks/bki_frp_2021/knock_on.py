"""What a reading means for other members. A design states a frame spacing both on the frame and
on the shell, and a modulus apart from the sizes that give it; a surveyor measures each once."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rulebooks.bki_frp_2021.bulkheads import BulkheadPanel
from rulebooks.bki_frp_2021.hull_girder import HullGirder
from rulebooks.bki_frp_2021.positions import Located, Spaced
from rulebooks.bki_frp_2021.scantlings import Stiffener
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.inputs import AnyMember
from rulebooks.yardsticks import Dimension, Governing, Implied

SKINS = ("thickness_mm", "outer_mm", "inner_mm")
HULL_ZONES = ("keel", "bottom", "inner_bottom", "side", "deck")


class Measured(NamedTuple):
    member: AnyMember
    worst: Mapping[str, float]
    dimensions: Mapping[str, Dimension]

    def share(self, *names: str) -> float:
        """The least of these sizes as a share of its approved value, and 1 if none is less."""
        approved = {name: self.dimensions[name].approved for name in names if name in self.worst}
        return min([1, *(self.worst[name] / size for name, size in approved.items() if size)])


def wider_bay(
    measured: Measured, governing: Governing, members: Sequence[AnyMember]
) -> Iterator[Implied]:
    """A wide bay is one of each member that may lie in it, until it is measured on one of them."""
    member, bay = measured.member, measured.worst.get("spacing_mm", 0)
    if not isinstance(member, Spaced) or bay <= member.spacing_mm:
        return
    others = [other for other in members if _bears(member, other) or _bears(other, member)]
    if not any(governing.get(other.name, {}).get("spacing_mm", 0) >= bay for other in others):
        yield from (Implied(other.name, "spacing_mm", bay, member.name) for other in others)


def thinner_plate(measured: Measured, members: Sequence[AnyMember]) -> Iterator[Implied]:
    """The laminate under a profile is the panel's."""
    panel, thickness = measured.member, measured.worst.get("thickness_mm")
    if thickness is None or measured.share("thickness_mm") == 1:
        return
    for other in members:
        if (
            isinstance(other, Stiffener)
            and _bears(other, panel)
            and thickness < (other.plate_mm or 0)
        ):
            yield Implied(other.name, "plate_mm", thickness, panel.name)


def lighter_section(measured: Measured) -> Iterator[Implied]:
    """A stated modulus falls with the walls, and with the square of the depth."""
    member, name = measured.member, "section_modulus_cm3"
    share = measured.share("web_mm", "face_mm", "plate_mm") * measured.share("depth_mm") ** 2
    if (stated := getattr(member, name, None)) and share < 1 and name not in measured.worst:
        yield Implied(member.name, name, stated * share, member.name)


def lighter_hull(
    measured: Measured, governing: Governing, ship: Ship, members: Sequence[AnyMember]
) -> Iterator[Implied]:
    """Until the midship section is worked out again, all of it is as thin as its thinnest part."""
    panel, share = measured.member, measured.share(*SKINS)
    in_section = isinstance(panel, Located) and panel.zone() in HULL_ZONES and panel.amidships(ship)
    for girder in members if in_section and share < 1 else ():
        for name in (
            ("section_modulus_cm3", "inertia_cm4") if isinstance(girder, HullGirder) else ()
        ):
            if (stated := getattr(girder, name)) and name not in governing.get(girder.name, {}):
                yield Implied(girder.name, name, stated * share, panel.name)


def _bears(stiffener: AnyMember, panel: AnyMember) -> bool:
    """Whether the design may have this panel on this stiffener."""
    if not (isinstance(stiffener, Stiffener) and isinstance(panel, Spaced)):
        return False
    if isinstance(panel, Stiffener) or panel.spacing_mm != stiffener.spacing_mm:
        return False
    if stiffener.stands_on is None:
        return isinstance(panel, BulkheadPanel)
    zone = panel.zone()
    return stiffener.stands_on == ("bottom" if zone == "inner_bottom" else zone)
