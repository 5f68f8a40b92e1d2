"""The project's calculation: submitted by the yard, confirmed and settled by the society."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Exists, F, OuterRef
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require, require_another
from accounts.models import Role, User
from approval import projects
from approval.gates import lock_under_way
from approval.models import Acceptance, Confirmation, OpenResult, Project, Revision, Submission
from approval.wording import LACKING, subject_in_words
from calculations import runs
from calculations.models import Design, Run, fingerprint
from infrastructure.errors import Blocker, Refused, refuse_if_any
from infrastructure.locks import lock
from rulebooks.fields import label_of
from rulebooks.figures import shown_pair
from rulebooks.forms import describe
from rulebooks.procedure import Scheme
from rulebooks.results import Verdict


def current(project: Project) -> Submission | None:
    return project.submissions.select_related("run").defer("run__results").last()


@transaction.atomic
def submit(project: Project, run: Run, *, by: User, amend: bool = False) -> Submission:
    """With `amend`, the application takes on the run's particulars where they differ."""
    require(by, "submit", project)
    lock_under_way(project)
    if project.design is None or run.design != project.design:
        raise ValidationError({"run": _("This is not a run of the project's design.")})
    if run.fingerprint != lock(project.design).fingerprint:
        raise Refused(_("The design has changed since this run. Run the check again."))
    if (last := current(project)) and last.run_id == run.pk:
        raise Refused(_("This run is already submitted."))
    runs.disclose(run)

    particulars = particulars_of(project, run)
    if not amend:
        refuse_if_any(differences(project, particulars))
    features = sorted(project.book.with_wider({*project.features, *run.report.features}))
    if differences(project, particulars) or features != project.features:
        amended = particulars | {"name": project.name}
        projects.amend(project, by=by, particulars=amended, features=features)

    submission = project.submissions.create(
        number=project.submissions.count() + 1,
        run=run,
        submitted_by=by,
        particulars=particulars,
        claims=[asdict(claim) for claim in run.report.claims],
    )
    OpenResult.objects.bulk_create(
        OpenResult(submission=submission, position=position, **fields)
        for position, fields in enumerate(_open_results(run, project.scheme))
    )
    audit.record(by, "submitted", submission, run=run, outcome=run.outcome, input=run.fingerprint)
    return submission


@transaction.atomic
def confirm(submission: Submission, revisions: Sequence[Revision], *, by: User) -> Confirmation:
    project = submission.project
    require(by, "review", project)
    require_another(by, submission.submitted_by)
    lock_current(submission)
    refuse_if_any(out_of_date(project, submission))
    in_force = set(Revision.objects.filter(document__project=project).in_force())
    if not revisions or not set(revisions) <= in_force:
        message = _("Name one or more revisions that are neither rejected nor replaced.")
        raise ValidationError({"revisions": message})
    confirmation = submission.confirmations.create(confirmed_by=by)
    confirmation.revisions.set(revisions)
    audit.record(by, "confirmed", submission, revisions=list(revisions))
    return confirmation


def with_acceptances(submission: Submission) -> list[tuple[OpenResult, Acceptance | None]]:
    acceptances = submission.project.acceptances.select_related("accepted_by", "seconded_by")
    by_fingerprint = {acceptance.fingerprint: acceptance for acceptance in acceptances}
    return [(r, by_fingerprint.get(r.fingerprint)) for r in submission.open_results.all()]


def standing_confirmation(submission: Submission) -> Confirmation | None:
    if out_of_date(submission.project, submission):
        return None
    return submission.confirmations.standing().last()


def confirmed_among(ids: Sequence[UUID]) -> set[UUID]:
    """Those of these submissions that have a `standing_confirmation`, in one query."""
    unchanged = Submission.objects.filter(
        Exists(Confirmation.objects.standing().filter(submission=OuterRef("pk"))),
        pk__in=ids,
        run__fingerprint=F("project__design__fingerprint"),
    )
    rows = unchanged.select_related("project").only(
        "particulars", "project__particulars", "project__rulebook"
    )
    return {each.pk for each in rows if not differences(each.project, each.particulars)}


