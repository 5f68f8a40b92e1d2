"""What must hold for every member kind of every installed book, whatever its input."""

import json
import math
import os
import re
from itertools import product

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

from rulebooks import books
from rulebooks.designs import Design, member_json, parse_members, parse_vessel
from rulebooks.engine import check
from rulebooks.figures import shown_pair
from rulebooks.forms import describe
from rulebooks.ladders import changes_of, ladders_of
from rulebooks.notation import to_html
from rulebooks.results import Report
from tests.support.members import member_of, options, valid

# A short round is enough on a laptop, once it has reached every branch and field.
ROUNDS = (40,) if os.environ.get("CI") else (8, 40)
BOOKS = books.installed().values()
every_book = pytest.mark.parametrize("book", BOOKS, ids=lambda book: book.id)
every_kind = pytest.mark.parametrize(
    ("book", "kind"),
    [pytest.param(book, kind, id=f"{book.id}-{kind}") for book in BOOKS for kind in book.kinds],
)


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=[
            HealthCheck.too_slow,
            HealthCheck.large_base_example,
            HealthCheck.filter_too_much,
        ],
    )


# Inputs. Each field is drawn as a place in its range, from 0 to 1, or None to be left out.

FRACTIONS = st.integers(0, 1000).map(lambda n: n / 1000)


@st.composite
def places(draw, model):
    """Some fields share one place, as the sizes of a real member are in proportion."""
    specs = [spec for spec in describe(model) if spec.name != "name"]
    shared = draw(FRACTIONS)
    # One draw for all fields is many times quicker than one for each.
    dice = iter(draw(st.binary(min_size=2 * len(specs), max_size=2 * len(specs))))
    drawn = {}
    for spec in specs:
        way, own = next(dice) % 8, next(dice) / 255
        drawn[spec] = None if way >= 6 and not spec.required else own if way % 2 else shared
    return drawn


def vessels(book, having=None):
    # Hypothesis prints a strategy's arguments, and a whole book is long.
    @st.composite
    def vessel_of_the_book(draw):
        drawn = draw(places(book.vessel))
        vessel = valid(lambda fields: parse_vessel(book.vessel, fields), drawn, {"name": "Sample"})
        assume(vessel and not (having and having.out_of_place(vessel)))
        return vessel

    return vessel_of_the_book()


def branches(model):
    """Every combination of a kind's choices and flags. A long list, as of timbers, is only data."""
    specs = [spec for spec in describe(model) if 0 < len(options(spec)) < 20]
    lists = [[(spec.name, value) for value in options(spec)] for spec in specs]
    return [dict(combination) for combination in product(*lists)]


# Printed arithmetic, worked by Python itself.

PYTHON = {"·": "*", "×": "*", "−": "-", "^": "**"}
FUNCTIONS = {"sqrt": math.sqrt, "cbrt": math.cbrt, "max": max, "min": min}
FUNCTIONS["cos"] = lambda degrees: math.cos(math.radians(degrees))
WORD = re.compile(r"[^\s()+\-*/,](?:[^\s()*,]|,(?! ))*")


def assert_comes_to(text, symbols, value):
    numbers = []

    def placeholder(match):
        if match[0] in FUNCTIONS:
            return match[0]
        assert match[0] in symbols or match[0][0].isdigit(), f"{match[0]} is undefined in {text}"
        numbers.append(symbols[match[0]] if match[0] in symbols else float(match[0]))
        return f"x[{len(numbers) - 1}]"

    code = compile(WORD.sub(placeholder, text.translate(str.maketrans(PYTHON))), text, "eval")
    worked = eval(code, {"x": numbers, **FUNCTIONS})
    if not math.isclose(worked, value, rel_tol=1e-5, abs_tol=1e-12):
        # Numbers are printed to six digits, which counts for more in a small difference.
        nudged = (
            [x * (1 + 1e-5 * (at == one)) for at, x in enumerate(numbers)]
            for one in range(len(numbers))
        )
        slack = sum(abs(eval(code, {"x": x, **FUNCTIONS}) - worked) for x in nudged)
        assert abs(worked - value) <= slack, f"{text} comes to {worked}, not {value}"


# The properties.


def assert_sound(report):
    """No NaN, no negative requirement, and nothing passes without both its figures."""
    keys = [(result.member, result.quantity) for result in report.results]
    assert len(keys) == len(set(keys))
    for result in report.results:
        assert result.required is None or 0 <= result.required < math.inf
        assert result.offered is None or math.isfinite(result.offered)
        # A metacentric height or a righting lever can be negative.
        assert result.verdict != "pass" or result.offered >= 0
        assert "formula has no value" not in result.reason
        if result.verdict in ("pass", "fail"):
            assert None not in (result.required, result.offered)
        else:
            assert result.reason


