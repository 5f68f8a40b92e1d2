"""Write the database, files and keys to one archive. The installation can be in use."""

import argparse
import sys
from pathlib import Path

from keelmark.commands.installation import CannotStart, add_data_dir, open_existing


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="must not exist yet")
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    open_existing(args.data_dir)

    from keelmark.backups import archive, writing

    try:
        manifest, faults = writing.back_up(args.file)
    except archive.Unusable as error:
        raise CannotStart(str(error)) from None
    print(f"Wrote {args.file}: {manifest}. It holds the signing key, so guard it.")
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0
