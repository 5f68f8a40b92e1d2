"""Bolts, plank fastenings, plywood seams and scarphs: Tables 3, 7 and 11 to 13."""

from typing import Annotated, Literal

from pydantic import Field

from rulebooks.fields import Real
from rulebooks.quantities import Quantity, constant
from rulebooks.sheet import Sheet
from rulebooks.tz_wooden_boats import readings
from rulebooks.tz_wooden_boats.boat import Boat
from rulebooks.tz_wooden_boats.parts import Count, Length, Metal, Part, Plank, Size
from rulebooks.tz_wooden_boats.planking import BOTTOM, DECK, HULL, plank_thickness
from rulebooks.tz_wooden_boats.tables import Row, table

Diameter = Annotated[Metal, Field(description="Of a screw, its unthreaded shank.")]
PlankWidth = Annotated[Real, Field(ge=20, le=500, description="Width of the planks.")]
Pitch = Annotated[Real | None, Field(ge=10, le=500, description="Of the fastenings in a row.")]

# The table and the clause for each joint.
_BOLTS = {
    "centreline": (3, "5.2.1.9"),
    "keel_scarph": (3, "5.2.1.9"),
    "breasthook": (7, "5.2.7.4.3"),
    "shelf": (7, "5.2.7.1.5"),
    "hanging_knee": (7, "5.2.10.2.7"),
}
# A scarph's length as a multiple of the size joined, and the clause.
_SCARPHS = {
    "keel": (6, "5.2.1.3"),
    "stem": (2.5, "5.3.2.2"),
    "frame": (6, "5.2.5.4.3"),
    "frame_clamp": (12, "5.2.5.4.3"),
    "planking": (4, "5.2.9.2.7"),
    "plywood": (8, "5.2.9.4.3"),
    "backing_strap": (10, "5.2.9.4.3"),
    "stringer": (6, "5.3.7.5"),
    "chine": (6, "5.3.8.4"),
    "lamination": (10, "6.2.6.2"),
}


def _table_11(t: Quantity, sheet: Sheet, clause: str) -> Row:
    return Row(table(11, "planking_mm"), sheet.citing(readings.PLANK_FASTENINGS, t), sheet, clause)


