"""The surveys that fall due while a certificate runs."""

import datetime

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, Society, User
from approval.gates import lock_under_way
from approval.models import Project
from certificates.models import Certificate, Endorsement, PeriodicSurvey, Policy
from infrastructure.errors import Blocker, Refused, filled, refuse_if_any
from rulebooks.procedure import CertificateType
from surveys import findings


def schedule(
    project: Project, paper: CertificateType, start: datetime.date, months: int
) -> list[PeriodicSurvey]:
    """Class has a survey at each interval, and a quality system an audit. Any paper but a
    provisional one has a survey to renew it, unless nothing was surveyed to issue it."""
    if paper.stage == "provisional" or not project.scheme.milestones:
        return []
    policy = Policy.current()
    interval, window = policy.survey_interval_months, policy.survey_window_months
    if paper.audit_months:
        interval, window = paper.audit_months, min(window, (paper.audit_months - 1) // 2)
    recurs = paper.stage == "classed" or paper.audit_months
    # In months from the start, so that a short February does not pull later dates forward.
    dates = range(interval, months - 2 * window, interval) if recurs else ()
    windows = [*((due - window, due + window) for due in dates), (max(months - window, 0), months)]
    return [
        project.periodic_surveys.create(
            number=number,
            is_renewal=number == len(windows),
            is_audit=bool(paper.audit_months),
            opens=start + relativedelta(months=opens),
            closes=start + relativedelta(months=closes),
        )
        for number, (opens, closes) in enumerate(windows, 1)
    ]


@transaction.atomic
def endorse(
    survey: PeriodicSurvey, *, by: User, date: datetime.date, place: str, remark: str = ""
) -> PeriodicSurvey:
    """Record a satisfactory survey. A late one counts, and its date shows that it was late."""
    require(by, "survey", survey.project)
    lock_under_way(survey.project)
    if Endorsement.objects.filter(survey=survey).exists():
        raise Refused(_("This survey is already endorsed."))
    if not survey.certificates.live().exists():
        raise Refused(_("Its certificate is withdrawn or superseded."))
    if date > Society.current().today():
        raise ValidationError({"date": _("A survey cannot be endorsed before it is held.")})
    if date < survey.opens:
        message = _("The window for this survey opens on %s.") % survey.opens.isoformat()
        raise ValidationError({"date": message})
    refuse_if_any(findings.outstanding(survey.project))
    held = {"date": date, "place": filled("place", place), "remark": remark.strip()}
    endorsement = Endorsement(survey=survey, surveyor=by, **held)
    endorsement.full_clean()
    endorsement.save()
    audit.record(by, "endorsed", survey, **held)
    return survey


def unendorsed(certificate: Certificate) -> list[Blocker]:
    surveys = certificate.surveys.filter(endorsement=None)
    return [_blocker(_("The %s is not endorsed."), survey) for survey in surveys]


def overdue(certificate: Certificate) -> list[Blocker]:
    surveys = certificate.surveys.filter(endorsement=None, closes__lt=Society.current().today())
    return [_blocker(_("The %s is overdue."), survey) for survey in surveys]


def _blocker(text: str, survey: PeriodicSurvey) -> Blocker:
    return Blocker(text % survey, survey.get_absolute_url(), Role.SURVEYOR, "periodic")
