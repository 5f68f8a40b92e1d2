"""How the society settles a result that did not pass."""

import math

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import Action, require, require_another
from accounts.models import User
from approval.calculation import lock_current
from approval.models import Acceptance, EnteredFigure, OpenResult
from infrastructure.errors import Refused, filled
from rulebooks.quantities import compare, figure
from rulebooks.results import Verdict


@transaction.atomic
def accept(result: OpenResult, reason: str, *, by: User) -> Acceptance:
    _begin(result, "review", by)
    _refuse_if_accepted(result)
    missed = [entered for entered in result.entered_figures if not entered.is_met]
    reason = " ".join([*map(str, missed), filled("reason", reason)])
    return _accept(result, reason, by, needs_second=result.verdict == Verdict.FAIL or bool(missed))


@transaction.atomic
def second(result: OpenResult, *, by: User) -> Acceptance:
    """A second person agrees to accept a failed result."""
    _begin(result, "second", by)
    acceptance = result.acceptance
    if acceptance is None or acceptance.is_complete:
        raise Refused(_("No acceptance of this result is waiting for a second person."))
    if acceptance.accepted_by_id == by.pk:
        raise PermissionDenied(_("Accepting a failed result takes a second person."))
    acceptance.seconded_by = by
    acceptance.save()
    audit.record(by, "seconded the acceptance of", result)
    return acceptance


@transaction.atomic
def revoke(result: OpenResult, reason: str, *, by: User) -> None:
    """Take back an acceptance, so that the result blocks again."""
    _begin(result, "second", by)
    if (acceptance := result.acceptance) is None:
        raise Refused(_("This result is not accepted."))
    acceptance.revoked_at = timezone.now()
    acceptance.save()
    audit.record(by, "revoked the acceptance of", result, reason=filled("reason", reason))


@transaction.atomic
def enter_figure(result: OpenResult, required: float, source: str, *, by: User) -> EnteredFigure:
    """Judge a result against a limit that the book's text lacks. One that meets it is accepted."""
    _begin(result, "review", by)
    _refuse_if_accepted(result)
    if not result.lacks_figure:
        raise Refused(_("A figure is entered only where the book gives none."))
    if result.offered is None:
        raise Refused(_("The design offers no value to judge. Ask the yard to state one."))
    if result.misses_entered_figure:
        # Else one person could replace a failure with an easier figure.
        raise Refused(_("This result missed an entered figure. Accepting it takes two people."))
    if not (math.isfinite(required) and required > 0):
        raise ValidationError({"required": _("Enter a number greater than 0.")})
    short = -1 if result.limit == "minimum" else 1
    entered = result.project.entered_figures.create(
        fingerprint=result.fingerprint,
        required=required,
        figures=f"{result.limit} {figure(required)} {result.unit}".strip(),
        source=filled("source", source),
        is_met=compare(result.offered, required) != short,
        entered_by=by,
    )
    audit.record(by, "entered a figure for", result, figure=entered.figures, source=entered.source)
    if entered.is_met:
        _accept(result, str(entered), by, needs_second=False)
    return entered


def _begin(result: OpenResult, action: Action, by: User) -> None:
    require(by, action, result.project)
    require_another(by, result.submission.submitted_by)
    lock_current(result.submission)


def _refuse_if_accepted(result: OpenResult) -> None:
    if result.acceptance:
        raise Refused(_("This result is already accepted."))


def _accept(result: OpenResult, reason: str, by: User, *, needs_second: bool) -> Acceptance:
    acceptance = result.project.acceptances.create(
        fingerprint=result.fingerprint,
        subject=result.subject,
        reason=reason,
        accepted_by=by,
        needs_second=needs_second,
    )
    audit.record(
        by, "accepted", result, verdict=result.verdict, figures=result.figures, reason=reason
    )
    return acceptance
