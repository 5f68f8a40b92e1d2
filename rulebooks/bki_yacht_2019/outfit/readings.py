"""The doubtful prints of 2.H to 2.L."""

from rulebooks.readings import Doubt, Option, Reading

OVERFLOW = Reading(
    "detached-tank-overflow",
    "2.H.5.2",
    Doubt.TWO_READINGS,
    "The overflow counts as at least 2 m high, but the text does not say above what.",
    (Option("top", "above the tank's top", 1), Option("point", "above the load point", 0)),
)
CHAINPLATE = Reading(
    "chainplate-load",
    "2.I.2.3.1",
    Doubt.CORRECTED,
    "F is in N here, though 2.I.2.1 gives it in kN. With Fig. 2.26 gone, a is the metal beyond "
    "the hole in the line of pull and c that beside it, both from the hole's edge.",
)
KEEL_ROOT = Reading(
    "keel-bolt-arms",
    "2.I.3.2.2",
    Doubt.INTERPRETED,
    "With Fig. 2.27 gone, b_bi is the distance across a pair of bolts and b_ki the breadth of the "
    "keel root there. A pair counts once in the sum, as only one of its bolts is in tension.",
)
RUDDER_AREA = Reading(
    "rudder-area-factors",
    "2.J.1.3",
    Doubt.CORRECTED,
    "c_3 (1.0 or 0.8) goes by the profile, and c_4 (1.0 or 1.5) by the propeller jet.",
)
OVERBALANCE = Reading(
    "overbalanced-rudder",
    "2.J.2.1.2",
    Doubt.INTERPRETED,
    "Where the centre of pressure is ahead of the stock, the lever counts by its size.",
)
STOCK_UNIT = Reading(
    "stock-diameter-unit",
    "2.J.3.2.1",
    Doubt.CORRECTED,
    "D_1 is in cm here and in mm in 2.J.6.2.1. It is worked in mm, without the factor 0.1.",
)
HORN_COMPLIANCE = Reading(
    "horn-compliance",
    "2.J.3.3.2",
    Doubt.CORRECTED,
    "(dλ) is (d − λ), and K_12 and K_22 are swapped. The second term of K_22 has no 2 below it, "
    "or a uniform horn would not come to the d³/3EJ of one support.",
)
SPADE = Reading(
    "spade-dimensions",
    "2.J.3.3.3",
    Doubt.INTERPRETED,
    "With the figures gone, the formulas show what the lengths are: x_1 is the chord at the tip, "
    "ℓ_10 the blade below x_2, ℓ_20 the length above that, and ℓ_30 runs to the upper bearing.",
)
TUBULAR_STOCK = Reading(
    "tubular-stock",
    "2.J.3.1.1",
    Doubt.INTERPRETED,
    "The formulas are for a solid stock. A tube is compared with it by section modulus: a weaker "
    "one fails, and any other is referred, as the book says nothing of its wall.",
)
SOLE_PIECE_MOMENT = Reading(
    "sole-piece-moment",
    "2.J.3.3.3",
    Doubt.GONE,
    "The moments and forces of a rudder on a sole piece (item .4) are gone. They are entered "
    "from the designer's direct analysis.",
)
TRUNK = Reading(
    "trunk-stress",
    "2.J.3.4",
    Doubt.INTERPRETED,
    "The trunk is a round cantilever under the neck bearing's force, with half its area in shear.",
)
STRESS_LIMITS = Reading(
    "rudder-stress-limits",
    "2.J.4.4",
    Doubt.CORRECTED,
    "The equivalent stresses of 2.J.4.4, 5.4 and 7.1.4 are upper limits, though printed with =.",
)
CONE_PRESSURE = Reading(
    "cone-bending-pressure",
    "2.J.6.3.2.3",
    Doubt.CORRECTED,
    "P_b has ℓ² in the denominator, as P_req2 has.",
)
BODY_STEEL = Reading(
    "rudder-body-steel",
    "2.J.7.1.3",
    Doubt.TWO_READINGS,
    "The permissible stresses are divided by k, but 2.J.1.4.4 leaves higher ones to be settled "
    "case by case.",
    (
        Option("normal", "no credit for higher strength steel", 1),
        Option("factor", "k as it is", 0),
    ),
)
CUT_OUT_STRESSES = Reading(
    "cut-out-stresses",
    "2.J.7.1.4",
    Doubt.INTERPRETED,
    "These stresses are for normal strength steel (2.J.1.4.4). For a weaker metal they are "
    "divided by k; for a stronger one they are not raised.",
)
CUT_OUT_RADIUS = Reading(
    "cut-out-radius",
    "2.J.7.1.4",
    Doubt.TWO_READINGS,
    "The least radius is given as 4 to 5 times the plate's thickness.",
    (Option("five", "5 thicknesses", 5), Option("four", "4 thicknesses", 4)),
)
PLATING_MINIMUM = Reading(
    "rudder-plating-minimum",
    "2.J.7.2.1",
    Doubt.CORRECTED,
    "The least thickness of bottom shell stands in Table 2.19, not in Table 2.18.",
)
SQUARE_RIG = Reading(
    "square-rig-windage",
    "2.K.2.1",
    Doubt.INTERPRETED,
    "A square rig raises the whole numeral of the same hull without a rig. Any other rig is "
    "added to the profile area.",
)
K1_CHAIN = Reading(
    "k1-chain-1220",
    "2.K.4.1",
    Doubt.TWO_READINGS,
    "Table 2.23 prints d_1 = 64 for numerals of 1220 to 1300 and for the next range; the "
    "column's steps suggest 62.",
    (Option("printed", "64 as printed", 64), Option("stepped", "62", 62)),
)
K2_CHAIN = Reading(
    "k2-chain-1300",
    "2.K.4.1",
    Doubt.CORRECTED,
    "In Table 2.23, d_2 for numerals of 1300 to 1390 is 56, between 54 and 58, not 65.",
)
ROUND_LOCKER = Reading(
    "round-chain-locker",
    "2.K.5.1",
    Doubt.TWO_READINGS,
    "The greatest diameter of a round locker is given as 30 to 35 times the chain's.",
    (Option("thirty", "30 diameters", 30), Option("thirty-five", "35 diameters", 35)),
)
FLOATATION = Reading(
    "tank-floatation",
    "2.H.5.1.2",
    Doubt.INTERPRETED,
    "The book gives no formula. The uplift is the buoyancy of the empty tank in sea water, with "
    "nothing taken off for its weight. The equivalent stress is held to the yield stress.",
)
HORN_WEBS = Reading(
    "horn-webs",
    "2.J.5.10",
    Doubt.INTERPRETED,
    "With Fig. 2.39 gone, the total modulus is that which the horn needs at its root.",
)

READINGS = (
    FLOATATION,
    HORN_WEBS,
    OVERFLOW,
    CHAINPLATE,
    KEEL_ROOT,
    RUDDER_AREA,
    OVERBALANCE,
    STOCK_UNIT,
    HORN_COMPLIANCE,
    SPADE,
    TUBULAR_STOCK,
    SOLE_PIECE_MOMENT,
    TRUNK,
    STRESS_LIMITS,
    CONE_PRESSURE,
    BODY_STEEL,
    CUT_OUT_STRESSES,
    CUT_OUT_RADIUS,
    PLATING_MINIMUM,
    SQUARE_RIG,
    K1_CHAIN,
    K2_CHAIN,
    ROUND_LOCKER,
)
