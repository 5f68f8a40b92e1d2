"""Hull and deck planking: 5.2.9, 5.2.11, 5.2.14 and 5.3.13."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Sequence
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rulebooks.fields import Real, quoted
from rulebooks.inputs import AnyMember
from rulebooks.quantities import Quantity, greatest
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import (
    HARDWOOD_KGM3,
    Plank,
    Timber,
    greatest_of,
    respaced,
    widest_spacing,
)
from rulebooks.tz_wooden_boats.tables import Row, table

Supports = Annotated[Real | None, Field(ge=100, le=3000)]
HULL, BOTTOM = ("planking", "bottom_planking", "side_planking"), ("planking", "bottom_planking")
DECK = ("deck_planking",)


class Skin(Timber):
    thickness_mm: Plank = None

    @abstractmethod
    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity: ...


class Planking(Skin):
    """Outside planking on frames, by Table 10."""

    kind = "planking"
    swahili = "Mbao za mbavuni"
    use = "hull planking"
    lies_in = "side"

    construction: Annotated[
        Literal[
            "carvel",
            "strip",
            "clinker",
            "double_diagonal",
            "double_skin",
            "cold_moulded",
            "plywood",
        ],
        Field(description="A double skin has one or both layers fore and aft."),
    ] = "carvel"
    spacing_mm: Annotated[
        Supports,
        Field(description="Of the frames; for Types 5 to 7, the main ones. Theirs if left out."),
    ] = None

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        return "is for a round bilge or single planked hull." if boat.skinned else ""

    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        t_T = boat.by_length(10, sheet, "5.2.9.1.2").read("t_T", "thickness_mm")
        t = self.corrected(t_T, boat, sheet)
        if a := widest_spacing(
            self.spacing_mm, sheet, "frame", "steel_frame", "intermediate_frame"
        ):
            a_T = sheet.citing(readings.CROSS_REFERENCES, boat.frame_spacing(sheet))
            t = respaced(t, a, a_T, (1.5, 25 if boat.frame_type == 1 else 38), sheet, "5.2.9.1.3")
        else:
            t = sheet.citing(readings.TABLE_SPACING, t)
        if self.construction in ("clinker", "double_diagonal"):
            t = t * sheet.given("c", 0.9, clause="5.2.9.1.4", note="for the type of planking")
        if boat.hard_chine:
            return sheet.doubted(t, "Table 29 has no single planking, so Table 10 stands in.")
        return t

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t = self.rule_thickness(boat, sheet)
        reducible = self.construction in ("cold_moulded", "plywood")
        within = reducible and t.known and 0.75 * t <= (self.thickness_mm or 0)
        reason = "Up to 25 % less may be accepted, depending on the framing (5.2.9.1.4)."
        sheet.at_least("thickness_mm", t, clause="5.2.9.1.2", discretion=reason if within else "")


class ChineSkin(Skin):
    swahili = "Mbao za mbavuni"
    use = "hull planking"
    area: ClassVar[str]

    construction: Annotated[
        Literal["plywood", "double_diagonal"],
        Field(description="The layers of double diagonal planking are glued together."),
    ]
    spacing_mm: Annotated[Supports, Field(description="Of the stringers; theirs if left out.")] = (
        None
    )

    @classmethod
    def out_of_place(cls, boat: Boat, /) -> str:
        return "" if boat.skinned else "is for a hard chine hull that is not single planked."

    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        row = boat.by_length(29, sheet, "5.3.13.1")
        t_T = row.read("t_T", f"{self.area}_{self.construction}_mm")
        t = self.corrected(t_T, boat, sheet, HARDWOOD_KGM3)
        a = widest_spacing(self.spacing_mm, sheet, f"{self.area}_stringer")
        if a is None:
            return sheet.citing(readings.TABLE_SPACING, t)
        a_T = boat.by_length(25, sheet, "5.3.7.1").read("a_T", "spacing_mm")
        return respaced(t, a, a_T, (3, 30 if self.is_timber() else 50), sheet, "5.3.13.1")

    def size(self, boat: Boat, sheet: Sheet) -> None:
        sheet.at_least("thickness_mm", self.rule_thickness(boat, sheet), clause="5.3.13.1")


class BottomPlanking(ChineSkin):
    """Bottom of a hard chine hull, by Table 29."""

    kind = "bottom_planking"
    area = lies_in = "bottom"


class SidePlanking(ChineSkin):
    """Topside of a hard chine hull, by Table 29."""

    kind = "side_planking"
    area = lies_in = "side"


class Deck(Skin):
    swahili = "Staha"
    use = "deck planking"
    # The table and the kinds of its beams, and the clause for each step.
    beams: ClassVar[tuple[int, tuple[str, ...]]]
    clauses: ClassVar[dict[str, str]]

    construction: Annotated[
        Literal["laid", "plywood", "sheathed_plywood"],
        Field(description="Sheathed plywood has a laid deck on it: give their combined density."),
    ] = "laid"
    covered: Annotated[bool, Field(description="With canvas, nylon, GRP or the like.")] = False
    plywood_mm: Annotated[Plank, Field(description="The plywood in a sheathed deck.")] = None
    spacing_mm: Annotated[Supports, Field(description="Of the beams; theirs if left out.")] = None
    beam_length_m: Annotated[
        Real | None,
        Field(ge=0.5, le=12, description="It sets the table's spacing; the beams' if left out."),
    ] = None

    def is_timber(self) -> bool:
        return self.construction == "laid"

    @abstractmethod
    def basic_thickness(self, boat: Boat, sheet: Sheet) -> Quantity: ...

    def rule_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        t = self.basic_thickness(boat, sheet)
        if a := widest_spacing(self.spacing_mm, sheet, *self.beams[1]):
            t = respaced(t, a, self._beam_spacing(sheet), (1.5, 50), sheet, self.clauses["spacing"])
        else:
            t = sheet.citing(readings.TABLE_SPACING, t)
        if self.construction != "laid":
            t = t * sheet.given("c", 0.7, clause=self.clauses[self.construction], note="plywood")
        if self.covered:
            t = t - sheet.given("t_c", 1.5, "mm", clause=self.clauses["covered"], note="covering")
        return t

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t = self.rule_thickness(boat, sheet)
        sheet.at_least("thickness_mm", t, clause=self.clauses["laid"])
        if self.construction == "sheathed_plywood":
            clause = self.clauses[self.construction]
            whole = sheet.given("t", self.thickness_mm, "mm") if self.thickness_mm else t
            sheet.at_least("plywood_mm", greatest(0.3 * whole, 6), clause=clause)
            sheet.at_least("density_kgm3", 430, clause=clause)

    def _beam_spacing(self, sheet: Sheet) -> Quantity:
        number, kinds = self.beams
        lengths = (self.beam_length_m, greatest_of("span_m", sheet, *kinds))
        length = min(filter(None, lengths), default=None)
        if length is None:
            return sheet.missing("a_T", "Give the beam length, which sets the table's spacing.")
        span = sheet.given("l", length, "m", note="length of beam")
        row = Row(table(number, "span_m"), span, sheet, self.clauses["spacing"])
        return row.read("a_T", "spacing_mm")


class DeckPlanking(Deck):
    """Deck, by Table 10."""

    kind = "deck_planking"
    lies_in = "deck"
    beams = (14, ("deck_beam", "steel_beam"))
    clauses: ClassVar[dict[str, str]] = {
        "laid": "5.2.11.1.2",
        "spacing": "5.2.11.1.3",
        "plywood": "5.2.11.1.5",
        "sheathed_plywood": "5.2.11.1.6",
        "covered": "5.2.11.1.8",
    }

    def basic_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        t_T = boat.by_length(10, sheet, "5.2.11.1.2").read("t_T", "thickness_mm")
        W = self.density(boat, sheet) if self.is_timber() else None
        if W is not None and W.known and W > 720:
            k = sheet.let("k", W.choosing(0.88), clause="5.2.11.1.4", note="dense timber")
            return t_T * sheet.citing(readings.DENSE_DECK, k)
        return self.corrected(t_T, boat, sheet)


class CoachroofDeck(Deck):
    """Deck of a coachroof, by Table 18."""

    kind = "coachroof_deck"
    shows = ("coachroof",)
    lies_in = "superstructure"
    beams = (19, ("coachroof_beam",))
    clauses: ClassVar[dict[str, str]] = {
        "laid": "5.2.14.2.1",
        "plywood": "5.2.14.2.2",
        "sheathed_plywood": "5.2.14.2.3",
        "covered": "5.2.14.2.4",
        "spacing": "5.2.14.2.5",
    }

    def basic_thickness(self, boat: Boat, sheet: Sheet) -> Quantity:
        t_T = boat.by_length(18, sheet, "5.2.14.2.1").read("t_T", "deck_mm")
        return self.corrected(t_T, boat, sheet)


class Coaming(Timber):
    """Coaming of a coachroof, by Table 18."""

    kind = "coachroof_coaming"
    shows = ("coachroof",)
    use = "hull planking"
    lies_in = "superstructure"

    construction: Annotated[Literal["solid", "plywood"], Field(description="Material.")] = "solid"
    thickness_mm: Plank = None

    def size(self, boat: Boat, sheet: Sheet) -> None:
        t_T = boat.by_length(18, sheet, "5.2.14.2.1").read("t_T", "coaming_mm")
        t = self.corrected(t_T, boat, sheet) if self.is_timber() else 0.7 * t_T
        sheet.at_least("thickness_mm", t, clause="5.2.14.2.1")


def plank_thickness(
    kinds: Sequence[str], boat: Boat, sheet: Sheet, *, thinnest: bool = False
) -> Quantity:
    """The thickest planking of these kinds: as offered or, until it is, as required."""
    extremes = sheet.neighbours.ask(_extremes)
    found = []
    for skin in (skin for kind in kinds for skin in extremes.get(kind, ())):
        aside = Sheet(skin.name, skin, sheet.neighbours, {})
        found.append((skin.thickness_mm or skin.rule_thickness(boat, aside).value, skin.name))
    if not found or not all(thickness > 0 for thickness, _ in found):
        return sheet.missing("t", "Give the planking, with its thickness.")
    thickness, name = min(found) if thinnest else max(found)
    return sheet.given("t", thickness, "mm", note=quoted(name))


def _extremes(members: Sequence[AnyMember]) -> dict[str, list[Skin]]:
    """Of each kind, the thinnest and the thickest. One that is not yet sized counts as thinnest."""
    skins = defaultdict(list)
    for member in members:
        if isinstance(member, Skin):
            skins[member.kind].append(member)
    return {
        kind: [pick(found, key=lambda skin: skin.thickness_mm or 0) for pick in (min, max)]
        for kind, found in skins.items()
    }
