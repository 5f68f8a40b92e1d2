"""Where a member lies, and the side members that the bottom beside them may not be lighter than."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from rulebooks.bki_fishing_2022.vessel import Boat, GrpMember
from rulebooks.fields import Position
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.quantities import Quantity, compare
from rulebooks.readings import Reading
from rulebooks.sheet import Neighbours, Sheet, once_a_design


class Located(GrpMember):
    x_m: Position = None

    def fit(self, boat: Boat) -> None:
        if (self.x_m or 0) > boat.hull_length_m:
            raise Misfit("x_m", f"is beyond the hull's length, {boat.hull_length_m:g} m.")

    def fore(self, boat: Boat) -> bool:
        return self.x_m is None or compare(self.x_m, 0.4 * boat.length_m) >= 0

    @abstractmethod
    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        """What the member's table asks of the basic laminate."""

    def side_demand(
        self, kind: str, symbol: str, unit: str, boat: Boat, sheet: Sheet
    ) -> Quantity | None:
        """The most that the tables ask of such a side member in the same part of the hull."""
        found = sheet.neighbours.ask(_HeaviestSides(boat)).get((kind, self.fore(boat)))
        if found is None:
            return None
        return sheet.given(symbol, found[0], unit, note=f"required of {found[1]}, uncorrected")


@dataclass(frozen=True)
class _HeaviestSides:
    boat: Boat

    def __call__(self, members: Sequence[AnyMember]) -> dict[tuple[str, bool], tuple[float, str]]:
        heaviest: dict[tuple[str, bool], tuple[float, str]] = {}
        alone = Neighbours(())
        for member in members:
            if isinstance(member, Located) and member.zone() in ("side", "frame"):
                demand = member.basic(self.boat, Sheet("", member, alone, {})).value
                key = member.kind, member.fore(self.boat)
                heaviest[key] = max(heaviest.get(key, (0, "")), (demand, member.name))
        return heaviest


@once_a_design
def standard_spacing(boat: Boat, sheet: Sheet) -> Quantity:
    """The spacing in mm that the tables' minimums are worked for."""
    return 350 + 5 * boat.L(sheet)


def lost(symbol: str, reading: Reading, sheet: Sheet) -> Quantity:
    return sheet.citing(reading, sheet.referred(symbol, reading.note))
