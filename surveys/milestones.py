"""Signing off the stages of the build."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from approval import clauses as clause_signatures
from approval import register
from approval.gates import lock_under_way
from approval.models import ClauseSignature, Project
from calculations.wording import worded
from infrastructure.errors import Blocker, Refused, filled, refuse_if_any
from rulebooks.procedure import Milestone
from surveys import as_built, deviations, findings, lots, shortfalls, trials
from surveys.models import Inspection, SignOff, VisitRequest

# The badges of the statuses that only a stage has.
gettext_noop("Not started")
gettext_noop("Inspected")


@dataclass(frozen=True)
class Progress:
    """How one milestone of a project stands."""

    project: Project
    milestone: Milestone
    inspections: list[Inspection]
    sign_off: SignOff | None

    @property
    def url(self) -> str:
        return reverse("milestone", args=[self.project.pk, self.milestone.key])

    @property
    def last_visit(self) -> Inspection | None:
        """The latest by date, so that logging an old visit late cannot undo a newer one."""
        return max(self.inspections, key=lambda visit: (visit.date, visit.number), default=None)

    @property
    def visits(self) -> list[VisitRequest]:
        """Those being agreed, and the confirmed ones that are still to come."""
        rows = self.project.visit_requests.live().filter(milestone=self.milestone.key)
        past = Q(status=VisitRequest.Status.CONFIRMED, date__lt=Society.current().today())
        return list(rows.exclude(past).select_related("author"))

    @property
    def status(self) -> str:
        if self.sign_off:
            return "waived" if self.sign_off.waiver else "signed_off"
        if self.last_visit is None:
            return "not_started"
        passed = self.last_visit.result == Inspection.Result.SATISFACTORY
        return "inspected" if passed else "unsatisfactory"


def named(project: Project, key: str) -> Milestone:
    milestone = project.scheme.milestone(key)
    if milestone is None:
        keys = ", ".join(milestone.key for milestone in project.scheme.milestones)
        raise ValidationError({"milestone": _("The milestones are: %(keys)s.") % {"keys": keys}})
    return milestone


def progress(project: Project) -> dict[str, Progress]:
    inspections = list(project.inspections.all())
    signed = {s.milestone: s for s in project.sign_offs.standing().select_related("surveyor")}
    return {
        m.key: Progress(
            project, m, [i for i in inspections if i.milestone == m.key], signed.get(m.key)
        )
        for m in project.scheme.milestones
    }


def holding_back(stage: Progress) -> list[Blocker]:
    """What stands between a milestone and its sign-off."""
    project, key = stage.project, stage.milestone.key
    found = _unapproved(project, key) + findings.outstanding(project, milestone=key)
    found += shortfalls.outstanding(project, milestone=key)
    if key == project.scheme.measured_at:
        found += as_built.unmeasured(project) + lots.blockers(project)
    if key == project.scheme.trials_end_at:
        found += trials.unrecorded(project)
    if stage.status == "not_started":
        found.append(Blocker(_("No inspection is logged."), stage.url, Role.SURVEYOR))
    elif stage.status == "unsatisfactory":
        found.append(Blocker(_("The last inspection was unsatisfactory."), stage.url, Role.YARD))
    return found


@transaction.atomic
def sign_off(project: Project, milestone: str, *, by: User) -> SignOff:
    stage = _lock_unsigned(project, milestone, by)
    refuse_if_any(holding_back(stage))
    return _record(stage, by)


@transaction.atomic
def waive(project: Project, milestone: str, reason: str, *, by: User) -> SignOff:
    """Do without attendance. This gets past neither unapproved drawings nor a bad inspection."""
    stage = _lock_unsigned(project, milestone, by)
    if not stage.milestone.waivable:
        raise Refused(_("%(title)s cannot be waived.") % {"title": worded(stage.milestone.title)})
    if stage.inspections:
        raise Refused(_("This stage has been inspected, so it is signed off, not waived."))
    refuse_if_any(_unapproved(project, milestone))
    return _record(stage, by, waiver=filled("reason", reason))


@transaction.atomic
def sign_clauses(
    project: Project,
    milestone: str,
    clauses: Sequence[str],
    *,
    by: User,
    conclusion: str = ClauseSignature.Conclusion.COMPLIES,
    remark: str = "",
) -> None:
    require(by, "survey", project)
    stage = progress(lock_under_way(project))[named(project, milestone).key]
    if stage.status == "not_started":
        raise Refused(Blocker(_("Log an inspection of this stage first."), stage.url))
    clause_signatures.record(
        project, milestone, clauses, by=by, conclusion=conclusion, remark=remark
    )


def unsigned(project: Project) -> list[Blocker]:
    return [
        Blocker(
            _("%(title)s: not signed off.") % {"title": worded(stage.milestone.title)},
            stage.url,
            Role.SURVEYOR,
            "milestones",
        )
        for stage in progress(project).values()
        if stage.sign_off is None
    ]


def _unapproved(project: Project, before: str) -> list[Blocker]:
    drawings = register.unsettled(project, before=before)
    return drawings + deviations.outstanding(project, before=before)


def _lock_unsigned(project: Project, milestone: str, by: User) -> Progress:
    require(by, "survey", project)
    stage = progress(lock_under_way(project))[named(project, milestone).key]
    if stage.sign_off:
        raise Refused(_("This stage is already signed off."))
    return stage


def _record(stage: Progress, by: User, waiver: str = "") -> SignOff:
    signed = stage.project.sign_offs.create(
        milestone=stage.milestone.key,
        inspections_seen=stage.project.inspections.count(),
        waiver=waiver,
        surveyor=by,
    )
    audit.record(by, "waived" if waiver else "signed off", signed, reason=waiver)
    return signed
