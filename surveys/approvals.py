"""A yard's workshop assessments and material approvals, and the projects that rely on them."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import Organisation, Role, Society, User
from approval import clauses
from approval.gates import lock_under_way
from approval.models import ClauseSignature, Project
from infrastructure.errors import Blocker, Refused, filled
from infrastructure.locks import lock
from rulebooks import books
from rulebooks.procedure import RawMaterial, Scheme
from surveys.models import Reliance, Withdrawal, YardApproval
from surveys.models.approvals import WORKSHOP, kind_in_words

DAY = datetime.timedelta(days=1)


class Need(NamedTuple):
    title: str
    # Those that stand today and have been valid through the build so far.
    approvals: list[YardApproval]


@dataclass(frozen=True)
class Position:
    """How a project stands with one clause that wants approvals."""

    clause: str
    needs: dict[str, Need]
    signature: ClauseSignature | None
    reliance: Reliance | None
    relied_on: list[YardApproval]
    # The titles of the needs whose approvals do not cover the whole build.
    lapsed: list[str]
    # The book leaves the surveyor no inspection or test to put in an approval's place.
    needs_approval: bool

    @property
    def is_settled(self) -> bool:
        return self.signature is not None and not self.lapsed

    @property
    def wanting(self) -> list[str]:
        return [need.title for need in self.needs.values() if not need.approvals]


def kinds(scheme: Scheme) -> list[RawMaterial]:
    """All that the scheme wants approved, the workshop first."""
    workshop = RawMaterial(WORKSHOP, gettext_noop("Workshop"), scheme.workshop_clause)
    return [each for each in (workshop, *scheme.approved_materials) if each.clause]


def kinds_of_book(rulebook: str) -> dict[str, RawMaterial]:
    book = books.installed().get(rulebook)
    return {each.key: each for scheme in (book.schemes if book else ()) for each in kinds(scheme)}


@transaction.atomic
def record(
    yard: Organisation,
    rulebook: str,
    kind: str,
    name: str,
    *,
    by: User,
    valid_from: datetime.date,
    valid_until: datetime.date,
    reference: str = "",
    remark: str = "",
) -> YardApproval:
    require(by, "survey")
    if yard.kind != Organisation.Kind.YARD:
        raise ValidationError({"yard": _("Choose a yard.")})
    approved = kinds_of_book(rulebook).get(kind)
    if approved is None:
        raise ValidationError({"kind": _("The book asks for no such approval.")})
    if valid_until < valid_from:
        raise ValidationError({"valid_until": _("An approval cannot end before it begins.")})
    months = approved.validity_months
    if months and valid_until - relativedelta(months=months) > valid_from:
        message = _("The book has this approval renewed within %(months)d months.")
        raise ValidationError({"valid_until": message % {"months": months}})
    approval = yard.approvals.create(
        rulebook=rulebook,
        kind=kind,
        title=approved.title,
        name=filled("name", name),
        reference=reference.strip(),
        valid_from=valid_from,
        valid_until=valid_until,
        remark=remark.strip(),
        recorded_by=by,
    )
    facts = {"yard": yard, "kind": kind, "from": valid_from, "until": valid_until}
    audit.record(by, "recorded", approval, reference=reference, remark=remark, **facts)
    return approval


@transaction.atomic
def withdraw(
    approval: YardApproval, reason: str, *, by: User, effective: datetime.date | None = None
) -> Withdrawal:
    """An earlier `effective` day also takes the approval from the boats built since."""
    require(by, "survey", approval)
    if Withdrawal.objects.filter(approval=lock(approval)).exists():
        raise Refused(_("This approval is already withdrawn."))
    today = Society.current().today()
    effective = effective or today
    if not min(approval.valid_from, today) <= effective <= today:
        message = _("Choose a day from the start of the approval to today.")
        raise ValidationError({"effective": message})
    withdrawal = Withdrawal.objects.create(
        approval=approval, effective=effective, reason=filled("reason", reason), withdrawn_by=by
    )
    audit.record(by, "withdrew", approval, effective=effective, reason=reason)
    return withdrawal


@transaction.atomic
def rely(project: Project, clause: str, approvals: Sequence[YardApproval], *, by: User) -> Reliance:
    """Sign for a clause by reference to the approvals of what this boat is built in and of."""
    position = _lock_position(project, clause, by)
    usable = {approval for need in position.needs.values() for approval in need.approvals}
    if unusable := [approval for approval in approvals if approval not in usable]:
        text = _("%(name)s has no approval that stands, and has been valid through this build.")
        raise Refused(*(text % {"name": approval.name} for approval in unusable))
    chosen = {approval.kind for approval in approvals}
    if unnamed := [need.title for kind, need in position.needs.items() if kind not in chosen]:
        message = _("Name an approval for each of: %(titles)s.") % {"titles": ", ".join(unnamed)}
        raise ValidationError({"approvals": message})
    with official():
        names = "; ".join(
            f"{each.label}: {each.name} {each.reference}".strip() for each in approvals
        )
        remark = _("By reference to the yard's approvals. %(names)s.") % {"names": names}
    if position.signature is None:
        stage = next(
            each.milestone for each in clauses.applicable(project) if each.clause == clause
        )
        complies = ClauseSignature.Conclusion.COMPLIES
        clauses.record(project, stage, [clause], by=by, conclusion=complies, remark=remark)
    return _rest(project, clause, approvals, remark, by)


@transaction.atomic
def inspect_instead(project: Project, clause: str, remark: str, *, by: User) -> Reliance:
    """Where no approval covers the build: the surveyor's own inspection or tests."""
    position = _lock_position(project, clause, by)
    if position.needs_approval:
        raise Refused(_("The book accepts only an approval here. Record one."))
    if position.signature is None:
        raise Refused(_("Sign for this clause at its stage of the survey."))
    return _rest(project, clause, [], filled("remark", remark), by)