def assert_renders(report):
    assert Report.from_json(json.loads(json.dumps(report.to_json(), allow_nan=False))) == report
    for result in report.results:
        assert all(shown_pair(result))
        for step in result.steps:
            for text in filter(None, (step.symbol, step.formula, step.substituted)):
                assert to_html(text).startswith('<span class="math"'), text


def assert_working_is_true(report, proved):
    for result in report.results:
        symbols = {}
        for step in result.steps:
            if step.formula and step.value is not None and (step.formula, step.value) not in proved:
                assert_comes_to(step.substituted, {}, step.value)
                assert_comes_to(step.formula, symbols, step.value)
                proved.add((step.formula, step.value))
            symbols[step.symbol] = step.value
        assert result.required is None or result.required in [step.value for step in result.steps]


def assert_more_never_fails(design, report, place):
    (member,) = design.members
    before = {result.quantity: result for result in report.results if result.limit == "minimum"}
    for ladder in ladders_of(member, before):
        rung = math.ceil(place**3 * (len(ladder.sizes) - 1))
        fields = member_json(member) | changes_of(member, {ladder: rung})
        stronger, _ = parse_members(design.book, design.vessel, [fields])
        for new in check(Design(design.book, design.vessel, tuple(stronger))).results:
            old = before.get(new.quantity)
            # A thicker web may well call for a thicker face, of which no more is offered.
            if old and old.verdict == "pass" and new.verdict == "fail" and new.limit == "minimum":
                assert new.offered <= old.offered, (fields, new.quantity)


def assert_properties(design):
    report = check(design)
    assert_sound(report)
    assert_renders(report)
    assert_working_is_true(report, set())
    return report


@every_kind
def test_any_valid_member_is_judged_soundly_and_shows_true_working(book, kind):
    model = book.kinds[kind]
    ways = branches(model)
    taken, given_fields = set(), set()

    def holds(vessel, drawn, place):
        # Branches not yet taken come first, a few for each example.
        start = int(place * 1000) % len(ways)
        order = sorted(range(len(ways)), key=lambda at: (at in taken, (at - start) % len(ways)))
        trials = [(at, drawn) for at in order[: 1 + len(ways) // 10]]
        # So does a field not yet given, which the highest place keeps from yielding to a rival.
        trials += [(start, drawn | {spec: 1}) for spec in drawn if spec.name not in given_fields][
            :1
        ]
        for at, fields in trials:
            if member := member_of(book, vessel, kind, fields, ways[at]):
                design = Design(book, vessel, (member,))
                assert_more_never_fails(design, assert_properties(design), place)
                taken.add(at)
                given_fields.update(member_json(member))

    for examples in ROUNDS:
        seeded(examples)(given(vessels(book, having=model), places(model), FRACTIONS)(holds))()
        if len(taken) == len(ways) and set(model.model_fields) <= given_fields:
            break
    # Otherwise the properties might hold only because no valid member was drawn.
    assert [way for at, way in enumerate(ways) if at not in taken] == []
    assert set(model.model_fields) - given_fields == set()


@every_book
def test_the_same_holds_for_members_of_every_kind_together(book):
    drawn_members = st.fixed_dictionaries({kind: places(m) for kind, m in book.kinds.items()})

    @seeded(10)
    @given(vessels(book), drawn_members)
    def holds(vessel, drawn):
        kinds = [kind for kind in drawn if not book.kinds[kind].out_of_place(vessel)]
        members = [member_of(book, vessel, kind, drawn[kind]) for kind in kinds]
        assert_properties(Design(book, vessel, tuple(filter(None, members))))

    holds()


@every_book
def test_any_vessel_starts_with_valid_members_and_none_that_passes_unsized(book):
    @seeded(20)
    @given(vessels(book))
    def holds(vessel):
        members, problems = parse_members(book, vessel, book.usual_members(vessel))
        assert problems == []
        assert assert_properties(Design(book, vessel, tuple(members))).outcome != "pass"

    holds()


def test_a_misprinted_formula_would_be_noticed():
    assert_comes_to("(−2) × sqrt(a_1)^3 / max(4, 1)", {"a_1": 4}, -4)
    with pytest.raises(AssertionError, match="comes to"):
        assert_comes_to("8 / 4 × 2", {}, 1.0)
    with pytest.raises(AssertionError, match="undefined"):
        assert_comes_to("2 · h", {}, 1.0)
