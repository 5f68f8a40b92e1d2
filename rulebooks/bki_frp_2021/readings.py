"""The doubtful prints of this book."""

from rulebooks.readings import Doubt, Option, Reading

STRENGTH_FACTORS = Reading(
    "strength-factors",
    "1.C.4.2",
    Doubt.INTERPRETED,
    "f1 multiplies single skin thicknesses and f2, with its root as printed, section moduli. "
    "Neither reduces a breadth, a depth, a moment of inertia, the wall of a hat or an absolute "
    "minimum.",
)
SANDWICH_HULL = Reading(
    "sandwich-hull-factor",
    "1.C.4.2",
    Doubt.INTERPRETED,
    "f2 is granted to single skin construction, so a hull girder with a sandwich shell or deck "
    "takes no credit for a stronger laminate.",
)
ATTACHED_PLATE = Reading(
    "attached-plate",
    "1.C.4.4",
    Doubt.INTERPRETED,
    "The plate counts under each web and for 150 mm on either side of it, but never for more than "
    "the spacing, nor thicker than the design's panels there. Cores and bonding flanges do not "
    "count.",
)
PLY_THICKNESS = Reading(
    "ply-thickness",
    "1.C.7.1",
    Doubt.INTERPRETED,
    "Ply thickness is by the formula: 0.234 mm per 100 g/m² of mat at 30 % glass and 0.123 mm of "
    "roving at 50 %. The guidance figures, 0.25 and 0.16 mm, are thicker.",
)
SANDWICH_TEST = Reading(
    "sandwich-test-values",
    "4.D.4.6",
    Doubt.INTERPRETED,
    "A sandwich is to match its materials' own tests. These are taken as the strengths that the "
    "design uses: the core's in shear and the laminate's in tension.",
)
ADJACENT_BOTTOM = Reading(
    "adjacent-bottom",
    "7.B.1.2",
    Doubt.INTERPRETED,
    "The adjacent bottom is the thickest in the design unless the keel names one. A sandwich "
    "counts with its two skins together.",
)
SKIN_RATIO = Reading(
    "sandwich-skin-ratio",
    "7.C.3.1",
    Doubt.INTERPRETED,
    "α is the thinner skin over the thicker. Table 7.1 is not extended below α = 0.8 or beyond "
    "β = 0.2 to 1.0.",
)
GRADUAL_REDUCTION = Reading(
    "gradual-reduction",
    "7.D.1.1",
    Doubt.INTERPRETED,
    "A gradual reduction is linear, from the full value at the edge of the midship part to the "
    "reduced value at the end part.",
)
FORWARD_BOTTOM = Reading(
    "forward-bottom-floor",
    "7.D.3.1",
    Doubt.INTERPRETED,
    "The formula can give less than the ordinary bottom, in a short ship of deep draught. A "
    "strengthened bottom is never taken as thinner than the ordinary one.",
)
FORWARD_SANDWICH = Reading(
    "forward-sandwich-single-skin",
    "7.D.3.2",
    Doubt.CORRECTED,
    "t_f is printed as coming from C.3.1. It is the single skin thickness of D.3.1.",
)
TRANSVERSE_DECK = Reading(
    "transverse-deck-spacing",
    "8.B.1.2",
    Doubt.CORRECTED,
    "a is printed as the spacing of longitudinal beams. It is that of the transverse beams.",
)
SIDE_LONGITUDINAL_ENDS = Reading(
    "side-longitudinal-ends",
    "9.D.2.2",
    Doubt.CORRECTED,
    "The clause points to 1.1, the formula for transverse frames. It means 2.1.",
)
CENTRE_GIRDER_FACE = Reading(
    "centre-girder-face",
    "10.B.3",
    Doubt.INTERPRETED,
    "Only an area is printed. Its factors are the thickness, 0.4 L + 5, and the breadth, "
    "4 L + 30, as 10.B.5 and 10.H.1.2 treat them.",
)
SIDE_GIRDER_FACE = Reading(
    "side-girder-face",
    "10.C.2.2",
    Doubt.CORRECTED,
    "The formula printed as t_f gives the breadth of the face plate.",
)
DOUBLE_BOTTOM_GIRDER = Reading(
    "double-bottom-centre-girder",
    "10.F.2.2",
    Doubt.CORRECTED,
    "The clause points to B.1, which has no thickness. It means B.2.",
)
BEAM_LOAD = Reading(
    "beam-weather-load",
    "11.A.3",
    Doubt.INTERPRETED,
    "The two formulas for p replace the weather deck loads of 8.B.3.3, and no other load.",
)
GIRDER_LOAD = Reading("girder-weather-load", "12.A.3", Doubt.INTERPRETED, BEAM_LOAD.note)
SLENDERNESS = Reading(
    "pillar-slenderness",
    "12.B.3.1",
    Doubt.INTERPRETED,
    "λ takes ℓ in m and i in cm, and f is in cm². A slenderness at or past 2.72 for steel or 1.51 "
    "for wood fails.",
)
BULKHEAD_HEAD = Reading(
    "bulkhead-design-head",
    "13.B.2.4",
    Doubt.INTERPRETED,
    "h1 is 0.8 h + 1.2 m, for stiffeners and girders alike; the 1.2 m is not reduced.",
)
BULKHEAD_GIRDER = Reading(
    "bulkhead-girder-coefficient",
    "13.B.2.5",
    Doubt.TWO_READINGS,
    "C is printed as 3.4, but stiffeners have 20 and 30 and tank girders 42, so 34 may be meant.",
    (Option("printed", "C = 3.4, as printed", 3.4), Option("tenfold", "C = 34", 34)),
)
TANK_HEAD = Reading(
    "tank-head",
    "14.B.1",
    Doubt.INTERPRETED,
    "The head runs to the deck as printed, or to midway between the tank top and the overflow as "
    "in 14.B.2.4, whichever is greater.",
)
TANK_SKINS = Reading(
    "tank-sandwich-skins",
    "14.B.2.2",
    Doubt.CORRECTED,
    "The factor 3.6 of 7.C.3.2 and 13.B.2.2 is lost in print, and is restored.",
)
COAMING_BANDS = Reading(
    "coaming-length-bands",
    "17.A.2.1",
    Doubt.INTERPRETED,
    "Table 17.1 leaves out lengths of exactly 20 and 30 m. They take the higher coaming.",
)
DECKHOUSE_SILL = Reading(
    "deckhouse-sill",
    "17.A.5.2.3",
    Doubt.TWO_READINGS,
    "A door in a deckhouse over a companionway has a sill of 600 mm by 16.B.2.2, and of 380 mm by "
    "17.A.5.2.3.",
    (Option("section_16", "600 mm, by 16.B.2.2", 600), Option("section_17", "380 mm", 380)),
)
SPECIMEN_MODULUS = Reading(
    "specimen-section-modulus",
    "A1.E",
    Doubt.INTERPRETED,
    "Z for the outer span is Z_c, whose formula gives mm³ though its column is headed cm³, or the "
    "measured Z_e if that is less.",
)

READINGS = tuple(value for value in list(globals().values()) if isinstance(value, Reading))
