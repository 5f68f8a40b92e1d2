import pytest

from rulebooks.quantities import constant
from rulebooks.sections import Element, Part, inertia, neutral_axis, parse_elements


def rectangle(breadth, depth, base):
    return Part(constant(breadth * depth), constant(base + depth / 2), constant(depth))


def test_an_i_beam_is_a_solid_bar_less_its_two_voids():
    parts = [rectangle(100, 10, 0), rectangle(8, 180, 10), rectangle(100, 10, 190)]
    axis = neutral_axis(parts)
    assert axis.value == pytest.approx(100)
    assert inertia(parts, axis).value == pytest.approx((100 * 200**3 - 92 * 180**3) / 12)


def test_the_neutral_axis_of_two_flanges_divides_them_as_a_lever_does():
    parts = [Part(constant(300), constant(0)), Part(constant(100), constant(200))]
    axis = neutral_axis(parts)
    assert axis.value == 50
    assert inertia(parts, axis).value == 300 * 50**2 + 100 * 150**2


def test_a_list_of_elements_has_counts_slopes_and_other_materials():
    text = "Main deck 5200x8 at 2.45; 2 × side 2000x10 @ 2.4 to 0.5; hog 200*80 at -0.1 E=9000;"
    assert parse_elements(text) == (
        Element("Main deck", 1, 5200, 8, 2.45, 2.45),
        Element("side", 2, 2000, 10, 0.5, 2.4),
        Element("hog", 1, 200, 80, -0.1, -0.1, 9000),
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (";", "1 to 80 elements"),
        ("a 10x1 at 0;" * 81, "1 to 80 elements"),
        ("deck 5200x8", "cannot read the element 'deck 5200x8'"),
        ("deck 5.2x8 at 2.45", "'deck' must have a girth"),
        ("deck 5200x0.008 at 2.45", "'deck' must be 1 to 500 mm thick"),
        ("deck 5200x8 at 2450", "'deck' must lie between"),
        ("side 1000x8 at 0 to 2", "'side' rises by more than its girth"),
        ("hog 200x80 at 0 E=9", "'hog' must have an E"),
        ("0x hog 200x80 at 0", "at least once"),
    ],
)
def test_an_impossible_element_is_named(text, message):
    with pytest.raises(ValueError, match=message):
        parse_elements(text)
