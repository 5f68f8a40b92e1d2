from accounts.models import Society
from calculations import checking, printing
from calculations.models import CalculationReport, Run
from infrastructure import files, jobs
from rulebooks.designs import parse_design


@jobs.task("calculations.check", jobs.QUICK)
def check_design(run: Run) -> None:
    report = checking.check(parse_design(run.content), run.adopted)
    unfinished = Run.objects.filter(pk=run.pk, outcome="")
    unfinished.update(outcome=report.outcome, results=report.to_json())


@jobs.task("calculations.print_report", language=lambda paper: paper.language)
def print_report(paper: CalculationReport) -> None:
    if paper.file is None:
        paper.attach(files.store(printing.print_run(paper.run, Society.current())))
