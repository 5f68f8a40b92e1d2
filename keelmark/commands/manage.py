"""Run one of Django's commands, such as `setup` or `migrate`."""

import argparse

from keelmark.commands.installation import add_data_dir, start_django
from keelmark.datadir import DataDirectory


def configure(parser: argparse.ArgumentParser) -> None:
    """The words after `manage` are Django's to parse."""


def run(args: argparse.Namespace) -> int:
    ours = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    add_data_dir(ours)
    options, words = ours.parse_known_args(args.words)
    start_django(DataDirectory.locate(options.data_dir))

    from django.core.management import execute_from_command_line

    execute_from_command_line(["keelmark manage", *words])
    return 0
