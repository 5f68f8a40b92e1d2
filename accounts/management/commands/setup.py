import sys
from getpass import getpass
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from accounts.administration import found_society
from infrastructure.errors import Refused, filled


class Command(BaseCommand):
    help = "Create the society and its first administrator. Asks for what is not given."

    def add_arguments(self, parser: CommandParser) -> None:
        for option in ("--name", "--code", "--time-zone", "--username"):
            parser.add_argument(option)

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", verbosity=0)
        ask_secret = getpass if sys.stdin.isatty() else input
        try:
            admin = found_society(
                name=options["name"] or input("Society's name: "),
                code=options["code"] or input("Short code for its numbers, such as MRS: "),
                time_zone=options["time_zone"] or input("Time zone, such as Asia/Jakarta: "),
                username=options["username"] or input("Administrator's username: "),
                password=filled("password", ask_secret("Administrator's password: ")),
            )
        except ValidationError as error:
            lines = [f"{field}: {' '.join(texts)}" for field, texts in error.message_dict.items()]
            raise CommandError("\n".join(lines)) from None
        except Refused as refusal:
            raise CommandError(refusal) from None
        except EOFError:
            raise CommandError("The input ended before every question was answered.") from None
        self.stdout.write(f"{admin.organisation} is set up. Sign in as {admin.username}.")
