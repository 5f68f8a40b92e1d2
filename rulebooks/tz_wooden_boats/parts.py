"""What members share: their timber (4.2, 5.1.4), their section, and their Swahili name."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from rulebooks.fields import Real
from rulebooks.inputs import AnyMember, Member, Misfit, Zone
from rulebooks.quantities import Number, Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.species import DENSITIES, LISTED_FOR, Species, name_of
from rulebooks.tz_wooden_boats.tables import Row, angle_modulus

# Table 2, in kg/m³, by the uses of Table 1.
STANDARD_KGM3 = {
    **dict.fromkeys(("frames", "floors"), 720),
    **dict.fromkeys(("keels", "stems", "sternposts"), 640),
    **dict.fromkeys(("hull planking", "stringers", "beams", "knees"), 560),
    "deck planking": 430,
}
HARDWOOD_KGM3 = 960

# The sizes that a member offers. Each use adds its own description.
Size = Annotated[Real | None, Field(ge=10, le=1000)]
Plank = Annotated[Real | None, Field(ge=3, le=150, description="Thickness offered.")]
Metal = Annotated[Real | None, Field(ge=1, le=60)]
Length = Annotated[Real | None, Field(ge=20, le=8000)]
Area = Annotated[Real | None, Field(ge=2, le=3000)]
Count = Annotated[int | None, Field(ge=1, le=40)]
Spacing = Annotated[
    Real | None, Field(ge=100, le=3000, description="Centre to centre; the table's if left out.")
]
Position = Annotated[
    Literal["midship", "ends"], Field(description="Within 3/5 L amidships, or wholly beyond it.")
]
BeamLength = Annotated[
    Real,
    Field(ge=0.5, le=12, description="Length of the beam amidships, to the inside of the shelf."),
]


class Part(Member[Boat]):
    # Its term in Annex B.
    swahili: ClassVar[str] = ""
    # The only hull form that has it.
    only_on: ClassVar[str] = ""
    lies_in: ClassVar[Zone | None] = None
    # The features of a boat that has one.
    shows: ClassVar[tuple[str, ...]] = ()

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        if cls.swahili and cls.__doc__:
            cls.__doc__ += f" Swahili: {cls.swahili}."

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        if cls.only_on in ("", boat.hull_form):
            return ""
        return f"is for a {cls.only_on.replace('_', ' ')} hull."

    def features(self) -> set[str]:
        build = vars(self).get("construction")
        shown = {
            "plywood": build in ("plywood", "sheathed_plywood"),
            "double_skin": self.kind == "planking" and build in ("double_diagonal", "double_skin"),
            "glued": build in ("laminated", "strip", "cold_moulded") or vars(self).get("laminated"),
        }
        return {feature for feature, is_shown in shown.items() if is_shown} | set(self.shows)

    def zone(self) -> Zone | None:
        return self.lies_in


class Timber(Part):
    use: ClassVar[str]

    species: Annotated[
        Species | None, Field(description="From Table 1 and Annex A; the boat's if left out.")
    ] = None
    density_kgm3: Annotated[
        Real | None,
        Field(
            ge=250,
            le=1400,
            description="Air dried. If left out, that of the species or, with none, the standard "
            "for the member. Plywood is not corrected for it.",
        ),
    ] = None

    @abstractmethod
    def size(self, boat: Boat, sheet: Sheet) -> None:
        """Write the member's scantlings on the sheet."""

    def is_timber(self) -> bool:
        return getattr(self, "construction", "") != "plywood"

    def check(self, boat: Boat, sheet: Sheet) -> None:
        self.size(boat, sheet)
        if self.is_timber():
            self._suitability(boat, sheet)

    def timber(self, boat: Boat) -> str | None:
        return self.species or (None if self.density_kgm3 else boat.species)

    def density(self, boat: Boat, sheet: Sheet, symbol: str = "W") -> Quantity | None:
        """None where the design leaves the timber to be of standard density."""
        species = self.timber(boat)
        listed = DENSITIES.get(species or "")
        if typed := self.density_kgm3 or (boat.density_kgm3 if species == boat.species else None):
            W = sheet.given(symbol, typed, "kg/m³", note="density")
            if species and listed and listed < typed:
                return sheet.doubted(W, f"Annex A gives {name_of(species)} only {listed} kg/m³.")
            return W
        if species is None:
            return None
        if listed:
            W = sheet.given(symbol, listed, "kg/m³", note=f"{name_of(species)}, Annex A")
        else:
            W = sheet.missing(symbol, f"Give the density: Annex A has none for {name_of(species)}.")
        return sheet.citing(readings.SPECIES, W)

    def corrected(
        self, x: Quantity, boat: Boat, sheet: Sheet, standard: int = 0, *, lowest: float = 0.94
    ) -> Quantity:
        """A tabulated siding, thickness or area, for this member's timber."""
        if not self.is_timber():
            return x
        standard = standard or STANDARD_KGM3[self.use]
        W = self.density(boat, sheet)
        if W is None:
            note = f"for timber of the standard {standard} kg/m³"
            return x * sheet.given("k", 1, clause="5.1.3", note=note)
        S = sheet.given("S", standard, "kg/m³", clause="5.1.3", note="standard density")
        k = sheet.once("k", sheet.citing(readings.DENSITY, greatest(S / W, lowest)), clause="5.1.4")
        return x * k

    def _suitability(self, boat: Boat, sheet: Sheet) -> None:
        species = self.timber(boat)
        if species and species in LISTED_FOR[self.use]:
            note = f"Table 1 lists {name_of(species)} for {self.use}"
            listed = sheet.given("listed", 1, note=note)
            sheet.holds("listed_timber", listed, clause="4.2.1")
        elif (W := self.density(boat, sheet)) is not None:
            sheet.at_least(
                "timber_density_kgm3",
                STANDARD_KGM3[self.use],
                offered=W,
                clause="4.2.1",
                discretion=f"A timber that Table 1 does not list for {self.use} should reach the "
                "density of Table 2.",
            )


