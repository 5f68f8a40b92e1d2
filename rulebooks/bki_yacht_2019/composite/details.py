"""2.E.2.11: cut-outs and tapers."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.bki_yacht_2019.vessel import HullMember, Yacht
from rulebooks.fields import Real
from rulebooks.sheet import Sheet

TAPERS = {"single_skin": 30, "core": 3}


class CutOut(HullMember):
    """Cut-out in a laminated girder, for a stiffener to pass through."""

    kind = "composite_cut_out"
    hull_materials = ("composite",)

    depth_mm: Annotated[Real, Field(ge=20, le=2000, description="Of the girder's web.")]
    hole_depth_mm: Annotated[Real | None, Field(ge=5, le=2000, description="Across the web.")] = (
        None
    )

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        h = sheet.given("h", self.depth_mm, "mm")
        sheet.at_most("hole_depth_mm", h / 2, clause="2.E.2.11.1")


class Taper(HullMember):
    """Change in a single skin's thickness, or the end of a sandwich's core."""

    kind = "laminate_taper"
    hull_materials = ("composite",)

    taper_of: Annotated[Literal["single_skin", "core"], Field(description="What is tapered.")]
    step_mm: Annotated[
        Real, Field(ge=0.1, le=200, description="The change in thickness, or the core's thickness.")
    ]
    width_mm: Annotated[Real | None, Field(ge=1, le=10_000, description="Of the taper.")] = None

    def check(self, yacht: Yacht, sheet: Sheet, /) -> None:
        step = sheet.given("Δt", self.step_mm, "mm")
        sheet.at_least("width_mm", TAPERS[self.taper_of] * step, clause="2.E.2.11.2")
