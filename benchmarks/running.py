"""Measuring subjects on a scratch installation, and whether their targets hold."""

import sys
from importlib import import_module
from multiprocessing import get_context

from benchmarks import cases, harness


def hold(subjects: list[str], database_url: str = "") -> bool:
    """Django is set up once in a process, so each installation gets a process."""
    process = get_context("spawn").Process(target=_measure, args=(subjects, database_url))
    process.start()
    process.join()
    return process.exitcode == 0


def _measure(subjects: list[str], database_url: str) -> None:
    missed = False
    with harness.installation(database_url) as bench:
        for subject in subjects:
            for figure in import_module(f"{cases.__name__}.{subject}").measure(bench):
                print(figure, flush=True)
                missed |= figure.is_missed
    sys.exit(int(missed))
