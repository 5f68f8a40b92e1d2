"""2.B.4.5 and 2.B.5: what a stiffener offers, as a section modulus or a profile."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.grp.laminate import K_Z, stiffener_content
from rulebooks.bki_fishing_2022.grp.panels import Plate
from rulebooks.bki_fishing_2022.vessel import Boat, GrpMember
from rulebooks.fields import ProfileText, SectionModulus, Spacing, Span, Thickness
from rulebooks.inputs import AnyMember, Misfit
from rulebooks.laminates import Schedule
from rulebooks.profiles import Profile, Section, parse_profile
from rulebooks.quantities import Quantity, greatest, least
from rulebooks.sheet import Neighbours, Sheet, once_a_design

# 2.B.5.2
PLATE_WIDTH_MM = 300
# A modulus typed in mm³ is a thousand times too large, and a small one is still within range.
SUSPECT_CM3, SUSPECT_MARGIN = 1000, 300


class Stiffener(GrpMember):
    clause: ClassVar[str]

    spacing_mm: Spacing
    span_m: Span
    section_modulus_cm3: SectionModulus = None
    profile: ProfileText = None
    plate_mm: Annotated[
        Thickness, Field(description="Thickness of the laminate under the profile.")
    ] = None

    @model_validator(mode="after")
    def _one_modulus(self) -> Self:
        self.refuse_both("profile", "section_modulus_cm3")
        if self.profile and parse_profile(self.profile).face_width_mm > self.spacing_mm:
            raise Misfit("profile", f"is broader than its spacing, {self.spacing_mm:g} mm")
        return self

    @abstractmethod
    def basic(self, boat: Boat, sheet: Sheet) -> Quantity:
        """The section modulus that the member's table asks of the basic laminate."""

    @abstractmethod
    def stands_on(self) -> str:
        """The kind of the panels under it."""

    def shapes(self) -> dict[str, Schedule | Section]:
        if self.profile is None:
            return {}
        width = min(PLATE_WIDTH_MM, self.spacing_mm)
        return {"Profile": Section(parse_profile(self.profile), self.plate_mm or 0, width)}

    def spacing(self, sheet: Sheet) -> Quantity:
        """In m, which stands for the 10⁻³ of the tables that take it in mm."""
        return sheet.given("e", self.spacing_mm / 1000, "m", note="spacing")

    def span(self, sheet: Sheet) -> Quantity:
        return sheet.given("ℓ", self.span_m, "m", note="span")

    def governing(
        self, table: str, W: Quantity, W_min: Quantity, sheet: Sheet, *floors: Quantity | float
    ) -> Quantity:
        most = greatest(sheet.let("W_span", W, "cm³"), sheet.let("W_min", W_min, "cm³"), *floors)
        return sheet.let("W_0", most, "cm³", clause=self.clause, note=table)

    def as_side(self, boat: Boat, sheet: Sheet) -> Quantity | None:
        """What is asked of the side members that this one may not be weaker than."""
        return None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        profile = parse_profile(self.profile) if self.profile else None
        offered = self._modulus(profile, boat, sheet) if profile else self.section_modulus_cm3
        factor = _factors(boat, sheet)
        W = self.basic(boat, sheet) * factor
        typed = self.section_modulus_cm3 or 0
        if typed > SUSPECT_CM3 and typed > SUSPECT_MARGIN * W.value:
            W = sheet.doubted(W, "The offer is hundreds of times this. Is it in mm³?")
        sheet.at_least("section_modulus_cm3", W, offered=offered, clause=self.clause, symbol="W")
        if (side := self.as_side(boat, sheet)) is not None:
            name = "section_modulus_as_side_cm3"
            sheet.at_least(name, side * factor, offered=offered, clause=self.clause, symbol="W")
        if profile:
            h = sheet.given("h_0", profile.height_mm, "mm", note="height of the profile")
            web = (0.025 * h + 1.1) / _K_s(boat, sheet)
            sheet.at_least("profile_web_mm", web, offered=profile.web_mm, clause="2.B.5.4")

    def _modulus(self, profile: Profile, boat: Boat, sheet: Sheet) -> Quantity:
        if self.plate_mm is None:
            return sheet.missing("W_A", "A profile needs plate_mm, the laminate under it.")
        width = min(PLATE_WIDTH_MM, self.spacing_mm)
        b_p = sheet.given("b_p", width, "mm", clause="2.B.5.2", note="effective width")
        plate = sheet.let("A_p", b_p * self._plate(self.plate_mm, boat, sheet) / 100, "cm²")
        b_f = sheet.given("b_f", profile.face_width_mm, "mm", note="face breadth")
        t_f = sheet.given("t_f", profile.face_mm, "mm", note="face thickness")
        face = sheet.let("A_f", b_f * t_f / 100, "cm²")
        f, F = (
            sheet.let("f", least(face, plate), "cm²"),
            sheet.let("F", greatest(face, plate), "cm²"),
        )
        h = sheet.given("h_w", profile.web_depth_mm, "mm", note=f"web of {profile}")
        t_s = sheet.given("t_s", profile.web_mm * profile.webs / 2, "mm", note="half of all webs")
        W = f * h / 10 + t_s * h**2 / 3000 * (1 + 100 * (F - f) / (100 * F + t_s * h))
        line = sheet.let("W_A", W, "cm³", clause="2.B.5.3", note="modulus offered")
        return sheet.citing(readings.PROFILE_MODULUS, line)

    def _plate(self, typed: float, boat: Boat, sheet: Sheet) -> Quantity:
        """No more than the design offers there."""
        panels = sheet.neighbours.ask(_ThickestPanels(boat))
        thickest, panel = panels.get(self.stands_on(), (typed, ""))
        if typed <= thickest:
            return sheet.given("t_p", typed, "mm", note="attached plate")
        note = f"attached plate: not {typed:g} mm, as the thickest laminate here is that of {panel}"
        return sheet.given("t_p", thickest, "mm", note=note)


@once_a_design
def _factors(boat: Boat, sheet: Sheet) -> Quantity:
    c_F = sheet.given("c_F", 1.44, clause="2.B.2.2", note="fishing vessel")
    return sheet.citing(readings.FISHING_FACTORS, c_F) * K_Z(boat, sheet)


@once_a_design
def _K_s(boat: Boat, sheet: Sheet) -> Quantity:
    K_s = sheet.let("K_s", 1.3 * stiffener_content(boat, sheet) + 0.61, clause="2.B.5.5")
    return sheet.citing(readings.WEB_FACTOR, K_s)


@dataclass(frozen=True)
class _ThickestPanels:
    boat: Boat

    def __call__(self, members: Sequence[AnyMember]) -> dict[str, tuple[float, str]]:
        panels = [
            (member.thickness_mm or laid_mm(member, self.boat), member.name, member.kind)
            for member in members
            if isinstance(member, Plate) and (member.thickness_mm or member.weight_gm2)
        ]
        return {kind: (thickness, name) for thickness, name, kind in sorted(panels)}


def laid_mm(plate: Plate, boat: Boat) -> float:
    return plate.laid_thickness(boat, Sheet("", plate, Neighbours(()), {})).value
