"""Suspending, reinstating and withdrawing. The PDF stays as it is, and the status changes."""

from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from approval.gates import lock_under_way
from certificates import conditions, periodic
from certificates.models import Certificate, Standing
from infrastructure.errors import Refused, filled, refuse_if_any
from infrastructure.locks import lock


@transaction.atomic
def suspend(certificate: Certificate, reason: str, *, by: User) -> Certificate:
    require(by, "certify", certificate.project)
    lock_standing(certificate, Standing.IN_FORCE)
    return record(certificate, Standing.SUSPENDED, reason, by)


@transaction.atomic
def reinstate(certificate: Certificate, reason: str, *, by: User) -> Certificate:
    """It runs to its old date: one that expired meanwhile is then expired."""
    require(by, "certify", certificate.project)
    lock_standing(certificate, Standing.SUSPENDED)
    refuse_if_any([*conditions.overdue(certificate.project), *periodic.overdue(certificate)])
    return record(certificate, Standing.IN_FORCE, reason, by)


@transaction.atomic
def withdraw(certificate: Certificate, reason: str, *, by: User) -> Certificate:
    require(by, "certify", certificate.project)
    lock_standing(certificate, Standing.IN_FORCE, Standing.SUSPENDED)
    return record(certificate, Standing.WITHDRAWN, reason, by)


def lock_standing(certificate: Certificate, *allowed: Standing) -> None:
    """Lock the certificate's project, and refuse unless it stands in one of these ways."""
    lock_under_way(certificate.project)
    if lock(certificate).standing not in allowed:
        raise Refused(stated(certificate))


def stated(certificate: Certificate) -> str:
    words = {"number": certificate.number, "status": certificate.status.label.lower()}
    return _("Certificate %(number)s is %(status)s.") % words


def record(certificate: Certificate, standing: Standing, reason: str, by: User) -> Certificate:
    event = certificate.events.create(standing=standing, reason=filled("reason", reason), by=by)
    Certificate.objects.filter(pk=certificate.pk).update(standing=standing)
    certificate.standing = standing
    audit.record(by, event.verb, certificate, reason=event.reason)
    return certificate
