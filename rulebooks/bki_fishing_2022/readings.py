"""Doubtful prints in 2.A and 2.B."""

from rulebooks.readings import Doubt, Option, Reading

SIDE_LOAD = Reading(
    "side_load",
    "2.A.1.9.2",
    Doubt.CORRECTED,
    "Table 2.1 heads the side load P_dBM. It is the P_dSM that the tables of 2.B call up.",
)
BOTTOM_AFT = Reading(
    "bottom_aft",
    "2.B.6.2.3",
    Doubt.TWO_READINGS,
    "Table 2.1 has a lower load aft of 0.4 L, but 2.B.6.2.3 carries the bottom laminate over the "
    "whole length.",
    (Option("fore", "the fore load throughout", 1), Option("aft", "the aft load", 0)),
)
SPEED_CAP = Reading(
    "speed_cap",
    "2.A.1.9.3",
    Doubt.INTERPRETED,
    "v_max of Table 2.2 is the greatest speed to insert. A faster vessel is referred as a whole.",
)
FLOOR_SPEED = Reading(
    "floor_speed_factor",
    "2.A.1.9.3",
    Doubt.TWO_READINGS,
    "F_VF is printed with + 0.48. With − 0.48 its first bracket is 1 at v/√L_WL = 3.6, about "
    "where the other factors leave 1.",
    (Option("printed", "+ 0.48, as printed", 0.48), Option("minus", "− 0.48", -0.48)),
)
SHARED_SPEED_FACTORS = Reading(
    "shared_speed_factors",
    "2.A.1.9.3",
    Doubt.CORRECTED,
    "The rows of Table 2.2 each have one formula: F_VL is F_VBW, and F_VSF is F_VSW.",
)
RUDDER_ASPECT = Reading(
    "rudder_aspect",
    "2.A.3.2.1",
    Doubt.CORRECTED,
    "The keys of Table 2.4 are mixed with its values. Λ runs from 0.5 to 3.5 in steps of 0.25.",
)
RUDDER_LEVER = Reading(
    "rudder_lever",
    "2.A.3.2.2",
    Doubt.CORRECTED,
    "The lever is x_c − f, not their product.",
)
RUDDER_FIGURES = Reading(
    "rudder_figures",
    "2.A.3.2.2",
    Doubt.GONE,
    "Figures 2.3 to 2.11, which define x_c, f, r_min and the arms t, are not in the text. The "
    "designer enters these lengths, and the reviewer compares them with the figures.",
)
TUBULAR_STOCK = Reading(
    "tubular_stock",
    "2.A.3.3.1",
    Doubt.CORRECTED,
    "A tube has the modulus of a solid stock by D_a⁴ − D_i⁴, not by their sum.",
)
TILLER_STRESS = Reading(
    "tiller_stress",
    "2.A.3.4",
    Doubt.CORRECTED,
    "The limit is 0.35 of the yield strength. The printed 10⁻² belongs to the formula above it, "
    "and would allow under 1 N/mm². The arm takes the whole torque as its bending moment.",
)
COVER_BOLTS = Reading(
    "tank_cover_bolts",
    "2.A.6.2.5",
    Doubt.TWO_READINGS,
    "The bolt spacing is limited to 8 to 9 times the thickness.",
    (Option("eight", "8 times", 8), Option("nine", "9 times", 9)),
)
GENERAL = (
    *(SIDE_LOAD, SPEED_CAP, FLOOR_SPEED, SHARED_SPEED_FACTORS, RUDDER_ASPECT, RUDDER_LEVER),
    *(RUDDER_FIGURES, TUBULAR_STOCK, TILLER_STRESS, COVER_BOLTS),
)

