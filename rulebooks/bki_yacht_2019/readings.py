"""Doubtful prints in Section 1, and in the factors and loads that every part uses."""

from rulebooks.readings import Doubt, Option, Reading

MACHINERY_TRIM = Reading(
    "machinery_trim",
    "1.A.8.2",
    Doubt.INTERPRETED,
    "Table 1.1 has machinery work at 15° of trim, though other installations need only 10° and "
    "no other row asks more of machinery. It is taken as printed.",
)
STEEL_FACTOR = Reading(
    "steel_factor",
    "2.B.2.2",
    Doubt.INTERPRETED,
    "Table 2.1 governs at its own strengths, with 0.68 at 390 N/mm², and the formula elsewhere.",
)
ALUMINIUM_FACTOR = Reading(
    "aluminium_factor",
    "2.B.3.8",
    Doubt.CORRECTED,
    "k is always computed, as Table 2.6 misprints one (1.61 for 1.17). An alloy has the lower of "
    "its welded and its annealed strengths.",
)
HIGH_SPEED = Reading(
    "high_speed_threshold",
    "2.D.3.1.1",
    Doubt.TWO_READINGS,
    "The high speed threshold is printed with the fifth root of the volume, and in 2.G.2.1 with "
    "the sixth. The volume is the displacement over 1.025.",
    (Option("fifth", "Fifth root, as printed", 5), Option("sixth", "Sixth root", 6)),
)
SCANTLING_LENGTH = Reading(
    "scantling_length_unit",
    "2.D.3.1.3",
    Doubt.CORRECTED,
    "The scantling length is printed in mm. It is the mean of two lengths in m.",
)
PANEL_SIZE = Reading(
    "panel_size_factor",
    "2.D.3.2.1",
    Doubt.TWO_READINGS,
    "The denominator of f is printed as a product, which leaves c_p at about 1 for any panel. "
    "A sum would make it fall as the panel grows.",
    (Option("product", "55 L_SC × 550, as printed", 1), Option("sum", "55 L_SC + 550", 2)),
)
HULL_LOAD = Reading(
    "hull_load_terms",
    "2.D.3.2.1",
    Doubt.INTERPRETED,
    "c_L is interpolated on L between 24 and 48 m, and the angle is in degrees. A stiffener's a is "
    "its spacing. x runs from the aft end of the waterline, which lies T_H above base. A member is "
    "outside the ballast keel area of the missing Fig. 2.19 unless the design says otherwise.",
)
HOUSE_LOAD = Reading(
    "superstructure_load",
    "2.D.3.4",
    Doubt.INTERPRETED,
    "p_D is that of the weather deck below, at the depth H or at the member if that is lower, and "
    "with its minimum of 6 kN/m².",
)

MATERIALS = (STEEL_FACTOR, ALUMINIUM_FACTOR)
LOADS = (HIGH_SPEED, SCANTLING_LENGTH, PANEL_SIZE, HULL_LOAD, HOUSE_LOAD)
