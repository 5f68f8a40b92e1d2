"""Everything that a book can be brought to say, in English."""

import json
from pathlib import Path
from random import Random

import pytest

from keelmark.demo import composites
from rulebooks import sketches
from rulebooks.designs import Design, parse_members, parse_vessel
from rulebooks.engine import check
from rulebooks.fields import label_of
from rulebooks.forms import describe
from rulebooks.laminates import Schedule
from rulebooks.mending import Mender, falls_short
from rulebooks.problems import BadDesign
from tests.support.members import parse_member, valid

FOLDER = Path(__file__).parents[1] / "cases"
CASES = [json.loads(path.read_bytes()) for path in sorted(FOLDER.glob("*.json"))]
NONSENSE = ["", "?", "1 2; 3", "9x(", -1, 1e9, 0.5, True]


def composite_yacht():
    """Random members never name each other's plies, so no laminate of theirs is worked."""
    book = composites.BOOK
    vessel = {**composites.SAILING}
    members = book.usual_members(parse_vessel(book.vessel, vessel))
    return composites.in_composite(
        {"format": 1, "rulebook": book.id, "vessel": vessel, "members": members}
    )


class Sayings:
    """Runs the reference cases, the usual members, and members with inputs left out or far out."""

    def __init__(self, book, rounds):
        self.book, self.dice, self.texts = book, Random(0), set()
        self.labels, vessels = set(), []
        cases = [case for case in CASES if case["rulebook"] == book.id]
        for case in cases + ([composite_yacht()] if book is composites.BOOK else []):
            vessels.append(parse_vessel(book.vessel, case["vessel"]))
            self.run(vessels[-1], parse_members(book, vessels[-1], case["members"])[0], mends=3)
        drawn = (self.draw(book.vessel, self.vessel, {"name": "V1"}) for _ in range(4 * rounds))
        vessels += filter(None, drawn)
        for vessel in vessels:
            self.texts.update(vessel.restrictions().splitlines())
            usual = book.usual_members(vessel)
            library = {model.kind for model in book.library}
            self.texts.update(row["name"] for row in usual if row["kind"] not in library)
            self.run(vessel, parse_members(book, vessel, usual)[0])
            self.run(vessel, [])
        for _ in range(rounds):
            self.run_every_kind(vessels)

    def run_every_kind(self, vessels):
        crews = {}
        for number, (kind, model) in enumerate(self.book.kinds.items()):
            self.dice.shuffle(vessels)
            self.texts.add(model.out_of_place(vessels[0]))
            vessel = next((each for each in vessels if not model.out_of_place(each)), None)
            fixed = {"name": f"M{number}", "kind": kind}
            if vessel and (member := self.draw(model, self.member_of(vessel), fixed)):
                crews.setdefault(vessel, []).append(member)
        for vessel, members in crews.items():
            self.run(vessel, members, mends=1)

    def vessel(self, fields):
        return parse_vessel(self.book.vessel, fields)

    def member_of(self, vessel):
        return lambda fields: parse_member(self.book, vessel, fields)

    def draw(self, model, parse, fixed):
        def heard(fields):
            try:
                return parse(fields)
            except BadDesign as error:
                self.texts.update(text for p in error.problems for text in (p.message, p.place))
                raise

        dice, specs = self.dice, describe(model)
        shared, absent = dice.random(), dice.random() / 2
        places = {spec: dice.choice([shared, dice.random()]) for spec in specs}
        places |= {spec: None for spec in specs if not spec.required and dice.random() < absent}
        with pytest.raises(BadDesign):
            heard({spec.name: dice.choice(NONSENSE) for spec in specs} | fixed | {"x1": 1})
        return valid(heard, places, fixed)

    def run(self, vessel, members, mends=0):
        design = Design(self.book, vessel, tuple(members))
        report = check(design)
        self.texts.update(each.subject for each in (*report.lacking, *report.claims))
        for result in report.results:
            self.labels.add(label_of(result.quantity))
            self.texts.add(result.reason)
            self.texts.update(step.note for step in result.steps)
            for plot in result.plots:
                self.texts.update((plot.title, plot.x_label, plot.y_label, plot.caption))
                self.texts.update(each.label for each in (*plot.traces, *plot.marks))
        for member in members:
            for title, shape in member.shapes().items():
                self.texts.add(title)
                if isinstance(shape, Schedule):
                    self.texts.add(sketches.laminate(shape).caption)
                elif shape.plate_mm:
                    self.texts.add(sketches.section(shape).caption)
        short = sorted({result.member for result in report.results if falls_short(result)})
        for name in self.dice.sample(short, min(mends, len(short))):
            self.texts.update(mend.label for mend in Mender(design).suggest(name))
