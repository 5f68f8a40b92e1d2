import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import connection

from accounts.models import Society
from keelmark.rerun import Rerun, approved_designs
from rulebooks.comparison import ResultChange
from rulebooks.fields import label_of
from rulebooks.figures import shown_pair
from rulebooks.results import Result


class Command(BaseCommand):
    help = (
        "Check the approved designs again under today's books and adopted readings, and list "
        "the verdicts that would change. Changes nothing. Exits 1 if any would."
    )

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--format", choices=["text", "json"], default="text")

    def handle(self, *args: Any, **options: Any) -> None:
        # "Nothing would change" in the wrong data directory would be a false comfort.
        if not _is_set_up():
            raise CommandError("No society is set up here. Check --data-dir.", returncode=2)
        reruns = list(approved_designs())
        changed = [rerun for rerun in reruns if rerun]
        if options["format"] == "json":
            found = {"checked": len(reruns), "changed": [_as_json(rerun) for rerun in changed]}
            self.stdout.write(json.dumps(found, indent=2, ensure_ascii=False))
        else:
            for rerun in changed:
                self.stdout.write("\n  ".join(_as_lines(rerun)) + "\n\n")
            self.stdout.write(f"Approved designs: {len(reruns)}. Would change: {len(changed)}.")
        if changed:
            raise SystemExit(1)


def _is_set_up() -> bool:
    return Society._meta.db_table in connection.introspection.table_names() and (
        Society.objects.exists()
    )


def _as_lines(rerun: Rerun) -> Iterator[str]:
    outcomes = f"{rerun.outcome_before} -> {rerun.outcome_now or 'cannot be checked'}"
    yield f"{rerun.submission.project}, {rerun.submission}: {outcomes}"
    for certificate in rerun.certificates:
        yield f"Certificate {certificate.number} ({certificate.status})"
    yield from rerun.problem.splitlines()
    for change in rerun.basis:
        yield f"Basis, {change.field}: {change.before or 'none'} -> {change.after or 'none'}"
    for result in rerun.results:
        subject = f"{result.member}, {label_of(result.quantity).lower()} ({_clause(result)})"
        yield f"{subject}: {_in_words(result.before)} -> {_in_words(result.after)}"
    for lack in rerun.lacking:
        yield f"{lack.subject} ({lack.clause}): the book now expects it, and the design has none"


def _in_words(result: Result | None) -> str:
    if result is None:
        return "not required"
    required, offered = shown_pair(result)
    figures = f"{result.limit} {required}, offered {offered} {result.unit}".strip()
    return f"{result.verdict} [{figures}]"


def _as_json(rerun: Rerun) -> dict[str, Any]:
    project = rerun.submission.project
    return {
        "project": {"id": str(project.pk), "number": project.number, "name": project.name},
        "calculation": rerun.submission.number,
        "certificates": [
            {"id": str(each.pk), "number": each.number, "status": each.status}
            for each in rerun.certificates
        ],
        "outcome": {"before": rerun.outcome_before, "now": rerun.outcome_now or None},
        "problem": rerun.problem or None,
        "basis": [{"field": c.field, "before": c.before, "now": c.after} for c in rerun.basis],
        "results": [
            {
                "member": change.member,
                "quantity": change.quantity,
                "clause": _clause(change),
                "before": _figures(change.before),
                "now": _figures(change.after),
            }
            for change in rerun.results
        ],
        "lacking": [asdict(lack) for lack in rerun.lacking],
    }


def _figures(result: Result | None) -> dict[str, Any] | None:
    fields = ("verdict", "required", "offered", "unit", "reason")
    return {name: getattr(result, name) for name in fields} if result else None


def _clause(change: ResultChange) -> str:
    return next(result.clause for result in (change.after, change.before) if result)
