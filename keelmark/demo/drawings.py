"""Vector drawings for the demo's projects, made from a vessel's main dimensions.

They illustrate; their scantlings come from no rule and no design file.
"""

from collections.abc import Mapping
from typing import Any

from keelmark.demo.canvas import Canvas
from keelmark.demo.hull import Hull
from keelmark.demo.midship import midship_section
from keelmark.demo.profiles import construction_profile, general_arrangement, outline_sheet
from keelmark.demo.sheet import Heading, frame, title_block

DRAWN = ("name", "length_m", "breadth_m", "depth_m", "draught_m", "speed_kn")
# Each draws its views and returns their scale.
SUBJECTS = {
    "midship_section": midship_section,
    "general_arrangement": general_arrangement,
    "construction_profile": construction_profile,
}


def draw(
    subject: str, vessel: Mapping[str, Any], *, number: str, title: str, revision: str, yard: str
) -> bytes:
    """An A3 sheet as PDF. A subject with no drawing of its own gets the vessel's outline."""
    hull = Hull(
        name=vessel["name"],
        length=float(vessel["length_m"]),
        breadth=float(vessel["breadth_m"]),
        depth=float(vessel["depth_m"]),
        draught=float(vessel["draught_m"]),
        speed=float(vessel.get("speed_kn") or 0),
    )
    heading = Heading(number, title, revision, yard)
    canvas = Canvas()
    frame(canvas)
    scale = SUBJECTS.get(subject, outline_sheet)(canvas, hull, heading)
    title_block(canvas, hull, heading, scale)
    return canvas.pdf(f"{number} {title}")
