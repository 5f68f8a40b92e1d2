"""Accepting a lot, on every unit or on a sample."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Project
from infrastructure.errors import Blocker, Refused
from surveys import findings
from surveys.models import Inspection, LotExamination


@transaction.atomic
def examine(
    inspection: Inspection,
    *,
    by: User,
    sample_size: int,
    acceptance_number: int,
    nonconforming: int,
    remark: str = "",
) -> LotExamination:
    """A nonconforming unit raises a finding, even in a lot that is accepted."""
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    if not project.units:
        raise Refused(_("This project is not a lot."))
    earlier = list(project.lot_examinations.select_related("inspection"))
    if any(each.inspection.date > inspection.date for each in earlier):
        raise Refused(_("The lot has been examined on a later day."))
    examination = LotExamination(
        project=project,
        number=len(earlier) + 1,
        inspection=inspection,
        sample_size=sample_size,
        acceptance_number=acceptance_number,
        nonconforming=nonconforming,
        remark=remark.strip(),
        surveyor=by,
    )
    _validate(examination, was_rejected=not all(each.is_accepted for each in earlier))
    examination.save()
    figures = {
        "sample_size": sample_size,
        "acceptance_number": acceptance_number,
        "nonconforming": nonconforming,
    }
    audit.record(by, "recorded", examination, **figures, remark=examination.remark)
    if nonconforming:
        text = _("%(nonconforming)d of the %(sample_size)d units examined differ from the type.")
        findings.enter(inspection, f"{text % figures} {examination.remark}", by=by)
    return examination


def blockers(project: Project) -> list[Blocker]:
    if not project.units:
        return []
    last = project.lot_examinations.last()
    if last is None:
        text = _("The units are not examined.")
    elif last.is_accepted:
        return []
    else:
        text = _("The lot is not accepted. Every unit must be examined again.")
    return [Blocker(text, f"{project.url('milestones')}#lot", Role.SURVEYOR, "lot")]


def _validate(examination: LotExamination, *, was_rejected: bool) -> None:
    size, sample = len(examination.project.units), examination.sample_size
    faults = {}
    if not 1 <= sample <= size:
        faults["sample_size"] = _("Give from 1 to %d, the size of the lot.") % size
    elif was_rejected and sample < size:
        faults["sample_size"] = _("The lot was rejected once, so examine all %d units.") % size
    if sample == size and examination.acceptance_number:
        faults["acceptance_number"] = _("Where every unit is examined, each must conform. Give 0.")
    elif not 0 <= examination.acceptance_number < sample:
        faults["acceptance_number"] = _("Give from 0 to one less than the sample size.")
    if not 0 <= examination.nonconforming <= sample:
        faults["nonconforming"] = _("Give from 0 to the sample size.")
    if (sample < size or examination.nonconforming) and not examination.remark:
        faults["remark"] = _("Name the units that were sampled, and any that do not conform.")
    if faults:
        raise ValidationError(faults)
