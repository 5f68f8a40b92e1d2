"""2.C.5 and 7.2: frames, beams, knees and braces."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from rulebooks.bki_fishing_2022.vessel import Boat
from rulebooks.bki_fishing_2022.wood import readings
from rulebooks.bki_fishing_2022.wood.numerals import (
    SHELL,
    frame_spacing,
    longitudinal,
    modulus,
    table,
    transverse,
)
from rulebooks.bki_fishing_2022.wood.timber import (
    HEAVY,
    LIGHT,
    MEDIUM,
    Count,
    FrameSpacing,
    Length,
    Modulus,
    Part,
    Sawn,
    Size,
    Steel,
    TimberPart,
    offered,
    spacing,
)
from rulebooks.fields import Real, unit_of
from rulebooks.inputs import Misfit
from rulebooks.quantities import greatest
from rulebooks.sheet import Sheet

FRAMES = table("2.26")
GROWN_FRAMES = table("2.27")
BEAMS = table("2.28")
BRACES = table("2.29")
KNEES = table("2.30")

# 2.C.5.9: the numeral above which each web applies, and its depth and thickness in mm.
WEBS = ((88, 250, 5), (78, 230, 5), (70, 220, 4), (62, 200, 4))
# A beam's share of the tabulated modulus, and the clause.
DUTIES = {
    "ordinary": (1, "2.C.7.2.1"),
    "hatch_end": (1, "2.C.7.2.4"),
    "reinforced": (2.5, "2.C.7.2.5"),
    "reinforced_on_bulkhead": (1.5, "2.C.7.2.5"),
    "sole": (0.75, "2.C.7.2.12"),
    "house": (0.8, "2.C.10.6"),
}
# Its greatest spacing, as a share of the tabulated frame spacing.
BEAM_SPACINGS = {"ordinary": (1.25, "2.C.7.2.2"), "house": (0.75, "2.C.10.6")}
ENDS_AS_NEIGHBOURS = "A reinforced beam may end as low as the beams beside it (2.C.7.2.7)."


class Frame(Sawn):
    """Transverse frame of a wooden hull."""

    kind = "wood_frame"
    lies_in = "frame"
    standard_kgm3 = HEAVY
    under_water = True

    construction: Annotated[
        Literal["grown", "bent", "laminated", "steel"],
        Field(description="The column of Table 2.26. A sawn frame is grown."),
    ]
    spacing_mm: FrameSpacing
    beyond_waterline: Annotated[
        bool, Field(description="In an overhang, forward or aft of the waterline's ends.")
    ] = False
    head_mm: Annotated[
        Size, Field(description="Moulding of a grown frame at the deck, if it tapers.")
    ] = None

    @model_validator(mode="after")
    def _tapers_if_grown(self) -> Self:
        if self.head_mm is not None and self.construction != "grown":
            raise Misfit("head_mm", "is for grown frames, as no others may taper (2.C.5.4)")
        return self

    def is_timber(self) -> bool:
        return self.construction != "steel"

    def features(self) -> set[str]:
        return {"wood_glued"} if self.construction == "laminated" else set()

    def size(self, boat: Boat, sheet: Sheet) -> None:
        W_100 = modulus(
            sheet,
            FRAMES,
            f"{self.construction}_cm3",
            transverse(boat, sheet),
            clause="2.C.5.1",
            doubts={("laminated_cm3", 5.6): readings.LAMINATED_FRAME},
        )
        W = W_100 * greatest(spacing(self.spacing_mm, sheet), 100) / 100
        if self.beyond_waterline:
            share = 0.8 if self.construction == "grown" else 0.85
            W *= sheet.given("c", share, clause="2.C.5.2", note="beyond the waterline")
        W = sheet.let("W", self.corrected(W, sheet), "cm³")
        self.judge_modulus(W, sheet, "2.C.5.1")
        if self.head_mm is not None:
            row = greatest(W, GROWN_FRAMES.keys[0])
            head = sheet.lookup("h_0", GROWN_FRAMES, "head_mm", row, "mm", clause="2.C.5.5")
            sheet.at_least("head_mm", head, clause="2.C.5.5")


class SteelWebFrame(Part):
    """Steel web frame in a wooden hull."""

    kind = "steel_web_frame"

    depth_mm: Annotated[Size, Field(description="Of the web plate.")] = None
    thickness_mm: Annotated[Steel, Field(description="Of the web plate.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        N_l = longitudinal(boat, sheet)
        web = next((sizes for over, *sizes in WEBS if N_l > over), None)
        for index, field in enumerate(("depth_mm", "thickness_mm")):
            if web is None:
                sheet.refer(field, "No web is given up to a numeral of 62 m².", clause="2.C.5.9")
            elif SHELL.keys[-1] < N_l:
                reason = "A hull beyond the tables needs a calculation of its own (2.C.1.2.1)."
                sheet.refer(field, reason, clause="2.C.5.9")
            else:
                sheet.at_least(field, N_l.choosing(web[index]), clause="2.C.5.9")


class DeckBeam(Sawn):
    """Beam under a wooden deck, sole or house top."""

    kind = "wood_deck_beam"
    lies_in = "beam"
    standard_kgm3 = LIGHT

    construction: Annotated[
        Literal["solid", "laminated", "steel"], Field(description="The column of Table 2.28.")
    ] = "solid"
    duty: Annotated[
        Literal["ordinary", "hatch_end", "reinforced", "reinforced_on_bulkhead", "sole", "house"],
        Field(description="Beams at a mast and at the ends of large openings are reinforced."),
    ] = "ordinary"
    spacing_mm: Annotated[
        Real,
        Field(ge=80, le=4000, description="For a hatch end, the length of deck that it supports."),
    ]
    span_m: Annotated[
        Real,
        Field(ge=0.2, le=10, description="Between the shelves' outer edges, or to a support."),
    ]
    end_moulding_mm: Annotated[Size, Field(description="At its ends, if it tapers.")] = None

    def is_timber(self) -> bool:
        return self.construction != "steel"

    def features(self) -> set[str]:
        return {"wood_glued"} if self.construction == "laminated" else set()

    def size(self, boat: Boat, sheet: Sheet) -> None:
        share, clause = DUTIES[self.duty]
        span = greatest(sheet.given("ℓ", self.span_m, "m", note="length"), 0.5 * boat.B(sheet))
        W_100 = modulus(
            sheet,
            BEAMS,
            f"{self.construction}_cm3",
            sheet.let("ℓ_r", span, "m", clause="2.C.7.2.1"),
            clause="2.C.7.2.1",
            doubts={("solid_cm3", 1.6): readings.SOLID_BEAM},
        )
        a = spacing(self.spacing_mm, sheet)
        reinforced = self.duty.startswith("reinforced")
        if reinforced:
            a = greatest(a, frame_spacing(boat, sheet))
        c = sheet.given("c", share, clause=clause, note=f"{self.duty.replace('_', ' ')} beam")
        if self.duty == "sole":
            c = sheet.citing(readings.SOLE_BEAM, c)
        standard = MEDIUM if reinforced or self.duty == "hatch_end" else LIGHT
        self.judge_modulus(self.corrected(c * W_100 * a / 100, sheet, standard), sheet, clause)
        if self.end_moulding_mm is not None:
            sheet.at_least(
                "end_moulding_mm",
                0.75 * offered("h", self.moulding_mm, "moulding_mm", sheet),
                clause="2.C.7.2.3",
                discretion=ENDS_AS_NEIGHBOURS if standard == MEDIUM else "",
            )
        if self.duty in BEAM_SPACINGS:
            times, clause = BEAM_SPACINGS[self.duty]
            sheet.at_most(
                "spacing_mm",
                times * frame_spacing(boat, sheet),
                clause=clause,
                discretion="The book gives the spacing of beams only roughly.",
            )


# For each construction, the sizes that are judged and their columns in Table 2.30.
KNEE_SIZES = {
    "wood": {"thickness_mm": "wood_mm"},
    "flat_bar": {"width_mm": "flat_width_mm", "thickness_mm": "flat_bar_mm"},
    "angle": {"section_modulus_cm3": "angle_cm3"},
    "bracket": {"thickness_mm": "bracket_mm"},
}


class HangingKnees(TimberPart):
    """The hanging knees between beams and frames."""

    kind = "hanging_knees"
    standard_kgm3 = MEDIUM

    construction: Annotated[
        Literal["wood", "flat_bar", "angle", "bracket"],
        Field(description="Of wood, or one of the three steel forms of Table 2.30."),
    ]
    number: Annotated[
        Count, Field(description="On each side, with the bulkheads that stand in for knees.")
    ] = None
    arm_mm: Annotated[Length, Field(description="Length of each arm.")] = None
    thickness_mm: Annotated[
        Real | None,
        Field(ge=1, le=200, description="Of a wooden knee, a bracket or a flat bar's throat."),
    ] = None
    width_mm: Annotated[Size, Field(description="Of a flat bar's throat.")] = None
    section_modulus_cm3: Annotated[Modulus, Field(description="Of an angle.")] = None

    def is_timber(self) -> bool:
        return self.construction == "wood"

    def size(self, boat: Boat, sheet: Sheet) -> None:
        clause, N_t = "2.C.7.2.9", transverse(boat, sheet)
        n = sheet.band("n", BRACES, "knees", longitudinal(boat, sheet), clause=clause)
        sheet.at_least("number", sheet.citing(readings.KNEES, n), clause=clause)
        arm = sheet.lookup("ℓ_0", KNEES, "arm_mm", N_t, "mm", clause=clause)
        sheet.at_least("arm_mm", arm, clause=clause)
        for field, column in KNEE_SIZES[self.construction].items():
            x = sheet.lookup("x_0", KNEES, column, N_t, unit_of(field), clause=clause)
            sheet.at_least(field, self.corrected(x, sheet), clause=clause)


class DiagonalBrace(Part):
    """Steel strap laid diagonally across the frames or beams."""

    kind = "diagonal_brace"

    width_mm: Annotated[Size, Field(description="Of the strap.")] = None
    thickness_mm: Annotated[Steel, Field(description="Of the strap.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        clause, N_l = "2.C.11.6", longitudinal(boat, sheet)
        if 45 < N_l <= 50:
            b = N_l.choosing(sheet.either("b_0", readings.BRACE, "mm"))
        else:
            b = sheet.band("b_0", BRACES, "brace_width_mm", N_l, "mm", clause=clause)
        t = sheet.band("t_0", BRACES, "brace_mm", N_l, "mm", clause=clause)
        sheet.at_least("width_mm", b, clause=clause)
        sheet.at_least("thickness_mm", t, clause=clause)