class Sawn(Timber):
    """A member of rectangular section."""

    siding_mm: Annotated[Size, Field(description="Width, square to the moulding (3.4.1).")] = None
    moulding_mm: Annotated[Size, Field(description="Depth, from outside inwards (3.4.1).")] = None

    def keep_modulus(self, s_T: Quantity, ratio: Number, sheet: Sheet, clause: str) -> Quantity:
        """Judge the siding. Gives the factor on the table's moulding that keeps s·m² × `ratio`."""
        s_T = sheet.let("s_R", s_T, "mm", note="rule siding")
        narrowest = s_T * least(ratio, 1) if isinstance(ratio, Quantity) else s_T
        sheet.at_least(
            "siding_mm",
            narrowest,
            clause=clause,
            discretion="A narrower member needs more moulding, and must still take its fastenings.",
        )
        s = sheet.given("s", self.siding_mm, "mm", note="siding") if self.siding_mm else narrowest
        strength = s_T * ratio if isinstance(ratio, Quantity) else s_T
        return sheet.let("f", sheet.citing(readings.PROPORTIONS, sqrt(strength / s)))


class Section(Sawn):
    """A member whose area is what counts."""

    area_cm2: Annotated[Area, Field(description="Cross section, in place of the two sizes.")] = None

    def area(self) -> float | None:
        """In cm². A typed area counts for no more than the sizes beside it."""
        sizes = self.siding_mm and self.moulding_mm and self.siding_mm * self.moulding_mm / 100
        return min(filter(None, (self.area_cm2, sizes)), default=None)

    def is_varied(self, s_T: Quantity, m_T: Quantity) -> bool:
        """Whether it is offered in other proportions than the table's."""
        pairs = ((self.siding_mm, s_T), (self.moulding_mm, m_T))
        return any(offered and rule.known and rule > offered for offered, rule in pairs)


