"""2.C.2 and 2.C.7: a profile with the plating that works with it."""

from pathlib import Path
from typing import Annotated, NamedTuple

from pydantic import Field

from rulebooks.fields import ProfileText
from rulebooks.profiles import Profile
from rulebooks.quantities import Quantity, between, greatest, least
from rulebooks.sections import Part, inertia, neutral_axis
from rulebooks.sheet import Sheet
from rulebooks.tables import Table

BREADTHS = Table("Table 2.11", Path(__file__).with_name("table_2_11.csv"))
# Table 2.11: this many single loads count as a distributed one.
DISTRIBUTED = 6

MetalProfile = Annotated[
    ProfileText,
    Field(
        description="Profile in place of typed properties, in mm: flat 80x8, or web + face as "
        "tee 120x6 + 60x8 or angle 100x6 + 50x6. For a bulb, type its properties.",
        examples=["flat 80x8", "tee 120x6 + 60x8", "angle 100x6 + 50x6"],
    ),
]


class Properties(NamedTuple):
    inertia: Quantity
    # The lesser, of the two extreme fibres.
    modulus: Quantity
    # Above the plate's outer face.
    axis: Quantity


def effective_breadth(e: Quantity, length: Quantity, point_loads: int, sheet: Sheet) -> Quantity:
    """2.C.7.2.1, in mm. `length` runs between the zeros of the bending moment."""
    clause = "2.C.7.2.1"
    ratio = sheet.let("r_e", least(length / e, 8), clause=clause, note="ℓ/e")
    if point_loads >= DISTRIBUTED:
        share = sheet.lookup("s_1", BREADTHS, "distributed_load", ratio, clause=clause)
    else:
        share = sheet.lookup("s_2", BREADTHS, "three_loads", ratio, clause=clause)
        if point_loads > 3:
            s_1 = sheet.lookup("s_1", BREADTHS, "distributed_load", ratio, clause=clause)
            share = between(point_loads, (3, share), (DISTRIBUTED, s_1))
    return sheet.let("e_m", share * e, "mm", clause=clause, note="effective breadth")


def web(profile: Profile, sheet: Sheet) -> tuple[Quantity, Quantity]:
    return (
        sheet.given("h_w", profile.web_depth_mm, "mm", note=f"web of {profile}"),
        sheet.given("t_w", profile.web_mm, "mm", note="web thickness"),
    )


def face(profile: Profile, sheet: Sheet) -> tuple[Quantity, Quantity]:
    return (
        sheet.given("b_f", profile.face_width_mm, "mm", note="face breadth"),
        sheet.given("t_f", profile.face_mm, "mm", note="face thickness"),
    )


def web_area(profile: Profile, sheet: Sheet) -> Quantity:
    h_w, t_w = web(profile, sheet)
    area = h_w * t_w if profile.webs == 1 else profile.webs * h_w * t_w
    return sheet.once("A_w", area, "mm²", note="web")


def face_area(profile: Profile, sheet: Sheet) -> Quantity:
    b_f, t_f = face(profile, sheet)
    return sheet.once("A_f", b_f * t_f, "mm²", note="face")


def properties(profile: Profile, breadth: Quantity, t: Quantity, sheet: Sheet) -> Properties:
    """In cm⁴, cm³ and mm, about an axis parallel to a plate of this breadth and thickness."""
    h_w, _ = web(profile, sheet)
    parts = [
        Part(sheet.once("A_p", breadth * t, "mm²", note="plate"), t / 2, t),
        Part(web_area(profile, sheet), t + h_w / 2, h_w),
    ]
    top = t + h_w
    if profile.shape != "flat":
        _, t_f = face(profile, sheet)
        parts.append(Part(face_area(profile, sheet), top + t_f / 2, t_f))
        top += t_f
    z = sheet.let("z_NA", neutral_axis(parts), "mm", note="neutral axis")
    moment = sheet.let("I_A", inertia(parts, z) / 10_000, "cm⁴", clause="2.C.2", note="offered")
    modulus = 10 * moment / greatest(z, top - z)
    return Properties(moment, sheet.let("W_A", modulus, "cm³", clause="2.C.2", note="offered"), z)
