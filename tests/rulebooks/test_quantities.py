import math

import pytest

from rulebooks.quantities import (
    Quantity,
    Undecidable,
    between,
    cbrt,
    compare,
    figure,
    greatest,
    least,
    sqrt,
)

a, b, c = Quantity(8, "a", "8"), Quantity(4, "b", "4"), Quantity(2, "c", "2")
unknown = Quantity(math.nan, "u", "?", basis=0b100)


@pytest.mark.parametrize(
    ("x", "formula", "numbers", "value"),
    [
        (a + b * c, "a + b · c", "8 + 4 × 2", 16),
        ((a + b) * c, "(a + b) · c", "(8 + 4) × 2", 24),
        (a - b - c, "a − b − c", "8 − 4 − 2", 2),
        (a - (b - c), "a − (b − c)", "8 − (4 − 2)", 6),
        (a / b * c, "a / b · c", "8 / 4 × 2", 4),
        (a / (b * c), "a / (b · c)", "8 / (4 × 2)", 1),
        (a / (b / c), "a / (b / c)", "8 / (4 / 2)", 4),
        (a / c**2, "a / c^2", "8 / 2^2", 2),
        ((a / b) ** 2, "(a / b)^2", "(8 / 4)^2", 4),
        ((c**3) ** 2, "(c^3)^2", "(2^3)^2", 64),
        (a ** (c / 3), "a^(c / 3)", "8^(2 / 3)", 4),
        (10 - 16 / a, "10 − 16 / a", "10 − 16 / 8", 8),
        (a * -0.5, "a · (−0.5)", "8 × (−0.5)", -4),
        (sqrt(a * c) + cbrt(a), "sqrt(a · c) + cbrt(a)", "sqrt(8 × 2) + cbrt(8)", 6),
        (greatest(c, least(a, 5)), "max(c, min(a, 5))", "max(2, min(8, 5))", 5),
    ],
    ids=lambda value: value.formula if isinstance(value, Quantity) else "",
)
def test_one_expression_gives_formula_numbers_and_value(x, formula, numbers, value):
    assert (x.formula, x.numbers, x.value) == (formula, numbers, pytest.approx(value))


def test_a_straight_line_is_read_between_two_points():
    assert between(b, (2, 10), (10, 50)).value == 20


@pytest.mark.parametrize(
    "x",
    [unknown * 0, unknown**0, greatest(1, unknown), least(1, unknown), sqrt(unknown)],
    ids=lambda x: x.formula,
)
def test_no_operation_hides_an_unknown(x):
    assert not x.known
    assert x.basis == unknown.basis


@pytest.mark.parametrize(
    "x", [a / 0, sqrt(c - a), (c - a) ** 0.5, a**1000], ids=lambda x: x.formula
)
def test_impossible_arithmetic_is_unknown_rather_than_an_error(x):
    assert not x.known


def test_a_check_cannot_branch_on_an_unknown():
    with pytest.raises(Undecidable) as stop:
        _ = a < unknown
    assert stop.value.basis == unknown.basis


def test_a_quantity_is_neither_true_nor_false():
    with pytest.raises(TypeError):
        bool(a)


def test_floating_point_error_is_no_difference_but_a_micron_is():
    assert compare(0.1 + 0.2, 0.3) == 0
    assert (compare(9.999, 10), compare(10.001, 10)) == (-1, 1)
    x = Quantity(0.1, "x", "0.1") + 0.2
    assert (x <= 0.3, x >= 0.3, x > 0.3, x < 0.3) == (True, True, False, False)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (450.0, "450"),
        (1 / 3, "0.333333"),
        (12_345_678.9, "12345679"),
        (0.000012345678, "0.0000123457"),
        (-2.5, "(−2.5)"),
        (-0.0, "0"),
        (math.inf, "?"),
    ],
)
def test_a_figure_has_six_digits_and_no_exponent(value, text):
    assert figure(value) == text
