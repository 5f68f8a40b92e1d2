"""Section 1.C: what a member offers, as a thickness or a ply schedule, a modulus or a profile."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, ClassVar, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks import laminates
from rulebooks.bki_frp_2021 import readings
from rulebooks.bki_frp_2021.positions import Located, Spaced
from rulebooks.bki_frp_2021.ship import Ship
from rulebooks.fields import Laminate, ProfileText, SectionModulus, Span, Thickness
from rulebooks.inputs import AnyMember, Misfit, Zone
from rulebooks.laminates import Schedule, parse_schedule
from rulebooks.profiles import Profile, Section, parse_profile
from rulebooks.quantities import Quantity, greatest, least, sqrt, total
from rulebooks.sections import Part, inertia, neutral_axis
from rulebooks.sheet import Sheet

# 1.C.4.4: the plate that works with a stiffener, on either side of a web.
PLATE_BESIDE_WEB_MM = 150
# A modulus typed in mm³ is a thousand times too large, and a small one is still within range.
SUSPECT_CM3, SUSPECT_MARGIN = 1000, 300


class Demand(NamedTuple):
    """What one clause asks for."""

    symbol: str
    value: Quantity
    clause: str


def governing(symbol: str, unit: str, demands: Sequence[Demand], sheet: Sheet) -> Demand:
    """The greatest of the demands on one scantling, under the clause that sets it."""
    if len(demands) == 1:
        return demands[0]
    lines = [sheet.let(d.symbol, d.value, unit, clause=d.clause) for d in demands]
    return Demand(symbol, greatest(*lines), max(demands, key=lambda d: d.value.value).clause)


def laminate_thickness(symbol: str, schedule: Schedule, sheet: Sheet) -> Quantity:
    """1.C.7.1, for each different ply."""
    resin = sheet.given("γ_R", laminates.RESIN_GRAVITY, clause="1.C.7.4", note="cured resin")
    glass = sheet.given("γ_G", laminates.GLASS_GRAVITY, clause="1.C.7.3", note="glass")

    def layers(ply: laminates.Ply, count: int) -> Quantity:
        content = laminates.GLASS_PERCENT[ply.kind]
        G = sheet.given(f"G_{ply.kind}", content, "%", clause="5.B.3.1", note="glass content")
        formula = laminates.ply_thickness(ply.weight_gm2, G, resin, glass)
        t = sheet.let(f"{symbol}_{ply}", formula, "mm", clause="1.C.7.1", note=f"one {ply}")
        return t if count == 1 else count * t

    thickness = total(layers(ply, count) for ply, count in schedule.counts.items())
    note = (
        f"offered: {schedule.glass_weight_gm2} g/m² of glass, "
        f"{schedule.glass_content_percent:.1f} % by weight"
    )
    line = sheet.let(symbol, thickness, "mm", clause="1.C.7.1", note=note)
    return sheet.citing(readings.PLY_THICKNESS, line)


def judge_roving_share(name: str, schedule: Schedule, sheet: Sheet) -> None:
    """5.B.3.2: 25 to 65 % of the glass is roving. The result is against the nearer limit."""
    roving = sheet.given("W_WR", schedule.roving_weight_gm2, "g/m²", note="woven roving")
    glass = sheet.given("W_G", schedule.glass_weight_gm2, "g/m²", note="all glass")
    share = sheet.let("r", 100 * roving / glass, "%", clause="5.B.3.2", note="share of roving")
    if share < 45:
        sheet.at_least(name, 25, offered=share, clause="5.B.3.2")
    else:
        sheet.at_most(name, 65, offered=share, clause="5.B.3.2")


class Plating(Located):
    """A single skin laminate."""

    thickness_mm: Thickness = None
    laminate: Laminate = None

    @model_validator(mode="after")
    def _one_thickness(self) -> Self:
        self.refuse_both("laminate", "thickness_mm")
        return self

    @property
    def offered_mm(self) -> float | None:
        return parse_schedule(self.laminate).thickness_mm if self.laminate else self.thickness_mm

    def skin_mm(self) -> float | None:
        return self.offered_mm

    def shapes(self) -> dict[str, Schedule | Section]:
        return {"Laminate": parse_schedule(self.laminate)} if self.laminate else {}

    @abstractmethod
    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        """The thickness that each clause asks of the book's standard laminate."""

    def required(self, ship: Ship, sheet: Sheet) -> Demand:
        symbol, thickness, clause = governing("t", "mm", self.demands(ship, sheet), sheet)
        return Demand(symbol, ship.times_f1(thickness, sheet), clause)

    def check(self, ship: Ship, sheet: Sheet) -> None:
        self.judge_thickness(ship, sheet)

    def judge_thickness(self, ship: Ship, sheet: Sheet) -> Quantity | float | None:
        """Judge the laminate, and give the thickness offered."""
        symbol, required, clause = self.required(ship, sheet)
        if self.laminate is None:
            sheet.at_least("thickness_mm", required, clause=clause, symbol=symbol)
            return self.thickness_mm
        schedule = parse_schedule(self.laminate)
        offered = laminate_thickness("t_L", schedule, sheet)
        sheet.at_least("thickness_mm", required, offered=offered, clause=clause, symbol=symbol)
        judge_roving_share("roving_share_percent", schedule, sheet)
        return offered


