"""Verification and the register, which need no token."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Society
from certificates import verification
from certificates.api.certificates import StatusToday
from certificates.models import Certificate, Status
from infrastructure.api import Input


class RegisterEntrySerializer(Input):
    vessel = serializers.CharField(source="content.vessel")
    builder = serializers.CharField(source="content.yard")
    notation = serializers.CharField(source="content.notation")
    title = serializers.CharField(source="content.title")
    number = serializers.CharField()
    status = StatusToday(*Status.values)
    issued_on = serializers.DateField()
    valid_until = serializers.DateField()


class PublicConditionSerializer(Input):
    text = serializers.CharField()
    due = serializers.DateField()
    status = StatusToday("open", "overdue")


class OverdueSurveySerializer(Input):
    title = serializers.CharField(source="*")
    closes = serializers.DateField()


class VerificationSerializer(Input):
    certificate = RegisterEntrySerializer()
    restrictions = serializers.CharField(source="certificate.content.restrictions")
    remarks = serializers.CharField(source="certificate.content.remarks")
    identification = serializers.CharField(source="certificate.content.identification", default="")
    units = serializers.ListField(
        source="certificate.content.units", child=serializers.CharField(), default=list
    )
    conditions = PublicConditionSerializer(many=True)
    overdue_surveys = OverdueSurveySerializer(many=True)
    lapsed = RegisterEntrySerializer(
        many=True, help_text="The certificates that it was issued under, if no longer valid."
    )
    superseded_by = serializers.CharField(source="successor.number", allow_null=True)
    sha256 = serializers.CharField(
        source="certificate.file_id", allow_null=True, help_text="Of the PDF that was issued."
    )
    signing_key = serializers.CharField(source="certificate.signed_with.pem", allow_null=True)


class Public(viewsets.GenericViewSet[Any]):
    authentication_classes = ()
    permission_classes = ()


class Verification(Public):
    serializer_class = VerificationSerializer
    lookup_field = "tracking_number"

    @extend_schema(parameters=[OpenApiParameter("tracking_number", str, "path")])
    def retrieve(self, request: Request, tracking_number: str) -> Response:
        report = verification.report(tracking_number, Society.current().today())
        if report is None:
            raise Http404
        return Response(VerificationSerializer(report).data, headers={"Cache-Control": "no-store"})


class Register(Public):
    queryset = Certificate.objects.none()
    serializer_class = RegisterEntrySerializer

    @extend_schema(
        parameters=[OpenApiParameter("q", description="Part of a name or a number.")],
        responses=RegisterEntrySerializer(many=True),
    )
    @action(["get"], detail=False)
    def vessels(self, request: Request) -> Response:
        page = self.paginate_queryset(verification.register(request.query_params.get("q", "")))
        return self.get_paginated_response(RegisterEntrySerializer(page, many=True).data)
