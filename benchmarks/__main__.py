"""`python -m benchmarks [SUBJECT ...]`: measure, and exit 1 if a target is missed or not measured.

A subject is a module in benchmarks/cases/ with a function `measure(bench)` that yields figures.
"""

import argparse
import pkgutil
import sys
from importlib import import_module
from multiprocessing import get_context

from benchmarks import cases, harness, postgresql

ON_POSTGRESQL = ("load", "scale")


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(cases.__path__)]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help=", ".join(known))
    subjects = parser.parse_args().subjects or known
    if unknown := set(subjects) - set(known):
        parser.error(f"unknown subject {', '.join(unknown)}. Known: {', '.join(known)}.")

    on_sqlite = [subject for subject in subjects if subject not in ON_POSTGRESQL]
    held = [_hold(on_sqlite)] if on_sqlite else []
    held += [_holds_on_postgresql(subject) for subject in subjects if subject in ON_POSTGRESQL]
    return int(not all(held))


def _holds_on_postgresql(subject: str) -> bool:
    if not postgresql.is_installed():
        print(f"NOT MEASURED: {subject} needs the PostgreSQL server, and initdb is not installed.")
        return False
    with postgresql.throwaway() as url:
        return _hold([subject], url)


def _hold(subjects: list[str], database_url: str = "") -> bool:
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


if __name__ == "__main__":
    sys.exit(main())
