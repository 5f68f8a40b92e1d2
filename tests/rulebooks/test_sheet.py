import pytest

from rulebooks.inputs import Input
from rulebooks.quantities import greatest, sqrt
from rulebooks.readings import Doubt, Option, Reading
from rulebooks.sheet import Neighbours, Sheet, once_a_design, opening
from rulebooks.tables import Table


class Plate(Input):
    thickness_mm: float | None = None


def sheet_for(thickness):
    return Sheet("Plate", Plate(thickness_mm=thickness), Neighbours([]), {})


def judged(thickness, requirement, **options):
    sheet = sheet_for(thickness)
    sheet.at_least("thickness_mm", requirement(sheet), clause="1.A", **options)
    return sheet.results[0]


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "factor.csv"
    path.write_text("ratio,k\n1,10\n2,14\n4,15\n")
    return Table("Table 1", path)


@pytest.mark.parametrize(
    ("offered", "verdict"), [(0.31, "pass"), (0.3, "pass"), (0.2999, "fail"), (None, "missing")]
)
def test_a_value_equal_to_its_minimum_passes(offered, verdict):
    result = judged(offered, lambda sheet: sheet.given("a", 0.1) + 0.2)
    assert (result.verdict, result.required) == (verdict, pytest.approx(0.3))


@pytest.mark.parametrize(("load", "verdict"), [(0.2, "pass"), (0.1 + 0.2, "pass"), (0.31, "fail")])
def test_a_value_equal_to_its_maximum_passes(load, verdict):
    sheet = sheet_for(None)
    sheet.at_most("load_t", 0.3, offered=load, clause="1.A")
    (result,) = sheet.results
    assert (result.verdict, result.limit, result.unit) == (verdict, "maximum", "t")


@pytest.mark.parametrize("verdict", ["missing", "referred"])
def test_what_rests_on_an_unknown_never_passes(verdict):
    result = judged(1000, lambda sheet: greatest(1, 0 * getattr(sheet, verdict)("h", "No h.")))
    assert (result.verdict, result.required, result.reason) == (verdict, None, "No h.")


def test_an_unknown_offer_never_passes():
    sheet = sheet_for(None)
    sheet.at_least("modulus_cm3", 0, offered=sheet.missing("W", "No plate."), clause="1.A")
    assert (sheet.results[0].verdict, sheet.results[0].reason) == ("missing", "No plate.")


def test_a_formula_without_a_value_is_referred():
    result = judged(1000, lambda sheet: sqrt(sheet.given("h", -1)))
    assert (result.verdict, result.required) == ("referred", None)


@pytest.mark.parametrize(("offered", "verdict"), [(6, "referred"), (4, "fail")])
def test_a_doubted_figure_can_fail_but_not_pass(offered, verdict):
    result = judged(offered, lambda sheet: sheet.doubted(sheet.given("t", 5), "Unsure."))
    assert result.verdict == verdict


@pytest.mark.parametrize(("offered", "verdict"), [(6, "pass"), (4, "referred")])
def test_a_shortfall_left_to_the_society_is_referred(offered, verdict):
    assert judged(offered, lambda sheet: 5, discretion="By agreement.").verdict == verdict


def test_a_result_carries_only_the_lines_that_it_rests_on():
    reading = Reading("root", "1.A", Doubt.CORRECTED, "The root sign is lost in print.")
    sheet = sheet_for(10)
    a, h = sheet.given("a", 0.5, "m"), sheet.given("h", 4, "m")
    sheet.missing("x", "Needed by neither.")
    sheet.at_least("thickness_mm", a * sheet.citing(reading, sheet.let("f", sqrt(h))), clause="1.A")
    sheet.at_least("width_mm", 100 * sheet.given("a", 0.5, "m"), offered=60, clause="1.B")
    thickness, width = sheet.results
    assert [(s.symbol, s.formula, s.substituted, s.value) for s in thickness.steps] == [
        ("a", "", "", 0.5),
        ("h", "", "", 4),
        ("f", "sqrt(h)", "sqrt(4)", 2),
        ("required", "a · f", "0.5 × 2", 1),
    ]
    assert [step.symbol for step in width.steps] == ["a", "required"]
    assert ([cited.key for cited in thickness.readings], width.readings) == (["root"], [])
    assert thickness.verdict == width.verdict == "pass"


def looked_up(table, ratio):
    return judged(100, lambda s: s.lookup("k", table, "k", s.given("r", ratio), clause="1.A"))


@pytest.mark.parametrize(("ratio", "k"), [(1, 10), (1.5, 12), (3, 14.5), (4 + 1e-12, 15)])
def test_a_table_is_interpolated_between_its_rows(table, ratio, k):
    assert looked_up(table, ratio).required == pytest.approx(k)


@pytest.mark.parametrize("ratio", [0.999, 4.001])
def test_a_table_is_never_extrapolated(table, ratio):
    result = looked_up(table, ratio)
    assert (result.verdict, result.required) == ("referred", None)
    assert result.reason == f"r = {ratio} is outside Table 1, which runs from 1 to 4."


