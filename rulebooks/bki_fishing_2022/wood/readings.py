"""The doubtful prints of 2.C and 5.B."""

from rulebooks.readings import Doubt, Option, Reading

DENSITY = Reading(
    "wood-density",
    "2.C.1.2.2",
    Doubt.INTERPRETED,
    "Each standard density stands for a group of members: 700 kg/m³ for the backbone, floors and "
    "frames, 560 for the shell, knees, carlines and reinforced beams, and 450 for decks, beams, "
    "shelves and bilge planks. The ratio multiplies each tabulated size, area or modulus, but no "
    "arm length, plywood or house side.",
)
SPECIES = Reading(
    "wood-species",
    "5.B.2",
    Doubt.CORRECTED,
    "In Table 5.1 the mahogany of 640 kg/m³ is sapele. In Table 5.2 the digit 1 in a class is a "
    "Roman I. A species is judged by the worst of its classes, and where it has no mean density "
    "by its least.",
)
SPECIES_GONE = Reading(
    "wood-species-gone",
    "5.B.2",
    Doubt.GONE,
    "Table 5.2 has lost the durability of laban, lara and perepat laut, and its densities for "
    "meranti batu and pasang are unreliable.",
)
PLANKING = Reading(
    "wood-planking",
    "2.C.2.1",
    Doubt.INTERPRETED,
    "Planking is the value of Table 2.22, times its own spacing over the table's, times the "
    "standard density over its own.",
)
RANGES = Reading(
    "wood-ranges",
    "2.C.2.1",
    Doubt.INTERPRETED,
    "Where a limit is printed as a range, such as a greatest width of 75 to 85 mm or a least "
    "length of 2 to 2.5 thicknesses, any value within the range meets it.",
)
BULKHEAD_ROOT = Reading(
    "wood-bulkhead-root",
    "2.C.3.1",
    Doubt.TWO_READINGS,
    "With k under the root, as printed, a bulkhead is under a third as thick as the shell, and "
    "the clause's cap at the shell's thickness could never apply. With k outside it, it can.",
    (Option("printed", "k under the root, as printed", 0.5), Option("outside", "k outside", 1)),
)
STIFFENER_UNIT = Reading(
    "wood-stiffener-unit",
    "2.C.3.2",
    Doubt.CORRECTED,
    "The section modulus is in cm³, not mm, and C is that of 3.1.",
)
FLOOR_SPACING = Reading(
    "wood-floor-spacing",
    "2.C.4.5",
    Doubt.INTERPRETED,
    "Up to a numeral of 2.0 the tables give two spacings, between which sizes are interpolated. "
    "Beyond a table's spacing, the thickness or an angle's modulus changes in proportion, as the "
    "note to Table 2.25 has it. Table 2.24 allows no reduction.",
)
LAMINATED_FRAME = Reading(
    "wood-table-2-26",
    "2.C.5.1",
    Doubt.TWO_READINGS,
    "At 5.6 m, Table 2.26 prints 28.2 cm³ for laminated frames. The column's run gives 29.2.",
    (Option("printed", "28.2, as printed", 28.2), Option("faired", "29.2", 29.2)),
)
SOLID_BEAM = Reading(
    "wood-table-2-28",
    "2.C.7.2.1",
    Doubt.TWO_READINGS,
    "At 1.6 m, Table 2.28 prints 2.84 cm³ for solid beams. The column's run gives 2.48.",
    (Option("printed", "2.84, as printed", 2.84), Option("faired", "2.48", 2.48)),
)
SOLE_BEAM = Reading(
    "wood-sole-beam",
    "2.C.7.2.12",
    Doubt.INTERPRETED,
    "The modulus of a sole beam may fall to 75 % of the table's, not by 75 %.",
)
KNEES = Reading(
    "wood-knee-count",
    "2.C.7.2.9",
    Doubt.INTERPRETED,
    "Table 2.29 does not say whether it counts knees or pairs. It is taken to count each side.",
)
BRACE = Reading(
    "wood-table-2-29",
    "2.C.11.6",
    Doubt.TWO_READINGS,
    "Up to 50 m², Table 2.29 prints a brace 50 mm wide, lighter than the one before it. The "
    "column's run gives 70.",
    (Option("printed", "50 mm, as printed", 50), Option("faired", "70 mm", 70)),
)
KEEL_ROWS = Reading(
    "wood-table-2-31",
    "2.C.8.1",
    Doubt.CORRECTED,
    "In Table 2.31 the key printed 33.3 is 37, and the merged rows from 47 to 63 are parted.",
)
BOLT_BANDS = Reading(
    "wood-table-2-33",
    "2.C.11.1.1",
    Doubt.CORRECTED,
    "In Table 2.33 the band that starts at 46 ends at 60, where the next begins.",
)

READINGS = tuple(value for value in list(globals().values()) if isinstance(value, Reading))
