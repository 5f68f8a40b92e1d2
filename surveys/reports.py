"""The survey report and the checklist. Anyone who sees the project may have them printed: each
is frozen when asked for, and printed anew only once the records have changed."""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import sees
from accounts.languages import official
from accounts.models import Society, User
from approval.models import Project
from approval.reports import heading
from calculations.wording import worded
from infrastructure import jobs
from infrastructure.errors import Refused
from infrastructure.locks import lock
from surveys import checklist
from surveys.models.visits import Inspection, SurveyPaper
from surveys.tasks.reports import print_report


@transaction.atomic
def of_inspection(inspection: Inspection, *, by: User) -> SurveyPaper:
    project = _lock(inspection.project, by)
    context = {
        "inspection": inspection,
        "drawings": inspection.drawings.select_related("document").order_by("document__number"),
        "findings": inspection.findings.with_thread(),
        "outstanding": inspection.findings.outstanding().count(),
    }
    return _issue(project, inspection, f"S{inspection.number}.", "_report_pdf.html", context, by)


@transaction.atomic
def of_checklist(project: Project, *, by: User) -> SurveyPaper:
    standings = checklist.standings(_lock(project, by))
    with official():
        titles = {"": _("Plan review")} | {
            m.key: worded(m.title) for m in project.scheme.milestones
        }
    keys = dict.fromkeys([*titles, *(standing.clause.milestone for standing in standings)])
    context = {
        "stages": [
            (titles.get(key, key), rows)
            for key in keys
            if (rows := [row for row in standings if row.clause.milestone == key])
        ],
        "total": len(standings),
        "unsettled": sum(not standing.is_signed for standing in standings),
    }
    return _issue(project, None, "L", "_checklist_pdf.html", context, by)


def _lock(project: Project, by: User) -> Project:
    if not sees(by, project):
        raise PermissionDenied(_("This is another organisation's work."))
    if not lock(project).accepted_at:
        raise Refused(_("The society has not accepted the application yet."))
    return project


def _issue(
    project: Project,
    inspection: Inspection | None,
    series: str,
    template: str,
    context: dict[str, Any],
    by: User,
) -> SurveyPaper:
    society = Society.current()
    facts = heading(project, society)
    with timezone.override(society.zone), official():
        body = render_to_string(f"surveys/{template}", facts | context)
    earlier = project.survey_papers.filter(inspection=inspection)
    if (last := earlier.last()) and last.body == body:
        return last
    paper = project.survey_papers.create(
        inspection=inspection,
        number=f"{project.number}-{series}{earlier.count() + 1}",
        heading=facts,
        body=body,
    )
    audit.record(by, "asked for", paper)
    jobs.enqueue(print_report, paper)
    return paper
