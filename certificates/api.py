from typing import Any

from django.http import HttpResponseBase
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from accounts.models import Society
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from certificates import issuing
from certificates.models import Certificate
from infrastructure.api import download, pdf_response, takes


class CertificateSerializer(serializers.ModelSerializer[Certificate]):
    status = serializers.SerializerMethodField()

    class Meta:
        model = Certificate
        fields = [
            *("id", "project", "kind", "status", "number", "tracking_number"),
            *("issued_on", "valid_until", "content"),
        ]

    def get_status(self, certificate: Certificate) -> str:
        return certificate.status_on(self.context["today"])


class CertificateInput(ProjectInput):
    kind = serializers.CharField(default="provisional")
    character = serializers.CharField(max_length=40, required=False, allow_blank=True)
    remarks = serializers.CharField(max_length=1000, required=False, allow_blank=True)


class Certificates(Endpoint[Certificate]):
    queryset = Certificate.objects.all()
    serializer_class = CertificateSerializer
    filterset_class = ByProject

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "today": Society.current().today()}

    @takes(CertificateInput, CertificateSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(issuing.issue(by=self.user, **self.given(CertificateInput)), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        certificate = self.get_object()
        return pdf_response(certificate, f"{certificate.number}.pdf")


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {"certificates": Certificates}
