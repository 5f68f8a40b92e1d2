from datetime import date
from functools import cached_property
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList
from accounts.models import Society
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from certificates import events, issuing, replacing
from certificates.models import Certificate, Event, Status
from certificates.models.certificates import VERBS
from infrastructure import columns
from infrastructure.api import Day, Input, ReasonInput, download, pdf_response, step, takes


@extend_schema_field(str)
class StatusToday(serializers.ReadOnlyField):
    """The status of something that the calendar changes, on the society's date."""

    def __init__(self, *statuses: str) -> None:
        super().__init__(source="*", help_text=f"One of: {', '.join(statuses)}.")

    def to_representation(self, value: Any) -> str:
        return str(value.status_on(self.today))

    @cached_property
    def today(self) -> date:
        return Society.current().today()


class CertificateEventSerializer(serializers.ModelSerializer[Event]):
    event = serializers.CharField(source="verb")
    by = serializers.CharField()

    class Meta:
        model = Event
        fields = ["event", "reason", "by", "created_at"]


class CertificateSerializer(serializers.ModelSerializer[Certificate]):
    status = StatusToday(*Status.values)
    events = CertificateEventSerializer(many=True)

    class Meta:
        model = Certificate
        fields = [
            *("id", "project", "kind", "status", "number", "tracking_number", "occasion"),
            *("issued_on", "valid_until", "supersedes", "signed_with", "events", "content"),
        ]


class TermsInput(Input):
    character = serializers.CharField(max_length=40, required=False, allow_blank=True)
    restrictions = serializers.CharField(max_length=1000, required=False, allow_blank=True)
    remarks = serializers.CharField(max_length=1000, required=False, allow_blank=True)


class CertificateInput(ProjectInput, TermsInput):
    kind = serializers.CharField(default="provisional")


class ExtensionInput(ReasonInput):
    until = Day()


class RenewalInput(ReasonInput):
    character = serializers.CharField(max_length=40, required=False, allow_blank=True)


class ReissueInput(ReasonInput, TermsInput):
    vessel = serializers.CharField(max_length=120, required=False)
    owner = serializers.CharField(max_length=200, required=False)
    hull_number = serializers.CharField(max_length=40, required=False, allow_blank=True)


class Certificates(LongList[Certificate]):
    queryset = Certificate.objects.prefetch_related("events__by")
    serializer_class = CertificateSerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[Certificate]) -> list[columns.Row]:
        found = columns.read(CertificateSerializer, page, status="standing")
        today = Society.current().today()
        for paper in found:
            paper["status"] = Status.of(paper["status"], paper["valid_until"], today)
        since = Event.objects.filter(certificate__in=[paper["id"] for paper in found])
        history = columns.read(
            CertificateEventSerializer, since, event="standing", by="by__name", of="certificate"
        )
        for row in history:
            row["event"] = VERBS[row["event"]]
        columns.nest(found, "events", ((row.pop("of"), row) for row in history))
        return found

    @takes(CertificateInput, CertificateSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(issuing.issue(by=self.user, **self.given(CertificateInput)), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        certificate = self.get_object()
        return pdf_response(certificate, f"{certificate.number}.pdf")

    @step(ReasonInput, CertificateSerializer, 200)
    def suspend(self, request: Request, pk: str) -> Response:
        certificate, given = self.get_object(), self.given(ReasonInput, "certify")
        return self.respond(events.suspend(certificate, by=self.user, **given))

    @step(ReasonInput, CertificateSerializer, 200)
    def reinstate(self, request: Request, pk: str) -> Response:
        certificate, given = self.get_object(), self.given(ReasonInput, "certify")
        return self.respond(events.reinstate(certificate, by=self.user, **given))

    @step(ReasonInput, CertificateSerializer, 200)
    def withdraw(self, request: Request, pk: str) -> Response:
        certificate, given = self.get_object(), self.given(ReasonInput, "certify")
        return self.respond(events.withdraw(certificate, by=self.user, **given))

    @step(ExtensionInput, CertificateSerializer)
    def extend(self, request: Request, pk: str) -> Response:
        """Returns the new certificate, which supersedes this one."""
        return self.respond(replacing.extend(**self.replacement(ExtensionInput)), 201)

    @step(RenewalInput, CertificateSerializer)
    def renew(self, request: Request, pk: str) -> Response:
        """Returns the new certificate, which supersedes this one."""
        return self.respond(replacing.renew(**self.replacement(RenewalInput)), 201)

    @step(ReissueInput, CertificateSerializer)
    def reissue(self, request: Request, pk: str) -> Response:
        """Returns the new certificate, which supersedes this one."""
        return self.respond(replacing.reissue(**self.replacement(ReissueInput)), 201)

    def replacement(self, serializer: type[Input]) -> dict[str, Any]:
        certificate = self.get_object()
        given = self.given(serializer, issuing.issuing(replacing.paper_of(certificate)))
        return {"certificate": certificate, "by": self.user, **given}
