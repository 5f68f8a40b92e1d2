"""Offsets and loading conditions for a demo boat, made from her main dimensions."""

from typing import Any

from keelmark.demo.hull import Hull
from rulebooks.stability.offsets import Station, checked

# Stores and catch, as shares of the most that she carries.
_FISHING_TRIP = {
    "departure": (1.0, 0.0),
    "leaving_grounds": (0.35, 1.0),
    "arrival_full": (0.1, 1.0),
    "arrival_light": (0.1, 0.2),
}


def lines(length: float, breadth: float, depth: float, draught: float) -> dict[str, str]:
    """The vessel's fields for a hard chine hull of this length overall and canoe body draught."""
    hull = Hull("", length / 1.08, breadth, depth, draught, 0)

    def station(x: float) -> Station:
        keel, sheer = hull.keel(x), hull.sheer(x)
        chine = [(hull.half_chine(x), max(hull.chine(x), keel))] if x < hull.chine_end else []
        points = [(0, keel), *chine, (max(hull.half_deck(x), 0), sheer)]
        return Station(round(x, 3), tuple((round(y, 3), round(z, 3)) for y, z in points))

    return {
        "offsets": str(checked([station(length * n / 20) for n in range(21)])),
        "flooding_openings": (
            f"Engine room vent: {0.3 * length:.2f} {0.12 * breadth:.2f} {depth + 0.9:.2f}"
        ),
    }


def fishing_condition(loading: str, length: float, depth: float, tonnes: float) -> dict[str, Any]:
    """A loading condition's fields, for a boat that displaces `tonnes` when full."""
    stores, catch = _FISHING_TRIP[loading]
    weights = (
        ("Lightship", 0.72, 0.40, 0.70),
        ("Crew and gear", 0.04, 0.30, 1.25),
        ("Fuel and water", 0.12 * stores, 0.28, 0.40),
        ("Ice and catch", 0.06 + 0.13 * catch, 0.52, 0.50),
    )
    return {
        "weights": "; ".join(
            f"{name}: {share * tonnes:.2f} {x * length:.2f} {z * depth:.2f}"
            for name, share, x, z in weights
        ),
        "free_surface_tm": round(0.02 * tonnes, 2),
        "persons": 4,
    }
