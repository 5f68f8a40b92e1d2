"""3.D.8.2: how high a double bottom reaches at the side, and how low its sumps."""

import math
from itertools import pairwise
from typing import Annotated

from pydantic import Field, StringConstraints

from rulebooks.bki_yacht_2019.safety import readings
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real, read_by
from rulebooks.inputs import Member
from rulebooks.problems import shown
from rulebooks.quantities import Quantity
from rulebooks.sheet import Sheet

SLOPE = math.tan(math.radians(25))


def frame_points(text: str) -> list[tuple[float, float]]:
    """Each half-breadth and its height, in m."""
    points = []
    for term in filter(None, map(str.strip, text.split(";"))):
        try:
            y, z = map(float, term.replace(",", ".").split())
        except ValueError:
            raise ValueError(f"cannot read {shown(term)}: write a point as 3.5 0.9") from None
        if not (0 <= y <= 15 and 0 <= z <= 16):
            raise ValueError(f"{shown(term)} must be 0 to 15 m out and 0 to 16 m up")
        points.append((y, z))
    if len(points) < 2 or any(low[1] > high[1] for low, high in pairwise(points)):
        raise ValueError("needs two points or more, from the keel upwards")
    return points


class DoubleBottom(Member[Yacht]):
    """Margin plate and drain sumps of a double bottom."""

    kind = "double_bottom"

    frame_line: Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=600),
        read_by(frame_points),
        Field(
            description="Amidships, round the bilge from the keel up: half-breadth and height "
            "above base in m, with a semicolon after each point.",
            examples=["0 0; 1 0.1; 1.4 0.6; 1.5 2", "0 0; 3 0.3; 4 1; 4.5 2.5"],
        ),
    ]
    margin_height_mm: Annotated[
        Real | None,
        Field(ge=20, le=8000, description="Lowest meeting of margin plate and shell, above base."),
    ] = None
    sump_height_mm: Annotated[
        Real | None,
        Field(ge=0, le=8000, description="Bottom of the lowest drain sump, if any, above base."),
    ] = None

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        sheet.at_least("margin_height_mm", 1000 * self._plane(yacht, sheet), clause="3.D.8.2.2")
        if self.sump_height_mm is not None:
            sheet.at_least("sump_height_mm", 460, clause="3.D.8.2.4")

    def _plane(self, yacht: Yacht, sheet: Sheet) -> Quantity:
        """The height at which the frame last crosses the diagonal."""
        points, half = frame_points(self.frame_line), yacht.breadth_m / 2
        if any(y > half for y, _ in points):
            return sheet.missing("h", "The frame line is wider than the yacht's breadth B.")
        below = [at for at, (y, z) in enumerate(points) if z < SLOPE * (half - y)]
        if not below or below[-1] == len(points) - 1:
            return sheet.missing("h", "Give points of the frame on both sides of the 25° line.")
        (y_1, z_1), (y_2, z_2) = (
            (sheet.given(f"y_{n}", y, "m"), sheet.given(f"z_{n}", z, "m"))
            for n, (y, z) in enumerate(points[below[-1] :][:2], 1)
        )
        m = sheet.given("m", SLOPE, note="tan 25°")
        share = (m * (yacht.B(sheet) / 2 - y_1) - z_1) / (z_2 - z_1 + m * (y_2 - y_1))
        h = z_1 + sheet.let("s", share) * (z_2 - z_1)
        return sheet.let("h", sheet.citing(readings.DIAGONAL, h), "m", clause="3.D.8.2.2")