def positions(project: Project) -> list[Position]:
    wanted = defaultdict(list)
    for each in kinds(project.scheme):
        if project.has_feature(each.feature):
            wanted[each.clause].append(each)
    if not wanted:
        return []
    society = Society.current()
    today = society.today()
    held = project.yard.approvals.filter(rulebook=project.rulebook).select_related("withdrawal")
    built = project.inspections.filter(milestone__in=project.scheme.built_at)
    days = list(built.values_list("date", flat=True))
    standing = [a for a in held if a.status_on(today) == "valid" and _covers(a, list(held), days)]
    signatures = {clause.clause: signed for clause, signed in clauses.with_signatures(project)}
    reliances = {each.clause: each for each in project.reliances.select_related("surveyor")}
    found = []
    for clause, materials in wanted.items():
        needs = {
            m.key: Need(kind_in_words(m.title), [a for a in standing if a.kind == m.key])
            for m in materials
        }
        reliance, relied_on, lapsed = reliances.get(clause), [], []
        if reliance and (relied_on := list(reliance.approvals.select_related("withdrawal"))):
            # Judged on the days of the work, so a finished boat outlives the approvals.
            when = days or [reliance.created_at.astimezone(society.zone).date()]
            broken = {each.kind for each in relied_on if not _covers(each, list(held), when)}
            sound = {each.kind for each in relied_on} - broken
            lapsed = [need.title for kind, need in needs.items() if kind not in sound]
        elif not reliance and (signature := signatures.get(clause)):
            # Ticking the clause does not get past an approval that is lacking or has run out.
            when = days or [signature.created_at.astimezone(society.zone).date()]
            sound = {each.kind for each in held if _covers(each, list(held), when)}
            lapsed = [need.title for kind, need in needs.items() if kind not in sound]
        signed, insists = signatures.get(clause), clause in project.scheme.approval_required
        found.append(Position(clause, needs, signed, reliance, relied_on, lapsed, insists))
    return found


def blockers(project: Project) -> list[Blocker]:
    """A clause that is unsigned, though its approvals stand, is among the unsigned clauses."""
    found = []
    for position in positions(project):
        if titles := position.lapsed or (position.signature is None and position.wanting):
            text = _("%(titles)s: no approval is valid for this build (%(clause)s).")
            text %= {"titles": ", ".join(titles), "clause": position.clause}
            url = f"{project.url('milestones')}#approvals"
            found.append(Blocker(text, url, Role.SURVEYOR, "approvals"))
    return found


def _covers(
    approval: YardApproval, held: Sequence[YardApproval], days: Sequence[datetime.date]
) -> bool:
    """Whether it and its renewals leave no day open from the first of these days to the last."""
    if not days:
        return True
    covered = min(days) - DAY
    for term in sorted(filter(approval.is_same_as, held), key=lambda term: term.valid_from):
        if term.valid_from <= covered + DAY:
            covered = max(covered, term.last_day)
    return covered >= max(days)


def _lock_position(project: Project, clause: str, by: User) -> Position:
    require(by, "survey", project)
    found = {position.clause: position for position in positions(lock_under_way(project))}
    if clause not in found:
        raise ValidationError({"clause": _("This clause asks for no approval.")})
    if found[clause].is_settled:
        raise Refused(_("This clause is already settled."))
    return found[clause]


def _rest(
    project: Project, clause: str, approvals: Sequence[YardApproval], remark: str, by: User
) -> Reliance:
    reliance = project.reliances.create(
        number=project.reliances.count() + 1, clause=clause, remark=remark, surveyor=by
    )
    reliance.approvals.set(approvals)
    audit.record(by, "gave the grounds for", reliance, remark=remark)
    return reliance
