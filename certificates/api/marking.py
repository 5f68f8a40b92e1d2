"""Notices of build, builders' codes, hull identification numbers and labels."""

from django.http import HttpResponseBase
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from certificates import labels, marking
from certificates.models import BuilderCode, HullIdentity, LabelSet, Notice
from infrastructure.api import Day, download, pdf_response, takes


class NoticeSerializer(serializers.ModelSerializer[Notice]):
    given_by = serializers.CharField(source="given_by.name")

    class Meta:
        model = Notice
        fields = [
            *("id", "project", "details", "particulars", "certificates"),
            *("starts_on", "ends_on", "given_on", "given_by"),
        ]


class NoticeInput(ProjectInput):
    details = serializers.DictField(help_text="The fields that the project's book asks for.")
    starts_on = Day()
    ends_on = Day()


class Notices(LongList[Notice]):
    queryset = Notice.objects.select_related("given_by")
    serializer_class = NoticeSerializer
    filterset_class = ByProject

    @takes(NoticeInput, NoticeSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(NoticeInput, "submit")
        return self.respond(marking.give_notice(by=self.user, **given), 201)


class BuilderCodeSerializer(serializers.ModelSerializer[BuilderCode]):
    yard = serializers.CharField(source="yard.name")

    class Meta:
        model = BuilderCode
        fields = ["id", "yard", "rulebook", "code", "created_at"]


class BuilderCodeInput(ProjectInput):
    code = serializers.CharField(max_length=40)


class BuilderCodes(LongList[BuilderCode]):
    queryset = BuilderCode.objects.select_related("yard")
    serializer_class = BuilderCodeSerializer

    @takes(BuilderCodeInput, BuilderCodeSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(BuilderCodeInput, "certify")
        return self.respond(marking.issue_code(by=self.user, **given), 201)


class HullNumberSerializer(serializers.ModelSerializer[HullIdentity]):
    class Meta:
        model = HullIdentity
        fields = ["id", "project", "number", "serial", "started_on", "model_year"]


class HullNumberInput(ProjectInput):
    serial = serializers.CharField(max_length=40)
    started_on = Day()
    model_year = serializers.IntegerField()


class HullNumbers(LongList[HullIdentity]):
    queryset = HullIdentity.objects.all()
    serializer_class = HullNumberSerializer
    filterset_class = ByProject

    @takes(HullNumberInput, HullNumberSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(HullNumberInput, "submit")
        return self.respond(marking.number_hull(by=self.user, **given), 201)


class LabelSetSerializer(serializers.ModelSerializer[LabelSet]):
    issued_by = serializers.CharField(source="issued_by.name")

    class Meta:
        model = LabelSet
        fields = [
            "id",
            "project",
            "number",
            "model",
            "figures",
            "source",
            "issued_by",
            "created_at",
        ]


class LabelSetInput(ProjectInput):
    figures = serializers.DictField(help_text="The figures that the project's book asks for.")
    model = serializers.CharField(max_length=labels.MAX_MODEL_LENGTH)
    source = serializers.CharField(max_length=labels.MAX_SOURCE_LENGTH)  # type: ignore[assignment]


class Labels(LongList[LabelSet]):
    queryset = LabelSet.objects.select_related("issued_by")
    serializer_class = LabelSetSerializer
    filterset_class = ByProject

    @takes(LabelSetInput, LabelSetSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(LabelSetInput, "certify")
        return self.respond(labels.issue(by=self.user, **given), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        issued = self.get_object()
        return pdf_response(issued, f"{issued}.pdf")
