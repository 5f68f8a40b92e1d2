"""A project's comments as a workbook. It is made to be passed on, so it never holds a draft."""

from collections.abc import Callable
from datetime import datetime

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from accounts.models import Society
from approval.models import Comment, Project
from infrastructure.spreadsheets import XLSX_TYPE, Column, Notes, write_table


def workbook(project: Project) -> bytes:
    zone = Society.current().zone

    def day(moment: datetime | None) -> str:
        return moment.astimezone(zone).date().isoformat() if moment else ""

    cells: dict[str, Callable[[Comment], object]] = {
        _("Number"): lambda c: c.number,
        _("Drawing"): lambda c: c.revision.document.number,
        _("Revision"): lambda c: c.revision.label,
        _("Sheet"): lambda c: c.pin and c.pin.page,
        _("Kind"): lambda c: c.get_kind_display(),
        _("Clause"): lambda c: c.clause,
        _("Status"): lambda c: c.get_status_display(),
        _("Comment"): lambda c: c.text,
        _("Attachments"): lambda c: "; ".join(map(str, c.own_attachments)),
        _("Raised by"): lambda c: c.raised_by,
        _("Raised on"): lambda c: day(c.created_at),
        _("Settled by"): lambda c: c.settled_by,
        _("Settled on"): lambda c: day(c.settled_at),
        _("Condition of class"): lambda c: c.condition,
        _("Due"): lambda c: c.due,
    }
    sent = project.comments.sent().with_thread()
    rows = ({head: cell(comment) for head, cell in cells.items()} for comment in sent)
    replies = [
        (c.number, r.author, day(r.created_at), r.text, "; ".join(map(str, r.attachments.all())))
        for c in sent
        for r in c.replies.all()
    ]
    heads = (_("Comment"), _("Author"), _("Date"), _("Reply"), _("Attachments"))
    columns = [Column(head) for head in cells]
    return write_table(_("Comments"), columns, rows, [Notes(_("Replies"), heads, replies)])


def respond(project: Project) -> HttpResponse:
    disposition = content_disposition_header(True, f"{project.number} comments.xlsx".strip())
    return HttpResponse(workbook(project), XLSX_TYPE, headers={"Content-Disposition": disposition})
