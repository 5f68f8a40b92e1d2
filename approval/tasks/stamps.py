from typing import Literal

from django.utils.dateformat import format as format_date

from accounts import signed_papers
from accounts.models import Society
from approval.models import Decision, Outcome
from infrastructure import files, jobs

_TONES: dict[str, Literal["good", "caution", "bad", "neutral"]] = {
    Outcome.APPROVED: "good",
    Outcome.APPROVED_WITH_COMMENTS: "caution",
    Outcome.REJECTED: "bad",
    Outcome.NOTED: "neutral",
}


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
