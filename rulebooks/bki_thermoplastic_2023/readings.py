"""The doubtful prints of this book."""

from rulebooks.readings import Doubt, Reading

LIMITS = Reading(
    "bare-figures",
    "Table 2.2",
    Doubt.INTERPRETED,
    "A strength or modulus printed without “min.” is a minimum, as 4.B.1.3 asks for at least "
    "these properties. LDPE's flexural strength of 8 to 15 is a minimum of 8, and MDPE's creep "
    "of 2.0 % a maximum.",
)
LDPE_MODULUS = Reading(
    "ldpe-modulus",
    "Table 2.2",
    Doubt.GONE,
    "LDPE's modulus of 4.5 N/mm² is below its yield stress and far from MDPE's 350, so it cannot "
    "be the figure meant.",
)
TYPICAL_VALUES = Reading(
    "typical-values",
    "Table 2.3",
    Doubt.INTERPRETED,
    "The HDPE figures are typical values, so a value outside one is referred. The rows that point "
    "to LDPE take the limits of Table 2.2.",
)
POINTS = Reading(
    "twenty-points",
    "3.B.2",
    Doubt.INTERPRETED,
    "Each member has its own 20 points. Of more, each run of 20 and the whole must reach the mean. "
    "Where the formula does not settle the thickness, the approved one is the rule thickness.",
)
ROUNDING = Reading(
    "rounding",
    "3.B.4",
    Doubt.INTERPRETED,
    "The required thickness is the formula's value, and an offer passes from 97 % of it. The "
    "as-built test of 3.B.2 is separate, and takes the full value.",
)
PRESSURE_TABLES = Reading(
    "pressure-factors",
    "3.C.2.1.1",
    Doubt.INTERPRETED,
    "Tables 3.1 and 3.2 are interpolated in speed and length, and below 10 kn the 10 kn row "
    "holds. Table 3.2 is the side's. L is the overall length of 1.A.6.",
)
INNER_HULL = Reading(
    "inner-hull",
    "3.C.2.1.2",
    Doubt.INTERPRETED,
    "The inner hull takes 0.8 of t computed with its own spacing.",
)
LEAST_MODULUS = Reading(
    "least-modulus",
    "3.C.2.2.5",
    Doubt.INTERPRETED,
    "The 15 cm³ holds for every ordinary stiffener of hull and deck, whichever method sized the "
    "plating.",
)
BOTH_WAYS = Reading(
    "process-tolerances",
    "4.B.2.5",
    Doubt.INTERPRETED,
    "The tolerances of 5 °C here and 1 minute in 4.B.2.6 are printed with a plus sign alone. They "
    "limit variation, so they are applied both ways.",
)
ENGINE_BANDS = Reading(
    "engine-bands",
    "A.B.2.1",
    Doubt.INTERPRETED,
    "A power between two bands of Table A.1 or A.2 takes the higher. Table A.2 is entered with "
    "the power of both engines together.",
)
ONE_PERSON = Reading(
    "one-person-test",
    "A.B.4.2.1",
    Doubt.INTERPRETED,
    "The calculation of Annex A, C stands in for the load test only, so a boat under 4.8 m always "
    "has the one-person test.",
)
TEST_LOAD = Reading(
    "test-load",
    "A.B.4.3.1",
    Doubt.CORRECTED,
    "In Table A.5, “10PL” is 10 P.",
)
LEVEL_FLOTATION = Reading(
    "level-flotation",
    "A.B.4.3.3",
    Doubt.INTERPRETED,
    "The book does not say which boats must float level, and has no other criterion for the load "
    "test, so all must.",
)
BUOYANT_VOLUME = Reading(
    "buoyant-volume",
    "A.C.2",
    Doubt.INTERPRETED,
    "Test weights and replacement masses add no volume. An inboard engine counts as its "
    "replacement mass or as itself less its buoyancy, whichever is more. Low density material "
    "counts less the 8 % of water that it may take up.",
)

READINGS = (
    *(LIMITS, LDPE_MODULUS, TYPICAL_VALUES),
    *(POINTS, ROUNDING, PRESSURE_TABLES, INNER_HULL, LEAST_MODULUS, BOTH_WAYS),
    *(ENGINE_BANDS, ONE_PERSON, TEST_LOAD, LEVEL_FLOTATION, BUOYANT_VOLUME),
)
