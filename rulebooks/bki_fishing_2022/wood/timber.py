"""What timber members share: a species, its density (2.C.1.2.2) and its durability (5.B)."""

from abc import abstractmethod
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.vessel import Boat, WoodMember
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.species import TIMBERS, Species
from rulebooks.fields import Real, label_of
from rulebooks.inputs import Misfit, Zone
from rulebooks.quantities import Quantity, constant
from rulebooks.sheet import Sheet

# The standard densities of 2.C.1.2.1, in kg/m³.
HEAVY, MEDIUM, LIGHT = 700, 560, 450
LEAST_DURABLE_GROUP = 3

FrameSpacing = Annotated[Real, Field(ge=80, le=1500, description="Spacing of the frames or beams.")]
# The sizes that a member offers. Each use adds its own description.
Size = Annotated[Real | None, Field(ge=5, le=1500)]
Plank = Annotated[Real | None, Field(ge=3, le=200)]
Steel = Annotated[Real | None, Field(ge=1, le=80)]
Length = Annotated[Real | None, Field(ge=20, le=6000)]
Area = Annotated[Real | None, Field(ge=1, le=3000, description="Cross section offered.")]
Modulus = Annotated[
    Real | None, Field(ge=0.05, le=10_000, description="Section modulus, without planking.")
]
Count = Annotated[int | None, Field(ge=1, le=40)]


class Part(WoodMember):
    """A part of a wooden hull, of any material."""

    lies_in: ClassVar[Zone | None] = None

    def zone(self) -> Zone | None:
        return self.lies_in


class TimberPart(Part):
    standard_kgm3: ClassVar[int]
    under_water: ClassVar[bool] = False

    species: Annotated[
        Species | None,
        Field(description="From Tables 5.1 and 5.2. It gives the density and the durability."),
    ] = None
    density_kgm3: Annotated[
        Real | None,
        Field(
            ge=250,
            le=1400,
            description="At 12 % moisture. If left out, that of the species or, with none, the "
            "book's standard for the member.",
        ),
    ] = None

    @model_validator(mode="after")
    def _of_timber(self) -> Self:
        for field in ("species", "density_kgm3"):
            if getattr(self, field) is not None and not self.is_timber():
                raise Misfit(field, "is for solid or laminated timber, not plywood or steel")
        return self

    def is_timber(self) -> bool:
        return True

    @abstractmethod
    def size(self, boat: Boat, sheet: Sheet) -> None:
        """Write the member's scantlings on the sheet."""

    def check(self, boat: Boat, sheet: Sheet) -> None:
        self.size(boat, sheet)
        if self.species:
            self._durability(self.species, sheet)

    def corrected(self, x: Quantity, sheet: Sheet, standard_kgm3: int | None = None) -> Quantity:
        """A tabulated scantling, for this member's density."""
        if not self.is_timber():
            return x
        standard = standard_kgm3 or self.standard_kgm3
        ρ_0 = sheet.given("ρ_0", standard, "kg/m³", clause="2.C.1.2.2", note="standard density")
        return x * sheet.citing(readings.DENSITY, ρ_0) / self._density(standard, sheet)

    def _density(self, standard_kgm3: int, sheet: Sheet) -> Quantity:
        timber = TIMBERS[self.species] if self.species else None
        if self.density_kgm3 is not None:
            ρ = sheet.given("ρ", self.density_kgm3, "kg/m³", note="density")
            if timber and timber.most_kgm3 and ρ > timber.most_kgm3:
                most = f"{timber.table} gives {timber.name} at most {timber.most_kgm3} kg/m³."
                return sheet.doubted(ρ, most)
            return ρ
        if timber is None:
            return sheet.given("ρ", standard_kgm3, "kg/m³", note="taken as the standard density")
        if listed := timber.mean_kgm3 or timber.least_kgm3:
            note = f"{timber.name}, {timber.table}"
            return sheet.citing(readings.SPECIES, sheet.given("ρ", listed, "kg/m³", note=note))
        reason = f"Give density_kgm3: that of {timber.name} in {timber.table} is unreliable."
        return sheet.citing(readings.SPECIES_GONE, sheet.missing("ρ", reason))

    def _durability(self, species: str, sheet: Sheet) -> None:
        timber, limit = TIMBERS[species], constant(LEAST_DURABLE_GROUP)
        name, table = timber.name, timber.table
        clause = "5.B.1" if table == "Table 5.1" else "5.B.2"
        if timber.best_group is None or timber.worst_group is None:
            gone = sheet.referred("?", f"{table} has lost the durability of {name}.")
            sheet.at_most(
                "durability_group", sheet.citing(readings.SPECIES_GONE, gone), clause=clause
            )
            return
        if self.under_water and timber.above_water:
            limit = sheet.doubted(limit, f"{table} does not list {name} for the underwater hull.")
        group = sheet.given("group", timber.worst_group, note=f"{name}, {table}")
        varies = f"The durability of {name} runs from group {timber.best_group} to {group.numbers}."
        sheet.at_most(
            "durability_group",
            limit,
            offered=sheet.citing(readings.SPECIES, group),
            clause=clause,
            discretion=varies if timber.best_group <= LEAST_DURABLE_GROUP else "",
        )


class Sawn(TimberPart):
    """A frame or beam, offered by its modulus or as a rectangle."""

    siding_mm: Annotated[Size, Field(description="Breadth, along the vessel.")] = None
    moulding_mm: Annotated[
        Size, Field(description="Height, square to the planking; of a frame, at the floor.")
    ] = None
    section_modulus_cm3: Modulus = None

    @model_validator(mode="after")
    def _one_section(self) -> Self:
        self.refuse_both("section_modulus_cm3", "siding_mm", "moulding_mm")
        for field in ("siding_mm", "moulding_mm"):
            if getattr(self, field) is not None and not self.is_timber():
                raise Misfit(field, "is for timber. Give a steel profile by its modulus")
        return self

    def judge_modulus(self, W: Quantity, sheet: Sheet, clause: str) -> None:
        section = None
        if self.siding_mm and self.moulding_mm:
            b = sheet.given("b", self.siding_mm / 10, "cm", note="siding")
            h = sheet.given("h", self.moulding_mm / 10, "cm", note="moulding")
            section = sheet.let("W_offered", b * h**2 / 6, "cm³")
        sheet.at_least("section_modulus_cm3", W, offered=section, clause=clause)


def spacing(value_mm: float, sheet: Sheet) -> Quantity:
    return sheet.given("a", value_mm, "mm", note="spacing")


def offered(symbol: str, value_mm: float | None, field: str, sheet: Sheet) -> Quantity:
    """One of the member's own sizes, which another must be in proportion to."""
    if value_mm is None:
        return sheet.missing(symbol, f"Give {field}.")
    return sheet.given(symbol, value_mm, "mm", note=f"{label_of(field).lower()} offered")
