import re
from xml.etree import ElementTree

import pytest

from rulebooks.plots import Mark, Plot, Trace, to_svg


def last_path(plot):
    path = ElementTree.fromstring(to_svg(plot)).findall("{*}path")[-1]
    return [float(number) for number in re.findall(r"[\d.]+", path.get("d"))]


def test_a_users_words_stay_text():
    words = '<script>&"'
    svg = to_svg(Plot(words, words, words, [Trace([(0, 0)], label=words)], [Mark(1, 1, words)]))
    root = ElementTree.fromstring(svg)
    assert [root.get("aria-label"), *root.itertext()].count(words) == 5


def test_a_drawing_has_one_scale_both_ways():
    x0, y0, x1, y1 = last_path(Plot("", "", "", [Trace([(0, 0), (2, 2)])], to_scale=True))
    assert x1 - x0 == pytest.approx(y0 - y1, abs=0.2)


def test_bars_rise_from_zero_in_proportion():
    numbers = last_path(Plot("", "", "", [Trace([(1, 40), (2, 80)], "bars")]))
    (_, base, low, *_), (_, _, high, *_) = numbers[:5], numbers[5:]
    assert base - high == pytest.approx(2 * (base - low), abs=0.2)


@pytest.mark.parametrize(("marks", "numbers"), [(1, 0), (2, 2)])
def test_marks_are_numbered_only_if_there_are_several(marks, numbers):
    plot = Plot("", "", "", [Trace([(100, 0), (900, 900)])], [Mark(500, 500, "Ply 2")] * marks)
    assert list(ElementTree.fromstring(to_svg(plot)).itertext()).count("1") == numbers
