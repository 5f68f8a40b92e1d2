"""Recording sizes, strengths and specimen tests. Readings add up, and the worst governs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from approval.gates import lock_under_way
from approval.models import Project
from calculations.wording import phrased
from infrastructure.errors import Refused
from rulebooks.as_built import Specimens, folded
from rulebooks.designs import WHOLE_VESSEL, parse_members, stated
from rulebooks.inputs import AnyMember
from surveys import as_built
from surveys.gauges import MAX_ROWS, Gauge
from surveys.models import Inspection, Measurement, Replacement
from surveys.pasting import parse

__all__ = ["fields", "measurable", "parse", "record", "record_test", "test_kinds"]


def measurable(project: Project) -> list[dict[str, Any]]:
    """Each dimension of the design: member, field, label, unit and approved value."""
    return Gauge(project).measurable()


def fields(project: Project) -> list[dict[str, str]]:
    """All that the book can measure on any member."""
    return Gauge(project).fields()


def test_kinds(project: Project) -> dict[str, type[AnyMember]]:
    return {test.kind: test for test in project.scheme.yardstick.tests}


@transaction.atomic
def record(
    inspection: Inspection, rows: Sequence[Mapping[str, Any]], *, by: User, repair: str = ""
) -> list[Measurement]:
    """`repair` says why the earlier readings of the same dimensions no longer stand."""
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    if len(rows) > MAX_ROWS:
        message = _("Record at most %(count)d readings at once.") % {"count": MAX_ROWS}
        raise ValidationError({"measurements": message})
    if not rows:
        return []
    readings = Gauge(project).read_all(enumerate(rows, 1))
    if repair.strip():
        again = {(folded(reading.member), reading.field) for reading in readings}
        strengths = project.scheme.yardstick.strengths

        def is_replaced(earlier: Measurement) -> bool:
            # A test of the finished hull does not undo the material test that it is set against.
            same_stage = earlier.inspection.milestone == inspection.milestone
            return (folded(earlier.member), earlier.field) in again and (
                same_stage or earlier.field not in strengths
            )

        _replace(inspection, is_replaced, repair)
    taken = _keep(
        inspection, (Measurement(member=m, field=f, value=x) for m, f, x, _at in readings), by
    )
    details = {"readings": [reading[:3] for reading in readings], "repair": repair}
    audit.record(by, "recorded measurements at", inspection, **details)
    as_built.judge(project, at=inspection, by=by)
    return taken


@transaction.atomic
def record_test(
    inspection: Inspection,
    kind: str,
    name: str,
    specimens: Mapping[str, Any],
    *,
    by: User,
    repair: str = "",
) -> Measurement:
    """`repair` says why the earlier test of the same name no longer stands."""
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    gauge = Gauge(project)
    test = _test(project, kind, name, specimens)
    if gauge.designs:
        design = gauge.designs[-1]
        if design.name(test.name) in design.subjects:
            raise ValidationError({"name": _("A member of the design has this name.")})
        shown = design.evaluate(Specimens(test), {})[1]
        if objections := [text for reading in shown if (text := design.objection(reading))]:
            raise ValidationError(objections)

    def is_namesake(earlier: Measurement) -> bool:
        return earlier.value is None and folded(earlier.member) == folded(test.name)

    readings = {field: value for field, value in stated(test).items() if field != "name"}
    if repair.strip():
        stage = inspection.milestone
        replaced = _replace(
            inspection,
            lambda old: is_namesake(old) and (old.field, old.inspection.milestone) == (kind, stage),
            repair,
        )
        # Otherwise a failed property could be got rid of by not testing for it again.
        if omitted := {name for old in replaced for name in old.specimens or ()} - readings.keys():
            message = _("The test that this replaces gave this. Give it again.")
            raise ValidationError(dict.fromkeys(sorted(omitted), message))
    if any(map(is_namesake, as_built.standing(project))):
        message = _("A test has this name. Choose another, or say why that one is replaced.")
        raise ValidationError({"name": message})
    (taken,) = _keep(
        inspection, [Measurement(member=test.name, field=kind, specimens=readings)], by
    )
    details = {"kind": kind, "name": test.name, "specimens": readings, "repair": repair}
    audit.record(by, "witnessed a test at", inspection, **details)
    as_built.judge(project, at=inspection, by=by)
    return taken


def _test(project: Project, kind: str, name: str, specimens: Mapping[str, Any]) -> AnyMember:
    kinds = test_kinds(project)
    if kind not in kinds:
        raise ValidationError(
            {"kind": _("The tests are: %(kinds)s.") % {"kinds": ", ".join(kinds)}}
        )
    if barred := sorted(project.scheme.yardstick.design_only & specimens.keys()):
        raise ValidationError({barred[0]: _("Only a design states this.")})
    if folded(name) == folded(WHOLE_VESSEL):
        raise ValidationError({"name": _("Give the test a name of its own.")})
    row = {**specimens, "kind": kind, "name": name}
    tests, problems = parse_members(project.book, None, [row])
    if problems:
        raise ValidationError({problem.field: phrased(problem.message) for problem in problems})
    return tests[0]


def _replace(
    inspection: Inspection, is_replaced: Callable[[Measurement], bool], why: str
) -> list[Measurement]:
    earlier = list(filter(is_replaced, as_built.standing(inspection.project)))
    if not earlier:
        message = _("There is no earlier reading of this to replace. Leave this empty.")
        raise ValidationError({"repair": message})
    if any(row.inspection.date > inspection.date for row in earlier):
        raise Refused(_("A reading cannot replace one that was taken on a later day."))
    Replacement.objects.bulk_create(
        Replacement(measurement=row, inspection=inspection, reason=why.strip()) for row in earlier
    )
    return earlier


def _keep(inspection: Inspection, rows: Iterable[Measurement], by: User) -> list[Measurement]:
    taken = list(rows)
    first = Measurement.objects.filter(inspection__project=inspection.project).count() + 1
    for number, row in enumerate(taken, first):
        row.inspection, row.number, row.taken_by = inspection, number, by
    return Measurement.objects.bulk_create(taken)
