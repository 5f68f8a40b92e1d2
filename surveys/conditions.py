"""The conditions of the workshop and the work, against the book's limits."""

from collections.abc import Mapping

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import User
from approval.gates import lock_under_way
from approval.models import Project
from calculations.wording import worded
from infrastructure.languages import decimals
from infrastructure.spreadsheets.cells import quoted
from rulebooks.procedure import Condition
from rulebooks.results import Verdict
from surveys import figures, findings
from surveys.models import ConditionReading, Finding, Inspection


def applicable(project: Project) -> list[Condition]:
    return [each for each in project.scheme.conditions if project.has_feature(each.feature)]


@transaction.atomic
def record(
    inspection: Inspection, values: Mapping[str, float], *, by: User
) -> list[ConditionReading]:
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    known = {condition.key: condition for condition in project.scheme.conditions}
    faults = [fault for key, value in values.items() if (fault := _fault(known, key, value))]
    if faults:
        raise ValidationError({"conditions": faults})
    if values:
        audit.record(by, "recorded conditions at", inspection, values=dict(values))
    with official():
        return [_judge(inspection, known[key], value, by) for key, value in values.items()]


def _fault(known: Mapping[str, Condition], key: str, value: object) -> str:
    if key not in known:
        words = {"key": quoted(key), "keys": ", ".join(known) or _("none")}
        return _("%(key)s is not among the conditions of this scheme: %(keys)s.") % words
    condition = known[key]
    low, high = condition.credible
    if isinstance(value, int | float) and not isinstance(value, bool) and low <= value <= high:
        return ""
    words = {"subject": worded(condition.subject), "unit": condition.unit}
    words |= {"low": decimals(f"{low:g}"), "high": decimals(f"{high:g}")}
    return _("%(subject)s: give %(low)s to %(high)s, in %(unit)s.") % words


def _judge(
    inspection: Inspection, condition: Condition, value: float, by: User
) -> ConditionReading:
    verdict, finding = "noted" if condition.about else Verdict.PASS.value, None
    if not condition.allows(value):
        if condition.advisory:
            verdict, severity = Verdict.REFERRED, Finding.Severity.MINOR
            text = _("%(subject)s was %(value)s %(unit)s. The book prefers %(limits)s.")
        else:
            verdict, severity = Verdict.FAIL, Finding.Severity.MAJOR
            text = _("%(subject)s was %(value)s %(unit)s. The book requires %(limits)s.")
        text %= {
            "subject": worded(condition.subject),
            "value": decimals(f"{value:g}"),
            "unit": condition.unit,
            "limits": figures.limits(condition.limits),
        }
        finding = findings.add(inspection, text, by=by, clause=condition.clause, severity=severity)
    return inspection.conditions.create(
        key=condition.key,
        subject=condition.subject,
        clause=condition.clause,
        value=value,
        unit=condition.unit,
        limits=condition.limits,
        verdict=verdict,
        finding=finding,
        taken_by=by,
    )