def test_a_table_entered_with_a_lacking_input_is_missing(table):
    result = judged(100, lambda s: s.lookup("k", table, "k", s.missing("r", "No r."), clause="1.A"))
    assert (result.verdict, result.reason) == ("missing", "No r.")


def test_a_value_of_the_vessel_is_worked_once_and_shown_on_each_sheet():
    worked = []

    @once_a_design
    def length(vessel, sheet):
        worked.append(vessel)
        return sheet.given("L", vessel.thickness_mm)

    @once_a_design
    def load(vessel, sheet, factor):
        return sheet.doubted(sheet.let("P", factor * length(vessel, sheet)), "Unsure.")

    neighbours, short, long = Neighbours([]), Plate(thickness_mm=5), Plate(thickness_mm=7)
    for vessel, factor, required in ((short, 2, 16), (short, 2, 16), (short, 3, 21), (long, 2, 22)):
        sheet = Sheet("Plate", Plate(thickness_mm=50), neighbours, {})
        t = sheet.given("a", 1) + load(vessel, sheet, factor) + length(vessel, sheet)
        sheet.at_least("thickness_mm", t, clause="1.A")
        (result,) = sheet.results
        assert (result.required, result.reason) == (required, "Unsure.")
        assert [step.symbol for step in result.steps] == ["a", "L", "P", "required"]
    assert worked == [short, long]


def test_a_given_is_written_once_whether_it_is_recalled_or_given_again():
    @once_a_design
    def half(vessel, sheet):
        return sheet.let("h", sheet.given("L", vessel.thickness_mm) / 2)

    vessel = Plate(thickness_mm=6)
    result = judged(9, lambda s: half(vessel, s) + s.given("L", 6))
    assert [step.symbol for step in result.steps] == ["L", "h", "required"]


def test_a_recalled_value_that_meets_a_doubt_is_worked_under_each_reading():
    options = (Option("low", "Low", 2), Option("high", "High", 3))
    reading = Reading("factor", "1.A", Doubt.TWO_READINGS, "Either.", options)

    @once_a_design
    def factor(vessel, sheet):
        return sheet.either("c", reading)

    @once_a_design
    def load(vessel, sheet):
        return 10 * factor(vessel, sheet)

    neighbours, vessel = Neighbours([]), Plate(thickness_mm=6)
    for option, expected in (("low", 20), ("high", 30), ("low", 20)):
        sheet = Sheet("Plate", vessel, neighbours, {"factor": option})
        assert (load(vessel, sheet).value, sheet.doubts) == (expected, {"factor": reading})


def test_an_opening_gives_each_sheet_its_own_lines_whatever_came_before():
    worked = []

    @opening
    def sides(vessel, sheet, symbol):
        worked.append(symbol)
        side = sheet.given(symbol, vessel.thickness_mm)
        return side, sheet.doubted(2 * side, f"{symbol} is unsure.")

    neighbours, vessel = Neighbours([]), Plate(thickness_mm=5)
    for before in ("", "", "B", "B", "given", "given", ""):
        sheet = Sheet("Plate", Plate(thickness_mm=50), neighbours, {})
        if before:
            sides(vessel, sheet, "B") if before == "B" else sheet.given("x", 1)
        once, twice = sides(vessel, sheet, "L")
        sheet.at_least("thickness_mm", once + sheet.given("a", 1), clause="1.A")
        sheet.at_least("thickness_mm", twice, clause="1.A")
        found = [([s.symbol for s in r.steps], r.required, r.reason) for r in sheet.results]
        assert found == [(["L", "a", "required"], 6, ""), (["L", "required"], 10, "L is unsure.")]
    assert worked == ["L", "B", "L", "L", "L"]


def test_an_opening_that_meets_a_doubt_is_worked_under_each_reading():
    options = (Option("low", "Low", 2), Option("high", "High", 3))
    reading = Reading("factor", "1.A", Doubt.TWO_READINGS, "Either.", options)
    factor = opening(lambda vessel, sheet: sheet.either("c", reading))
    neighbours, vessel = Neighbours([]), Plate()
    for option, expected in (("low", 2), ("high", 3), ("low", 2)):
        sheet = Sheet("Plate", vessel, neighbours, {"factor": option})
        assert (factor(vessel, sheet).value, sheet.doubts) == (expected, {"factor": reading})


def test_an_opening_may_not_judge_since_later_sheets_would_lack_its_result():
    judging = opening(lambda vessel, sheet: sheet.at_least("thickness_mm", 9, clause="1.A"))
    with pytest.raises(AssertionError, match="cannot be an opening"):
        judging(Plate(), sheet_for(5))


def test_an_offer_that_is_not_a_number_never_passes():
    assert judged(5, lambda sheet: 1, offered=float("nan")).verdict == "fail"
