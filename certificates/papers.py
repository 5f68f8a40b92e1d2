"""What every new certificate goes through: its content is frozen, numbered and sent to print."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts import audit, languages, signed_papers
from accounts.models import Society, User
from approval.models import Project
from approval.reports import heading
from certificates import events, layout, marking, prerequisites, tracking
from certificates.models import Certificate, PeriodicSurvey, Policy, Standing
from certificates.tasks import print_certificate
from infrastructure import jobs
from infrastructure.languages import ENGLISH, in_each
from infrastructure.models import Counter
from rulebooks.procedure import CertificateType


def notation(project: Project, character: str) -> dict[str, str]:
    """The book's character stands; failing that the one given, and then the society's."""
    scheme = project.scheme
    if not scheme.gives_class:
        return {
            "character": "",
            "notation": f"{scheme.notation} {project.vessel.notation()}".strip(),
        }
    usual = next(iter(scheme.characters), "")
    character = scheme.character or character.strip() or usual or Policy.current().character
    if scheme.characters and character not in scheme.characters:
        message = _("The book's characters are: %s.") % ", ".join(scheme.characters)
        raise ValidationError({"character": message})
    parts = (scheme.construction_mark, character, scheme.notation, project.vessel.notation())
    return {"character": character, "notation": " ".join(filter(None, parts))}


def draw_up(
    project: Project,
    paper: CertificateType,
    stated: dict[str, Any],
    *,
    by: User,
    valid_until: date,
    surveys: Sequence[PeriodicSurvey] = (),
    supersedes: Certificate | None = None,
    occasion: Certificate.Occasion = Certificate.Occasion.FIRST,
    reason: str = "",
) -> Certificate:
    """Call this under the project's lock. What is `stated` overrides the project's own facts."""
    society, policy, tracking_number = Society.current(), Policy.current(), tracking.new_number()
    today = society.today()
    bases = prerequisites.hold(project)
    conditions = project.class_conditions.outstanding()
    content = {
        **heading(project, society),
        "yard_address": project.yard.address,
        "identification": marking.number_of(project),
        "units": project.units,
        "rests_on": [prerequisites.cited(certificate) for certificate in bases],
        **stated,
        "book_restrictions": [
            *project.vessel.restrictions().splitlines(),
            *(line for basis in bases for line in basis.content.get("book_restrictions", ())),
        ],
        "issued_on": today.isoformat(),
        "title": paper.title,
        "extent": paper.extent,
        "language": society.language,
        "second_language": society.second_language,
        "logo": policy.logo_id,
        "wording": getattr(policy, f"{paper.stage}_wording"),
        "terms": policy.terms if project.scheme.milestones else policy.unsurveyed_terms,
        "conditions": [{"number": c.number, "text": c.text, "due": str(c.due)} for c in conditions],
        "surveys": [_window(survey) for survey in surveys],
        "supersedes": supersedes.number if supersedes else "",
        "issued_by": by.name,
        "issuer_role": paper.issuer,
        "verification_url": settings.PUBLIC_URL + reverse("verify", args=[tracking_number]),
    }
    layout.require_room(content)
    signed_papers.usable_key()

    series = f"{society.code}-C-{today.year}"
    number = f"{series}-{Counter.take(f'certificate {series}'):04}"
    if supersedes:
        with languages.official():
            why = reason or _("Certificate %s is issued.") % number
        events.record(supersedes, Standing.SUPERSEDED, why, by)
    certificate = project.certificates.create(
        kind=paper.key,
        stage=paper.stage,
        number=number,
        tracking_number=tracking_number,
        issued_on=today,
        valid_until=valid_until,
        issued_by=by,
        content=content,
        occasion=occasion,
        supersedes=supersedes,
    )
    certificate.surveys.set(surveys)
    details = {"occasion": occasion, "reason": reason, "valid_until": valid_until}
    audit.record(by, "issued", certificate, **details, content=content)
    jobs.enqueue(print_certificate, certificate)
    return certificate


def _window(survey: PeriodicSurvey) -> dict[str, Any]:
    titles = in_each(lambda: survey)
    window = {
        "title": titles[ENGLISH],
        "titles": titles,
        "opens": str(survey.opens),
        "closes": str(survey.closes),
    }
    if held := getattr(survey, "endorsement", None):
        window |= {"held_on": str(held.date), "place": held.place, "surveyor": held.surveyor.name}
    return window
