"""Doubtful prints in 2.E.1."""

from rulebooks.readings import Doubt, Reading

LOST_SIGNS = Reading(
    "stability-signs",
    "2.E.1.2",
    Doubt.CORRECTED,
    "The degree signs and one comparison are lost: the range is at least 60°, the heel at most "
    "12°, and the area is in metre-radians.",
)
FLOODING = Reading(
    "stability-flooding",
    "2.E.1.2",
    Doubt.INTERPRETED,
    "The text does not mention flooding. A criterion that is met only on a part of the curve past "
    "the flooding angle is referred.",
)
PARTIAL_DECK = Reading(
    "stability-partial-deck",
    "2.E.1.1",
    Doubt.INTERPRETED,
    "A partially decked vessel over 10 m falls under neither 2.E.1.1 nor 2.E.1.2. It is checked "
    "as an open one, and referred. So is one in category IV, which 2.A.1.5.4 allows and the note "
    "to 2.E.1.1 does not.",
)
TURNING_MOMENT = Reading(
    "stability-turning-moment",
    "2.E.1.1",
    Doubt.INTERPRETED,
    "The moment takes the greatest speed and the vessel's D, or the condition's displacement if "
    "that is more, and does not fall with heel. A deep keel that makes the turning term negative "
    "earns no credit.",
)

READINGS = (LOST_SIGNS, FLOODING, PARTIAL_DECK, TURNING_MOMENT)
