"""What falls due on certificates: their expiry, their surveys and the conditions of class."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from uuid import UUID

from django.db.models import F, OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce, Least
from django.utils.translation import gettext as _

from certificates.models import Certificate, Condition, PeriodicSurvey


@dataclass(frozen=True)
class Deadline:
    subject: Certificate | Condition | PeriodicSurvey
    title: str
    date: date


def of(certificates: Sequence[Certificate]) -> dict[UUID, list[Deadline]]:
    """By certificate's id and earliest first, in two queries."""
    live = [certificate for certificate in certificates if certificate.is_live]
    conditions = defaultdict(list)
    for condition in Condition.objects.outstanding().filter(
        project__in=[c.project_id for c in live]
    ):
        conditions[condition.project_id].append(_deadline(condition, condition.due))
    found = {
        c.pk: [Deadline(c, _("Expiry"), c.valid_until), *conditions[c.project_id]] for c in live
    }
    surveys = PeriodicSurvey.objects.filter(endorsement=None, certificates__in=live)
    for survey in surveys.annotate(certificate_id=F("certificates")):
        found[survey.certificate_id].insert(0, _deadline(survey, survey.closes))
    return {c.pk: sorted(found.get(c.pk, []), key=lambda d: d.date) for c in certificates}


def soonest_first(certificates: QuerySet[Certificate]) -> QuerySet[Certificate]:
    conditions = Condition.objects.outstanding().filter(project=OuterRef("project"))
    surveys = PeriodicSurvey.objects.filter(endorsement=None, certificates=OuterRef("pk"))
    soonest = Least(
        "valid_until",
        Coalesce(Subquery(conditions.order_by("due").values("due")[:1]), "valid_until"),
        Coalesce(Subquery(surveys.order_by("closes").values("closes")[:1]), "valid_until"),
    )
    return certificates.order_by(soonest, "number")


def _deadline(subject: Condition | PeriodicSurvey, day: date) -> Deadline:
    return Deadline(subject, str(subject).capitalize(), day)
