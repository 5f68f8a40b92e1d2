from typing import Literal

from django.utils.dateformat import format as format_date
from django.utils.translation import gettext as _

from accounts import signed_papers
from accounts.models import Society
from approval.models import ApprovalReport, Decision, Outcome, Revision
from infrastructure import files, jobs
from infrastructure.papers import print_paper

# Past these, a long booklet is read in the original.
SHEETS_SHOWN = 30
SHEET_PIXELS = 2400

_TONES: dict[str, Literal["good", "caution", "bad", "neutral"]] = {
    Outcome.APPROVED: "good",
    Outcome.APPROVED_WITH_COMMENTS: "caution",
    Outcome.REJECTED: "bad",
    Outcome.NOTED: "neutral",
}


@jobs.task("approval.render_sheets")
def render_sheets(revision: Revision) -> None:
    from infrastructure.pdf.raster import render_pages

    numbers = range(1, min(revision.pages, SHEETS_SHOWN) + 1)
    images = render_pages(revision.file.path, numbers, longest_side=SHEET_PIXELS)
    for number, image in zip(numbers, images, strict=True):
        revision.sheets.get_or_create(number=number, defaults={"image": files.store(image)})


@jobs.task("approval.stamp")
def stamp_revision(decision: Decision) -> None:
    from infrastructure.pdf.stamping import Stamp, stamp

    society, revision = Society.current(), decision.revision
    day = format_date(decision.created_at.astimezone(society.zone), "j F Y")
    mark = Stamp(
        outcome=decision.get_outcome_display(),
        tone=_TONES[decision.outcome],
        society=society.name,
        lines=(str(revision.project), str(revision), f"{decision.reviewer}, {day}"),
        specimen=society.is_demo,
    )
    with files.scratch() as folder:
        stamp(revision.file.path, folder / "stamped.pdf", mark)
        signed_papers.keep(decision, folder / "stamped.pdf", reason=mark.outcome)


@jobs.task("approval.print_report")
def print_report(report: ApprovalReport) -> None:
    pdf = print_paper("approval/report_pdf.html", {"number": report.number, **report.content})
    signed_papers.keep(report, pdf, reason=_("Plan approval report"))
