"""The laminates of shell, bulkheads, tanks, decks and houses: Tables 2.8, 2.14 to 2.16 and 2.19."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, ClassVar

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general import loads
from rulebooks.bki_fishing_2022.grp.laminate import K_t, Laminated
from rulebooks.bki_fishing_2022.grp.positions import Located, lost, standard_spacing
from rulebooks.bki_fishing_2022.vessel import Boat, GrpMember
from rulebooks.fields import Head, Real, Spacing, Span, Thickness
from rulebooks.inputs import AnyMember, Zone
from rulebooks.laminates import Schedule
from rulebooks.profiles import Section
from rulebooks.quantities import Quantity, greatest, sqrt
from rulebooks.sheet import Sheet, once_a_design


class Plate(Laminated):
    clause: ClassVar[str]
    # The least thickness, whatever the reinforcement, and its clause.
    thinnest: ClassVar[tuple[float, str]] = 2.5, "2.B.6.2.9"
    lies_in: ClassVar[Zone | None] = None

    thickness_mm: Annotated[
        Thickness, Field(description="Thickness without gelcoat, where it is stated or measured.")
    ] = None

    @abstractmethod
    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        """The glass weight that the member's table asks of the basic laminate."""

    def zone(self) -> Zone | None:
        return self.lies_in

    def shapes(self) -> dict[str, Schedule | Section]:
        return {"Laminate": self.schedule} if self.schedule else {}

    def check(self, boat: Boat, sheet: Sheet) -> None:
        basic = self.basic(boat, sheet)
        self.judge_weight("glass_weight_gm2", basic, boat, sheet)
        if self.thickness_mm is not None:
            t = 0.7 * _for_fishing(basic, sheet) / 300 * K_t(self.content(boat, sheet), boat, sheet)
            sheet.at_least("thickness_mm", t, clause="2.B.4.4.2", symbol="t")
        if self.thickness_mm or self.weight_gm2:
            least, clause = self.thinnest
            laid = self.thickness_mm or self.laid_thickness(boat, sheet)
            sheet.at_least("least_thickness_mm", least, offered=laid, clause=clause)

    def judge_weight(self, name: str, basic: Quantity, boat: Boat, sheet: Sheet) -> None:
        G = _for_fishing(basic, sheet) * self.weight_factor(boat, sheet)
        plies = self.schedule.plies if self.schedule else ()
        if any(a.kind == b.kind == "WR" for a, b in pairwise(plies)):
            G = sheet.doubted(G, "The tables are for mat, or mat between rovings (2.B.1.1).")
        offered = self.weight(sheet) if self.weight_gm2 else None
        sheet.at_least(name, G, offered=offered, clause=self.clause, symbol="G")


class Panel(Plate):
    spacing_mm: Spacing
    span_m: Annotated[
        Span | None, Field(description="The long side of the panel; a long panel if left out.")
    ] = None
    curvature_mm: Annotated[
        Real, Field(ge=0, le=1000, description="Rise of a convex panel over its short side.")
    ] = 0

    def effective_breadth(self, sheet: Sheet) -> Quantity:
        """The short side in mm, with the factors for aspect ratio and curvature."""
        sides = sorted((self.spacing_mm, 1000 * self.span_m)) if self.span_m else [self.spacing_mm]
        b = breadth = sheet.given("b", sides[0], "mm", note="short side of the panel")
        if self.span_m:
            long = sheet.given("ℓ", sides[1], "mm", note="long side of the panel")
            breadth *= loads.aspect_factor(b, long, sheet, clause="2.B.4.4.2.3")
        if self.curvature_mm:
            ratio = sheet.given("h", self.curvature_mm, "mm", note="rise") / b
            factor = 1 if ratio < 0.03 else 1.1 - 3 * ratio if ratio <= 0.1 else 0.8
            f_k = sheet.let("f_k", factor, clause="2.B.4.4.2.4", note="curvature")
            breadth *= sheet.citing(readings.CURVATURE_BAND, f_k)
        return breadth


class Keel(Plate):
    """Keel laminate, from transom to stem."""

    kind, clause, lies_in = "keel", "2.B.6.2.4", "keel"

    width_mm: Annotated[
        Real | None, Field(ge=50, le=5000, description="Width of the keel laminate.")
    ] = None

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        return _keel_weight(boat, sheet)

    def check(self, boat: Boat, sheet: Sheet) -> None:
        super().check(boat, sheet)
        sheet.at_least("width_mm", 25 * boat.L(sheet) + 300, clause="2.B.6.2.5")


