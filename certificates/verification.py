"""What the public may know of a certificate, and of a PDF that claims to be one."""

import hashlib
from dataclasses import dataclass, field
from datetime import date

from django.core.files.uploadhandler import FileUploadHandler
from django.db.models import Exists, OuterRef, Q, QuerySet

from certificates import tracking
from certificates.models import Certificate, Condition, PeriodicSurvey, Status

# Several times the size of a certificate with the largest logo.
MAX_PDF_MB = 5


@dataclass(frozen=True)
class Report:
    certificate: Certificate
    today: date
    # Those outstanding today, which may differ from those that the paper prints.
    conditions: list[Condition]
    overdue_surveys: list[PeriodicSurvey]
    successor: Certificate | None
    # The certificates that it was issued under, and that are no longer valid.
    lapsed: list[Certificate] = field(default_factory=list)

    @property
    def status(self) -> Status:
        return self.certificate.status_on(self.today)

    @property
    def overdue_conditions(self) -> list[Condition]:
        return [condition for condition in self.conditions if condition.due < self.today]


def report(typed: str, today: date) -> Report | None:
    try:
        certificate = Certificate.objects.get(tracking_number=tracking.normalise(typed))
    except Certificate.DoesNotExist:
        return None
    if not certificate.is_live:
        return Report(certificate, today, [], [], getattr(certificate, "successor", None))
    conditions = Condition.objects.outstanding().filter(project=certificate.project_id)
    # The paper lists its windows, which saves a query until one has closed.
    has_closed = any(window["closes"] < str(today) for window in certificate.content["surveys"])
    late = certificate.surveys.filter(endorsement=None, closes__lt=today) if has_closed else []
    return Report(
        certificate, today, list(conditions), list(late), None, _lapsed(certificate, today)
    )


def _lapsed(certificate: Certificate, today: date) -> list[Certificate]:
    if not (numbers := [basis["number"] for basis in certificate.content["rests_on"]]):
        return []
    holders = Certificate.objects.filter(number__in=numbers).values("project")
    latest = Certificate.objects.current().filter(project__in=holders)
    return [basis for basis in latest if basis.status_on(today) != Status.VALID]


def issued_as(sha256: str) -> Certificate | None:
    """The certificate whose PDF has exactly this content."""
    return Certificate.objects.filter(file=sha256).first()


def register(query: str = "") -> QuerySet[Certificate]:
    """Each classed vessel's latest certificate, by name."""
    latest = Certificate.objects.filter(is_registered=True).order_by("content__vessel", "number")
    if query := query.replace("\0", "").strip():
        earlier = Certificate.objects.filter(project=OuterRef("project"), number__icontains=query)
        return latest.filter(Q(content__vessel__icontains=query) | Exists(earlier))
    return latest


class Digester(FileUploadHandler):
    """Hashes an upload as it arrives. Nothing of it is kept or parsed."""

    sha256 = ""

    def new_file(self, *args: object, **kwargs: object) -> None:
        self.hash = hashlib.sha256()

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        self.hash.update(raw_data)

    def file_complete(self, file_size: int) -> None:
        self.sha256 = self.hash.hexdigest()
