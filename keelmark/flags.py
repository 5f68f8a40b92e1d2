"""Keeps a flag on the rows that a list shows, where other tables decide which those are.

An index and a tally can then find and count the list. Each flag is set from the query that
defines it, in the transaction of the action. No gate reads a flag: each runs the query itself.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from django.db.models import Exists, Model, OuterRef
from django.dispatch import receiver

from accounts import audit
from accounts.models import AuditEntry
from approval.models import Decision, Project, ProjectPart, Revision
from approval.models.assignments import Assignment, AssignmentQuerySet
from certificates.models.certificates import Certificate, CertificateQuerySet
from surveys.models import AsBuiltCheck, Finding, Inspection
from surveys.models.attachments import Attachment, AttachmentQuerySet
from surveys.models.measurements import Shortfall, ShortfallQuerySet


@dataclass(frozen=True)
class Flag:
    model: Any
    name: str
    # Narrows rows to those that must have it.
    query: Callable[[Any], ProjectPart[Any]]
    # The subjects of the actions that can change it, within their own project.
    follows: tuple[type[Model], ...]

    def set_among(self, rows: ProjectPart[Any]) -> None:
        """Writes only the rows on which it is wrong."""
        on, off = {self.name: True}, {self.name: False}
        holds = Exists(self.query(self.model.objects.filter(pk=OuterRef("pk"))))
        rows.filter(~holds, **on).update(**off)
        self.query(rows.filter(**off)).update(**on)


FLAGS = (
    Flag(Assignment, "is_open", AssignmentQuerySet.open, (Revision, Decision, Project)),
    Flag(Attachment, "is_named", AttachmentQuerySet.named, (Inspection, Finding)),
    Flag(Shortfall, "is_current", ShortfallQuerySet.current, (AsBuiltCheck,)),
    Flag(Certificate, "is_registered", CertificateQuerySet.latest_of_class, (Certificate,)),
)


@receiver(audit.recorded)
def _set_on_action(entry: AuditEntry, subject: object, **_signal: Any) -> None:
    for flag in FLAGS:
        if isinstance(subject, flag.follows):
            flag.set_among(flag.model.objects.within([entry.project_id]))


def rebuild() -> None:
    for flag in FLAGS:
        flag.set_among(flag.model.objects.all())
