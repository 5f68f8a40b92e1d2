"""Issuing a certificate."""

import secrets

from dateutil.relativedelta import relativedelta
from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts import audit, signed_papers
from accounts.access import Action, require
from accounts.models import Society, User
from approval.gates import lock_under_way
from approval.models import Comment, Project
from approval.reports import heading
from certificates import readiness
from certificates.models import Certificate
from certificates.tasks import print_certificate
from infrastructure import jobs
from infrastructure.errors import Refused, refuse_if_any
from infrastructure.locks import lock
from infrastructure.models import Counter
from rulebooks.procedure import CertificateType

# Crockford's base 32: nothing that can be misread from paper. Sixteen characters are 80 bits.
ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"


def type_of(project: Project, kind: str) -> CertificateType:
    types = {paper.key: paper for paper in project.scheme.certificates}
    if kind not in types:
        message = _("The project's papers are: %(kinds)s.") % {"kinds": ", ".join(types)}
        raise ValidationError({"kind": message})
    return types[kind]


def issuing(paper: CertificateType) -> Action:
    return "survey" if paper.issuer == "surveyor" else "certify"


@transaction.atomic
def issue(
    project: Project, kind: str = "provisional", *, by: User, character: str = "", remarks: str = ""
) -> Certificate:
    """`character` is the society's character of classification, which the notation follows."""
    paper = type_of(project, kind)
    require(by, issuing(paper), project)
    lock(lock_under_way(project).design)
    if issued := project.certificates.filter(kind=kind).first():
        raise Refused(_("Certificate %(number)s is already issued.") % {"number": issued.number})
    refuse_if_any(readiness.blockers(project))
    signed_papers.usable_key()

    society = Society.current()
    today, tracking_number = society.today(), _new_tracking_number()
    series = f"{society.code}-C-{today.year}"
    conditions = project.comments.filter(status=Comment.Status.CONDITION)
    certificate = project.certificates.create(
        kind=kind,
        stage=paper.stage,
        number=f"{series}-{Counter.take(f'certificate {series}'):04}",
        tracking_number=tracking_number,
        issued_on=today,
        valid_until=today + relativedelta(months=society.provisional_months),
        issued_by=by,
        content={
            **heading(project, society),
            "issued_on": today.isoformat(),
            "title": paper.title,
            "notation": f"{character} {project.scheme.notation}".strip(),
            "conditions": [{"text": c.condition, "due": str(c.due)} for c in conditions],
            "remarks": remarks.strip(),
            "issued_by": by.name,
            "issuer_role": paper.issuer,
            "verification_url": settings.PUBLIC_URL + reverse("verify", args=[tracking_number]),
        },
    )
    details = {"valid_until": certificate.valid_until, "content": certificate.content}
    audit.record(by, "issued", certificate, **details)
    jobs.enqueue(print_certificate, certificate)
    return certificate


def normalise_tracking_number(typed: str) -> str:
    """As it is stored, from how a person copies it off paper."""
    read = typed.upper().translate(str.maketrans("OIL", "011"))
    return _grouped("".join(character for character in read if character.isalnum()))


def _new_tracking_number() -> str:
    return _grouped("".join(secrets.choice(ALPHABET) for _ in range(16)))


def _grouped(characters: str) -> str:
    return "-".join(characters[i : i + 4] for i in range(0, len(characters), 4))
