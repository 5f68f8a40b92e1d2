"""2.C.7.3, 2.D.2 and 2.D.4.7.4: the figures among the principles of a metal hull's design."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.fittings import stated
from rulebooks.bki_yacht_2019.metal.members import MetalMember
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Misfit
from rulebooks.quantities import least
from rulebooks.sheet import Sheet

Size = Annotated[Real | None, Field(ge=10, le=10_000)]
FrameSpace = Annotated[Real, Field(ge=100, le=3000, description="Spacing of the frames.")]
Speed = Annotated[Real, Field(ge=20, le=6000)]


class Cantilever(MetalMember):
    """The plating that may count in one section of a cantilever."""

    kind = "cantilever"
    judged = ("effective_breadth_mm",)

    spacing_mm: Annotated[Real, Field(ge=100, le=10_000, description="Of the cantilevers.")]
    at_every_frame: Annotated[bool, Field(description="There is one at every frame.")] = False
    from_load_mm: Annotated[
        Size, Field(description="Otherwise: from this section to where the load acts.")
    ] = None
    effective_breadth_mm: Annotated[
        Size, Field(description="That the designer's calculation of this section takes.")
    ] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        e = sheet.given("e", self.spacing_mm, "mm", note="spacing")
        if not self.at_every_frame:
            e = least(stated(sheet, self, "from_load_mm", "x", "mm"), e)
        sheet.at_most("effective_breadth_mm", e, clause="2.C.7.3")


class LighteningHole(MetalMember):
    """Lightening hole in a bottom girder of metal."""

    kind = "lightening_hole"
    judged = ("hole_depth_mm", "hole_length_mm")

    depth_mm: Annotated[Real, Field(ge=50, le=3000, description="Of the girder.")]
    frame_space_mm: FrameSpace
    hole_depth_mm: Annotated[Size, Field(description="Across the web.")] = None
    hole_length_mm: Annotated[Size, Field(description="Along the girder.")] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        h, a = sheet.given("h", self.depth_mm, "mm"), sheet.given("a", self.frame_space_mm, "mm")
        sheet.at_most("hole_depth_mm", h / 2, clause="2.D.2.6.1")
        sheet.at_most("hole_length_mm", a / 2, clause="2.D.2.6.1")


class HouseGirder(MetalMember):
    """Girder under the main deck, in line with the end of a superstructure's side wall."""

    kind = "house_girder"
    judged = ("extension_mm", "overlap_mm")

    frame_space_mm: FrameSpace
    extension_mm: Annotated[Size, Field(description="Beyond the end of the wall.")] = None
    overlap_mm: Annotated[Size, Field(description="Under the wall.")] = None

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        a = sheet.given("a", self.frame_space_mm, "mm")
        sheet.at_least("extension_mm", 3 * a, clause="2.D.2.11.1")
        sheet.at_least("overlap_mm", 2 * a, clause="2.D.2.11.1")


class BarredRange(MetalMember):
    """Range of engine speed that is barred because of resonance."""

    kind = "barred_range"
    judged = ("highest_rpm",)

    rated_rpm: Annotated[Speed, Field(description="The engine's rated speed.")]
    lowest_rpm: Annotated[Speed, Field(description="Where the barred range starts.")]
    highest_rpm: Annotated[Speed, Field(description="Where it ends.")]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.lowest_rpm > self.highest_rpm:
            raise Misfit("lowest_rpm", f"must not exceed the highest, {self.highest_rpm:g} rev/min")
        return self

    def judge(self, yacht: Yacht, sheet: Sheet) -> None:
        clause, n = "2.D.4.7.4", sheet.given("n", self.rated_rpm, "rev/min")
        if n < self.lowest_rpm:
            sheet.above("lowest_rpm", 1.05 * n, clause=clause)
        else:
            sheet.below("highest_rpm", 0.9 * n, clause=clause)
