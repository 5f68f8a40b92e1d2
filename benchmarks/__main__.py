"""`python -m benchmarks [SUBJECT ...]`: measure, and exit 1 if a target is missed or not measured.

A subject is a module in benchmarks/cases/ with a function `measure(bench)` that yields figures.
"""

import argparse
import pkgutil
import sys

from benchmarks import cases, postgresql, running

ON_POSTGRESQL = ("load", "scale")


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(cases.__path__)]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help=", ".join(known))
    subjects = parser.parse_args().subjects or known
    if unknown := set(subjects) - set(known):
        parser.error(f"unknown subject {', '.join(unknown)}. Known: {', '.join(known)}.")

    on_sqlite = [subject for subject in subjects if subject not in ON_POSTGRESQL]
    held = [running.hold(on_sqlite)] if on_sqlite else []
    held += [_holds_on_postgresql(subject) for subject in subjects if subject in ON_POSTGRESQL]
    return int(not all(held))


def _holds_on_postgresql(subject: str) -> bool:
    if not postgresql.is_installed():
        print(f"NOT MEASURED: {subject} needs the PostgreSQL server, and initdb is not installed.")
        return False
    with postgresql.throwaway() as url:
        return running.hold([subject], url)


if __name__ == "__main__":
    sys.exit(main())
