"""The doubtful prints of Section 3, apart from stability."""

from rulebooks.readings import Doubt, Reading

FIRE_SCOPE = Reading(
    "fire-scope",
    "3.B.3",
    Doubt.INTERPRETED,
    "A yacht that falls under neither 3.B.2 nor 3.B.3, by tonnage and length, takes 3.B.3.",
)
FIRE_WATERS = Reading(
    "fire-restricted-waters",
    "3.B.2.1",
    Doubt.INTERPRETED,
    "Restricted waters are the ranges P and L, and protected waters the range T. The open deck "
    "is a space of negligible fire risk.",
)
FIRE_NOTE_E = Reading(
    "fire-table-note-e",
    "3.B.3.4.4",
    Doubt.CORRECTED,
    "In Table 3.1 the mark c on C and B-0 is note e, which is about just those classes and "
    "appears nowhere else.",
)
FIRE_DECKS = Reading(
    "fire-table-decks",
    "3.B.3.4.4",
    Doubt.INTERPRETED,
    "In Table 3.2 a row is the space below and a column the space above, so that accommodation "
    "under a control station needs A-60.",
)
DUCT_AREA = Reading(
    "fire-duct-area", "3.B.3.10.5", Doubt.CORRECTED, "The duct's area of 0.02 m is 0.02 m²."
)
FIRE_PUMP = Reading(
    "fire-pump-exponent",
    "3.C.2.2.2.1",
    Doubt.CORRECTED,
    "In Table 3.4 the exponent 2,1 is 2 with the mark of its footnote.",
)
VENTILATOR_AREA = Reading(
    "ventilator-area", "3.D.2.3.1", Doubt.CORRECTED, "The area of 1600 cm³ is 1600 cm²."
)
OPEN_COCKPIT = Reading(
    "full-width-cockpit",
    "3.D.4.4.1",
    Doubt.CORRECTED,
    "There is no 3.D.6. A cockpit of full width is drained as a well of its length, by 3.D.5.2.",
)
HELIDECK_FACTOR = Reading(
    "helideck-safety-factor", "3.F.3.2.2", Doubt.CORRECTED, "λ_f is the γ_f of Table 3.8."
)
WHEEL_PRINT = Reading(
    "wheel-print",
    "3.F.3.2.3",
    Doubt.INTERPRETED,
    "With Fig. 3.6 gone, f is the wheel's print and F the whole panel. The 5.12 is taken as "
    "printed; 5.2 would be continuous, and slightly lighter.",
)
HEELED_WATERLINE = Reading(
    "heeled-waterline",
    "3.D.4.4.3",
    Doubt.INTERPRETED,
    "The waterline at 15° of heel is taken to cut the upright one on the centreline, as it does "
    "on a wall-sided hull.",
)
DIAGONAL = Reading(
    "double-bottom-diagonal",
    "3.D.8.2.2",
    Doubt.INTERPRETED,
    "With Fig. 3.4 gone, the diagonal rises inboard from the base line at B/2. The frame is taken "
    "as straight between its points, which errs high where it is convex.",
)

READINGS = (
    HEELED_WATERLINE,
    DIAGONAL,
    FIRE_SCOPE,
    FIRE_WATERS,
    FIRE_NOTE_E,
    FIRE_DECKS,
    DUCT_AREA,
    FIRE_PUMP,
    VENTILATOR_AREA,
    OPEN_COCKPIT,
    HELIDECK_FACTOR,
    WHEEL_PRINT,
)
