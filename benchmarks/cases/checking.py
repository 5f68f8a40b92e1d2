"""The scantling check, and the workbench's answers."""

from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Any

from benchmarks.cases import composites
from benchmarks.harness import Bench, Figure, ratio
from benchmarks.ships import cases_of, composite_yacht, ship
from calculations import checking, designs
from rulebooks import books
from rulebooks.designs import parse_design
from rulebooks.results import Report


def check(content: dict[str, Any]) -> Report:
    return checking.check(parse_design(content), {})


def narrowed(content: dict[str, Any], by_mm: float) -> dict[str, Any]:
    members = [
        one | {"spacing_mm": one["spacing_mm"] - by_mm} if "spacing_mm" in one else one
        for one in content["members"]
    ]
    return content | {"members": members}


def spread_out(content: dict[str, Any]) -> dict[str, Any]:
    """Each member at a station of its own, so that no two share a load."""
    step = content["vessel"]["waterline_length_m"] / len(content["members"])
    members = [
        one | {"x_m": n * step} if "spacing_mm" in one else one
        for n, one in enumerate(content["members"])
    ]
    return content | {"members": members}


def measure(bench: Bench) -> Iterator[Figure]:
    bare, yard = bench.bare_page(), bench.cast.yard
    for book in books.installed().values():
        for case in cases_of(book):
            small, large = (partial(check, ship(size, case)) for size in (200, 2000))
            yield ratio(f"Check 200 / bare page: {case}", small, bare, limit=15, rounds=9)
            yield ratio(f"Check 2,000 / check 200: {case}", large, small, limit=12, rounds=5)
    yacht, fresh = partial(check, composite_yacht(200)), count(1)

    def resized() -> Report:
        return check(narrowed(yacht.args[0], next(fresh) * 0.0003))

    def in_composipy() -> object:
        return [composites.theirs() for _ in range(200)]

    yield ratio(
        "Check 200 / bare page: composite hull, on an edit", yacht, bare, limit=15, rounds=9
    )
    spread = partial(check, spread_out(yacht.args[0]))
    yield ratio("The same with no two members at one station", spread, bare, rounds=5)
    yield ratio("The same with every size new, so no plate is cached", resized, bare, rounds=5)
    yield ratio("That / 200 panels in composipy", resized, in_composipy, limit=1, rounds=5)
    larger = partial(check, composite_yacht(2000))
    yield ratio("Check 2,000 / check 200: composite hull", larger, yacht, limit=12, rounds=5)
    for size in (20, 200, 2000):
        design = designs.create(ship(size), by=yard)
        trial = bench.request(yard, f"{design.get_absolute_url()}trial/", design.content)
        yield ratio(f"Workbench's answer for {size:,} members / bare page", trial, bare, rounds=5)