class Shell(Panel, Located):
    clause = "2.B.6.2.1"

    def weights(self, load: Quantity, speed: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
        root = sqrt(load)
        G = 1.57 * self.effective_breadth(sheet) * speed * root
        G_min = 1.1 * standard_spacing(boat, sheet) * root
        governing = greatest(sheet.let("G_W", G, "g/m²"), sheet.let("G_min", G_min, "g/m²"), 1200)
        return sheet.let("G_0", governing, "g/m²", clause=self.clause, note="Table 2.8")

    def check(self, boat: Boat, sheet: Sheet) -> None:
        super().check(boat, sheet)
        if self.schedule:
            first = self.schedule.plies[0]
            limit = sheet.given("G_1", 450, "g/m²", note="behind the gelcoat")
            reason = "The first ply is to be light and rich in resin, such as a mat of 450 g/m²."
            sheet.at_most(
                "first_ply_gm2",
                limit if first.kind == "CSM" else sheet.doubted(limit, reason),
                offered=first.weight_gm2,
                clause="5.A.5.2.2",
                discretion=reason,
            )


class BottomShell(Shell):
    """Bottom shell, up to the chine or 150 mm above the waterline, whichever is higher."""

    kind, lies_in = "bottom_shell", "bottom"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        if self.fore(boat):
            load = loads.bottom_load(boat, sheet, fore=True)
        else:
            fore = sheet.either("c_fore", readings.BOTTOM_AFT) > 0
            load = sheet.citing(readings.BOTTOM_AFT, loads.bottom_load(boat, sheet, fore=fore))
        return self.weights(load, loads.F_VB(boat, sheet), boat, sheet)

    def check(self, boat: Boat, sheet: Sheet) -> None:
        super().check(boat, sheet)
        side = self.side_demand(SideShell.kind, "G_WS", "g/m²", boat, sheet)
        if side is not None:
            self.judge_weight("glass_weight_as_side_gm2", side, boat, sheet)


class SideShell(Shell):
    """Side shell or transom."""

    kind, lies_in = "side_shell", "side"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        load = loads.side_load(boat, sheet, fore=self.fore(boat))
        return self.weights(load, loads.F_VS(boat, sheet), boat, sheet)


class Chine(Laminated):
    """The reinforced laminate at a chine or a corner of the transom."""

    kind = "chine"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        G_S = _heaviest("G_S", "side", sheet)
        sheet.at_least("glass_weight_gm2", 2 * G_S, offered=self.weight_gm2, clause="2.B.6.1.3")


class FinCover(Laminated):
    """The laminate over the filling of a fin keel."""

    kind = "fin_cover"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        G = 0.5 * _heaviest("G_B", "bottom", sheet)
        sheet.at_least("glass_weight_gm2", G, offered=self.weight_gm2, clause="2.B.6.2.6")


class Bulkhead(Panel):
    """Single skin watertight bulkhead."""

    kind, clause, thinnest = "bulkhead", "2.B.7.6.2", (2.5, "2.B.7.6.6")

    head_m: Annotated[Head, Field(description="From the bulkhead's lower edge to the deck.")]
    collision: Annotated[bool, Field(description="This is the collision bulkhead.")] = False

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        root = sqrt(sheet.given("h_3", self.head_m, "m", note="head"))
        G = sheet.let("G_WQ", 5.4 * self.effective_breadth(sheet) * root, "g/m²")
        G_min = sheet.let("G_min", 3.8 * standard_spacing(boat, sheet) * root, "g/m²")
        governing = greatest(G, G_min, 1200)
        return sheet.let("G_0", governing, "g/m²", clause=self.clause, note="Table 2.15")


class PlywoodBulkhead(GrpMember):
    """Partial bulkhead of plywood that stiffens a GRP hull."""

    kind = "plywood_bulkhead"

    span_m: Span
    thickness_mm: Thickness = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = lost("t", readings.PLYWOOD_FORMULA, sheet)
        sheet.at_least("thickness_mm", t, clause="2.B.7.6.8")


class IntegralTank(Panel):
    """Wall of an integral GRP tank."""

    kind, clause, thinnest = "integral_tank", "2.B.7.5.1", (5, "2.B.7.5.2")

    head_m: Annotated[Head, Field(description="From its lower edge to the top of the filler.")]

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        return lost("G_0", readings.TANK_TABLE, sheet)

    def features(self) -> set[str]:
        return {"integral_tanks"}


class WashPlate(Laminated):
    """GRP wash plate in a tank."""

    kind = "wash_plate"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("glass_weight_gm2", 2400, offered=self.weight_gm2, clause="2.A.6.1")


class Deck(Panel):
    """Single skin deck, or the sole or side of a cockpit."""

    kind, clause, thinnest, lies_in = "deck", "2.B.8.1.1", (2.5, "2.B.8.1.6"), "deck"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        return lost("G_0", readings.DECK_TABLE, sheet)


class DeckhousePanel(Panel):
    """Single skin wall or roof of a deckhouse or cabin."""

    kind, clause, thinnest = "deckhouse_panel", "2.B.8.5.1", (2.5, "2.B.8.5.3")
    lies_in = "superstructure"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        return lost("G_0", readings.HOUSE_TABLE, sheet)


@once_a_design
def _keel_weight(boat: Boat, sheet: Sheet) -> Quantity:
    G = 2.35 * standard_spacing(boat, sheet) * sqrt(loads.bottom_load(boat, sheet, fore=True))
    return sheet.let("G_K", G, "g/m²", clause=Keel.clause, note="Table 2.8")


def _for_fishing(weight: Quantity, sheet: Sheet) -> Quantity:
    factor = sheet.given("c_F", 1.2, clause="2.B.2.2", note="fishing vessel")
    return sheet.citing(readings.FISHING_FACTORS, factor) * weight


def _heaviest(symbol: str, zone: Zone, sheet: Sheet) -> Quantity:
    found = sheet.neighbours.ask(_heaviest_shells).get(zone)
    if found is None:
        return sheet.missing(symbol, f"This needs a {zone} shell with its glass weight.")
    return sheet.given(symbol, found[0], "g/m²", note=f"offered for {found[1]}")


def _heaviest_shells(members: Sequence[AnyMember]) -> dict[Zone | None, tuple[float, str]]:
    shells = (
        (m.weight_gm2, m.name, m.lies_in) for m in members if isinstance(m, Shell) and m.weight_gm2
    )
    return {zone: (weight, name) for weight, name, zone in sorted(shells)}
