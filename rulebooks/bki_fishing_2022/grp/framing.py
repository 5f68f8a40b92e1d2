"""Tables 2.11 to 2.13: floors, frames, longitudinals and web frames."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.general import loads
from rulebooks.bki_fishing_2022.grp.positions import Located
from rulebooks.bki_fishing_2022.grp.stiffeners import Stiffener
from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.fields import Real
from rulebooks.inputs import Zone
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet, once_a_design


class Framing(Stiffener, Located):
    def stands_on(self) -> str:
        return "side_shell" if self.zone() in ("frame", "side_longitudinal") else "bottom_shell"

    def bottom_load(self, boat: Boat, sheet: Sheet) -> Quantity:
        return loads.bottom_load(boat, sheet, fore=self.fore(boat))

    def side_load(self, boat: Boat, sheet: Sheet) -> Quantity:
        return loads.side_load(boat, sheet, fore=self.fore(boat))


class Curved(Framing):
    curvature_mm: Annotated[
        Real, Field(ge=0, le=2000, description="Rise of a curved frame over its span.")
    ] = 0

    def curved(self, modulus: Quantity, sheet: Sheet) -> Quantity:
        if not self.curvature_mm:
            return modulus
        ratio = sheet.given("h", self.curvature_mm / 1000, "m", note="rise") / self.span(sheet)
        factor = 1 if ratio <= 0.03 else 1.15 - 5 * ratio if ratio < 0.1 else 0.65
        return modulus * sheet.let("f_kw", factor, clause="2.B.7.2.7", note="curvature")


class Floor(Framing):
    """Floor of a transversely framed bottom, at the centre line."""

    kind, clause = "floor", "2.B.7.2.1"

    def zone(self) -> Zone:
        return "floor"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        e, k_4 = self.spacing(sheet), _least_span(boat, sheet, "k_4")
        F, P = loads.F_VF(boat, sheet), self.bottom_load(boat, sheet)
        W, W_min = (3.21 * e * span**2 * F * P for span in (self.span(sheet), k_4))
        # No frame is weaker than L, and no floor weaker than a frame.
        return self.governing("Table 2.11", W, W_min, sheet, boat.L(sheet))

    def as_side(self, boat: Boat, sheet: Sheet) -> Quantity | None:
        return self.side_demand(Frame.kind, "W_S", "cm³", boat, sheet)


class Frame(Curved):
    """Transverse frame of the side."""

    kind, clause = "frame", "2.B.7.2.1"

    def zone(self) -> Zone:
        return "frame"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        e, k_4 = self.spacing(sheet), _least_span(boat, sheet, "k_4")
        F, P = loads.F_VSW(boat, sheet), self.side_load(boat, sheet)
        W, W_min = (2.18 * e * span**2 * F * P for span in (self.span(sheet), k_4))
        return self.governing("Table 2.11", self.curved(W, sheet), W_min, sheet, boat.L(sheet))


class Longitudinal(Framing):
    clause = "2.B.7.3.1"

    def moduli(self, c: float, F: Quantity, P: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
        L, e, k_5 = boat.L(sheet), self.spacing(sheet), _k_5(boat, sheet)
        W, W_min = (c * e * span**2 * F * P for span in (self.span(sheet), k_5))
        return self.governing("Table 2.12", W, W_min, sheet, L)


class BottomLongitudinal(Longitudinal):
    """Longitudinal frame of the bottom."""

    kind = "bottom_longitudinal"

    def zone(self) -> Zone:
        return "bottom_longitudinal"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        F, P = loads.F_VBW(boat, sheet), self.bottom_load(boat, sheet)
        return self.moduli(2.14, F, P, boat, sheet)


class SideLongitudinal(Longitudinal):
    """Longitudinal frame of the side."""

    kind = "side_longitudinal"

    def zone(self) -> Zone:
        return "side_longitudinal"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        F = sheet.citing(readings.SIDE_LONGITUDINALS, loads.F_VSL(boat, sheet))
        return self.moduli(2.07, F, self.side_load(boat, sheet), boat, sheet)


class WebFrame(Curved):
    """Web frame, or a partial bulkhead in its place, that carries longitudinals."""

    kind, clause = "web_frame", "2.B.7.3.1"

    area: Annotated[Literal["bottom", "side"], Field(description="The part of the shell.")]

    def zone(self) -> Zone:
        return "floor" if self.area == "bottom" else "frame"

    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        if self.area == "bottom":
            c, F, P = 3.21, loads.F_VBW(boat, sheet), self.bottom_load(boat, sheet)
        else:
            c, F, P = 2.18, loads.F_VSW(boat, sheet), self.side_load(boat, sheet)
        e = sheet.citing(readings.SPACING_IN_METRES, self.spacing(sheet))
        k_6 = _least_span(boat, sheet, "k_6")
        W, W_min = (c * e * span**2 * F * P for span in (self.span(sheet), k_6))
        return self.governing("Table 2.13", self.curved(W, sheet), W_min, sheet)

    def as_side(self, boat: Boat, sheet: Sheet) -> Quantity | None:
        if self.area == "side":
            return None
        return self.side_demand(self.kind, "W_RS", "cm³", boat, sheet)


@once_a_design
def _k_5(boat: Boat, sheet: Sheet) -> Quantity:
    return sheet.let("k_5", greatest(0.01 * boat.L(sheet) + 0.7, 0.75), "m", note="least span")


@once_a_design
def _least_span(boat: Boat, sheet: Sheet, symbol: str) -> Quantity:
    return sheet.let(symbol, greatest(0.045 * boat.L(sheet) + 0.1, 0.6), "m", note="least span")
