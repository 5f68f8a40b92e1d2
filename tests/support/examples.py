"""Examples from a Hypothesis strategy that are the same in every run."""

from unittest.mock import patch

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.internal.conjecture import providers
from hypothesis.internal.constants_ast import Constants


def examples(strategy, count):
    found = []

    @seed(0)
    @settings(
        max_examples=count,
        phases=[Phase.generate],
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    @given(strategy)
    def collect(example):
        found.append(example)

    # Hypothesis mixes in the literals of whatever modules of ours are imported, so that its
    # examples would change with the tests that ran before, and with any edit.
    providers.CONSTANTS_CACHE.cache.clear()
    with patch.object(providers, "_get_local_constants", Constants):
        collect()
    return found
