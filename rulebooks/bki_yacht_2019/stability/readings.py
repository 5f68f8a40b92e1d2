"""Doubtful prints in 3.D.7 and 3.D.8.3."""

from rulebooks.readings import Doubt, Option, Reading

FLOODING = Reading(
    "stability-flooding",
    "3.D.7.2.2",
    Doubt.INTERPRETED,
    "Only the areas to 40° mention flooding. Any other criterion that is met only on a part of "
    "the curve past the flooding angle is referred.",
)
AREAS = Reading(
    "stability-sail-areas",
    "3.D.7.2.3",
    Doubt.CORRECTED,
    "The areas B, C are B + C: the area under GZ. A + B is that under the wind's lever. Both run "
    "from upright to the curves' second crossing or the flooding angle.",
)
WIND_LEVER = Reading(
    "stability-wind-lever",
    "3.D.7.2.3",
    Doubt.GONE,
    "The wind's lever is only in Fig. 3.3, which is missing. The designer states it for one wind "
    "speed, and how it falls with heel. It grows with the square of the speed.",
)
FORCE_12 = Reading(
    "stability-force-12",
    "3.D.7.2.3.3",
    Doubt.TWO_READINGS,
    "Force 12 is printed as 32.7 to 36.9 m/s, and either end could be meant. With the sails "
    "struck, the limit on heel is kept.",
    (Option("upper", "36.9 m/s", 36.9), Option("lower", "32.7 m/s", 32.7)),
)
DAMAGE = Reading(
    "stability-damage",
    "3.D.8.3",
    Doubt.INTERPRETED,
    "The flooded yacht is not computed. The criteria are applied to the designer's results, and "
    "the least GM holds in every case, heeled or not.",
)

READINGS = (FLOODING, AREAS, WIND_LEVER, FORCE_12, DAMAGE)