class Angle(Part):
    """A steel angle."""

    depth_mm: Annotated[Size, Field(description="The leg that stands in bending.")] = None
    flange_mm: Annotated[Size, Field(description="The other leg.")] = None
    thickness_mm: Annotated[Metal, Field(description="Thickness of both legs.")] = None

    @model_validator(mode="after")
    def _is_an_angle(self) -> Self:
        for leg in filter(None, (self.depth_mm, self.flange_mm)):
            if self.thickness_mm and self.thickness_mm > leg / 2:
                raise Misfit("thickness_mm", "must not exceed half of either leg")
        return self

    def judge_modulus(self, Z: Quantity, sheet: Sheet, clause: str) -> None:
        offered = None
        if self.depth_mm and self.flange_mm and self.thickness_mm:
            offered = angle_modulus(self.depth_mm, self.flange_mm, self.thickness_mm)
        Z = sheet.citing(readings.ANGLES, Z)
        sheet.at_least("section_modulus_cm3", Z, offered=offered, clause=clause)


class Strap(Part):
    """A steel strap with two arms, tapered from throat to point."""

    throat_width_mm: Annotated[Size, Field(description="Of a strap, at the throat.")] = None
    throat_thickness_mm: Annotated[Metal, Field(description="Of a strap, at the throat.")] = None
    point_width_mm: Annotated[Size, Field(description="Of a strap, at the end of an arm.")] = None
    point_thickness_mm: Annotated[Metal, Field(description="Of a strap, at that end.")] = None

    def judge_strap(self, row: Row, sheet: Sheet, prefix: str = "") -> None:
        for place in ("throat", "point"):
            for symbol, size in (("b_T", "width"), ("t_T", "thickness")):
                field = f"{place}_{size}_mm"
                sheet.at_least(field, row.read(symbol, prefix + field), clause=row.clause)


def spacing_ratio(spacing_mm: float | None, a_T: Quantity, sheet: Sheet, clause: str) -> Number:
    """Actual spacing over the table's. With none stated, the table's is asked for."""
    if spacing_mm is None:
        sheet.at_most("spacing_mm", a_T, clause=clause)
        return 1
    return sheet.let("r", sheet.given("a", spacing_mm, "mm", note="spacing") / a_T, clause=clause)


def respaced(
    t: Quantity,
    spacing_mm: float,
    a_T: Quantity,
    rate: tuple[float, int],
    sheet: Sheet,
    clause: str,
) -> Quantity:
    """A thickness that changes by so many mm for so many mm of spacing."""
    a = sheet.given("a", spacing_mm, "mm", note="spacing")
    changed = t + rate[0] * (a - a_T) / rate[1]
    if changed.known and changed < t / 2:
        reason = "The spacing is so close that the correction would halve the thickness."
        return changed.choosing(sheet.referred("t_a", reason))
    return sheet.let("t_a", changed, "mm", clause=clause)


def greatest_of(field: str, sheet: Sheet, *kinds: str) -> float | None:
    """The greatest spacing, span or siding that the design's members of these kinds state."""
    stated = sheet.neighbours.ask(_greatest)
    return max((stated[kind, field] for kind in kinds if (kind, field) in stated), default=None)


def widest_spacing(own_mm: float | None, sheet: Sheet, *kinds: str) -> float | None:
    """A plank cannot claim closer supports than the design gives them."""
    return max(filter(None, (own_mm, greatest_of("spacing_mm", sheet, *kinds))), default=None)


def _greatest(members: Sequence[AnyMember]) -> dict[tuple[str, str], float]:
    found: dict[tuple[str, str], float] = {}
    for member in members:
        for field in ("spacing_mm", "span_m", "siding_mm"):
            if value := vars(member).get(field):
                found[member.kind, field] = max(value, found.get((member.kind, field), 0))
    return found
