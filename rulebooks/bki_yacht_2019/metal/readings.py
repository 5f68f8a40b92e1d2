"""Doubtful prints in 2.B to 2.D, for hulls of metal."""

from rulebooks.readings import Doubt, Option, Reading

BILGE_STRAKE = Reading(
    "bilge_strake_class",
    "2.B.2.3.2",
    Doubt.INTERPRETED,
    "The class of the bilge strake is lost from Table 2.3. It counts as special, like the rows "
    "above it. Amidships is L/2 aft of the waterline's forward end.",
)
CURVATURE = Reading(
    "curvature_range",
    "2.C.3",
    Doubt.INTERPRETED,
    "Below the printed range of h/s the factor is 1, and above it the factor keeps its last "
    "value. The designer takes h/s from Fig. 2.2, which the text lacks.",
)
BRACKET_MINIMUM = Reading(
    "bracket_minimum",
    "2.C.6.3.2",
    Doubt.INTERPRETED,
    "The minimum of 5.5 mm governs where the section's web is thinner.",
)
SNIPED_LOAD = Reading(
    "sniped_end_load",
    "2.C.6.4",
    Doubt.INTERPRETED,
    "The clause takes p from the Rules for Hull, so the designer states it. It counts as no less "
    "than the stiffener's own load of 2.D.3, and a tank takes the higher coefficient.",
)
RIGIDITY = Reading(
    "girder_rigidity",
    "2.C.8",
    Doubt.TWO_READINGS,
    "W may be the section modulus that the girder needs, or the one that it has.",
    (Option("required", "The modulus required", 1), Option("offered", "The modulus offered", 2)),
)
LOAD_CASE = Reading(
    "buckling_load_case",
    "2.C.10.2.1",
    Doubt.INTERPRETED,
    "The sketches of Tables 2.16 and 2.17 are missing, so the designer picks the load case, and "
    "the side that is b, from the printed book. No reduction factor exceeds 1, and the easier "
    "values in the footnotes of Table 2.17 are not taken.",
)
CURVED_FIELD = Reading(
    "curved_field_factor",
    "2.C.10.2.1",
    Doubt.CORRECTED,
    "Table 2.17 has lost λ from κ_y = 1.233 − 0.933 λ, which meets both neighbouring branches.",
)
LATERAL_BUCKLING = Reading(
    "lateral_buckling",
    "2.C.10.3.2",
    Doubt.CORRECTED,
    "The safety factor S applies as in 2.C.10.2.1, and 2a/(n·a) is 2a/(n·b). The lesser section "
    "modulus stands for both fibres.",
)
TRANSVERSE_STRESS = Reading(
    "stiffener_under_transverse_stress",
    "2.C.10.3.2",
    Doubt.GONE,
    "σ_y is lost from the formula for p_zy, along with the factors that belong to it, so a "
    "stiffener under σ_y is referred.",
)
SECTORIAL_MOMENT = Reading(
    "sectorial_moment",
    "2.C.10.3.3",
    Doubt.CORRECTED,
    "Table 2.18 divides by A_f + A_w, not by their product. e_f, which only the missing Fig. 2.7 "
    "shows, runs from the plate to the middle of the flange.",
)
CORNER_RADIUS = Reading(
    "corner_radius",
    "2.C.11.3.3",
    Doubt.GONE,
    "The lower limit of n is unreadable, so only the least radius and that for the greatest n "
    "are known.",
)
ALUMINIUM_ALLOWANCE = Reading(
    "aluminium_allowance",
    "2.D.4.1.2",
    Doubt.INTERPRETED,
    "Aluminium has no corrosion allowance unless one is stated. That holds only with the full "
    "protection of 2.B.6, and for plate rolled no thinner than its nominal size.",
)
ALLOWANCE_ADDED = Reading(
    "allowance_added",
    "2.D.4.3.1",
    Doubt.CORRECTED,
    "t_k is printed as a factor. It is added, after the rounding of 2.D.4.1.1. The minimums of "
    "Table 2.19 are neither rounded nor increased by it.",
)
SHEAR_AREA = Reading(
    "shear_area_unit",
    "2.D.4.4.3",
    Doubt.INTERPRETED,
    "The shear area has no printed unit. The formula gives cm².",
)
COINCIDENT_STRESSES = Reading(
    "equivalent_stress_at_ends",
    "2.D.4.5",
    Doubt.INTERPRETED,
    "At a constrained end the greatest bending and shear stresses coincide. Each is the "
    "permissible stress times the share of the section that its formula uses. Where only one end "
    "is constrained, it bears 5/8 of the load.",
)
ENGINE_GIRDER = Reading(
    "engine_girder",
    "2.D.4.7.5.1",
    Doubt.GONE,
    "The formula for the web of an engine girder is unreadable. Only its minimum is known.",
)
SEATING_UNITS = Reading(
    "seating_units",
    "2.D.4.8.1",
    Doubt.GONE,
    "The formulas for gear girders and engine floors do not balance in their units, and seem to "
    "have lost a factor. With e_1 in m they give a lower bound. A_s is in cm².",
)
GIRDER_FLANGE = Reading(
    "girder_flange",
    "2.C.7.2.3",
    Doubt.INTERPRETED,
    "The sketches of the note to 2.C.10.2.2 are gone. The compression is taken as even and direct, "
    "on a field with no restraint at its edges.",
)

READINGS = tuple(value for value in list(globals().values()) if isinstance(value, Reading))
