"""BKI Rules for Fibreglass Reinforced Plastic Ships, consolidated edition 2021."""

from datetime import date
from pathlib import Path

from rulebooks.bki_frp_2021 import bulkheads, readings
from rulebooks.bki_frp_2021.ship import Particulars, Ship
from rulebooks.bki_frp_2021.survey import FEATURES, NEW_CONSTRUCTION
from rulebooks.books import Book
from rulebooks.procedure import read_clauses

BOOK = Book(
    id="bki-frp-2021",
    title="BKI Rules for Fibreglass Reinforced Plastic Ships, 2021",
    version="1",
    # The 2021 edition only consolidates the text that took effect with Corrigenda No. 1.
    in_force_from=date(2018, 7, 1),
    particulars=Particulars,
    vessel=Ship,
    members=(bulkheads.BulkheadGirder,),
    usual_members=lambda ship: [],
    lacking=lambda ship, members: [],
    readings=(readings.BULKHEAD_GIRDER,),
    clauses=read_clauses(Path(__file__).with_name("clauses.csv")),
    features=FEATURES,
    schemes=(NEW_CONSTRUCTION,),
)
