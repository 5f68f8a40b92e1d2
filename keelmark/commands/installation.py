"""Opening an installation from the command line."""

import argparse
from pathlib import Path

from keelmark.datadir import DataDirectory


class CannotStart(Exception):
    """The command stops with this message and status 2."""


def add_data_dir(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data-dir",
        type=Path,
        metavar="D",
        help="default: $KEELMARK_DATA_DIR, or keelmark (keelmark-demo) in ~/.local/share",
    )


def add_address(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", metavar="H", help="default: 127.0.0.1")
    parser.add_argument("--port", type=int, default=8000, metavar="N", help="default: 8000")


def activate(data: DataDirectory, *, demo: bool = False) -> None:
    try:
        data.activate(demo=demo)
    except OSError as error:
        raise CannotStart(f"Cannot use {data.path} for data: {error.strerror}.") from None


def start_django(data: DataDirectory, *, demo: bool = False) -> None:
    activate(data, demo=demo)

    import django

    django.setup()


def open_existing(given: Path | None) -> None:
    """Open the installation or, on a machine that has only ever run the demo, the demo."""
    candidates = [DataDirectory.locate(given), DataDirectory.locate(given, demo=True)]
    data = next((candidate for candidate in candidates if candidate.exists), None)
    if data is None:
        raise CannotStart(
            f"There is no installation in {candidates[0].path}. "
            "Give its --data-dir, or create it with `keelmark serve`."
        )
    start_django(data)
