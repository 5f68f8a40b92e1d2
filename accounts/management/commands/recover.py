from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from accounts import joining, two_step
from accounts.models import User


class Command(BaseCommand):
    help = "Print a link with which a locked-out person chooses a new password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--two-step", action="store_true", help="remove their authenticator")

    def handle(self, *args: Any, **options: Any) -> None:
        person = User.objects.filter(username=options["username"], is_active=True).first()
        if person is None:
            raise CommandError(f"There is no active user {options['username']!r}.")
        if options["two_step"] and person.has_two_step:
            two_step.reset(person, "Asked for on the server.", by=None)
        self.stdout.write(joining.reset_link(person).url)
