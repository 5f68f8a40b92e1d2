"""Issuing a project's first certificate of each kind."""

from dateutil.relativedelta import relativedelta
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts.access import Action, require
from accounts.models import Role, Society, User
from approval.gates import lock_design, lock_under_way
from approval.models import Project
from certificates import events, papers, periodic, prerequisites, readiness
from certificates.models import Certificate, Policy, Standing, Status
from infrastructure.errors import Blocker, Refused, refuse_if_any
from rulebooks.procedure import CertificateType
from surveys.models import Inspection


def type_of(project: Project, kind: str) -> CertificateType:
    types = {paper.key: paper for paper in project.scheme.certificates}
    if kind not in types:
        message = _("The project's papers are: %(kinds)s.") % {"kinds": ", ".join(types)}
        raise ValidationError({"kind": message})
    return types[kind]


def issuing(paper: CertificateType) -> Action:
    return "survey" if paper.issuer == "surveyor" else "certify"


def months_of(project: Project, paper: CertificateType, character: str) -> int:
    """How long it is valid: as the book says or, where that is silent, the society."""
    if paper.stage == "provisional":
        return paper.validity_months or Society.current().provisional_months
    months = project.scheme.characters.get(character, paper.validity_months)
    return months or int(Policy.current().validity_months)


def to_issue(project: Project) -> list[CertificateType]:
    """The papers still to come. None follows a withdrawal, and no provisional one another."""
    issued = list(project.certificates.all())
    if any(certificate.standing == Standing.WITHDRAWN for certificate in issued):
        return []
    kinds = {certificate.kind for certificate in issued}
    return [
        paper
        for paper in project.scheme.certificates
        if paper.key not in kinds and not (issued and paper.stage == "provisional")
    ]


def provisional_of(project: Project) -> Certificate | None:
    return project.certificates.current().filter(stage="provisional").first()


@transaction.atomic
def issue(
    project: Project,
    kind: str = "provisional",
    *,
    by: User,
    character: str = "",
    restrictions: str | None = None,
    remarks: str = "",
) -> Certificate:
    """It supersedes a provisional one, whose character and restrictions hold unless given."""
    paper = type_of(project, kind)
    require(by, issuing(paper), project)
    lock_design(lock_under_way(project))
    if paper not in to_issue(project):
        issued = project.certificates.current()
        text = _("Certificate %(number)s is already issued, and is %(status)s.")
        raise Refused(*(text % {"number": c.number, "status": c.status} for c in issued))
    require_independent(by, project, paper)
    refuse_if_any(holding_back(project))

    provisional = provisional_of(project)
    earlier = provisional.content if provisional else {}
    if restrictions is None:
        restrictions = usual_restrictions(project)
    require_restrictions(project, restrictions)
    stated = {"restrictions": restrictions.strip(), "remarks": remarks.strip()}
    stated |= papers.notation(project, character or earlier.get("character", ""))
    today, months = Society.current().today(), months_of(project, paper, stated["character"])
    return papers.draw_up(
        project,
        paper,
        stated,
        by=by,
        valid_until=today + relativedelta(months=months),
        surveys=periodic.schedule(project, paper, today, months),
        supersedes=provisional,
    )


def holding_back(project: Project) -> list[Blocker]:
    """Readiness, and what the certificates that are already issued put in the way."""
    url = project.url("certificates")
    found = [
        Blocker(events.stated(certificate), url, Role.CERTIFIER, "certificates")
        for certificate in project.certificates.filter(standing=Standing.SUSPENDED)
    ]
    provisional = provisional_of(project)
    if provisional and provisional.status == Status.EXPIRED:
        seen = project.inspections.filter(
            date__gt=provisional.valid_until, result=Inspection.Result.SATISFACTORY
        )
        if not seen.exists():
            text = _("The provisional certificate has expired, with no inspection since.")
            found.append(Blocker(text, project.url("milestones"), Role.SURVEYOR, "certificates"))
    return found + readiness.blockers(project)


def require_independent(user: User, project: Project, paper: CertificateType) -> None:
    """A certifier decides on a surveyor's recommendation, so the two are different people."""
    recommendations = (
        project.certificates.filter(stage="provisional", issued_by=user),
        project.sign_offs.filter(surveyor=user),
        project.periodic_surveys.filter(is_renewal=True, endorsement__surveyor=user),
    )
    is_final = paper.issuer == "certifier" and paper.stage != "provisional"
    if is_final and any(made.exists() for made in recommendations):
        raise PermissionDenied(_("You recommended this as surveyor. Ask another certifier."))


def usual_restrictions(project: Project) -> str:
    provisional = provisional_of(project)
    return restrictions_after(provisional) if provisional else required_restrictions(project)


def restrictions_after(certificate: Certificate) -> str:
    """The paper's own. A new notation changes the book's lines, but not those an issuer added."""
    content = certificate.content
    if notation_holds(certificate):
        return str(content["restrictions"])
    books = content.get("book_restrictions", ())
    added = [line for line in _lines(content["restrictions"]) if line not in books]
    return "\n".join(dict.fromkeys(_lines(required_restrictions(certificate.project)) + added))


def required_restrictions(project: Project) -> str:
    """What the issuer may add to, and not take from: the book's, or for a lot its type's."""
    if project.scheme.subject == "lot" and (
        typed := prerequisites.certificate_of(project.rests_on.get())
    ):
        return str(typed.content["restrictions"])
    return project.vessel.restrictions()


def notation_holds(certificate: Certificate) -> bool:
    """Whether the project's particulars still give the notation on the paper."""
    now = papers.notation(certificate.project, certificate.content["character"])
    return not certificate.project.vessel.notation() or now.items() <= certificate.content.items()


def restricted_by(project: Project) -> list[str]:
    """The project's features that the book allows only with a limit on its service."""
    keys = project.scheme.restricting_features
    return [project.book.features[key] for key in keys if key in project.features]


def require_restrictions(project: Project, restrictions: str) -> None:
    if (features := restricted_by(project)) and not restrictions.strip():
        message = _("The project has “%s”, so state its restrictions.") % features[0]
        raise ValidationError({"restrictions": message})
    stated = _lines(restrictions)
    if lacking := [line for line in _lines(required_restrictions(project)) if line not in stated]:
        message = _("This must stay, on a line of its own: “%s”")
        raise ValidationError({"restrictions": [message % line for line in lacking]})


def _lines(text: str) -> list[str]:
    return [" ".join(words) for line in text.splitlines() if (words := line.split())]