class Stiffener(Spaced):
    """A stiffener or girder that is judged by its section modulus."""

    # The clause of the member's own section that calls up 1.C.5.
    hat_clause: ClassVar[str] = "1.C.5.1"
    # The clause, if it has one, that holds a hat to the modulus of any other profile.
    hat_modulus_clause: ClassVar[str] = ""
    # The zone of the panels under it. Bulkheads have none.
    stands_on: ClassVar[Zone | None]

    section_modulus_cm3: SectionModulus = None
    profile: ProfileText = None
    plate_mm: Annotated[
        Thickness,
        Field(description="Thickness of the laminate under the profile; of a sandwich, one skin."),
    ] = None

    @model_validator(mode="after")
    def _one_modulus(self) -> Self:
        self.refuse_both("profile", "section_modulus_cm3")
        if self.profile:
            profile = parse_profile(self.profile)
            if max(profile.face_width_mm, profile.web_mm) > self.spacing_mm:
                raise Misfit("profile", f"is broader than its spacing, {self.spacing_mm:g} mm")
        return self

    def shapes(self) -> dict[str, Schedule | Section]:
        if self.profile is None:
            return {}
        profile = parse_profile(self.profile)
        width = min(_plate_width(profile), self.spacing_mm)
        return {"Profile": Section(profile, self.plate_mm or 0, width)}

    @abstractmethod
    def demands(self, ship: Ship, sheet: Sheet) -> list[Demand]:
        """The section modulus that each clause asks of the book's standard laminate."""

    def for_laminate(self, modulus: Quantity, ship: Ship, sheet: Sheet) -> Quantity:
        return ship.times_f2(modulus, sheet)

    def check(self, ship: Ship, sheet: Sheet) -> None:
        symbol, standard, clause = governing("W", "cm³", self.demands(ship, sheet), sheet)
        required = self.for_laminate(standard, ship, sheet)
        typed = self.section_modulus_cm3 or 0
        if typed > SUSPECT_CM3 and typed > SUSPECT_MARGIN * required.value:
            required = sheet.doubted(required, "The offer is hundreds of times this. Is it in mm³?")
        profile = parse_profile(self.profile) if self.profile else None
        offered = self._modulus(profile, sheet) if profile else None
        sheet.at_least(
            "section_modulus_cm3", required, offered=offered, clause=clause, symbol=symbol
        )
        if profile and profile.shape == "hat" and offered is not None:
            uneased = required if required.value > standard.value else standard
            clause = self.hat_modulus_clause or clause
            Z_R = sheet.let("Z_R", uneased, "cm³", clause=clause, note="modulus specified")
            k = sheet.let("k", least(1, sqrt(Z_R / offered)), clause=self.hat_clause)
            judge_hat_walls(profile, k, sheet)

    def _modulus(self, profile: Profile, sheet: Sheet) -> Quantity:
        """1.C.4.4. Heights are from the outer face of the plate."""
        if self.plate_mm is None:
            return sheet.missing("Z_A", "A profile needs plate_mm, the laminate under it.")
        t_p = self._plate(self.plate_mm, sheet)
        h_w = sheet.given("h_w", profile.web_depth_mm, "mm", note=f"web of {profile}")
        t_w = sheet.given("t_w", profile.web_mm, "mm", note="web thickness")
        reach = sheet.given("b_0", _plate_width(profile), "mm", note="within 150 mm of a web")
        spacing = sheet.given("s", self.spacing_mm, "mm", note="spacing")
        b_p = sheet.let("b_p", least(reach, spacing), "mm", clause="1.C.4.4", note="plate counted")
        web_area = h_w * t_w if profile.webs == 1 else profile.webs * h_w * t_w
        parts = [
            Part(sheet.let("A_p", b_p * t_p, "mm²", note="plate"), t_p / 2, t_p),
            Part(sheet.let("A_w", web_area, "mm²", note="web"), t_p + h_w / 2, h_w),
        ]
        top = t_p + h_w
        if profile.shape != "flat":
            b_f = sheet.given("b_f", profile.face_width_mm, "mm", note="face breadth")
            t_f = sheet.given("t_f", profile.face_mm, "mm", note="face thickness")
            parts.append(Part(sheet.let("A_f", b_f * t_f, "mm²", note="face"), top + t_f / 2, t_f))
            top += t_f
        z = sheet.let("z_NA", neutral_axis(parts), "mm", note="neutral axis")
        moment = sheet.let("I", inertia(parts, z), "mm⁴", note="moment of inertia")
        modulus = moment / greatest(z, top - z) / 1000
        line = sheet.let("Z_A", modulus, "cm³", clause="1.C.4.4", note="modulus offered")
        return sheet.citing(readings.ATTACHED_PLATE, line)

    def _plate(self, typed: float, sheet: Sheet) -> Quantity:
        """Only the actual laminate counts, so no more than the design offers there."""
        thickest, panel = sheet.neighbours.ask(_thickest_skins).get(self.stands_on, (typed, ""))
        if typed <= thickest:
            return sheet.given("t_p", typed, "mm", note="attached plate")
        note = f"attached plate: not {typed:g} mm, as the thickest laminate here is that of {panel}"
        return sheet.given("t_p", thickest, "mm", clause="1.C.4.4", note=note)


