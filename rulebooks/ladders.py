"""The sizes of a member that a designer can change, each as a ladder of ever stronger values.

Only scantlings and spacing are here. Position, use, loads and test figures are facts about the
vessel, and changing one would dodge a rule instead of meeting it.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import cycle, islice
from typing import Any

from rulebooks.composites.layups import parse_layup
from rulebooks.forms import FieldSpec, describe
from rulebooks.inputs import AnyMember
from rulebooks.laminates import Ply, parse_schedule
from rulebooks.profiles import parse_profile
from rulebooks.quantities import figure

SPACING = "spacing_mm"
PROFILE = "profile"
LAYUP = "layup"

_SIZE_UNITS = ("mm", "mm²", "cm", "cm²", "cm³", "cm⁴", "g/m²", "m²", "kg", "m³/h", "Ah")
# Scantlings that no result is named after, as they count through a total, an area or a ratio.
_INDIRECT = {
    "siding_mm",
    "moulding_mm",
    "core_mm",
    "face_mm",
    "outside_mm",
    "wall_mm",
    "gyration_radius_cm",
}
_STOCK_STEPS = {"core_mm": 1, "outside_mm": 5, "wall_mm": 0.5, "bolt_mm": 1}
_NOUNS = {"outer": "outer skin", "inner": "inner skin", "outside": "outside size"}
_PROFILE_PARTS = {
    "depth_mm": ("deepen the web", 5),
    "web_mm": ("thicken the web", 0.5),
    "face_mm": ("thicken the face", 0.5),
    "face_width_mm": ("widen the face", 5),
}
_LAYUPS = {LAYUP: "laminate", "web_layup": "web laminate", "crown_layup": "crown laminate"}
_CLOSEST_MM = 200
_MOST_PLIES = 60
# Of the glass by weight. More leaves too little mat to bond the rovings.
_MOST_ROVING = 0.65


@dataclass(frozen=True, eq=False)
class Ladder:
    field: str
    # What each rung measures, from the member as it is: a size, or a laminate's thickness or plies.
    sizes: Sequence[float]
    action: str
    unit: str = "mm"
    # For a profile, the size within it. For a laminate, the plies to add, in order.
    part: str = ""
    plies: Sequence[Ply | str] = ()
    # A further lay-up that takes the same plies.
    twin: str = ""

    def growth(self, rung: int) -> float:
        return abs(math.log(self.sizes[rung] / self.sizes[0]))

    def words(self, rung: int) -> str:
        if self.plies:
            return self.action.format(_spelt(self.plies[:rung]))
        return f"{self.action} to {figure(self.sizes[rung])} {self.unit}"


# How far up each ladder a member has been taken.
Rungs = Mapping[Ladder, int]


def ladders_of(member: AnyMember, judged: Collection[str]) -> list[Ladder]:
    """`judged` holds the quantities that the member's check holds to a minimum."""
    ladders: list[Ladder] = []
    for spec in describe(type(member)):
        value = getattr(member, spec.name)
        if not value:
            continue
        if spec.name == SPACING:
            ladders.append(_spacing(value))
        elif spec.name == PROFILE:
            ladders += _profile(value)
        # What a member offers is optional, so that it can be sized. The rest is a given.
        elif spec.required:
            continue
        elif spec.name.endswith("laminate") and spec.name in _laminates(judged):
            ladders.append(_laminate(spec.name, value))
        elif spec.name in _LAYUPS:
            ladders.append(_layup(member, spec.name))
        elif spec.unit in _SIZE_UNITS and (spec.name in judged or spec.name in _INDIRECT):
            ladders.append(_typed(spec, value))
    return sorted(ladders, key=lambda ladder: ladder.field == SPACING)


def changes_of(member: AnyMember, rungs: Rungs) -> dict[str, Any]:
    """The fields that differ, as they stand in a design file."""
    changes: dict[str, Any] = {}
    parts: dict[str, Any] = {}
    for ladder, rung in rungs.items():
        if rung and ladder.plies:
            added = _spelt(ladder.plies[:rung])
            for field in filter(None, (ladder.field, ladder.twin)):
                changes[field] = f"{getattr(member, field)} + {added}"
        elif rung and ladder.part:
            parts[ladder.part] = ladder.sizes[rung]
        elif rung:
            changes[ladder.field] = ladder.sizes[rung]
    if parts:
        changes[PROFILE] = str(replace(parse_profile(getattr(member, PROFILE)), **parts))
    return changes


def _laminates(judged: Collection[str]) -> set[str]:
    """`laminate` stands in for a thickness or a weight, and `outer_laminate` for `outer_mm`."""
    if "glass_weight_gm2" in judged:
        return {"laminate"}
    return {name.replace("thickness_", "").replace("mm", "laminate") for name in judged}


