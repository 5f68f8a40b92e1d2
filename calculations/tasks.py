from calculations.models import Run
from infrastructure import jobs
from rulebooks import engine
from rulebooks.designs import parse_design


@jobs.task("calculations.check")
def check_design(run: Run) -> None:
    report = engine.check(parse_design(run.content), run.adopted)
    unfinished = Run.objects.filter(pk=run.pk, outcome="")
    unfinished.update(outcome=report.outcome, results=report.to_json())
