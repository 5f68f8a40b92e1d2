"""3.B: the fire integrity of bulkheads and decks, and what passes through them."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.grids import grid
from rulebooks.bki_yacht_2019.safety import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, Thickness
from rulebooks.inputs import Member
from rulebooks.quantities import Quantity, between, greatest, least
from rulebooks.readings import Reading
from rulebooks.results import YES_OR_NO
from rulebooks.sheet import Sheet

CONTROL, CORRIDOR, ROOMS, STAIRWAY, LOW_RISK, ENGINES, MACHINERY, HIGH_RISK, SPECIAL, OPEN = range(
    1, 11
)


class Rating(NamedTuple):
    """What a class means in the standard fire test. The last two are 1 for yes."""

    integrity_minutes: int
    insulation_minutes: int
    steel_or_equivalent: int
    non_combustible: int


RATINGS = {
    "none": Rating(0, 0, 0, 0),
    "C": Rating(0, 0, 0, 1),
    "steel": Rating(0, 0, 1, 1),
    "B-0": Rating(30, 0, 0, 1),
    "B-15": Rating(30, 15, 0, 1),
    "A-0": Rating(60, 0, 1, 1),
    "A-15": Rating(60, 15, 1, 1),
    "A-30": Rating(60, 30, 1, 1),
    "A-60": Rating(60, 60, 1, 1),
}
ENGINE_BOUNDARIES = {"unrestricted": "A-60", "P": "A-30", "L": "A-30", "T": "A-0"}


def meets(rating: str, needed: str) -> bool:
    return all(has >= asked for has, asked in zip(RATINGS[rating], RATINGS[needed], strict=True))


Space = Annotated[int, Field(ge=1, le=10)]


class FireDivision(Member[Yacht]):
    """Bulkhead or deck between two spaces."""

    kind = "fire_division"

    division: Annotated[Literal["bulkhead", "deck"], Field(description="Which of the two.")]
    space: Annotated[
        Space,
        Field(
            description="On one side, or below a deck: 1 control station, 2 corridor, "
            "3 accommodation, 4 stairway, 5 low risk service, 6 machinery of category A, 7 other "
            "machinery, 8 high risk service, 9 special outfit, 10 open deck."
        ),
    ]
    other_space: Annotated[Space, Field(description="On the other side, or above a deck.")]
    case: Annotated[
        Literal[
            "ordinary",
            "main_zone",
            "deck_opening",
            "two_deck_stairway",
            "same_purpose",
            "wheelhouse_chartroom",
            "negligible_risk",
            "no_oil_machinery",
        ],
        Field(
            description="A note of Table 3.1 or, for the last two, an easing of 3.B.2.1.2. A main "
            "zone's boundary is always main_zone."
        ),
    ] = "ordinary"
    rating: Annotated[
        Literal["none", "C", "steel", "B-0", "B-15", "A-0", "A-15", "A-30", "A-60"] | None,
        Field(description="Its class. Steel is steel or the equivalent, with no class."),
    ] = None

    def features(self) -> set[str]:
        return {"special_outfit"} if SPECIAL in (self.space, self.other_space) else set()

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        cited: list[Reading] = []
        classes, clause = [], "3.B.2.1"
        if yacht.has_fire_zones:
            (tabled, cited), clause = self._tabled(), "3.B.3.4.4"
            classes.append(tabled)
            if not (yacht.is_large and (yacht.gross_tonnage or 0) >= 500):
                cited.append(readings.FIRE_SCOPE)
        # Either part may ask more, so a yacht of unknown tonnage must meet both.
        if is_small := not yacht.is_large and (yacht.gross_tonnage or 0) < 500:
            classes.append(self._small(yacht))
            cited.append(readings.FIRE_WATERS)
        needed = next(name for name in RATINGS if all(meets(name, one) for one in classes))
        reason = self._discretion(classes, is_small=is_small)
        asked = {name: value for name, value in RATINGS[needed]._asdict().items() if value}
        if "integrity_minutes" in asked:
            asked = {name: value for name, value in asked.items() if name.endswith("minutes")}
        for name, value in (asked or {"integrity_minutes": 0}).items():
            required = sheet.given("r", value, note=f"class {needed}")
            for reading in cited:
                required = sheet.citing(reading, required)
            if is_small and self.case == "negligible_risk" and not self._is_harmless:
                doubt = (
                    "The society must agree that the space beside it has a negligible fire risk."
                )
                required = sheet.doubted(required, doubt)
            offered = getattr(RATINGS[self.rating], name) if self.rating else None
            sheet.at_least(name, required, offered=offered, clause=clause, discretion=reason)
            if not name.endswith("minutes"):
                sheet.results[-1].unit = YES_OR_NO

    @property
    def _is_harmless(self) -> bool:
        return bool({self.space, self.other_space} & {LOW_RISK, OPEN})

    def _discretion(self, classes: list[str], *, is_small: bool) -> str:
        if len(classes) > 1 and any(meets(self.rating or "none", one) for one in classes):
            return "State the yacht's gross tonnage: 3.B.2 applies under 500 GT, and 3.B.3 from it."
        if is_small and classes[-1] == "steel":
            return "The society may accept an equivalent protection."
        return ""

    def _small(self, yacht: Yacht) -> str:
        spaces = {self.space, self.other_space}
        fired = {CONTROL, ENGINES} | (set() if self.case == "no_oil_machinery" else {MACHINERY})
        if spaces & fired:
            harmless = OPEN in spaces or self.case == "negligible_risk"
            return "A-0" if harmless else ENGINE_BOUNDARIES[yacht.service]
        escape = bool(spaces & {CORRIDOR, STAIRWAY}) and OPEN not in spaces
        if spaces & {MACHINERY, HIGH_RISK}:
            # Only an A class division is both of steel and as good as class B.
            return "A-0" if escape else "steel"
        return "B-0" if escape else "none"

    def _tabled(self) -> tuple[str, list[Reading]]:
        spaces = (self.space, self.other_space)
        if self.division == "deck":
            cell, cited = (
                grid("safety/table_3_2.csv")[str(spaces[0])][str(spaces[1])],
                [readings.FIRE_DECKS],
            )
        else:
            cell, cited = grid("safety/table_3_1.csv")[str(min(spaces))][str(max(spaces))], []
        printed, _, notes = cell.partition(" ")
        rating = {"*": "steel", "-": "none"}.get(printed, printed)
        if self.case == "main_zone":
            # Notes d and e, 3.B.3.3.1 and 3.B.3.9.4.
            floor = "A-30" if "d" in notes or SPECIAL in spaces else "A-0"
            cited += [readings.FIRE_NOTE_E] if "e" in notes else []
            return max(rating, floor, key=RATINGS.__getitem__), cited
        note, changed = {
            "two_deck_stairway": ("a", "B-0"),
            "same_purpose": ("b", "none"),
            "wheelhouse_chartroom": ("c", "B-0"),
            "deck_opening": ("f", "A-30"),
        }.get(self.case, ("?", rating))
        return changed if note in notes else rating, cited


class MainZone(Member[Yacht]):
    """Main vertical fire zone, on the deck where it is largest."""

    kind = "main_fire_zone"

    extent_m: Annotated[
        Real | None, Field(ge=2, le=180, description="The greater of its length and width.")
    ] = None
    extended: Annotated[
        bool, Field(description="To meet a watertight bulkhead, or to hold one large public room.")
    ] = False
    area_m2: Annotated[Real | None, Field(ge=5, le=5000, description="Of an extended zone.")] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.extended:
            sheet.at_most("extent_m", 48, clause="3.B.3.3.2")
            sheet.at_most("area_m2", 1600, clause="3.B.3.3.2")
        else:
            sheet.at_most("extent_m", 40, clause="3.B.3.3.1")


class FireDuct(Member[Yacht]):
    """Steel duct of an engine room or galley in other spaces, or of other spaces in those."""

    kind = "fire_duct"

    width_mm: Annotated[Real, Field(ge=50, le=4000, description="Its width or diameter.")]
    thickness_mm: Thickness = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        width = least(greatest(sheet.given("w", self.width_mm, "mm"), 300), 760)
        sheet.at_least("thickness_mm", between(width, (300, 3), (760, 5)), clause="3.B.3.10.3")


class FireSleeve(Member[Yacht]):
    """Steel sleeve of a pipe or duct through a fire division, in place of an approved type."""

    kind = "fire_sleeve"

    division: Annotated[Literal["A", "B"], Field(description="The division's class.")]
    pipe_mm: Annotated[Real | None, Field(ge=5, le=1000, description="A pipe's diameter.")] = None
    duct_m2: Annotated[Real | None, Field(ge=0.001, le=6, description="A duct's free area.")] = None
    thickness_mm: Thickness = None
    sleeve_length_mm: Annotated[Real | None, Field(ge=20, le=5000, description="In all.")] = None
    dampers: Annotated[int | None, Field(ge=0, le=4, description="Automatic, in a duct.")] = None

    @model_validator(mode="after")
    def _pipe_or_duct(self) -> Self:
        self.refuse_both("pipe_mm", "duct_m2")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        if self.duct_m2:
            area = sheet.citing(readings.DUCT_AREA, sheet.given("A", self.duct_m2, "m²"))
            self._duct(area, sheet)
        elif self.pipe_mm is None:
            lacking = sheet.missing("ℓ", "State pipe_mm or duct_m2.")
            sheet.at_least("sleeve_length_mm", lacking, clause="3.B.3.5.1")
        elif self.division == "A":
            sheet.at_least("thickness_mm", 3, clause="3.B.3.5.1")
            sheet.at_least("sleeve_length_mm", 900, clause="3.B.3.5.1")
        else:
            d = sheet.given("d", self.pipe_mm, "mm")
            sheet.at_least("thickness_mm", 1.8, clause="3.B.3.5.2")
            sheet.at_least(
                "sleeve_length_mm", d.choosing(900 if d >= 150 else 600), clause="3.B.3.5.2"
            )

    def _duct(self, area: Quantity, sheet: Sheet) -> None:
        if self.division == "B":
            length = area.choosing(900 if area > 0.02 else 0)
            sheet.at_least("sleeve_length_mm", length, clause="3.B.3.10.6")
            return
        clause = "3.B.3.10.5"
        sheet.at_least("thickness_mm", 3, clause=clause)
        sheet.at_least(
            "sleeve_length_mm", area.choosing(900 if area > 0.02 else 200), clause=clause
        )
        if area > 0.075:
            sheet.at_least("dampers", area.choosing(1), clause=clause)
