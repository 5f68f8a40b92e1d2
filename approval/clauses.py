"""Signing for the clauses that Keelmark does not compute."""

from collections import Counter
from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts import audit
from accounts.access import require
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import ClauseSignature, Document, Project
from calculations.wording import worded
from infrastructure.errors import Blocker, Refused
from rulebooks.procedure import Clause, RequiredDocument, Status

Conclusion = ClauseSignature.Conclusion


def applicable(project: Project) -> list[Clause]:
    scheme = project.scheme
    return [
        scheme.place(clause)
        for clause in project.book.clauses
        if clause.status != Status.COMPUTED and project.has_feature(clause.feature)
        # What is seen on site has no place in a scheme with no surveys.
        if scheme.applies(clause.clause) and (scheme.milestones or not clause.milestone)
    ]


def with_signatures(project: Project) -> list[tuple[Clause, ClauseSignature | None]]:
    signatures = {s.clause: s for s in project.clause_signatures.select_related("signed_by")}
    return [(clause, signatures.get(clause.clause)) for clause in applicable(project)]


def unsigned(project: Project) -> list[Clause]:
    return [clause for clause, signature in with_signatures(project) if signature is None]


def kinds_of(document: Document) -> list[RequiredDocument]:
    """The book's documents that a drawing stands for."""
    keys = {entry.key for entry in document.entries.all()}
    return [kind for kind in document.project.scheme.documents if kind.key in keys]


def checklist(document: Document) -> list[tuple[Clause, ClauseSignature | None]]:
    """The clauses that a reviewer confirms on such a drawing."""
    kinds = kinds_of(document)
    return [
        (clause, signature)
        for clause, signature in with_signatures(document.project)
        if not clause.milestone and any(kind.concerns(clause.clause) for kind in kinds)
    ]


@transaction.atomic
def sign(
    project: Project,
    clauses: Sequence[str],
    *,
    by: User,
    conclusion: str = Conclusion.COMPLIES,
    remark: str = "",
) -> None:
    """The reviewer signs for a group of the clauses that are confirmed at plan review."""
    require(by, "review", project)
    record(lock_under_way(project), "", clauses, by=by, conclusion=conclusion, remark=remark)


def record(
    project: Project,
    milestone: str,
    clauses: Sequence[str],
    *,
    by: User,
    conclusion: str,
    remark: str,
) -> None:
    """Write the signatures of one stage. The caller has checked the role and holds the lock."""
    due = {clause.clause: clause for clause in applicable(project) if clause.milestone == milestone}
    clauses, remark = list(dict.fromkeys(clauses)), remark.strip()
    if not clauses or not set(clauses) <= set(due):
        raise ValidationError({"clauses": _("Choose one or more of the clauses of this stage.")})
    if conclusion not in Conclusion.values:
        raise ValidationError({"conclusion": _("A clause complies or is not applicable.")})
    if not remark and conclusion == Conclusion.NOT_APPLICABLE:
        raise ValidationError({"remark": _("Say why these clauses do not apply.")})
    if not remark and any(due[clause].status == Status.REFERRED for clause in clauses):
        raise ValidationError({"remark": _("Say what the referred clauses were checked against.")})
    if signed := project.clause_signatures.filter(clause__in=clauses).first():
        words = {"person": signed.signed_by, "clause": signed.clause}
        raise Refused(_("%(person)s has already signed for %(clause)s.") % words)
    ClauseSignature.objects.bulk_create(
        ClauseSignature(
            project=project, clause=clause, conclusion=conclusion, remark=remark, signed_by=by
        )
        for clause in clauses
    )
    details = {"clauses": clauses, "conclusion": conclusion, "remark": remark}
    audit.record(by, "signed for clauses of", project, **details)


def blockers(project: Project) -> list[Blocker]:
    """One for each stage that has unsigned clauses."""
    counts = Counter(clause.milestone for clause in unsigned(project))
    stages = {"": _("Plan review")} | {m.key: worded(m.title) for m in project.scheme.milestones}
    return [
        Blocker(
            ngettext(
                "%(stage)s: nobody has signed for %(count)d clause.",
                "%(stage)s: nobody has signed for %(count)d clauses.",
                counts[key],
            )
            % {"stage": stages.get(key, key), "count": counts[key]},
            f"{project.url('milestones')}{key}/#clauses" if key else project.url("clauses"),
            Role.SURVEYOR if key else Role.REVIEWER,
            "clauses",
        )
        for key in dict.fromkeys([*stages, *counts])
        if counts[key]
    ]
