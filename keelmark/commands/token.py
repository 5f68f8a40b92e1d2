"""Print a new API token for a user."""

import argparse

from keelmark.commands.installation import CannotStart, add_data_dir, open_existing


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("user", metavar="USER")
    add_data_dir(parser)


def run(args: argparse.Namespace) -> int:
    open_existing(args.data_dir)

    from accounts import tokens
    from accounts.models import User

    user = User.objects.filter(username=args.user, is_active=True).first()
    if user is None:
        raise CannotStart(f"There is no active user {args.user!r}.")
    print(tokens.issue(user))
    return 0