def blockers(project: Project) -> list[Blocker]:
    if not project.scheme.is_calculated:
        return []
    submission = current(project)
    if submission is None:
        return [_blocker(project, _("No calculation is submitted."), Role.YARD)]
    found = out_of_date(project, submission)
    if not found and not standing_confirmation(submission):
        text = _("The calculation is not confirmed against the present revisions.")
        found.append(_blocker(project, text, Role.REVIEWER))
    missed = set(project.entered_figures.filter(is_met=False).values_list("fingerprint", flat=True))
    for result, acceptance in with_acceptances(submission):
        verdict = Verdict.FAIL if result.fingerprint in missed else result.verdict
        words = {
            "subject": subject_in_words(result.subject),
            "verdict": _(verdict.capitalize()).lower(),
        }
        if acceptance is None:
            role = Role.REVIEWER if verdict == Verdict.REFERRED else Role.YARD
            text = _("%(subject)s: %(verdict)s, and not accepted.") % words
            found.append(_blocker(project, text, role))
        elif not acceptance.is_complete:
            text = _("%(subject)s: its acceptance needs a second person.") % words
            found.append(_blocker(project, text, Role.CERTIFIER))
    return found


def particulars_of(project: Project, run: Run) -> dict[str, Any]:
    fields = project.book.particulars.model_fields
    return {name: value for name, value in run.content["vessel"].items() if name in fields}


def differences(project: Project, particulars: dict[str, Any]) -> list[Blocker]:
    """Where a calculation is for another vessel than the one that a certificate would name."""
    text = _("%(label)s is %(design)s in the calculation and %(applied)s in the application.")
    found = []
    for field in describe(project.book.particulars):
        design = particulars.get(field.name, field.default)
        applied = project.particulars.get(field.name, field.default)
        if field.name != "name" and design != applied:
            words = {
                "label": field.label,
                "design": f"{design} {field.unit}".strip(),
                "applied": f"{applied} {field.unit}".strip(),
            }
            found.append(_blocker(project, text % words, Role.YARD))
    return found


def out_of_date(project: Project, submission: Submission) -> list[Blocker]:
    found = differences(project, submission.particulars)
    unchanged = Design.objects.filter(project=project, fingerprint=submission.run.fingerprint)
    if not unchanged.exists():
        text = _("The design has changed since the calculation was submitted.")
        found.append(_blocker(project, text, Role.YARD))
    return found


def _blocker(project: Project, text: str, role: Role) -> Blocker:
    return Blocker(text, project.url("calculation"), role, "calculation")


def lock_current(submission: Submission) -> None:
    if submission != current(lock_under_way(submission.project)):
        raise Refused(_("A newer calculation has been submitted. Review that one."))


def _open_results(run: Run, scheme: Scheme) -> Iterator[dict[str, Any]]:
    vessel = {name: value for name, value in run.content["vessel"].items() if name != "name"}
    members = {member["name"]: member for member in run.content["members"]}
    for result in run.report.results:
        if result.verdict == Verdict.PASS:
            continue
        required, offered = shown_pair(result)
        values = [result.quantity, result.verdict, result.required, result.offered]
        steps = [step.value for step in result.steps]
        yield {
            "fingerprint": fingerprint(vessel, members.get(result.member), values, steps),
            "subject": f"{result.member}, {label_of(result.quantity).lower()}",
            "clause": result.clause,
            "verdict": result.verdict,
            "figures": f"{result.limit} {required}, offered {offered} {result.unit}".strip(),
            "reason": result.reason,
            "limit": result.limit,
            "required": result.required,
            "offered": result.offered,
            "unit": result.unit,
        }
    for lack in (lack for lack in run.report.lacking if scheme.applies(lack.clause)):
        yield {
            "fingerprint": fingerprint(vessel, lack.key),
            "subject": lack.subject,
            "clause": lack.clause,
            "verdict": Verdict.MISSING,
            "reason": LACKING,
        }
