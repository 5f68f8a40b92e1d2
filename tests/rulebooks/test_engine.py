from dataclasses import replace

import pytest

from rulebooks import books
from rulebooks.designs import WHOLE_VESSEL, Design
from rulebooks.engine import check
from rulebooks.inputs import Member, Vessel
from rulebooks.readings import Doubt, Option, Reading
from rulebooks.results import Report


def reading(key, low, high):
    options = (Option("low", "As printed", low), Option("high", "As derived", high))
    return Reading(key, "1.A", Doubt.TWO_READINGS, "Either could be meant.", options)


FACTOR, MARGIN = reading("factor", 4, 6), reading("margin", 0, 3)
BOOK = replace(next(iter(books.installed().values())), lacking=lambda vessel, members: [])


class Plate(Member):
    kind = "plate"
    name: str = "Plate"
    thickness_mm: float | None = None

    def check(self, vessel, sheet):
        sheet.at_least("thickness_mm", 5, clause="1.A")


class Doubtful(Plate):
    def check(self, vessel, sheet):
        sheet.at_least("thickness_mm", sheet.either("C", FACTOR), clause="1.A")
        sheet.at_least("width_mm", 100, offered=120, clause="1.B")


def report(*members, adopted=None, vessel=None):
    return check(Design(BOOK, vessel or Vessel(name="Sample"), members), adopted)


@pytest.mark.parametrize(
    ("thicknesses", "outcome"),
    [([5, 6], "pass"), ([5, None], "incomplete"), ([4, None], "fail"), ([], "incomplete")],
)
def test_a_design_passes_only_if_it_has_members_and_all_pass(thicknesses, outcome):
    assert report(*(Plate(thickness_mm=t) for t in thicknesses)).outcome == outcome


@pytest.mark.parametrize(
    ("offered", "verdict"), [(6, "pass"), (5, "referred"), (3, "fail"), (None, "missing")]
)
def test_under_two_readings_the_stricter_is_required(offered, verdict):
    result = report(Doubtful(thickness_mm=offered)).results[0]
    assert (result.required, result.verdict, result.steps[-1].value) == (6, verdict, 6)


def test_both_readings_are_shown_but_only_where_they_matter():
    thickness, width = report(Doubtful(thickness_mm=5)).results
    (citation,) = thickness.readings
    assert [(a.required, a.verdict) for a in citation.alternatives] == [(4, "pass"), (6, "fail")]
    assert (width.verdict, width.readings) == ("pass", [])


@pytest.mark.parametrize(
    ("option", "required", "verdict"), [("low", 4, "pass"), ("high", 6, "fail")]
)
def test_an_adopted_reading_decides_and_is_recorded(option, required, verdict):
    found = report(Doubtful(thickness_mm=5), adopted={"factor": option})
    result = found.results[0]
    assert (result.required, result.verdict) == (required, verdict)
    assert (result.readings[0].adopted, len(result.readings[0].alternatives)) == (option, 2)
    assert found.adopted == {"factor": option}


def test_adopting_an_option_that_the_book_lacks_hides_no_failure():
    found = report(Doubtful(thickness_mm=3), adopted={"factor": "withdrawn"})
    assert [result.verdict for result in found.results] == ["fail", "pass"]
    assert found.results[0].readings[0].adopted is None


@pytest.mark.parametrize(
    ("allowed", "adopted", "loads", "ways"),
    [
        (6, {}, [6], ["pass", "pass"]),
        (5, {}, [6, 4], ["fail", "pass"]),
        (6, {"load": "high"}, [6, 4], ["pass", "pass"]),
    ],
)
def test_a_worst_case_that_passes_is_the_only_one_worked(allowed, adopted, loads, ways):
    doubt, worked = reading("load", 6, 4), []

    class Pillar(Plate):
        def check(self, vessel, sheet):
            sheet.is_worst_case(doubt)
            load = sheet.either("P", doubt)
            worked.append(load.value)
            sheet.at_most("load_t", allowed, offered=load, clause="1.A")

    (citation,) = report(Pillar(), adopted=adopted).results[0].readings
    assert (worked, [way.verdict for way in citation.alternatives]) == (loads, ways)


def test_the_stricter_of_two_maximums_is_the_lower():
    class Pillar(Plate):
        def check(self, vessel, sheet):
            sheet.at_most("load_t", sheet.either("C", FACTOR), offered=5, clause="1.A")

    (result,) = report(Pillar()).results
    assert (result.required, result.verdict) == (4, "referred")


def test_a_doubt_that_arises_under_one_reading_only_is_followed():
    class Nested(Plate):
        def check(self, vessel, sheet):
            t = sheet.either("C", FACTOR)
            t = t + sheet.either("m", MARGIN) if t > 5 else t
            sheet.at_least("thickness_mm", t, clause="1.A")

    (result,) = report(Nested(thickness_mm=7)).results
    assert (result.required, result.verdict) == (9, "referred")
    assert {citation.key for citation in result.readings} == {"factor", "margin"}


class Conditional(Plate):
    def check(self, vessel, sheet):
        super().check(vessel, sheet)
        if sheet.either("C", FACTOR) > 5:
            sheet.at_least("width_mm", 100, offered=80, clause="1.B")


@pytest.mark.parametrize(
    ("adopted", "verdicts"),
    [({}, ["referred"]), ({"factor": "high"}, ["fail"]), ({"factor": "low"}, [])],
)
def test_missing_a_requirement_that_only_one_reading_sets_is_referred(adopted, verdicts):
    _, *widths = report(Conditional(thickness_mm=5), adopted=adopted).results
    assert [width.verdict for width in widths] == verdicts
    assert all(width.readings[0].key == "factor" for width in widths)


def test_a_check_that_branches_on_an_unknown_does_not_pass():
    class Branching(Plate):
        def check(self, vessel, sheet):
            super().check(vessel, sheet)
            if sheet.missing("h", "Give the head.") > 1:
                sheet.at_least("width_mm", 100, clause="1.B")

    found = report(Branching(thickness_mm=5))
    assert [(r.verdict, r.reason) for r in found.results] == [
        ("pass", ""),
        ("missing", "Give the head."),
    ]


def test_a_check_that_judges_nothing_is_an_error():
    class Silent(Plate):
        def check(self, vessel, sheet):
            sheet.given("a", 1)

    with pytest.raises(AssertionError, match="judged nothing"):
        report(Silent())


def test_the_vessel_as_a_whole_can_fail_a_design():
    class Narrow(Vessel):
        def check(self, sheet):
            sheet.at_least("breadth_m", 2, offered=1, clause="1.C")

    found = report(Plate(thickness_mm=5), vessel=Narrow(name="Sample"))
    assert (found.outcome, found.results[0].member) == ("fail", WHOLE_VESSEL)


def test_a_stored_report_comes_back_the_same():
    found = report(Doubtful(thickness_mm=5), Plate(name="Other"))
    assert Report.from_json(found.to_json()) == found
