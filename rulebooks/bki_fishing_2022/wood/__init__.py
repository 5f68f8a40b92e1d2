"""2.C and 5.B: wooden hulls and their timber."""

from pathlib import Path

from rulebooks.bki_fishing_2022.wood import (
    backbone,
    bulkheads,
    fastenings,
    floors,
    framing,
    planking,
)
from rulebooks.bki_fishing_2022.wood.outline import lacking, usual_members
from rulebooks.bki_fishing_2022.wood.readings import READINGS
from rulebooks.procedure import Condition, read_clauses

__all__ = ["READINGS", "lacking", "usual_members"]

MEMBERS = (
    backbone.Keel,
    backbone.Stem,
    backbone.TransomBeam,
    planking.Planking,
    floors.GrownFloor,
    floors.PlankFloor,
    floors.PlateFloor,
    floors.FlatBarFloor,
    floors.AngleFloor,
    framing.Frame,
    framing.SteelWebFrame,
    planking.BeamShelf,
    planking.MastShelf,
    planking.BilgePlank,
    framing.DiagonalBrace,
    planking.DeckPlanking,
    planking.CoveringBoard,
    framing.DeckBeam,
    planking.Carline,
    framing.HangingKnees,
    planking.HouseSide,
    planking.HouseDeck,
    bulkheads.Bulkhead,
    bulkheads.BulkheadStiffener,
    fastenings.BackboneBolts,
    fastenings.FloorBolts,
    fastenings.PlankScrews,
    fastenings.PlankButts,
    fastenings.FrameJoint,
    fastenings.KneeScrews,
)
CLAUSES = read_clauses(Path(__file__).with_name("clauses.csv"))
FEATURES = {
    "wood_glued": "Glued or laminated timber",
    "wood_house": "Wooden deckhouse or coachroof",
    "wood_mast": "Mast on a wooden hull",
}
CONDITIONS = tuple(
    Condition(key, subject, clause, low, high, credible=(0, top), feature="wood_glued")
    for key, subject, clause, low, high, top in (
        ("wood_moisture_percent", "Moisture of timber to be glued", "5.B.8.2.1", 8, 14, 100),
        (
            "moisture_gap_percent",
            "Difference in moisture across a joint",
            "5.B.8.2.1",
            None,
            4,
            100,
        ),
        ("glued_surface_c", "Temperature of surfaces to be glued", "5.B.8.2.2", 15, None, 55),
        ("glueing_air_c", "Air temperature while glue cures", "5.B.8.2.4", 15, None, 55),
        ("glueing_humidity_percent", "Humidity while glue cures", "5.B.8.2.4", 45, None, 100),
        ("glue_line_mm", "Thickness of the glue line", "5.B.8.2.6", None, 1, 10),
    )
)

# For the book's yardstick: what is worse for being smaller, for being larger, and found by test.
SCANTLINGS = frozenset(
    [
        "thickness_mm",
        "height_mm",
        "depth_mm",
        "siding_mm",
        "moulding_mm",
        "end_moulding_mm",
        "head_mm",
        "area_cm2",
        "section_modulus_cm3",
        "rabbet_mm",
        "scarf_mm",
        "arm_mm",
        "end_width_mm",
        "end_thickness_mm",
        "bolt_mm",
        "arm_bolt_mm",
        "throat_bolt_mm",
        "screw_mm",
        "length_mm",
        "shift_m",
        "width_mm",
    ]
)
SPANS = frozenset({"spacing_mm", "span_m", "pitch_mm", "plank_width_mm"})
STRENGTHS = frozenset({"density_kgm3"})
