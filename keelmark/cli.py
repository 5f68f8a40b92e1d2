"""The `keelmark` command. Each module of `keelmark.commands` imports Django only when it runs."""

import argparse
import sys
from collections.abc import Sequence
from importlib.metadata import version

from keelmark.commands import (
    backup,
    check,
    health,
    manage,
    process,
    restore,
    rules,
    serve,
    token,
    verify_audit,
)
from keelmark.commands.installation import CannotStart

COMMANDS = {
    "serve": serve,
    "check": check,
    "rules": rules,
    "token": token,
    "backup": backup,
    "restore": restore,
    "verify-audit": verify_audit,
    "health": health,
    "process": process,
    "manage": manage,
}


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(
        prog="keelmark", description="Small-craft classification, from application to certificate."
    )
    parser.add_argument("--version", action="version", version=version("keelmark"))
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in COMMANDS.items():
        summary = (module.__doc__ or "").partition("\n")[0]
        module.configure(
            commands.add_parser(
                name, help=summary, description=summary, add_help=module is not manage
            )
        )
    if words[:1] == ["manage"]:
        args, args.words = parser.parse_known_args(words)[0], words[1:]
    else:
        args = parser.parse_args(words)
    try:
        status: int = COMMANDS[args.command].run(args)
    except CannotStart as error:
        print(f"keelmark: {error}", file=sys.stderr)
        return 2
    return status
