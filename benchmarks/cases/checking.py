"""The scantling check, and the workbench's answers."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from benchmarks.harness import Bench, Figure, ratio
from benchmarks.ships import ship
from calculations import checking, designs
from rulebooks.designs import parse_design
from rulebooks.results import Report


def check(content: dict[str, Any]) -> Report:
    return checking.check(parse_design(content), {})


def measure(bench: Bench) -> Iterator[Figure]:
    bare, yard = bench.bare_page(), bench.cast.yard
    small, large = (partial(check, ship(size)) for size in (200, 2000))
    yield ratio("Check 200 members / bare page", small, bare, limit=15)
    yield ratio("Check 2,000 members / check 200", large, small, limit=12)
    for size in (20, 200, 2000):
        design = designs.create(ship(size), by=yard)
        trial = bench.request(yard, f"{design.get_absolute_url()}trial/", design.content)
        yield ratio(f"Workbench's answer for {size:,} members / bare page", trial, bare, rounds=5)
