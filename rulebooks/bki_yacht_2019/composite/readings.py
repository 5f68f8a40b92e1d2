"""Where 2.E leaves the method open. docs/composites.md has each method in full."""

from rulebooks.readings import Doubt, Reading

PLATE = Reading(
    "composite-plate",
    "2.E.4.2.3",
    Doubt.INTERPRETED,
    "The book names plate and laminate theory, and gives no formula. The panel is taken as flat, "
    "with small deflections, and a core's shear adds to them. Each ply is held to its greatest "
    "stress along, across and in shear.",
)
BEAM = Reading(
    "composite-beam",
    "2.E.4.3.3",
    Doubt.INTERPRETED,
    "The book names beam and laminate theory, and gives no formula. The stiffener is taken as "
    "straight. Plating of 20 times its skins' thickness acts with it, and shear adds to the "
    "deflection.",
)
MODES = Reading(
    "composite-modes",
    "2.E.4.1.2.2",
    Doubt.INTERPRETED,
    "The book lists further ways to fail, and gives them no factor. Wrinkling and buckling take "
    "the 4.0 of a ply. The bond and point loads take the 2.5 of a core.",
)
PLY_THICKNESS = Reading(
    "composite-ply-thickness",
    "2.E.4.2.1",
    Doubt.INTERPRETED,
    "The book asks for a ply's weight, fibre content and thickness, and does not relate them. A "
    "ply over 10 % thicker than the other two imply would overstate its strength, and is referred.",
)

LOADS = Reading(
    "composite-loads",
    "2.E.3",
    Doubt.INTERPRETED,
    "2.E.3 prints the formulas of 2.D.3 again. The steps cite 2.D.3, and its readings hold here.",
)

READINGS = (LOADS, PLATE, BEAM, MODES, PLY_THICKNESS)
