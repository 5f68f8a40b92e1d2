"""The plan approval report. Its content is frozen at issue, and the worker prints it."""

from datetime import datetime
from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import Society, User
from approval import calculation, clauses, readiness
from approval.gates import lock_under_way
from approval.models import ApprovalReport, Comment, Decision, Document, Entry, Project
from approval.tasks.reports import print_report
from calculations.wording import named, phrased
from infrastructure import jobs


@transaction.atomic
def issue(project: Project, *, by: User) -> ApprovalReport:
    require(by, "review", project)
    lock_under_way(project)
    society = Society.current()
    entries = project.entries.with_standing().select_related("waived_by")
    reported = project.comments.sent().exclude(status=Comment.Status.CLOSED).with_thread()
    unsigned = [c.clause for c in clauses.unsigned(project) if not c.milestone]
    with official():
        content = {
            **heading(project, society),
            "issued_by": by.name,
            "is_complete": not readiness.blockers(project) and not unsigned,
            "documents": [_document(d, society) for d in project.documents.with_revisions()],
            "entries": [_entry(entry) for entry in entries],
            "comments": [comment_as_it_stands(comment, society) for comment in reported],
            "calculation": _calculation(project),
            "unsigned_clauses": unsigned,
        }
    number = f"{project.number}-R{project.approval_reports.count() + 1}"
    report = project.approval_reports.create(number=number, issued_by=by, content=content)
    audit.record(by, "issued", report)
    jobs.enqueue(print_report, report)
    return report


def heading(project: Project, society: Society) -> dict[str, Any]:
    """What every paper says of the society and the project."""
    return {
        "society": society.name,
        "society_address": society.address,
        "specimen": society.is_demo,
        "issued_on": society.today().isoformat(),
        "project_number": project.number,
        "vessel": project.name,
        "hull_number": project.hull_number,
        "yard": project.yard.name,
        "owner": project.owner_name,
        "rules": project.book.title,
        "scheme": project.scheme.title,
        "subject": project.scheme.subject,
        "particulars": project.stated_particulars,
    }


def comment_as_it_stands(comment: Comment, society: Society) -> dict[str, Any]:
    return {
        "number": comment.number,
        "kind": comment.kind,
        "revision": str(comment.revision),
        "clause": comment.clause,
        "text": comment.text,
        "pin": comment.place,
        "attachments": [attachment.name for attachment in comment.own_attachments],
        "status": comment.status,
        "condition": comment.condition,
        "due": comment.due.isoformat() if comment.due else "",
        "replies": [
            {
                "author": reply.author.name,
                "date": _day(reply.created_at, society),
                "text": reply.text,
                "attachments": [attachment.name for attachment in reply.attachments.all()],
            }
            for reply in comment.replies.all()
        ],
    }


def _day(moment: datetime | None, society: Society) -> str:
    return moment.astimezone(society.zone).date().isoformat() if moment else ""


def _document(document: Document, society: Society) -> dict[str, Any]:
    revisions = [
        {
            "label": revision.label,
            "status": revision.status,
            "governs": revision == document.governing,
            **(_decision(revision.decision, society) if revision.is_decided else {}),
            "revoked": [_decision(decision, society) for decision in revision.revoked_decisions],
            "withdrawn_on": _day(revision.withdrawn_at, society),
            "withdrawal": revision.withdrawal,
            "cites": f"{cited}, {cited.revision.project}" if (cited := revision.cited) else "",
        }
        for revision in document.revisions.all()
    ]
    return {"number": document.number, "title": document.title, "revisions": revisions}


def _decision(decision: Decision, society: Society) -> dict[str, Any]:
    return {
        "outcome": decision.outcome,
        "date": _day(decision.created_at, society),
        "reviewer": decision.reviewer.name,
        "remark": decision.remark,
        "revoked_on": _day(decision.revoked_at, society),
        "revoked_by": str(decision.revoked_by or ""),
        "revocation": decision.revocation,
    }


def _entry(entry: Entry) -> dict[str, Any]:
    return {
        "title": entry.title,
        "clause": entry.clause,
        "purpose": entry.purpose,
        "status": entry.status,
        "documents": [document.number for document in entry.documents.all()],
        "waiver": f"{entry.waiver} ({entry.waived_by})" if entry.waiver else "",
    }


def _calculation(project: Project) -> dict[str, Any] | None:
    submission = calculation.current(project)
    if submission is None:
        return None
    report = submission.run.report
    confirmation = calculation.standing_confirmation(submission)
    readings = {cited.key: cited for result in report.results for cited in result.readings}
    return {
        "number": submission.number,
        "counts": list(report.counts.items()),
        "members": len(submission.run.content["members"]),
        "versions": _("book %(book)s, engine %(engine)s")
        % {"book": report.book_version, "engine": report.engine_version},
        "confirmed_by": confirmation.confirmed_by.name if confirmation else "",
        "confirmed_against": [str(r) for r in confirmation.revisions.all()] if confirmation else [],
        "claims": submission.claims,
        "warnings": [
            f"{named(result.member)}: {phrased(result.reason)}" for result in report.warnings
        ],
        "readings": [{"clause": c.clause, "note": c.note} for c in readings.values()],
        "open_results": [
            {
                "subject": result.subject,
                "clause": result.clause,
                "verdict": result.verdict,
                "figures": result.figures,
                "reason": result.reason,
                "entered": [] if acceptance else list(map(str, result.entered_figures)),
                "accepted": bool(acceptance and acceptance.is_complete),
                "acceptance": acceptance.reason if acceptance else "",
                "accepted_by": acceptance.accepted_by.name if acceptance else "",
                "seconded_by": str(acceptance.seconded_by or "") if acceptance else "",
            }
            for result, acceptance in calculation.with_acceptances(submission)
        ],
    }
