"""What a surveyor takes along to inspect one milestone with no connection."""

from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.access import require
from accounts.models import User
from approval.models import Comment, Project, Revision
from calculations.wording import worded
from rulebooks.procedure import Condition, Status
from surveys import checklist, conditions, figures, inspections, measurements, milestones
from surveys.models import Finding


def pack(project: Project, milestone: str, *, by: User) -> dict[str, Any]:
    require(by, "survey", project)
    stage = milestones.progress(project)[milestones.named(project, milestone).key]
    comments = project.comments.outstanding().filter(kind=Comment.Kind.SITE)
    return {
        "project": project.pk,
        "vessel": str(project),
        "yard": project.yard.name,
        "milestone": milestone,
        "title": worded(stage.milestone.title),
        "url": stage.url,
        "sign_off": stage.sign_off.pk if stage.sign_off else None,
        "checklist": [_item(standing) for standing in checklist.standings(project, milestone)],
        "drawings": [_drawing(revision) for revision in inspections.governing(project)],
        "comments": [
            {"title": _comment_title(comment), "text": comment.text}
            for comment in comments.select_related("revision__document")
        ],
        "findings": [
            {"title": _finding_title(finding), "text": finding.text}
            for finding in project.findings.outstanding()
        ],
        "measurable": measurements.measurable(project),
        "dimensions": measurements.fields(project),
        "conditions": [_limit(condition) for condition in conditions.applicable(project)],
    }


def _comment_title(comment: Comment) -> str:
    return _("Comment %(number)s, %(revision)s") % {
        "number": comment.number,
        "revision": comment.revision,
    }


def _finding_title(finding: Finding) -> str:
    status = finding.get_status_display().lower()
    return _("Finding %(number)s, %(status)s") % {"number": finding.number, "status": status}


def _limit(condition: Condition) -> dict[str, str]:
    return {
        "key": condition.key,
        "subject": worded(condition.subject),
        "unit": condition.unit,
        "limits": figures.limits(condition.limits),
        "clause": condition.clause,
    }


def _item(standing: checklist.Standing) -> dict[str, Any]:
    clause = standing.clause
    return {
        "clause": clause.clause,
        "subject": worded(clause.subject),
        "is_referred": clause.status == Status.REFERRED,
        "rests_on": worded(clause.rests_on),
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
