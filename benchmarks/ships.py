"""Designs of any size, under any book."""

import json
from itertools import cycle, islice
from pathlib import Path
from typing import Any

from keelmark.demo import composites
from keelmark.demo.scantlings import sized
from rulebooks.bki_yacht_2019 import BOOK as YACHTS
from rulebooks.books import Book
from rulebooks.designs import parse_design

CASES = Path(__file__).parents[1] / "tests" / "cases"


def cases_of(book: Book) -> list[str]:
    """The names of the book's reference cases, which supply the vessels."""
    names = [path.stem for path in sorted(CASES.glob("*.json"))]
    if found := [name for name in names if _case(name)["rulebook"] == book.id]:
        return found
    raise LookupError(f"{book.id} has no design file in {CASES}.")


def ship(size: int, case: str = "frp-ship") -> dict[str, Any]:
    """The usual members of a reference case's vessel, sized to pass, over and over.

    No two rounds have the same spacing, so a cache of formulas is no more help than in real use.
    """
    content = _case(case)
    design = parse_design(content)
    content = sized(content | {"members": design.book.usual_members(design.vessel)})
    members = []
    for n, member in enumerate(islice(cycle(content["members"]), size)):
        spacing = {"spacing_mm": member["spacing_mm"] - n / 100} if "spacing_mm" in member else {}
        members.append(member | spacing | {"name": f"{member['name']} {n + 1}"})
    return content | {"members": members}


def composite_yacht(size: int) -> dict[str, Any]:
    """The demo's materials, and then only her panels and stiffeners, no two of the same size."""
    content = {"format": 1, "rulebook": YACHTS.id, "vessel": composites.SAILING, "members": []}
    usual = YACHTS.usual_members(parse_design(content).vessel)
    hull = [
        one | composites.SCANTLINGS[one["name"]]
        for one in usual
        if one["name"] in composites.SCANTLINGS
    ]
    members = [{"kind": kind, **one} for kind, some in composites.MATERIALS.items() for one in some]
    for n, member in enumerate(islice(cycle(hull), size - len(members))):
        # The first round keeps the names by which stiffeners find their panels.
        name = member["name"] if n < len(hull) else f"{member['name']} {n + 1}"
        members.append(member | {"name": name, "spacing_mm": member["spacing_mm"] - n / 100})
    return content | {"members": members}


def _case(name: str) -> dict[str, Any]:
    content: dict[str, Any] = json.loads((CASES / f"{name}.json").read_bytes())
    return content
