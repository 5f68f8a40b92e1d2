"""The confirmed calculation, rerun with what was measured on the boat."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from accounts import audit
from accounts.languages import official
from accounts.models import AuditEntry, Role, User
from approval import calculation, schemes
from approval.models import Project, Submission
from calculations.models import fingerprint
from calculations.wording import named, phrased, worded
from infrastructure.errors import Blocker
from infrastructure.languages import decimals
from rulebooks import as_built
from rulebooks.as_built import Approved, Comparison, Specimens, folded
from rulebooks.designs import WHOLE_VESSEL, parse_design
from rulebooks.fields import label_of
from rulebooks.figures import ABSENT, shown_pair
from rulebooks.quantities import compare, figure
from rulebooks.results import Result, Verdict
from rulebooks.yardsticks import Reading
from surveys import findings, shortfalls
from surveys.models import AsBuiltCheck, Finding, Inspection, Measurement, Shortfall

# A weak test can touch every member. The project's page lists them all.
LINES_IN_A_FINDING = 12


def basis(project: Project) -> Submission | None:
    """The last calculation that a reviewer confirmed. A newer one counts only once it is too."""
    if project.scheme.subject == "lot":
        return schemes.type_calculation(project)
    return project.submissions.filter(confirmations__isnull=False).select_related("run").last()


def design_of(submission: Submission) -> Approved:
    return Approved(parse_design(submission.run.content), submission.project.scheme.yardstick)


def standing(project: Project) -> list[Measurement]:
    rows = Measurement.objects.filter(inspection__project=project).standing()
    return list(rows.select_related("inspection"))


def judge(project: Project, *, at: Inspection | None = None, by: User | None = None) -> None:
    """Rerun the rules, and raise findings for what is newly short. The caller holds the lock."""
    taken = standing(project)
    submission = basis(project) if taken else None
    if submission is None:
        return
    with official():
        _judge(project, submission, taken, at, by)


def _judge(
    project: Project,
    submission: Submission,
    taken: list[Measurement],
    at: Inspection | None,
    by: User | None,
) -> None:
    design = design_of(submission)
    comparison = design.compare(submission.run.report, *_readings(project, taken))
    known = {row.fingerprint: row.finding for row in project.shortfalls.current()}
    accepted = set(project.acceptances.complete().values_list("fingerprint", flat=True))
    check = project.as_built_checks.create(
        number=project.as_built_checks.count() + 1,
        submission=submission,
        dimensions=list(_dimensions(design, comparison)),
        tests=[
            {"name": name, "results": [_figures(result) for result in results]}
            for name, results in comparison.tests.items()
        ],
    )
    rows = [
        _shortfall(check, position, short, comparison)
        for position, short in enumerate(_against_entered(submission, comparison.shortfalls))
    ]
    last_seen = {folded(row.member): row.inspection for row in taken}
    new = defaultdict(list)
    for row in rows:
        row.finding = known.get(row.fingerprint)
        if row.finding is None and row.fingerprint not in accepted:
            # Members that suffer only from what was measured elsewhere share one finding.
            measured = folded(row.member) in last_seen and row.member != WHOLE_VESSEL
            new[row.member if measured else ""].append(row)
    for member, group in new.items():
        inspection = at or last_seen.get(folded(member), taken[-1].inspection)
        text = _finding_text(group, check, member)
        failed = any(row.needs_second for row in group)
        severity = Finding.Severity.MAJOR if failed else Finding.Severity.MINOR
        finding = findings.enter(inspection, text, by=by, clause=group[0].clause, severity=severity)
        for row in group:
            row.finding = finding
    Shortfall.objects.bulk_create(rows)
    audit.record(by, "checked", check, shortfalls=len(rows))


def judge_on_confirmation(entry: AuditEntry, subject: object, **_signal: Any) -> None:
    if isinstance(subject, Submission) and entry.action == "confirmed":
        last = subject.project.as_built_checks.last()
        if last is None or last.submission_id != subject.pk:
            judge(subject.project)


def tested(project: Project) -> dict[str, float]:
    """The lowest standing result for each strength, under the key that a claim has."""
    taken = standing(project)
    submission = calculation.current(project) if taken else None
    if submission is None:
        return {}
    design = design_of(submission)
    readings, tests = _readings(project, taken)
    for specimens in tests:
        readings += design.evaluate(specimens, submission.run.adopted)[1]
    lowest: dict[str, float] = {}
    for reading in readings:
        member, name, value = design.name(reading.member), reading.field, reading.value
        is_strength = name in design.yardstick.strengths
        if is_strength and not design.objection(reading._replace(member=member)):
            key = name if member == WHOLE_VESSEL else f"{name}:{member}"
            lowest[key] = min(value, lowest.get(key, value))
    return lowest


def blockers(project: Project) -> list[Blocker]:
    return [*shortfalls.outstanding(project), *unmeasured(project)]


def unmeasured(project: Project) -> list[Blocker]:
    """The main members that the scheme wants measured, and its tests, that are still wanting."""
    scheme, url = project.scheme, project.url("as-built")
    if not (scheme.must_measure or scheme.must_test):
        return []
    submission = basis(project)
    if submission is None:
        text = _("The scantlings are measured against a calculation, and none is confirmed.")
        return [Blocker(text, project.url("calculation"), Role.REVIEWER, "measurements")]
    design = design_of(submission)
    taken = Counter((design.name(row.member), row.field) for row in standing(project))
    found = [
        Blocker(text, url, Role.SURVEYOR, "measurements")
        for text in _wanting(project, design, taken)
    ]
    if taken and not project.as_built_checks.filter(submission=submission).exists():
        text = _("The type was approved or renewed after the last reading. Record one more.")
        found.append(Blocker(text, url, Role.SURVEYOR, "measurements"))
    for member in design.design.members:
        wanted = [
            worded(size.label).lower()
            for size in design.dimensions(member.name).values()
            if member.kind in scheme.must_measure
            and size.approved is not None
            and not size.is_strength
            and size.field not in scheme.yardstick.secondary
            and (member.name, size.field) not in taken
        ]
        if wanted:
            words = {"member": member.name, "sizes": ", ".join(wanted)}
            text = _("%(member)s is not measured: %(sizes)s.") % words
            found.append(Blocker(text, url, Role.SURVEYOR, "measurements"))
    return found


def _wanting(project: Project, design: Approved, taken: Counter[tuple[str, str]]) -> Iterator[str]:
    """Sets of points that are begun and not finished, and tests that are due."""
    scheme, recorded = project.scheme, {name for _member, name in taken}
    for (member, name), count in taken.items():
        if count < (points := scheme.yardstick.points.get(name, 0)):
            words = {
                "member": member,
                "size": worded(label_of(name)).lower(),
                "count": count,
                "of": points,
            }
            yield _("%(member)s: %(size)s is measured at %(count)d of %(of)d points.") % words
    for test in scheme.yardstick.tests_due(design.design.vessel, design.design.members):
        if test.kind in scheme.must_test - recorded:
            yield _("%(test)s: none is recorded.") % {"test": worded(label_of(test.kind))}


def _readings(
    project: Project, taken: Sequence[Measurement]
) -> tuple[list[Reading], list[Specimens]]:
    readings, tests = [], []
    for row in taken:
        milestone = row.inspection.milestone
        if row.value is None:
            fields = {**(row.specimens or {}), "name": row.member}
            tests.append(Specimens(project.book.kinds[row.field].model_validate(fields), milestone))
        else:
            readings.append(Reading(row.member, row.field, row.value, milestone))
    return readings, tests


def _dimensions(design: Approved, comparison: Comparison) -> Iterator[dict[str, Any]]:
    for member, values in comparison.governing.items():
        dimensions = design.dimensions(member)
        for name, value in values.items():
            size = dimensions[name]
            yield {
                "member": member,
                "field": name,
                "label": size.label,
                "unit": size.unit,
                "approved": size.approved,
                "measured": value,
                "is_worse": size.is_worse(value),
                "follows_from": comparison.sources.get((member, name), ""),
            }


def _figures(result: Result) -> dict[str, Any]:
    required, measured = shown_pair(result)
    return {
        "subject": label_of(result.quantity),
        "clause": result.clause,
        "verdict": result.verdict,
        "measured": measured,
        "required": required,
        "limit": result.limit,
        "unit": result.unit,
        "reason": result.reason,
    }


def _against_entered(
    submission: Submission, found: Sequence[as_built.Shortfall]
) -> Iterator[as_built.Shortfall]:
    """Where a reviewer entered a limit that the book lacks, a reading that misses it has failed."""
    results = submission.open_results.filter(verdict=Verdict.REFERRED)
    limits = {result.subject: result.entered_figures for result in results}
    for result, approved in found:
        short = -1 if result.limit == "minimum" else 1
        for entered in limits.get(_subject(result), ()):
            if result.offered is not None and compare(result.offered, entered.required) == short:
                result = replace(
                    result, required=entered.required, verdict=Verdict.FAIL, reason=entered.source
                )
        yield as_built.Shortfall(result, approved)


def _subject(result: Result) -> str:
    return f"{result.member}, {label_of(result.quantity).lower()}"


def _shortfall(
    check: AsBuiltCheck, position: int, short: as_built.Shortfall, comparison: Comparison
) -> Shortfall:
    result, approved = short
    figures = _figures(result) | {"subject": _subject(result)}
    inferred = [
        _("Its %(label)s is inferred from the readings on %(source)s.")
        % {"label": worded(label_of(name)).lower(), "source": source}
        for (member, name), source in comparison.sources.items()
        if member == result.member
    ]
    # A failure's reason is fixed, or else it is the source that a reviewer typed.
    reason = (worded if result.verdict is Verdict.FAIL else phrased)(result.reason)
    figures["reason"] = " ".join([reason, *inferred]).strip()
    rests_on: list[Any] = [step.value for step in result.steps]
    if result.utilisation is None:
        # With no figure to go by, any change in what was measured may matter.
        rests_on += [comparison.governing.get(name) for name in (result.member, WHOLE_VESSEL)]
    identity = [result.member, result.quantity, result.verdict, result.required, result.offered]
    return Shortfall(
        project=check.project,
        found_in=check,
        position=position,
        fingerprint=fingerprint("as built", identity, rests_on),
        member=result.member,
        approved=shown_pair(approved)[1] if approved else ABSENT,
        **figures,
    )


def _finding_text(rows: Sequence[Shortfall], check: AsBuiltCheck, member: str) -> str:
    lines = [f"{shortfalls.described(row)} {row.reason}".strip() for row in rows]
    if (more := len(lines) - LINES_IN_A_FINDING) > 0:
        lines[LINES_IN_A_FINDING:] = [_("And %(count)d more.") % {"count": more}]
    causes = [
        size
        for size in check.dimensions
        if size["is_worse"] and not size["follows_from"]
        if not member or size["member"] in (member, WHOLE_VESSEL)
    ]
    for size in causes[:LINES_IN_A_FINDING]:
        approved = ABSENT if size["approved"] is None else figure(round(size["approved"], 2))
        words = size | {
            "member": named(size["member"]),
            "label": worded(size["label"]).lower(),
            "approved": f"{decimals(approved)} {size['unit']}",
        }
        words["measured"] = decimals(figure(size["measured"]))
        text = _("Measured on %(member)s: %(label)s %(measured)s %(unit)s, approved %(approved)s.")
        lines.append(text % words)
    return "\n".join(lines)
