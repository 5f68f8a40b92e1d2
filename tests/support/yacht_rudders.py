"""The rudders of the yacht tests, and their loads at 12 knots, worked by hand."""

from math import cbrt, sqrt

STEEL = {"yield_mpa": 235, "tensile_mpa": 400}
PLATE = STEEL | {"material": "steel"}
# Λ = 2 and c = 1, so κ_1 = 4/3 and r = 0.33 − 0.15.
BLADE = STEEL | {
    "support": "spade",
    "section": "naca",
    "position": "in_jet",
    "area_m2": 2,
    "forward_area_m2": 0.3,
    "mean_height_m": 2,
    "astern_speed_kn": 4,
    "tip_chord_m": 0.8,
    "root_chord_m": 1.2,
    "neck_m": 0.2,
    "bearing_distance_m": 1.25,
}
SPADE = BLADE | {"kind": "rudder"}
PINTLED = {"centre_m": 1.2, "pintle_m": 2, "neck_moment_nm": 15_000}
ON_SOLE = SPADE | PINTLED | {"support": "sole_piece"}
UPPER = {"upper_area_m2": 0.6, "upper_height_m": 0.8, "upper_forward_area_m2": 0}
ON_HORN = SPADE | PINTLED | UPPER | {"support": "semi_spade"}
IN_TRUNK = SPADE | UPPER | {"support": "trunk_spade", "neck_chord_m": 1}

C_R = 132 * 2 * 12**2 * 4 / 3 * 1.1
Q_R = C_R * 0.18
M_R = C_R * 2 * (2 * 0.8 + 1.2) / (3 * 2)
M_B = C_R * 0.2 + M_R
B_1 = C_R * 1.2 / 2


def stock(Q, M=0, k=1):
    """The diameter at which the stresses of 2.J.3.2.1 reach 3^0.5 × 68/k."""
    return 4.2 * cbrt(k * sqrt(Q**2 + 4 / 3 * M**2))


D_T, D_1 = stock(Q_R), stock(Q_R, M_B)
Q_F = 0.02664 * (1.145 * D_T) ** 3
