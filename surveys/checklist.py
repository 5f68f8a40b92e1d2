"""The clauses that people answer for, and how each of them stands."""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from accounts.models import User
from approval import clauses
from approval.models import ClauseSignature, Project
from rulebooks.procedure import Clause, Status
from surveys import findings
from surveys.models.visits import Answer, Finding, Inspection

Verdict = Answer.Verdict


@dataclass(frozen=True)
class Answered:
    """An answer as it is given. `severity` and `due` are of the finding that it raises."""

    clause: str
    verdict: str
    remark: str = ""
    severity: str = Finding.Severity.MAJOR
    due: datetime.date | None = None
    # How the clause stood on the checklist that the surveyor had.
    seen: str = ""


class Standing(NamedTuple):
    clause: Clause
    verdict: str = ""
    by: User | None = None
    at: datetime.datetime | None = None
    remark: str = ""
    finding: Finding | None = None

    @property
    def is_signed(self) -> bool:
        return self.verdict in ClauseSignature.Conclusion.values


def standings(project: Project, milestone: str | None = None) -> list[Standing]:
    """An open nonconformity outweighs a signature, and a signature any other answer."""
    answers = defaultdict(list)
    rows = Answer.objects.filter(inspection__project=project).order_by("inspection__number")
    for answer in rows.select_related("inspection__surveyor", "finding"):
        answers[answer.clause].append(answer)
    return [
        _standing(clause, signature, answers[clause.clause])
        for clause, signature in clauses.with_signatures(project)
        if milestone in (None, clause.milestone)
    ]


def check(project: Project, milestone: str, answers: Sequence[Answered]) -> None:
    """Name every answer that cannot be taken, so that one round mends them all."""
    listed, faults = _listed(project, milestone), []
    for answer in answers:
        clause = listed.pop(answer.clause, None)
        if clause is None:
            fault = _("it is answered twice, or is not on this stage's checklist.")
        elif answer.verdict not in Verdict.values:
            fault = _("the answers are %(answers)s.") % {"answers": ", ".join(Verdict.values)}
        elif answer.remark.strip() or answer.verdict == Verdict.NOT_SEEN:
            continue
        elif answer.verdict == Verdict.DOES_NOT_COMPLY:
            fault = _("say what must be put right.")
        elif answer.verdict == Verdict.NOT_APPLICABLE:
            fault = _("say why it does not apply.")
        elif clause.status == Status.REFERRED:
            fault = _("say what it was checked against.")
        else:
            continue
        faults.append(f"{answer.clause}: {fault}")
    if faults:
        raise ValidationError({"answers": faults})


def record(inspection: Inspection, answers: Sequence[Answered]) -> None:
    """Keep checked answers. While the project is under way, they sign and raise findings."""
    project, by = inspection.project, inspection.surveyor
    listed = _listed(project, inspection.milestone)
    for position, answer in enumerate(answers):
        finding = None
        if answer.verdict == Verdict.DOES_NOT_COMPLY and project.is_under_way:
            finding = findings.add(
                inspection,
                answer.remark,
                by=by,
                clause=answer.clause,
                severity=answer.severity,
                due=answer.due,
            )
        inspection.answers.create(
            position=position,
            clause=answer.clause,
            subject=listed[answer.clause].subject,
            verdict=answer.verdict,
            remark=answer.remark.strip(),
            finding=finding,
        )
    if project.is_under_way:
        _sign(inspection, answers)


def _sign(inspection: Inspection, answers: Sequence[Answered]) -> None:
    """A clause keeps its first signature."""
    project, groups = inspection.project, defaultdict(list)
    unsigned = {clause.clause for clause in clauses.unsigned(project)}
    for answer in answers:
        if answer.clause in unsigned and answer.verdict in ClauseSignature.Conclusion.values:
            groups[answer.verdict, answer.remark].append(answer.clause)
    for (verdict, remark), group in groups.items():
        clauses.record(
            project,
            inspection.milestone,
            group,
            by=inspection.surveyor,
            conclusion=verdict,
            remark=remark,
        )


def _listed(project: Project, milestone: str) -> dict[str, Clause]:
    return {c.clause: c for c in project.book.clauses if c.milestone == milestone}


def _standing(clause: Clause, signature: ClauseSignature | None, answers: list[Answer]) -> Standing:
    raised = [answer for answer in answers if answer.finding]
    unmended = [a for a in raised if a.finding and a.finding.status != Finding.Status.CLOSED]
    if signature and not unmended:
        mended = raised[-1].finding if raised else None
        verdict, by = signature.conclusion, signature.signed_by
        return Standing(clause, verdict, by, signature.created_at, signature.remark, mended)
    if not answers:
        return Standing(clause)
    # An answer that signed nothing, as on a cancelled project, must not read as a signature.
    answer = (unmended or raised or answers)[-1]
    if answer.verdict in ClauseSignature.Conclusion.values:
        return Standing(clause)
    by = answer.inspection.surveyor
    return Standing(clause, answer.verdict, by, answer.created_at, answer.remark, answer.finding)