class Spanning(Spaced):
    span_m: Span

    def fit(self, ship: Ship) -> None:
        super().fit(ship)
        if self.span_m > ship.length_m:
            raise Misfit("span_m", f"must not exceed the ship's length, {ship.length_m:g} m.")

    def span(self, sheet: Sheet) -> Quantity:
        return sheet.given("ℓ", self.span_m, "m", note="span")


def judge_hat_walls(hat: Profile, k: Quantity, sheet: Sheet) -> None:
    """1.C.5.1. These guard against buckling, so a stronger laminate does not ease them."""
    h = sheet.given("h_hat", hat.depth_mm, "mm", note="depth of the hat")
    b = sheet.given("b_f", hat.face_width_mm, "mm", note="face breadth")
    sheet.at_least("hat_web_mm", 0.034 * h * k, offered=hat.web_mm, clause="1.C.5.1")
    sheet.at_least("hat_face_mm", 0.05 * b * k, offered=hat.face_mm, clause="1.C.5.1")


def _thickest_skins(members: Sequence[AnyMember]) -> dict[Zone | None, tuple[float, str]]:
    skins = [
        (member.zone(), (skin, member.name))
        for member in members
        if isinstance(member, Located) and (skin := member.skin_mm()) is not None
    ]
    return dict(sorted(skins, key=lambda entry: entry[1]))


def _plate_width(profile: Profile) -> float:
    webs = profile.webs * profile.web_mm
    between_webs = min(profile.foot_mm - webs, 2 * PLATE_BESIDE_WEB_MM)
    return 2 * PLATE_BESIDE_WEB_MM + webs + between_webs
