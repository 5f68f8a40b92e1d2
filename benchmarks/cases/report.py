"""The calculation report."""

import resource
import sys
from collections.abc import Iterator
from html import escape
from uuid import UUID

from accounts.models import Society
from benchmarks.harness import Bench, Figure, cpu_seconds, fresh_worker, ratio
from benchmarks.ships import ship
from calculations import designs, printing, runs, tasks
from calculations.models import CalculationReport, Run
from calculations.summaries import Summary
from calculations.templatetags.scantlings import offer, requirement
from rulebooks.figures import shown_utilisation
from rulebooks.results import Result


def measure(bench: Bench) -> Iterator[Figure]:
    small, large = (_finished_run(bench, size) for size in (200, 2000))
    society, table = Society.current(), _table(small.report.results)

    def summary() -> list[bytes]:
        found = Summary.of(small.book, small.content, small.report)
        shared = printing.heading(small, found, society)
        return list(printing.print_batches(printing.summary_batches(found), shared))

    def bare_table() -> object:
        from weasyprint import HTML  # type: ignore[import-untyped]

        return HTML(string=table).write_pdf()

    yield ratio("Summary of 200 members / bare table", summary, bare_table, limit=1.2, rounds=3)
    (short, _), (long, megabytes) = (_in_a_fresh_process(bench, run) for run in (small, large))
    detail = f"{long:.0f} s / {short:.1f} s"
    yield Figure("Report of 2,000 members / report of 200", long / short, 12, detail)
    yield Figure("Peak memory for the report of 2,000", megabytes, 600, unit="MB")


def _finished_run(bench: Bench, size: int) -> Run:
    run = runs.start(designs.create(ship(size), by=bench.cast.yard), by=bench.cast.yard)
    tasks.check_design(run)
    return Run.objects.get(pk=run.pk)


def _table(results: list[Result]) -> str:
    """The summary's rows and columns, with no stylesheet."""

    def row(r: Result) -> str:
        figures = requirement(r), offer(r), shown_utilisation(r)
        cells = r.member, r.quantity, r.clause, *figures, r.verdict
        return f"<tr>{''.join(f'<td>{escape(cell)}</td>' for cell in cells)}</tr>"

    return f"<table>{''.join(map(row, results))}</table>"


def _in_a_fresh_process(bench: Bench, run: Run) -> tuple[float, float]:
    paper = runs.order_report(run, by=bench.cast.yard)
    with fresh_worker() as worker:
        return worker.submit(_print, paper.pk).result()


def _print(id: UUID) -> tuple[float, float]:
    """The worker's task: its seconds, and the most megabytes that its process ever held."""
    seconds = cpu_seconds(lambda: tasks.print_report(CalculationReport.objects.get(pk=id)))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)
