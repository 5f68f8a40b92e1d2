"""The doubtful prints of the draft, and how each is read."""

from rulebooks.readings import Doubt, Option, Reading

LENGTH = Reading(
    "length",
    "3.1.3",
    Doubt.INTERPRETED,
    "The length as typed is the key of every table, for hard chine hulls too. Annexes C and D "
    "enter the tables with the length overall, which asks for more than the mean of 3.1.3.",
)
SPECIES = Reading(
    "species",
    "4.2.1",
    Doubt.INTERPRETED,
    "A species takes the lightest air-dried density that Annex A prints under its name. One that "
    "is not there by name, or whose figure is blank or marked (G), needs its density typed. A "
    "species that Table 1 does not list for the member must reach the density of Table 2.",
)
DENSITY = Reading(
    "density",
    "5.1.4",
    Doubt.INTERPRETED,
    "Density corrects a siding or a thickness, and with the siding an area or a modulus, all by "
    "at most 6 % downwards. It corrects no moulding and no plywood, and comes before any "
    "correction for spacing. The notes to Tables 21 and 29 make their standard 960 kg/m³.",
)
UNLISTED_DENSITY = Reading(
    "unlisted-density",
    "5.1.3",
    Doubt.INTERPRETED,
    "Table 2 omits some members. A hog counts as a keel and a chine as a stringer. Bulkheads take "
    "the 560 kg/m³ of the stringers that Table 1 groups them with, and earn no reduction. The "
    "stiffeners and margins of Table 22 repeat those of Table 21, and so take its 960 kg/m³.",
)
PROPORTIONS = Reading(
    "proportions",
    "5.2.5.3.2",
    Doubt.INTERPRETED,
    "Where a modulus is to be kept, the moulding is worked out for the siding offered, as in the "
    "example under Table 22. A siding narrower than the table's, by more than a closer spacing "
    "accounts for, is referred, as it must still take the fastenings. So is a beam that is "
    "shallower than the table's by more than that.",
)
ANGLES = Reading(
    "angles",
    "Table 16",
    Doubt.INTERPRETED,
    "A steel angle is compared with the table's by section modulus, with square corners and "
    "without plating, and that modulus is interpolated between rows.",
)
FRAME_COLUMNS = Reading(
    "table-4",
    "Table 4",
    Doubt.CORRECTED,
    "The heads are garbled. After the two depths come Types 1 to 4, the intermediate bent frames "
    "and the spacings of Types 5 to 7. Annex C confirms Type 2.",
)
FLOOR_BOLTS = Reading(
    "table-6",
    "Table 6",
    Doubt.CORRECTED,
    "The depth is in m, and notes 3 and 4 are the numbers of bolts in an arm, as in 5.2.6.4.2. An "
    "arm of just 250 mm takes four.",
)
CROSS_REFERENCES = Reading(
    "cross-references",
    "5.2.9.1.3",
    Doubt.CORRECTED,
    "Many clauses name the table before or after the one that they mean. Frame spacing and grown "
    "frames are in Table 4, planking in Table 10, its fastenings in Table 11, plywood seams and "
    "fastenings in Table 12, steel in Tables 15 and 16, and bottom stringers in Table 25.",
)
TABLE_SPACING = Reading(
    "table-spacing",
    "5.2.9.1.4",
    Doubt.INTERPRETED,
    "No spacing is given, so no correction is made. The thickness holds for the table's spacing "
    "only.",
)
PLANK_FASTENINGS = Reading(
    "table-11",
    "Table 11",
    Doubt.CORRECTED,
    "The row printed 36.5 is 35.5, in steps of 1.5 mm. Between rows the larger fastening and the "
    "greater number are taken.",
)
SEAM_ROWS = Reading(
    "table-12",
    "Table 12",
    Doubt.GONE,
    "The cells that say which seams take one row of fastenings and which two are unreadable. Two "
    "rows pass, and one is referred.",
)
STRAP_ROWS = Reading(
    "table-13",
    "Table 13",
    Doubt.INTERPRETED,
    "Each note on fastening holds from the row that it stands in: two rows up to 16 mm, and three "
    "above.",
)
CABIN_BEAMS = Reading(
    "table-16",
    "Table 16",
    Doubt.CORRECTED,
    "The second, lighter half is headed upper deck again. By the title it is for cabin decks.",
)
DENSE_DECK = Reading(
    "dense-deck",
    "5.2.11.1.4",
    Doubt.INTERPRETED,
    "The 12 % takes the place of the 6 % of 5.1.4, and needs more than 720 kg/m³ even of teak.",
)
PILLAR = Reading(
    "pillar",
    "5.2.12.2",
    Doubt.CORRECTED,
    "The first letter l in the bracket is the figure 1, which reproduces Table 17.",
)
PILLAR_SPACING = Reading(
    "pillar-spacing", "5.2.12.4", Doubt.CORRECTED, "The sign before 500 mm is a plus."
)
WEB_SPACING = Reading(
    "table-25",
    "Table 25",
    Doubt.TWO_READINGS,
    "As printed, the ratio in note 2 lightens a stringer whose web frames are further apart. The "
    "words of the note ask for the opposite.",
    (
        Option("printed", "The ratio as printed: table spacing over actual", -2),
        Option("inverted", "The ratio inverted: actual spacing over the table's", 2),
    ),
)
SIDE_STRINGERS = Reading(
    "side-stringers",
    "5.3.7.2",
    Doubt.INTERPRETED,
    "The 60 % is taken of the siding, and so of area and modulus, not of both dimensions.",
)
CHINE_AREA = Reading(
    "table-26",
    "Table 26",
    Doubt.INTERPRETED,
    "At 12, 18, 22 and 24 m the area is not quite siding × moulding. The printed area governs.",
)

READINGS = (
    LENGTH,
    SPECIES,
    UNLISTED_DENSITY,
    DENSITY,
    PROPORTIONS,
    FRAME_COLUMNS,
    FLOOR_BOLTS,
    CROSS_REFERENCES,
    TABLE_SPACING,
    PLANK_FASTENINGS,
    SEAM_ROWS,
    STRAP_ROWS,
    ANGLES,
    CABIN_BEAMS,
    DENSE_DECK,
    PILLAR,
    PILLAR_SPACING,
    WEB_SPACING,
    SIDE_STRINGERS,
    CHINE_AREA,
)
