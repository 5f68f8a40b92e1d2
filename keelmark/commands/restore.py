"""Fill an empty installation from a backup, and bring it up to this release."""

import argparse
from pathlib import Path

from keelmark.commands import verify_audit
from keelmark.commands.installation import CannotStart, add_data_dir, start_django
from keelmark.datadir import DataDirectory


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE")
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    from keelmark.backups import archive

    try:
        with archive.opened(args.file) as backup:
            start_django(DataDirectory.locate(args.data_dir))

            from keelmark.backups import restoring

            restoring.restore(backup)
    except archive.Unusable as error:
        raise CannotStart(str(error)) from None
    print(f"Restored {backup.manifest}, as of {backup.manifest.made_at:%Y-%m-%d %H:%M} UTC.")
    return verify_audit.verify()
