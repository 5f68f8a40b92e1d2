"""Designs of any size."""

from itertools import cycle, islice
from typing import Any

from keelmark.demo.scantlings import sized
from rulebooks import books
from rulebooks.designs import FORMAT

VESSEL = {
    "name": "Benchmark",
    "length_m": 20.0,
    "breadth_m": 5.2,
    "depth_m": 2.5,
    "draught_m": 1.4,
    "speed_kn": 22.0,
}


def ship(size: int) -> dict[str, Any]:
    """An FRP ship's usual members, with ply schedules and profiles that pass, over and over.

    No two rounds have the same spacing, so a cache of formulas is no more help than in real use.
    """
    book = books.installed()["bki-frp-2021"]
    usual = book.usual_members(book.vessel(**VESSEL))
    content = sized({"format": FORMAT, "rulebook": book.id, "vessel": VESSEL, "members": usual})
    members = []
    for n, member in enumerate(islice(cycle(content["members"]), size)):
        spacing = {"spacing_mm": member["spacing_mm"] - n / 100} if "spacing_mm" in member else {}
        members.append(member | spacing | {"name": f"{member['name']} {n + 1}"})
    return content | {"members": members}