def _typed(spec: FieldSpec, value: float) -> Ladder:
    stem = spec.name.rpartition("_")[0]
    sizes = _rising(value, min(spec.maximum or math.inf, 1000 * value), _STOCK_STEPS.get(spec.name))
    return Ladder(
        spec.name, sizes, f"increase the {_NOUNS.get(stem, spec.label.lower())}", spec.unit
    )


def _spacing(value: float) -> Ladder:
    closest = math.ceil(min(_CLOSEST_MM, value / 2))
    closer = range(10 * (math.ceil(value / 10) - 1), closest - 1, -10)
    return Ladder(SPACING, [value, *closer], "close the spacing")


def _profile(text: str) -> Iterator[Ladder]:
    for part, (action, step) in _PROFILE_PARTS.items():
        if size := getattr(parse_profile(text), part):
            yield Ladder(PROFILE, _rising(size, 5 * size, step), action, part=part)


def _laminate(field: str, text: str) -> Ladder:
    """More of the schedule's own fabrics, with mat between rovings as a laminator lays them."""
    schedule = parse_schedule(text)
    fabrics = {"CSM": Ply("CSM", 450), "WR": Ply("WR", 800)}
    fabrics |= {ply.kind: ply for ply in sorted(schedule.counts, key=schedule.counts.__getitem__)}
    last, sizes, plies = schedule.plies[-1], [schedule.thickness_mm], []
    roving, glass = schedule.roving_weight_gm2, schedule.glass_weight_gm2
    for _ in range(_MOST_PLIES):
        weight = fabrics["WR"].weight_gm2
        balanced = roving + weight <= _MOST_ROVING * (glass + weight)
        last = fabrics["WR" if last.kind == "CSM" and balanced else "CSM"]
        roving += last.weight_gm2 if last.kind == "WR" else 0
        glass += last.weight_gm2
        plies.append(last)
        sizes.append(sizes[-1] + last.thickness_mm)
    skin = _NOUNS.get(field.removesuffix("_laminate"), "laminate")
    return Ladder(field, sizes, f"add {{}} to the {skin}", plies=plies)


def _layup(member: AnyMember, field: str) -> Ladder:
    """More of the lay-up's own plies, in its order. A sandwich's skins grow alike, to stay about
    equally strong."""
    laid = parse_layup(getattr(member, field))
    plies = list(islice(cycle(_pattern(laid)), _MOST_PLIES))
    counts = range(len(laid), len(laid) + len(plies) + 1)
    twin = "inner_layup" if field == LAYUP and getattr(member, "inner_layup", None) else ""
    skin = "inner and outer skins" if twin else _LAYUPS[field]
    return Ladder(field, counts, f"add {{}} to the {skin}", plies=plies, twin=twin)


def _pattern(laid: Sequence[tuple[str, float]]) -> list[str]:
    """A surface ply is not repeated, and plies at opposite angles go together, to keep balance."""
    left = list(laid[1:] if len(laid) > 2 and laid.count(laid[0]) == 1 and not laid[0][1] else laid)
    terms = []
    while left:
        name, angle = left.pop(0)
        if angle % 90 and (name, -angle) in left:
            left.remove((name, -angle))
            terms.append(f"({name}@{angle:g} + {name}@{-angle:g})")
        else:
            terms.append(f"{name}@{angle:g}" if angle else name)
    return terms


def _rising(value: float, top: float, step: float | None) -> list[float]:
    """Round values above this one: multiples of a step, or else about three digits."""
    sizes = [value]
    while sizes[-1] < top:
        decade = 10 ** math.floor(math.log10(sizes[-1]))
        size = step or max(0.1, decade / 100 if sizes[-1] < 2 * decade else decade / 20)
        sizes.append(round(size * (math.floor(sizes[-1] / size + 1e-6) + 1), 6))
    return sizes


def _spelt(plies: Sequence[Ply | str]) -> str:
    """Plies as a schedule, with repeats gathered."""
    terms = []
    while plies:
        repeats = {length: _repeats(plies, length) for length in (1, 2, 3)}
        length = max(repeats, key=lambda length: length * (repeats[length] - 1))
        count, group = repeats[length], " + ".join(map(str, plies[:length]))
        group = f"({group})" if length > 1 else group
        terms.append(f"{count}x{group}" if count > 1 else group)
        plies = plies[length * count :]
    return " + ".join(terms)


def _repeats(plies: Sequence[Ply | str], length: int) -> int:
    count = 1
    while plies[length * count : length * (count + 1)] == plies[:length]:
        count += 1
    return count
