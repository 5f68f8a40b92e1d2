"""Nothing is issued under a certificate that has lapsed, or is suspended or withdrawn."""

from django.utils.translation import gettext as _

from accounts.models import Role
from approval import schemes
from approval.models import Project
from certificates.models import Certificate, Status
from infrastructure.errors import Blocker, refuse_if_any
from infrastructure.locks import lock


def certificate_of(basis: Project) -> Certificate | None:
    return basis.certificates.current().exclude(stage="provisional").first()


def blockers(project: Project) -> list[Blocker]:
    needed = project.scheme.rests_on
    if needed is None:
        return []
    title, bases = schemes.basis_title(project.book, project.scheme), project.rests_on.all()
    if not bases:
        text = _("%(title)s: the application names none (%(clause)s).")
        text %= {"title": title, "clause": needed.clause}
        return [Blocker(text, project.url("project"), Role.YARD, "prerequisites")]
    return [
        Blocker(
            f"{title} {basis}: {objection} ({needed.clause}).",
            basis.url("certificates"),
            Role.YARD,
            "prerequisites",
        )
        for basis in bases
        if (objection := _objection(project, certificate_of(basis)))
    ]


def hold(project: Project) -> list[Certificate]:
    """The certificates that a new one rests on. None can change until the transaction ends."""
    if project.scheme.rests_on is None:
        return []
    bases = [lock(basis) for basis in project.rests_on.order_by("pk")]
    refuse_if_any(blockers(project))
    return sorted(filter(None, map(certificate_of, bases)), key=lambda paper: paper.number)


def cited(certificate: Certificate) -> dict[str, str]:
    content = certificate.content
    return {
        "title": content["title"],
        "number": certificate.number,
        "name": content["vessel"],
        "design_owner": content["owner"] if content["subject"] == "type" else "",
    }


def _objection(project: Project, certificate: Certificate | None) -> str:
    if certificate is None:
        return _("no certificate is issued yet")
    if (status := certificate.status) != Status.VALID:
        words = {"number": certificate.number, "status": status.label.lower()}
        return _("certificate %(number)s is %(status)s, so nothing is issued under it") % words
    is_lot = project.scheme.subject == "lot"
    if is_lot and certificate.content["particulars"] != project.stated_particulars:
        return _("certificate %s states other particulars than this lot's") % certificate.number
    return ""
