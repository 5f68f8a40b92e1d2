"""BKI Rules for Fibreglass Reinforced Plastic Ships, consolidated edition 2021."""

from datetime import date
from pathlib import Path

from rulebooks.bki_frp_2021 import (
    beams,
    bottom_girders,
    bulkheads,
    decks,
    fastenings,
    floors,
    frames,
    hull_girder,
    laboratory,
    openings,
    outline,
    pillars,
    readings,
    shell,
    superstructures,
    tanks,
)
from rulebooks.bki_frp_2021.ship import Particulars, Ship
from rulebooks.bki_frp_2021.survey import EXISTING_SHIP, FEATURES, NEW_CONSTRUCTION
from rulebooks.books import Book
from rulebooks.procedure import read_clauses

MEMBERS = (
    shell.Keel,
    shell.BottomShell,
    shell.ForwardBottom,
    shell.SideShell,
    shell.SandwichShell,
    shell.SuperstructureSide,
    decks.Deck,
    decks.SandwichDeck,
    decks.DeckOpening,
    frames.Frame,
    frames.SideLongitudinal,
    frames.WebFrame,
    bottom_girders.CentreGirder,
    bottom_girders.SideGirder,
    floors.Floor,
    floors.BottomTransverse,
    floors.BottomLongitudinal,
    floors.InnerBottom,
    beams.DeckBeam,
    beams.StrongBeam,
    beams.BeamBracket,
    beams.DeckGirder,
    pillars.Pillar,
    bulkheads.Bulkhead,
    bulkheads.SandwichBulkhead,
    bulkheads.PlywoodBulkhead,
    bulkheads.BulkheadStiffener,
    bulkheads.BulkheadGirder,
    tanks.TankBulkhead,
    tanks.SandwichTankBulkhead,
    tanks.PlywoodTankBulkhead,
    tanks.TankStiffener,
    tanks.TankGirder,
    superstructures.SuperstructureWall,
    superstructures.SuperstructureStiffener,
    superstructures.Casing,
    superstructures.CasingStiffener,
    openings.DoorSill,
    openings.HatchCoaming,
    openings.WoodenCover,
    hull_girder.HullGirder,
    fastenings.BoltedJoint,
    laboratory.BendingTest,
    laboratory.TensileTest,
    laboratory.GlassContentTest,
    laboratory.SandwichTensileTest,
    laboratory.SandwichShearTest,
)

BOOK = Book(
    id="bki-frp-2021",
    title="BKI Rules for Fibreglass Reinforced Plastic Ships, 2021",
    version="1",
    # The 2021 edition only consolidates the text that took effect with Corrigenda No. 1.
    in_force_from=date(2018, 7, 1),
    particulars=Particulars,
    vessel=Ship,
    members=MEMBERS,
    usual_members=outline.usual_members,
    lacking=outline.lacking,
    readings=readings.READINGS,
    clauses=read_clauses(Path(__file__).with_name("clauses.csv")),
    features=FEATURES,
    schemes=(NEW_CONSTRUCTION, EXISTING_SHIP),
)
