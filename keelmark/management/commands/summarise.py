from typing import Any

from django.core.management.base import BaseCommand

from keelmark import summaries


class Command(BaseCommand):
    help = "Derive again what the inbox, the projects' pages and the lists keep ready."

    def handle(self, *args: Any, **options: Any) -> None:
        summaries.rebuild(everything=True)
