"""The ship particulars and the trial report. Each is frozen at issue, and the worker prints it."""

from collections import Counter
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit, signed_papers
from accounts.access import require
from accounts.languages import official
from accounts.models import Society, User
from approval.gates import lock_under_way
from approval.models import Project
from approval.reports import heading
from calculations.wording import worded
from infrastructure import jobs
from infrastructure.errors import Refused
from rulebooks.forms import describe
from surveys import as_built, milestones, shortfalls, trials
from surveys.models import ShipPaper, TrialRecord
from surveys.tasks.ship_papers import print_ship_paper


@transaction.atomic
def issue(project: Project, kind: str, *, by: User) -> ShipPaper:
    require(by, "survey", project)
    lock_under_way(project)
    recorded = project.trial_records.last()
    if kind == ShipPaper.Kind.PARTICULARS:
        series, gather = "P", partial(_particulars, project, recorded)
    elif kind != ShipPaper.Kind.TRIALS:
        raise ValidationError({"kind": _("A paper is the particulars or the trial report.")})
    elif recorded is None:
        raise Refused(_("Record the machinery and trials first, at an inspection."))
    else:
        series, gather = "T", partial(_trials, project, recorded)
    signed_papers.usable_key()
    with official():
        content = {**heading(project, Society.current()), **gather()}
    paper = project.ship_papers.create(
        kind=kind,
        number=f"{project.number}-{series}{project.ship_papers.filter(kind=kind).count() + 1}",
        issued_by=by,
        content={**content, "issued_by": by.name},
    )
    audit.record(by, "issued", paper)
    jobs.enqueue(print_ship_paper, paper)
    return paper


def _particulars(project: Project, recorded: TrialRecord | None) -> dict[str, Any]:
    submission, check = as_built.basis(project), project.as_built_checks.last()
    return {
        "order_date": project.order_date.isoformat(),
        "features": [worded(name) for name in project.feature_names],
        "calculation": submission.number if submission else None,
        "dimensions": check.dimensions if check else [],
        "shortfalls": [
            {
                "text": shortfalls.described(shortfall),
                "accepted": acceptance.reason if acceptance and acceptance.is_complete else "",
            }
            for shortfall, acceptance in shortfalls.with_acceptances(project)
        ],
        "tables": _tables(recorded, "engines", "generators"),
        "stages": [
            {
                "title": stage.milestone.title,
                "status": stage.status,
                "date": stage.last_visit.date.isoformat() if stage.last_visit else "",
            }
            for stage in milestones.progress(project).values()
        ],
    }


def _trials(project: Project, recorded: TrialRecord) -> dict[str, Any]:
    content, inspection = recorded.content, recorded.inspection
    items = [
        {"group": item.group, "subject": item.subject}
        | content["results"].get(item.key, {"result": "not_recorded"})
        for item in project.scheme.trial_items
    ]
    counts = Counter(item["result"] for item in items)
    return {
        **{name: content[name] for name in ("weather", "loading", "remarks")},
        "inspection": str(inspection),
        "date": inspection.date.isoformat(),
        "place": inspection.place,
        "recorded_by": recorded.recorded_by.name,
        "tables": _tables(recorded, *trials.TABLES),
        "lines": items,
        "counts": counts,
        "open_findings": list(project.findings.outstanding().values_list("number", flat=True)),
    }


def _tables(recorded: TrialRecord | None, *names: str) -> list[dict[str, Any]]:
    tables = []
    for name in names:
        columns = describe(trials.TABLES[name])
        rows = recorded.content[name] if recorded else []
        tables.append(
            {
                "title": str(trials.TITLES[name]),
                "heads": [[column.label, column.type] for column in columns],
                "rows": [[[row[column.name], column.type] for column in columns] for row in rows],
            }
        )
    return tables
