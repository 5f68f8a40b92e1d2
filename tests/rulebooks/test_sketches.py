from typing import get_args

import pytest

from rulebooks import sketches
from rulebooks.inputs import Zone
from rulebooks.laminates import parse_schedule
from rulebooks.profiles import Section, parse_profile
from rulebooks.results import Result, Verdict


def test_plies_are_drawn_in_proportion_with_the_first_at_the_bottom():
    first, second, *_ = sketches.laminate(parse_schedule("CSM300 + CSM600")).boxes
    assert second.height == pytest.approx(2 * first.height)
    assert second.y + second.height == pytest.approx(first.y)


def test_a_profile_has_one_scale_both_ways():
    plate, web, face = sketches.section(Section(parse_profile("tee 120x8 + 60x10"), 6, 300)).boxes
    sizes = [size for box in (plate, web, face) for size in (box.width, box.height)]
    assert [300 * size / plate.width for size in sizes] == pytest.approx([300, 6, 8, 120, 60, 10])


@pytest.mark.parametrize("profile", ["hat 10x2000x1", "flat 3000x1", "angle 20x2 + 900x3"])
def test_a_profile_of_any_proportions_stays_on_its_sheet(profile):
    sketch = sketches.section(Section(parse_profile(profile), 5, 300))
    for box in sketch.boxes:
        assert 0 <= box.x <= box.x + box.width <= sketch.width
        assert 0 <= box.y <= box.y + box.height <= sketch.height


def test_the_midship_section_has_every_zone():
    assert set(sketches.MIDSHIP) == set(get_args(Zone))


def test_a_referred_result_is_not_coloured_as_a_pass_however_low_its_utilisation():
    result = Result("Floor", "web_mm", "10.G.2", 5, 50, Verdict.REFERRED)
    assert sketches.band_of(result) == sketches.UNSETTLED
