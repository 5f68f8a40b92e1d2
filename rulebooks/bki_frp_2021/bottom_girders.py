"""Sections 10.B and 10.C: centre and side girders."""

from abc import abstractmethod
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import OnBottom
from rulebooks.bki_frp_2021.scantlings import Demand, judge_hat_walls
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import ProfileText, Real, Thickness
from rulebooks.laminates import Schedule
from rulebooks.profiles import Section, parse_profile
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet


def centre_girder_thickness(ship: Ship, sheet: Sheet) -> Quantity:
    """10.B.2, amidships."""
    return 0.4 * ship.L(sheet) + 5


class Webbed(OnBottom):
    """A girder or floor: one plate web, typed, or any profile."""

    web_mm: Annotated[Thickness, Field(description="Thickness of a single plate web.")] = None
    face_mm: Annotated[Thickness, Field(description="Thickness of the face plate.")] = None
    profile: ProfileText = None
    double_bottom: Annotated[
        bool, Field(description="In a double bottom, whose inner bottom is the face plate.")
    ] = False

    @model_validator(mode="after")
    def _one_web(self) -> Self:
        self.refuse_both("profile", "web_mm", "face_mm")
        return self

    @property
    def hat(self) -> bool:
        return self.profile is not None and parse_profile(self.profile).shape == "hat"

    def offered(self, field: str) -> float | None:
        """A size, as typed or as the profile has it."""
        size: float | None = getattr(parse_profile(self.profile) if self.profile else self, field)
        return size

    def features(self) -> set[str]:
        return {"double_bottom"} if self.double_bottom else set()

    def judge_web(self, web: Demand, ship: Ship, sheet: Sheet) -> Quantity:
        """Judge the web, and give the thickness required of it."""
        symbol, t, clause = web
        if self.hat:
            t = 0.7 * sheet.let("t_plate", t, "mm", clause=clause, note="for a single web")
            clause = "10.H.1.1"
        sheet.at_least("web_mm", t, offered=self.offered("web_mm"), clause=clause, symbol=symbol)
        self.refer_increase("web_mm", ship, sheet)
        return t

    def judge_face_against_web(self, clause: str, sheet: Sheet) -> None:
        web, face = self.offered("web_mm"), self.offered("face_mm")
        if web is not None and face is not None:
            t_w = sheet.given("t_w", web, "mm", note="web thickness")
            sheet.at_least("face_beside_web_mm", t_w, offered=face, clause=clause)


class Girder(Webbed):
    face_clause: ClassVar[str]

    face_width_mm: Annotated[
        Real | None, Field(ge=10, le=2000, description="Breadth of the face plate.")
    ] = None
    engine_room: Annotated[bool, Field(description="In the engine room.")] = False

    @model_validator(mode="after")
    def _one_face(self) -> Self:
        self.refuse_both("profile", "face_width_mm")
        return self

    def shapes(self) -> dict[str, Schedule | Section]:
        return {"Profile": Section(parse_profile(self.profile))} if self.profile else {}

    @abstractmethod
    def thickness(self, ship: Ship, sheet: Sheet) -> Demand:
        """Of both web and face, amidships."""

    @abstractmethod
    def face_breadth(self, ship: Ship, sheet: Sheet) -> Quantity: ...

    def check(self, ship: Ship, sheet: Sheet) -> None:
        symbol, t, clause = self.thickness(ship, sheet)
        t = sheet.let(symbol, ship.times_f1(t, sheet), "mm", clause=clause, note="amidships")
        web = self.tapered(t, ship, sheet, to=0.85, clause=clause)
        self.judge_web(Demand("t", web, clause), ship, sheet)
        if not self.double_bottom:
            self._judge_face(t, ship, sheet)
        if self.profile and self.hat:
            k = sheet.given("k", 1, clause="10.H.1.4", note="no section modulus is specified")
            judge_hat_walls(parse_profile(self.profile), k, sheet)

    def _judge_face(self, t: Quantity, ship: Ship, sheet: Sheet) -> None:
        clause = self.face_clause
        b = sheet.let("b", self.face_breadth(ship, sheet), "mm", clause=clause, note="amidships")
        face, width = self.offered("face_mm"), self.offered("face_width_mm")

        def reduced(value: Quantity) -> Quantity:
            return self.tapered(value, ship, sheet, to=0.8, clause=clause)

        # Toward the ends either size may take the reduction, as long as the area holds.
        if not self.hat:
            sheet.at_least("face_mm", reduced(t), offered=face, clause=clause)
            sheet.at_least("face_width_mm", reduced(b), offered=width, clause=clause)
        if face and width and (self.hat or not self.amidships(ship)):
            t_f = sheet.given("t_f", face, "mm", note="face thickness")
            b_f = sheet.given("b_f", width, "mm", note="face breadth")
            sheet.at_least(
                "face_area_mm2",
                reduced(t * b),
                offered=sheet.let("A_A", b_f * t_f, "mm²", note="offered"),
                clause="10.H.1.2" if self.hat else clause,
                symbol="A_f",
            )


class CentreGirder(Girder):
    """Centre girder of the bottom."""

    kind = "centre_girder"
    lies_in = "centre_girder"
    face_clause = "10.B.3"

    def thickness(self, ship: Ship, sheet: Sheet) -> Demand:
        t, clause = centre_girder_thickness(ship, sheet), "10.B.2"
        if self.double_bottom:
            t, clause = sheet.citing(readings.DOUBLE_BOTTOM_GIRDER, t), "10.F.2.2"
        return Demand("t_0", 1.25 * t, "10.B.5") if self.engine_room else Demand("t_0", t, clause)

    def face_breadth(self, ship: Ship, sheet: Sheet) -> Quantity:
        return sheet.citing(readings.CENTRE_GIRDER_FACE, 4 * ship.L(sheet) + 30)


class SideGirder(Girder):
    """Side girder of the bottom."""

    kind = "side_girder"
    lies_in = "side_girder"
    face_clause = "10.C.2.2"

    def thickness(self, ship: Ship, sheet: Sheet) -> Demand:
        if self.engine_room:
            return Demand("t_0", centre_girder_thickness(ship, sheet), "10.C.3")
        clause = "10.F.3.2" if self.double_bottom else "10.C.2.1"
        return Demand("t_0", 0.3 * ship.L(sheet) + 3.5, clause)

    def face_breadth(self, ship: Ship, sheet: Sheet) -> Quantity:
        return sheet.citing(readings.SIDE_GIRDER_FACE, 3.2 * ship.L(sheet) + 24)

    def check(self, ship: Ship, sheet: Sheet) -> None:
        super().check(ship, sheet)
        if not (self.hat or self.double_bottom):
            self.judge_face_against_web("10.C.2.2", sheet)
