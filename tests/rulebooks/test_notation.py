import math
import re

import pytest

from rulebooks.notation import evaluate, to_html


def sketch(text):
    """The HTML in shorthand: a fraction is {[above][below]}, and a root is √[under]]."""
    html = re.sub(r"<svg.*?</svg>|</?i>|^<span[^>]*>|</span>$", "", to_html(text))
    html = html.replace('<span class="frac">', "{").replace('<span class="root">', "√")
    return html.replace('<span class="tall">', "⟮").replace("<span>", "[").replace("</span>", "]")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3 × 4", 14),
        ("(2 + 3) × 4", 20),
        ("10 − 4 − 3", 3),
        ("24 / 4 × 2", 12),
        ("24 / (4 × 2)", 3),
        ("2 × 3^2", 18),
        ("(−3)^2", 9),
        ("8^(2 / 3)", 4),
        ("sqrt(9 + 16) + cbrt(27)", 8),
        ("max(1, min(5, 3), 2.5)", 3),
        (" + ".join(["1"] * 2000), 2000),
    ],
    ids=lambda value: str(value)[:30],
)
def test_printed_numbers_evaluate_as_arithmetic_does(text, value):
    assert evaluate(text) == pytest.approx(value)


def test_symbols_take_the_values_given():
    assert evaluate("12 · a · sqrt(h_1)", {"a": 0.5, "h_1": 4}) == 12
    with pytest.raises(ValueError, match="h_1"):
        evaluate("12 · h_1")


@pytest.mark.parametrize("text", ["?", "max(1, ?)", "?^0", "1 / 0", "sqrt((−1))"])
def test_an_unknown_stays_unknown(text):
    assert math.isnan(evaluate(text))


def test_a_symbol_is_italic_with_an_upright_subscript():
    assert to_html("c_Bhd") == '<span class="math"><i>c</i><sub>Bhd</sub></span>'


@pytest.mark.parametrize(
    ("text", "shape"),
    [
        ("(a + b) / (c · d)", "{[a + b][c · d]]"),
        ("2 · (a + b) / c", "{[2 · (a + b)][c]]"),
        ("a / b · c", "{[a][b]] · c"),
        ("a / b · c / d", "{[a][b]] · {[c][d]]"),
        ("a / b / c", "{[{[a][b]]][c]]"),
        ("1 + a / b", "1 + {[a][b]]"),
        ("sqrt((a + b))", "√[a + b]]"),
        ("(a + b)^2", "(a + b)<sup>2</sup>"),
        ("(a / b)^(2 / 3)", "⟮{[a][b]]]<sup>2/3</sup>"),
        ("3 × (−2)", "3 × (−2)"),
        ("max(?, 3)", "max(?, 3)"),
    ],
)
def test_only_needless_brackets_are_dropped(text, shape):
    assert sketch(text) == shape


@pytest.mark.parametrize("text", ["<b>_<u>", "<b> + 1", '" onclick="x / 2', "(<b>", "<b>)"])
def test_markup_in_a_formula_stays_text(text):
    html = to_html(text)
    assert "<b>" not in html
    assert "<u>" not in html
    assert '" onclick' not in html


@pytest.mark.parametrize("text", ["", "1 + ", "(1", "1)", "sqrt(1, 2)", "(" * 5000], ids=len)
def test_what_is_no_formula_is_shown_as_it_is(text):
    assert to_html(text) == text
