"""A deviation found on site sends its drawing back for approval."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Document, Project
from infrastructure.errors import Blocker, Refused
from surveys.models import Deviation, Finding


@transaction.atomic
def send_back(finding: Finding, document: Document, *, by: User) -> Deviation:
    require(by, "survey", finding.project)
    project = lock_under_way(finding.project)
    if document.project_id != project.pk:
        raise ValidationError({"document": _("Choose one of this project's drawings.")})
    latest = document.revisions.last()
    if latest is None:
        raise ValidationError({"document": _("No revision of this drawing is submitted yet.")})
    if finding.deviations.outstanding().filter(document=document).exists():
        raise Refused(_("This finding has already sent that drawing back."))
    deviation = project.deviations.create(
        finding=finding, document=document, after=latest.sequence, raised_by=by
    )
    audit.record(by, "asked for a revision of", deviation, after=latest, text=finding.text)
    return deviation


def outstanding(project: Project, *, before: str = "") -> list[Blocker]:
    """The drawings that need approval again: all, or those due by the milestone `before`."""
    rows = project.deviations.outstanding()
    if before:
        due = project.documents.filter(entries__due_before__in=project.scheme.up_to(before))
        rows = rows.filter(document__in=due)
    found = []
    for deviation in rows.select_related("document", "finding"):
        if deviation.status == "under_review":
            role = Role.REVIEWER
            text = _("%(drawing)s: the revision for finding %(number)d awaits approval.")
        else:
            role = Role.YARD
            text = _("%(drawing)s: needs a revision, as the boat differs (finding %(number)d).")
        words = {"drawing": deviation.document, "number": deviation.finding.number}
        found.append(Blocker(text % words, deviation.get_absolute_url(), role, "revisions"))
    return found
