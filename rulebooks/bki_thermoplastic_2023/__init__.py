"""BKI Guidelines for Thermoplastic Vessels, 2023 edition."""

from datetime import date
from pathlib import Path

from rulebooks.bki_thermoplastic_2023 import (
    as_built,
    flotation,
    materials,
    outline,
    readings,
    schemes,
    stability,
    structure,
)
from rulebooks.bki_thermoplastic_2023.vessel import Boat, Particulars
from rulebooks.books import Book
from rulebooks.procedure import read_clauses

BOOK = Book(
    id="bki-thermoplastic-2023",
    title="BKI Guidelines for Thermoplastic Vessels, 2023",
    version="1",
    in_force_from=date(2023, 12, 1),
    particulars=Particulars,
    vessel=Boat,
    members=(
        structure.BottomShell,
        structure.SideShell,
        structure.InnerHull,
        structure.OtherPlating,
        structure.Stiffener,
        materials.Material,
        stability.Freeboard,
        stability.LoadingCondition,
        stability.IncliningTest,
        flotation.Flotation,
        *as_built.RECORDS.values(),
        *as_built.SWAMPED_TESTS,
    ),
    usual_members=outline.usual_members,
    lacking=outline.lacking,
    readings=readings.READINGS,
    clauses=read_clauses(Path(__file__).with_name("clauses.csv")),
    features=schemes.FEATURES,
    implied_features=frozenset(schemes.IMPLIED_FEATURES),
    schemes=schemes.SCHEMES,
)
