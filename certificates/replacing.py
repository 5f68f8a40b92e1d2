"""Extending, renewing and reissuing. Each makes a new paper that supersedes the old."""

from datetime import date
from typing import Any

from dateutil.relativedelta import relativedelta
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Society, User
from approval.gates import lock_design
from approval.models import Project
from certificates import events, issuing, papers, periodic, readiness
from certificates.models import Certificate, Policy, Standing, Status
from infrastructure.errors import Refused, filled, refuse_if_any
from rulebooks.procedure import CertificateType

# The yard can amend the project at any time. On paper, only a reissue changes these.
CARRIED = (
    *("vessel", "owner", "hull_number", "yard"),
    *("character", "notation", "restrictions", "remarks"),
)


def paper_of(certificate: Certificate) -> CertificateType:
    return issuing.type_of(certificate.project, certificate.kind)


def latest_extension(certificate: Certificate) -> date:
    """Counted from the first paper, so that one extension after another gets no further."""
    first = certificate.project.certificates.get(
        kind=certificate.kind, occasion=Certificate.Occasion.FIRST
    )
    # Only the society's own period can be stretched, never one that the book sets.
    months = 0 if paper_of(certificate).validity_months else Policy.current().extension_months
    return first.valid_until + relativedelta(months=months)


@transaction.atomic
def extend(certificate: Certificate, until: date, reason: str, *, by: User) -> Certificate:
    paper = _lock_in_force(certificate, by)
    if not certificate.is_provisional:
        raise Refused(_("Only a provisional certificate is extended. Others are renewed."))
    _require_unexpired(certificate)
    latest = latest_extension(certificate)
    if latest <= certificate.valid_until:
        raise Refused(_("This certificate cannot be extended any further."))
    if not certificate.valid_until < until <= latest:
        message = _("Choose a day after %(first)s, and no later than %(last)s.")
        raise ValidationError(
            {"until": message % {"first": certificate.valid_until, "last": latest}}
        )
    _require_ready(certificate)
    return papers.draw_up(
        certificate.project,
        paper,
        _carried(certificate),
        by=by,
        valid_until=until,
        supersedes=certificate,
        occasion=Certificate.Occasion.EXTENSION,
        reason=filled("reason", reason),
    )


@transaction.atomic
def renew(certificate: Certificate, reason: str, *, by: User, character: str = "") -> Certificate:
    """The new period runs from the end of the old, so a lapse gains no time."""
    paper = _lock_in_force(certificate, by)
    if certificate.is_provisional:
        raise Refused(_("A provisional certificate is extended, not renewed."))
    refuse_if_any(periodic.unendorsed(certificate))
    _require_ready(certificate)
    project, stated = certificate.project, _carried(certificate)
    if character:
        stated |= papers.notation(project, character)
    start, months = certificate.valid_until, issuing.months_of(project, paper, stated["character"])
    until = start + relativedelta(months=months)
    if until <= Society.current().today():
        raise Refused(_("A whole period has passed since it expired. Apply afresh."))
    return papers.draw_up(
        project,
        paper,
        stated,
        by=by,
        valid_until=until,
        surveys=periodic.schedule(project, paper, start, months),
        supersedes=certificate,
        occasion=Certificate.Occasion.RENEWAL,
        reason=filled("reason", reason),
    )


@transaction.atomic
def reissue(
    certificate: Certificate,
    reason: str,
    *,
    by: User,
    vessel: str | None = None,
    owner: str | None = None,
    hull_number: str | None = None,
    character: str | None = None,
    restrictions: str | None = None,
    remarks: str | None = None,
) -> Certificate:
    """Change what is given. The expiry, the surveys and the particulars are the old paper's."""
    project, paper = certificate.project, _lock_in_force(certificate, by)
    _require_unexpired(certificate)
    names = {"vessel": vessel, "owner": owner, "hull_number": hull_number}
    given = names | {"restrictions": restrictions, "remarks": remarks}
    old = _carried(certificate, "particulars", "rules", "scheme")
    stated = old | {key: text.strip() for key, text in given.items() if text is not None}
    if not issuing.notation_holds(certificate):
        # A new notation is given only to the vessel as it is approved, and with its particulars.
        lock_design(project)
        refuse_if_any(readiness.blockers(project))
        del stated["particulars"]
        stated |= papers.notation(project, old["character"])
        if restrictions is None:
            stated["restrictions"] = issuing.restrictions_after(certificate)
    if character is not None:
        stated |= papers.notation(project, character)
    if len({issuing.months_of(project, paper, each["character"]) for each in (old, stated)}) > 1:
        message = _("That character has another period of class. Give it at a renewal.")
        raise ValidationError({"character": message})
    for key in ("vessel", "owner"):
        filled(key, stated[key])
    issuing.require_restrictions(project, stated["restrictions"])
    new = papers.draw_up(
        project,
        paper,
        stated,
        by=by,
        valid_until=certificate.valid_until,
        surveys=list(certificate.surveys.all()),
        supersedes=certificate,
        occasion=Certificate.Occasion.REISSUE,
        reason=filled("reason", reason),
    )
    _rename(project, {key: stated[key] for key in names if stated[key] != old[key]}, by)
    return new


def _lock_in_force(certificate: Certificate, by: User) -> CertificateType:
    project, paper = certificate.project, paper_of(certificate)
    require(by, issuing.issuing(paper), project)
    events.lock_standing(certificate, Standing.IN_FORCE)
    issuing.require_independent(by, project, paper)
    return paper


def _require_unexpired(certificate: Certificate) -> None:
    if certificate.status == Status.EXPIRED:
        raise Refused(events.stated(certificate))


def _require_ready(certificate: Certificate) -> None:
    """More time is given only to the vessel as it is approved, with nothing outstanding."""
    project = certificate.project
    lock_design(project)
    refuse_if_any(readiness.blockers(project))
    if not certificate.content["restrictions"] and issuing.restricted_by(project):
        raise Refused(_("The vessel is now restricted. Reissue with its restrictions first."))
    if not issuing.notation_holds(certificate):
        raise Refused(_("The vessel's notation has changed. Reissue the certificate first."))


def _carried(certificate: Certificate, *more: str) -> dict[str, Any]:
    return {key: certificate.content[key] for key in (*CARRIED, *more)}


def _rename(project: Project, names: dict[str, str], by: User) -> None:
    """The project follows its certificate, so that the next paper does not undo the change."""
    columns = {"vessel": "name", "owner": "owner_name", "hull_number": "hull_number"}
    fields: dict[str, Any] = {columns[key]: text for key, text in names.items()}
    if "name" in fields:
        fields["particulars"] = project.particulars | {"name": fields["name"]}
    if fields:
        audit.record(by, "amended", project, **audit.change(project, **fields))
