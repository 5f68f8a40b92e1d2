"""`python -m benchmarks [SUBJECT ...]`: measure, and exit 1 if a target is missed.

A subject is a module in benchmarks/cases/ with a function `measure(bench)` that yields figures.
"""

import argparse
import pkgutil
import sys
from importlib import import_module

from benchmarks import cases, harness


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(cases.__path__)]
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help=", ".join(known))
    subjects = parser.parse_args().subjects or known
    if unknown := set(subjects) - set(known):
        parser.error(f"unknown subject {', '.join(unknown)}. Known: {', '.join(known)}.")

    missed = False
    with harness.installation() as bench:
        for subject in subjects:
            for figure in import_module(f"{cases.__name__}.{subject}").measure(bench):
                print(figure, flush=True)
                missed |= figure.is_missed
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
