"""Say whether the database, broker, workers and disk are sound."""

import argparse

from keelmark.commands.installation import CannotStart, add_data_dir, open_existing


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("parts", nargs="*", metavar="PART", help="default: all of them")
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    open_existing(args.data_dir)

    from infrastructure import health

    if not set(args.parts) <= set(health.CHECKS):
        raise CannotStart(f"The parts are {', '.join(health.CHECKS)}.")
    found = health.report(args.parts or health.CHECKS)
    for part, state in found.items():
        print(f"{part}: {state}")
    return 0 if health.is_sound(found) else 1