FISHING_FACTORS = Reading(
    "fishing_factors",
    "2.B.2.2",
    Doubt.INTERPRETED,
    "1.2 on glass weight and 1.44 on section modulus multiply the governing value, minimums "
    "included.",
)
REDUCTIONS = Reading(
    "reduction_factors",
    "2.B.2.2.1",
    Doubt.INTERPRETED,
    "Most factors are upper bounds, so the stress must stay below the result. Ageing, scatter and "
    "moisture always count. A tank's load is called statistical, so it takes S = 2. The load "
    "changes 102, 103 and 106 are powers of ten.",
)
GLASS_CONTENT = Reading(
    "glass_content",
    "2.B.3.3",
    Doubt.INTERPRETED,
    "A ply schedule has 30 % glass in mat and 50 % in roving. Where that differs from the vessel's "
    "stated content, the more demanding of the two is used.",
)
TESTED_WEIGHT = Reading(
    "tested_weight_factor",
    "2.B.4.4.1",
    Doubt.CORRECTED,
    "The denominator of K_w is 1.88 − ψ, which makes K_w = 1 for the basic laminate.",
)
CURVATURE_BAND = Reading(
    "curvature_band",
    "2.B.4.4.2.4",
    Doubt.CORRECTED,
    "The middle band of f_k runs from 0.03 to 0.1, not to 1.",
)
PROFILE_MODULUS = Reading(
    "profile_modulus",
    "2.B.5.3",
    Doubt.INTERPRETED,
    "Figure 2.16 is gone. The formula is that of a hat, with f and F the areas of crown and plate "
    "in cm² and h the clear depth. A single web counts as half, and the smaller area as f.",
)
WEB_FACTOR = Reading(
    "web_factor",
    "2.B.5.5",
    Doubt.CORRECTED,
    "K_s is 1.30 ψ + 0.61, not 130 ψ + 0.61, which makes it 1 for the basic laminate.",
)
SIDE_LONGITUDINALS = Reading(
    "side_longitudinals",
    "2.B.7.3.1",
    Doubt.CORRECTED,
    "The second row of Table 2.12 is for side longitudinals, with F_VSL.",
)
SPACING_IN_METRES = Reading(
    "spacing_in_metres",
    "2.B.7.3.1",
    Doubt.CORRECTED,
    "In Tables 2.13 and 2.18, e is in m and there is no factor 10⁻³.",
)
PLYWOOD_ROW = Reading(
    "plywood_bonding_row",
    "2.B.7.1.7",
    Doubt.INTERPRETED,
    "Table 2.10 pairs a length with a plywood thickness. The heavier of their two rows applies.",
)
PLYWOOD_FLANGE = Reading(
    "plywood_bonding_flange",
    "2.B.7.1.7",
    Doubt.TWO_READINGS,
    "Table 2.10 has 155 mm between 90 and 130 mm. The other rows suggest 115 mm.",
    (Option("printed", "155 mm, as printed", 155), Option("in_order", "115 mm", 115)),
)
INSIDE_HOUSES = Reading(
    "beams_inside_houses",
    "2.B.8.2.1",
    Doubt.TWO_READINGS,
    "The reduction k_8 within a house is printed for L = 10 m. The sign was either ≥ or ≤.",
    (Option("from_10_m", "for L ≥ 10 m", 1), Option("up_to_10_m", "for L ≤ 10 m", -1)),
)
HOUSE_MINIMUM = Reading(
    "deckhouse_stiffener_minimum",
    "2.B.8.5.1",
    Doubt.TWO_READINGS,
    "The deckhouse minimum of Table 2.20 has no coefficient. In the proportion of the cabin's "
    "formulas it would be 3.85.",
    (Option("in_proportion", "3.85", 3.85), Option("printed", "1, as printed", 1)),
)


def _gone(key: str, clause: str, what: str) -> Reading:
    return Reading(key, clause, Doubt.GONE, f"The text has lost {what}.")


TANK_TABLE = _gone("table_2_14", "2.B.7.5.1", "Table 2.14, for integral tanks")
END_FACTORS = _gone("table_2_15_ends", "2.B.7.6.2", "the end factors F_fV and F_fH of Table 2.15")
PLYWOOD_FORMULA = _gone("plywood_formula", "2.B.7.6.8", "the formula for plywood bulkheads")
DECK_TABLE = _gone("table_2_16", "2.B.8.1.1", "Table 2.16, for deck laminates")
HOUSE_TABLE = _gone("table_2_19", "2.B.8.5.1", "Table 2.19, for deckhouse and cabin laminates")

GRP = (
    *(FISHING_FACTORS, GLASS_CONTENT, TESTED_WEIGHT, CURVATURE_BAND, PROFILE_MODULUS, WEB_FACTOR),
    *(BOTTOM_AFT, SIDE_LONGITUDINALS, SPACING_IN_METRES, PLYWOOD_ROW, PLYWOOD_FLANGE),
    *(REDUCTIONS, INSIDE_HOUSES, HOUSE_MINIMUM),
    *(TANK_TABLE, END_FACTORS, PLYWOOD_FORMULA, DECK_TABLE, HOUSE_TABLE),
)
