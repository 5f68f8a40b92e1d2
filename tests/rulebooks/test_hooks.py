"""A book that leaves out a method is stopped when it is loaded, and not in a survey."""

import pytest

from rulebooks.marking import Capacity
from rulebooks.yardsticks import PointsYardstick, Yardstick


@pytest.mark.parametrize("kind", [Yardstick, PointsYardstick])
def test_sizes_that_are_read_at_points_need_a_rule(kind):
    with pytest.raises(TypeError):
        kind(points={"thickness_mm": 20})


def test_a_capacity_must_say_how_it_is_printed():
    with pytest.raises(TypeError, match="printed"):
        Capacity()
