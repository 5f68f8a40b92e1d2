"""What a surveyor takes along to inspect one milestone with no connection."""

from typing import Any

from django.urls import reverse

from accounts.access import require
from accounts.models import User
from approval.models import Comment, Project, Revision
from rulebooks.procedure import Status
from surveys import checklist, conditions, inspections, measurements, milestones


def pack(project: Project, milestone: str, *, by: User) -> dict[str, Any]:
    require(by, "survey", project)
    stage = milestones.progress(project)[milestones.named(project, milestone).key]
    comments = project.comments.outstanding().filter(kind=Comment.Kind.SITE)
    return {
        "project": project.pk,
        "vessel": str(project),
        "yard": project.yard.name,
        "milestone": milestone,
        "title": stage.milestone.title,
        "url": stage.url,
        "sign_off": stage.sign_off.pk if stage.sign_off else None,
        "checklist": [_item(standing) for standing in checklist.standings(project, milestone)],
        "drawings": [_drawing(revision) for revision in inspections.governing(project)],
        "comments": [
            {"title": f"Comment {comment.number}, {comment.revision}", "text": comment.text}
            for comment in comments.select_related("revision__document")
        ],
        "findings": [
            {"title": f"Finding {finding.number}, {finding.status}", "text": finding.text}
            for finding in project.findings.outstanding()
        ],
        "measurable": measurements.measurable(project),
        "dimensions": measurements.fields(project),
        "conditions": conditions.applicable(project),
    }


def _item(standing: checklist.Standing) -> dict[str, Any]:
    clause = standing.clause
    return {
        "clause": clause.clause,
        "subject": clause.subject,
        "is_referred": clause.status == Status.REFERRED,
        "rests_on": clause.rests_on,
        "verdict": standing.verdict,
        "by": str(standing.by or ""),
    }


def _drawing(revision: Revision) -> dict[str, Any]:
    stamped, latest = revision.decision.file, revision.document.latest
    return {
        "id": revision.pk,
        "title": f"{revision}: {revision.document.title}",
        "url": reverse("revision-stamped", args=[revision.pk]),
        "size": stamped.size if stamped else None,
        "is_changing": latest is not None and not latest.is_decided,
    }