class Bolts(Part):
    """Through bolts of the backbone, breasthooks, shelves and knees, by Tables 3 and 7."""

    kind = "bolts"

    joint: Annotated[
        Literal["centreline", "keel_scarph", "breasthook", "shelf", "hanging_knee"],
        Field(description="Stringers are bolted as the shelf is."),
    ]
    shelf_moulding_mm: Annotated[Size, Field(description="Of the shelf or stringer.")] = None
    diameter_mm: Diameter = None
    count: Annotated[Count, Field(description="Of a shelf, at each frame; in a knee's arm.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        number, clause = _BOLTS[self.joint]
        d = boat.by_length(number, sheet, clause).next_up("d_T", f"{self.joint}_bolt_mm")
        sheet.at_least("diameter_mm", d, clause=clause)
        if self.joint == "hanging_knee":
            sheet.at_least("count", 4, clause=clause)
        elif self.joint == "shelf":
            shallow = self.shelf_moulding_mm is not None and self.shelf_moulding_mm <= 180
            note = "one only where the moulding is given as 180 mm or less"
            sheet.at_least("count", sheet.given("n", 1 if shallow else 2, note=note), clause=clause)


class PlankFastenings(Part):
    """Fastenings of hull or deck planks to each frame or beam, by Table 11."""

    kind = "plank_fastenings"

    joint: Annotated[
        Literal["hull", "bent_frames", "deck"],
        Field(description="Bent frames are the intermediate ones, or those of Type 1."),
    ]
    fastening: Annotated[Literal["screw", "bolt", "copper_nail"], Field(description="Its type.")]
    plank_width_mm: PlankWidth
    diameter_mm: Diameter = None
    count: Annotated[Count, Field(description="In each plank, at each frame or beam.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        kinds, clause = (DECK, "5.2.11.2.6") if self.joint == "deck" else (HULL, "5.2.9.2.12")
        group, allowed = self._types(boat)
        if self.fastening in allowed:
            row = _table_11(plank_thickness(kinds, boat, sheet), sheet, clause)
            d = row.next_up("d_T", f"{group}_{self.fastening}_mm")
        else:
            words = " or ".join(f"{kind.replace('_', ' ')}s" for kind in allowed)
            d = sheet.referred("d_T", f"For this joint Table 11 gives only {words}.")
        sheet.at_least("diameter_mm", d, clause=clause)

        band = next((b for b in (100, 150, 180, 205, 225) if self.plank_width_mm < b), None)
        if band is None:
            sheet.refer("count", "Table 11 ends at planks under 225 mm wide.", clause=clause)
        else:
            row = _table_11(plank_thickness(kinds, boat, sheet, thinnest=True), sheet, clause)
            sheet.at_least("count", row.next_up("n_T", f"under_{band}"), clause=clause)

    def _types(self, boat: Boat) -> tuple[str, tuple[str, ...]]:
        """The columns for the joint, and the fastenings that it may have."""
        if self.joint == "deck":
            return "deck", ("screw", "bolt")
        if not boat.hard_chine and boat.frames == "bent":
            return "bent", ("copper_nail",)
        if self.joint == "bent_frames" and (boat.hard_chine or boat.bent_frames_between):
            return "bent", ("copper_nail",)
        steel = "steel" in boat.features()
        return "hull", ("bolt",) if steel else ("screw", "bolt", "copper_nail")


class Garboard(Part):
    """The garboard's rabbet, and its screws into the keel or hog. For plywood, see its joints."""

    kind = "garboard"
    swahili = "Mbao za matiki"

    faying_surface_mm: Annotated[Size, Field(description="Of the rabbet.")] = None
    diameter_mm: Diameter = None
    pitch_mm: Pitch = None
    penetration_mm: Annotated[Size, Field(description="Of the screws, into keel or hog.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = plank_thickness(BOTTOM, boat, sheet)
        sheet.at_least("faying_surface_mm", 2 * t, clause="5.2.1.2")
        d = _table_11(t, sheet, "5.2.9.2.11").next_up("d_T", "hull_screw_mm")
        sheet.at_least("diameter_mm", d, clause="5.2.9.2.11")
        d = sheet.given("d", self.diameter_mm, "mm") if self.diameter_mm else d
        sheet.at_most("pitch_mm", 12 * d, clause="5.2.9.2.11")
        sheet.at_least("penetration_mm", t, clause="5.2.9.2.11")


class ButtStrap(Part):
    """Strap behind a butt in single skin planking."""

    kind = "butt_strap"

    material: Annotated[Literal["wood", "metal"], Field(description="Of the strap.")]
    plank_width_mm: PlankWidth
    thickness_mm: Annotated[Plank, Field(ge=1, description="Of the strap.")] = None
    count: Annotated[Count, Field(description="Through fastenings in each plank end.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = plank_thickness(HULL, boat, sheet)
        sheet.at_least("thickness_mm", t if self.material == "wood" else t / 6, clause="5.2.9.2.5")
        bands = ((100, 3), (200, 4), (250, 5))
        count = next((constant(n) for under, n in bands if self.plank_width_mm < under), None)
        if count is None:
            count = sheet.referred("n", "The clause ends at planks under 250 mm wide.")
        sheet.at_least("count", count, clause="5.2.9.2.6")


class PlywoodJoint(Part):
    """Seam, butt strap or frame fastening of plywood, by Tables 12 and 13."""

    kind = "plywood_joint"
    swahili = "Jongo"

    joint: Annotated[
        Literal["keel_or_chine", "shelf", "butt_strap", "frame"],
        Field(description="What it lands on. Any other longitudinal counts as a shelf."),
    ]
    in_deck: Annotated[bool, Field(description="In the deck, not the hull.")] = False
    fastening: Annotated[Literal["screw", "copper_nail"], Field(description="Its type.")] = "screw"
    width_mm: Annotated[Size, Field(description="Of the landing or the strap.")] = None
    thickness_mm: Annotated[Plank, Field(description="Of a butt strap.")] = None
    diameter_mm: Diameter = None
    nail_gauge: Annotated[Count, Field(description="Imperial Standard Wire Gauge.")] = None
    rows: Annotated[Count, Field(description="Of fastenings.")] = None
    pitch_mm: Pitch = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t = plank_thickness(DECK if self.in_deck else HULL, boat, sheet)
        t = sheet.citing(readings.CROSS_REFERENCES, t)
        clause = {"butt_strap": "5.2.9.4.4", "frame": "5.2.9.4.5"}.get(self.joint, "5.2.9.4.2")
        row = Row(table(13 if self.joint == "butt_strap" else 12, "plywood_mm"), t, sheet, clause)
        if self.fastening == "screw":
            sheet.at_least("diameter_mm", row.next_up("d_T", "screw_mm"), clause=clause)
        else:
            sheet.at_most("nail_gauge", row.next_down("g_T", "nail_swg"), clause=clause)
        if self.joint == "frame":
            sheet.at_most("pitch_mm", 75, clause=clause)
            return
        sheet.at_least("width_mm", row.read("b_T", f"{self.joint}_mm"), clause=clause)
        if self.joint == "butt_strap":
            sheet.at_least("thickness_mm", t, clause=clause)
            rows = sheet.citing(readings.STRAP_ROWS, row.next_up("n_T", "rows"))
            sheet.at_least("rows", rows, clause=clause)
        else:
            sheet.at_most("pitch_mm", 50, clause=clause)
            two = sheet.citing(readings.SEAM_ROWS, constant(2))
            reason = "Table 12 no longer shows up to which thickness one row will do."
            sheet.at_least("rows", two, clause=clause, discretion=reason)


class Scarph(Part):
    """Scarph, the strap behind one made in place in plywood, or a grown frame's butt clamp."""

    kind = "scarph"
    swahili = "Skafu"

    joint: Annotated[
        Literal[
            "keel",
            "stem",
            "frame",
            "frame_clamp",
            "planking",
            "plywood",
            "backing_strap",
            "stringer",
            "chine",
            "lamination",
        ],
        Field(description="A hog counts as a keel. Stem is the joint of stem and keel."),
    ]
    joined_mm: Annotated[
        Real,
        Field(
            ge=3,
            le=1000,
            description="The keel's moulding, a frame's or chine's siding (a single planked "
            "hull's chine: its moulding), the scarphed side of a stringer, or a thickness.",
        ),
    ]
    length_mm: Annotated[Length, Field(description="Of the scarph, clamp or strap.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        centreline = self.joint == "stem" and not boat.hard_chine
        times, clause = _SCARPHS["keel" if centreline else self.joint]
        sheet.at_least("length_mm", times * sheet.given("s", self.joined_mm, "mm"), clause=clause)
        if self.joint == "keel" and boat.hard_chine and boat.length_m < 10:
            reason = "Under 10 m only a laminated keel or hog may be in more than one length."
            sheet.at_most("scarphs", 0, offered=1, clause="5.3.1.3", discretion=reason)
        elif self.joint == "keel" and not boat.hard_chine and boat.length_m <= 10:
            sheet.at_most("scarphs", 0, offered=1, clause="5.2.1.3")


class LayerOverlap(Part):
    """Overlap of the planks in two diagonal layers that are laid parallel."""

    kind = "layer_overlap"
    only_on = "hard_chine"

    plank_mm: Annotated[Real, Field(ge=2, le=60, description="Thickness of one layer's planks.")]
    plank_width_mm: PlankWidth
    overlap_mm: Annotated[Size, Field(description="From a seam to the next layer's.")] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        t, b = sheet.given("t", self.plank_mm, "mm"), sheet.given("b", self.plank_width_mm, "mm")
        sheet.at_least("overlap_mm", 4 * t, clause="5.3.13.2")
        sheet.at_most("greatest_overlap_mm", b / 2, offered=self.overlap_mm, clause="5.3.13.2")
