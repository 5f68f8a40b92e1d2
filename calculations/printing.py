"""The calculation report. It is laid out a batch at a time, so that the time is linear in the
members and the memory is bounded."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from django.utils.translation import gettext as _

from accounts.models import Society
from calculations.models import Adoption, Run
from calculations.summaries import Checked, Summary
from infrastructure import jobs
from infrastructure.papers import print_paper
from infrastructure.pdf.typesetting import merge
from rulebooks.results import Citation

ROWS_TO_A_BATCH = 600
STEPS_TO_A_BATCH = 1000

T = TypeVar("T")
# A template in calculations/report/, and what it adds to the context that all share.
Batch = tuple[str, dict[str, Any]]


def print_run(run: Run, society: Society) -> bytes:
    summary = Summary.of(run.book, run.content, run.report)
    batches = [
        *summary_batches(summary),
        *step_batches(summary),
        ("limits", {"readings": _with_adoptions(run, summary)}),
    ]
    footer = _("Calculation report · %(vessel)s · Run %(number)d")
    return merge(
        print_batches(batches, heading(run, summary, society)),
        footer=footer % {"vessel": run.vessel_name, "number": run.number},
        numbering=_("Page {number} of {count}"),
    )


def heading(run: Run, summary: Summary, society: Society) -> dict[str, Any]:
    return {
        "run": run,
        "summary": summary,
        "society": society.name,
        "society_address": society.address,
        "specimen": society.is_demo,
        "checked_on": run.created_at.astimezone(society.zone).date(),
    }


def summary_batches(summary: Summary) -> list[Batch]:
    return _batches("summary", summary, lambda checked: len(checked.results), ROWS_TO_A_BATCH)


def step_batches(summary: Summary) -> list[Batch]:
    def steps(checked: Checked) -> int:
        return sum(1 + len(result.steps) for result in checked.results)

    return _batches("steps", summary, steps, STEPS_TO_A_BATCH)


def print_batches(batches: list[Batch], shared: dict[str, Any]) -> Iterator[bytes]:
    for done, (name, context) in enumerate(batches):
        jobs.report_progress(done, len(batches))
        yield print_paper(f"calculations/report/{name}.html", shared | context)


def _batches(name: str, summary: Summary, size: Callable[[Checked], int], most: int) -> list[Batch]:
    groups = _grouped(summary.checked.values(), size, most)
    return [(name, {"members": group, "is_first": n == 0}) for n, group in enumerate(groups)]


def _grouped(items: Iterable[T], size: Callable[[T], int], most: int) -> Iterator[list[T]]:
    """At least one group, even if it is empty."""
    group: list[T] = []
    filled = 0
    for item in items:
        if filled >= most:
            yield group
            group, filled = [], 0
        group.append(item)
        filled += size(item)
    yield group


def _with_adoptions(run: Run, summary: Summary) -> list[tuple[Citation, Adoption | None]]:
    """Each reading that the results rely on, and the society's decision when the run began."""
    earlier = Adoption.objects.filter(rulebook=run.book.id, created_at__lte=run.created_at)
    decided = {(one.reading, one.option): one for one in earlier}
    return [
        (cited, decided.get((cited.key, cited.adopted)) if cited.adopted else None)
        for cited in summary.readings
    ]
