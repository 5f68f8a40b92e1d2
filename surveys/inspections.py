"""Logging a visit. This is always possible, whatever else is outstanding."""

import datetime
import math
from collections.abc import Sequence
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from approval import calculation
from approval.gates import lock_under_way
from approval.models import Project, Revision
from calculations.wording import phrased
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.languages import decimals
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.quantities import compare, figure
from rulebooks.results import Claim
from surveys import as_built, findings, measurements
from surveys.milestones import named
from surveys.models import Correction, Inspection, WitnessedTest


@transaction.atomic
def log(
    project: Project,
    milestone: str,
    *,
    by: User,
    date: datetime.date,
    place: str,
    result: str,
    notes: str,
    finding: str = "",
) -> Inspection:
    require(by, "survey", project)
    lock_under_way(project)
    inspection = write(
        project, milestone, by=by, date=date, place=place, result=result, notes=notes
    )
    if finding.strip():
        findings.add(inspection, finding, by=by)
    return inspection


def write(
    project: Project,
    milestone: str,
    *,
    by: User,
    date: datetime.date,
    place: str,
    result: str,
    notes: str,
    drawings: Sequence[UUID] | None = None,
    **fields: Any,
) -> Inspection:
    """The visit itself, made against `drawings` or else those that govern now. The caller has
    checked the role and holds the lock."""
    if not project.accepted_at:
        raise Refused(_("The society has not accepted the application yet."))
    if result not in Inspection.Result.values:
        raise ValidationError({"result": _("An inspection is satisfactory or unsatisfactory.")})
    if date > Society.current().today():
        raise ValidationError({"date": _("An inspection cannot be logged before it is made.")})
    if drawings is None:
        drawings = [revision.pk for revision in governing(project)]
    known = Revision.objects.filter(document__project=project, pk__in=drawings)
    if known.count() != len(set(drawings)):
        raise ValidationError({"drawings": _("Name only revisions of this project.")})
    inspection = project.inspections.create(
        number=project.inspections.count() + 1,
        milestone=named(project, milestone).key,
        date=date,
        place=filled("place", place),
        result=result,
        notes=filled("notes", notes),
        surveyor=by,
        **fields,
    )
    inspection.drawings.set(known)
    facts = {"date": date, "place": place, "result": result, "notes": notes, "drawings": drawings}
    audit.record(by, "logged", inspection, **facts, **fields)
    return inspection


def governing(project: Project) -> list[Revision]:
    """The revisions to build to."""
    documents = project.documents.with_revisions()
    return [revision for document in documents if (revision := document.governing)]


@transaction.atomic
def correct(inspection: Inspection, text: str, *, by: User) -> Correction:
    require(by, "survey", inspection.project)
    lock_under_way(inspection.project)
    correction = inspection.corrections.create(author=by, text=filled("text", text))
    audit.record(by, "corrected", inspection, text=text)
    return correction


def claims(project: Project) -> list[Claim]:
    """The strengths above the book's minimum that the submitted calculation relies on."""
    submission = calculation.current(project)
    return [Claim(**claim) for claim in submission.claims] if submission else []


@transaction.atomic
def witness_test(inspection: Inspection, claim: str, value: float, *, by: User) -> WitnessedTest:
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    claimed = next((known for known in claims(project) if known.key == claim), None)
    if claimed is None:
        raise ValidationError({"claim": _("The submitted calculation relies on no such value.")})
    # A result ten times the design's value is a slip of the unit, and must not prove anything.
    if not (math.isfinite(value) and 0 < value < 10 * claimed.value):
        raise ValidationError({"value": _("Give the result in %(unit)s.") % {"unit": claimed.unit}})
    test = inspection.tests.create(
        claim=claim, subject=claimed.subject, value=value, unit=claimed.unit, witnessed_by=by
    )
    audit.record(by, "witnessed a test at", inspection, subject=test.subject, value=value)
    name, _colon, member = claim.partition(":")
    if name in project.scheme.yardstick.strengths:
        # As a measurement, a weak result still counts once the design has dropped its claim.
        reading = {"member": member or WHOLE_VESSEL, "field": name, "value": value}
        measurements.record(inspection, [reading], by=by)
    return test


def unproven(project: Project) -> list[Blocker]:
    tests = WitnessedTest.objects.filter(inspection__project=project)
    tested = {test.claim: test.value for test in tests} | as_built.tested(project)
    found = []
    for claim in claims(project):
        words = {
            "subject": phrased(claim.subject),
            "value": f"{decimals(figure(claim.value))} {claim.unit}",
        }
        if claim.key not in tested:
            text, role = _("%(subject)s of %(value)s needs a witnessed test."), Role.SURVEYOR
        elif compare(tested[claim.key], claim.value) < 0:
            words["tested"] = figure(tested[claim.key])
            text, role = _("%(subject)s tested at %(tested)s, below the %(value)s used."), Role.YARD
        else:
            continue
        found.append(Blocker(text % words, project.url("milestones"), role, "tests"))
    return found
