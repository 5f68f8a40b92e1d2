"""The stamped copy of a decided revision."""

from datetime import date
from typing import TYPE_CHECKING, Any

from django.utils.dateformat import format as format_date
from django.utils.translation import gettext as _

from accounts import languages, signed_papers
from approval.conversion import pdf_of
from approval.models import Comment, Decision, Outcome
from infrastructure import files, jobs
from infrastructure.papers import print_paper
from infrastructure.pdf.artwork import Stamp, Tone

if TYPE_CHECKING:
    from infrastructure.pdf.annotations import Note

_TONES: dict[str, Tone] = {
    Outcome.APPROVED: "good",
    Outcome.APPROVED_WITH_COMMENTS: "caution",
    Outcome.REJECTED: "bad",
    Outcome.NOTED: "neutral",
}
# Comments with no pin stand in columns down the left of the first sheet, this far apart.
_SPACING, _PER_COLUMN = 0.03, 30


@jobs.task("approval.stamp", language=languages.of_society)
def stamp_revision(decision: Decision) -> None:
    from infrastructure.pdf.stamping import stamp

    revision, content = decision.revision, decision.content
    day = format_date(date.fromisoformat(content["issued_on"]), "j F Y")
    mark = Stamp(
        outcome=decision.get_outcome_display(),
        tone=_TONES[decision.outcome],
        society=content["society"],
        lines=(
            f"{content['project_number']} {content['vessel']}",
            content["revision"],
            f"{content['reviewer']}, {day}",
        ),
        specimen=content["specimen"],
    )
    context = content | {"outcome": mark.outcome, "remark": decision.remark, "day": day}
    appendix = None
    if content["comments"] or decision.remark:
        appendix = print_paper("approval/comment_sheet_pdf.html", context)
    with files.scratch() as folder:
        if pdf := pdf_of(revision):
            source, notes = pdf.path, _notes(content["comments"], revision.pages)
        else:
            # The stamp brings the watermark with it.
            cover = context | {"name": revision.filename, "file": revision.file, "specimen": False}
            source, notes = folder / "cover.pdf", []
            source.write_bytes(print_paper("approval/cover_sheet_pdf.html", cover))
        stamp(source, folder / "stamped.pdf", mark, notes=notes, appendix=appendix)
        signed_papers.keep(decision, folder / "stamped.pdf", reason=mark.outcome)


def _notes(comments: list[dict[str, Any]], pages: int) -> list["Note"]:
    from infrastructure.pdf.annotations import Note

    notes, unpinned = [], 0
    for comment in comments:
        if comment["status"] == Comment.Status.CLOSED:
            continue
        pin = comment["pin"]
        if not pin or pin["page"] > pages:
            column, row = divmod(unpinned, _PER_COLUMN)
            x, y = (column + 0.4) * _SPACING, (row + 2) * _SPACING
            pin, unpinned = {"page": 1, "x": x, "y": y, "width": 0, "height": 0}, unpinned + 1
        title = ", ".join(filter(None, (_("Comment %(number)d") % comment, comment["clause"])))
        notes.append(Note(**pin, title=title, text=comment["text"], number=comment["number"]))
    return notes
