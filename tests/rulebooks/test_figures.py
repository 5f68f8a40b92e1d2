import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulebooks.figures import shown_pair, shown_utilisation
from rulebooks.results import Result, Verdict


def result(required, offered, limit="minimum"):
    return Result("Keel", "thickness_mm", "1", required, offered, Verdict.MISSING, limit=limit)


@pytest.mark.parametrize(
    ("required", "offered", "limit", "shown"),
    [
        (10.2311, 11.5, "minimum", ("10.24", "11.5")),
        (10.0001, 10, "minimum", ("10.01", "10")),
        (9.9999, 10, "maximum", ("9.999", "10")),
        (10.2311, 10.232, "minimum", ("10.232", "10.232")),
        (0.1 + 0.2, 0.3, "minimum", ("0.3", "0.3")),
        (1 / 3, 1 / 3, "minimum", ("0.3333", "0.3333")),
        (1234567.2, 2e6, "minimum", ("1234568", "2000000")),
        (0.1 + 0.2, None, "minimum", ("0.3", "—")),
        (None, 64.56789123, "minimum", ("—", "64.56")),
        (None, None, "minimum", ("—", "—")),
        (0, 0, "minimum", ("0", "0")),
    ],
)
def test_figures_are_rounded_to_the_safe_side(required, offered, limit, shown):
    assert shown_pair(result(required, offered, limit)) == shown


@settings(derandomize=True, deadline=None, database=None)
@given(
    st.floats(1e-4, 1e7),
    st.sampled_from([1e-8, 1e-6, 1e-4, 1e-2, 0.5]),
    st.sampled_from([("minimum", 1), ("maximum", -1)]),
)
def test_the_figures_shown_never_contradict_the_verdict(required, margin, side):
    limit, sign = side
    bound, offer = map(float, shown_pair(result(required, required * (1 - sign * margin), limit)))
    assert sign * offer < sign * bound
    bound, offer = map(float, shown_pair(result(required, required * (1 + sign * margin), limit)))
    assert sign * offer >= sign * bound


@pytest.mark.parametrize(
    ("required", "offered", "shown"),
    [(10.001, 10, "101 %"), (0.1 + 0.2, 0.3, "100 %"), (5, 10, "50 %"), (5, None, "—")],
)
def test_a_shortfall_never_shows_as_100_percent(required, offered, shown):
    assert shown_utilisation(result(required, offered)) == shown
