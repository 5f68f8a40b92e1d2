from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from approval.api.comments import ReplySerializer
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from infrastructure.api import Input, TextInput, step, takes
from surveys import attachments, findings, inspections, milestones
from surveys.models import Finding, Inspection, SignOff, WitnessedTest


class MilestoneSerializer(Input):
    key = serializers.CharField(source="milestone.key")
    title = serializers.CharField(source="milestone.title")
    clause = serializers.CharField(source="milestone.clause")
    waivable = serializers.BooleanField(source="milestone.waivable")
    status = serializers.CharField()


class WitnessedTestSerializer(serializers.ModelSerializer[WitnessedTest]):
    class Meta:
        model = WitnessedTest
        fields = ["claim", "subject", "value", "unit"]


class InspectionSerializer(serializers.ModelSerializer[Inspection]):
    surveyor = serializers.CharField()
    corrections = ReplySerializer(many=True)
    tests = WitnessedTestSerializer(many=True)

    class Meta:
        model = Inspection
        fields = [
            *("id", "project", "number", "milestone", "date", "place", "result", "notes"),
            *("surveyor", "created_at", "corrections", "tests"),
        ]


class FindingSerializer(serializers.ModelSerializer[Finding]):
    raised_by = serializers.CharField()
    replies = ReplySerializer(many=True)

    class Meta:
        model = Finding
        fields = [
            *("id", "project", "number", "inspection", "text", "clause", "status", "raised_by"),
            *("created_at", "replies", "verification"),
        ]


class SignOffSerializer(serializers.ModelSerializer[SignOff]):
    surveyor = serializers.CharField()

    class Meta:
        model = SignOff
        fields = ["id", "project", "milestone", "waiver", "surveyor", "created_at"]


class InspectionInput(ProjectInput):
    milestone = serializers.CharField()
    date = serializers.DateField()
    place = serializers.CharField(max_length=200)
    result = serializers.ChoiceField(Inspection.Result.choices)
    notes = serializers.CharField(max_length=20_000)


class FindingInput(TextInput):
    clause = serializers.CharField(max_length=40, required=False, allow_blank=True)


class WitnessedTestInput(Input):
    claim = serializers.CharField(help_text="A key among the submission's `claims`.")
    value = serializers.FloatField()


class SignOffInput(ProjectInput):
    milestone = serializers.CharField()
    waiver = serializers.CharField(
        max_length=20_000, required=False, help_text="To waive attendance instead: the reason."
    )


class Inspections(Endpoint[Inspection]):
    queryset = Inspection.objects.select_related("surveyor").prefetch_related(
        "corrections__author", "tests"
    )
    serializer_class = InspectionSerializer
    filterset_class = ByProject

    @takes(InspectionInput, InspectionSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(InspectionInput, "survey")
        return self.respond(inspections.log(by=self.user, **given), 201)

    @step(TextInput, InspectionSerializer)
    def corrections(self, request: Request, pk: str) -> Response:
        inspection = self.get_object()
        inspections.correct(inspection, by=self.user, **self.given(TextInput, "survey"))
        return self.respond(inspection, 201)

    @step(WitnessedTestInput, InspectionSerializer)
    def tests(self, request: Request, pk: str) -> Response:
        inspection = self.get_object()
        given = self.given(WitnessedTestInput, "survey")
        inspections.witness_test(inspection, by=self.user, **given)
        return self.respond(inspection, 201)

    @step(FindingInput, FindingSerializer)
    def findings(self, request: Request, pk: str) -> Response:
        inspection = self.get_object()
        finding = findings.add(inspection, by=self.user, **self.given(FindingInput, "survey"))
        return Response(FindingSerializer(finding).data, 201)


class Findings(Endpoint[Finding]):
    queryset = Finding.objects.with_thread()
    serializer_class = FindingSerializer
    filterset_class = ByProject

    @step(TextInput, FindingSerializer, 200)
    def reply(self, request: Request, pk: str) -> Response:
        finding = self.get_object()
        given = self.given(TextInput, attachments.sending(self.user))
        return self.respond(findings.reply(finding, by=self.user, **given))

    @step(TextInput, FindingSerializer, 200)
    def close(self, request: Request, pk: str) -> Response:
        """`text` says how it was verified."""
        finding = self.get_object()
        return self.respond(
            findings.close(finding, by=self.user, **self.given(TextInput, "survey"))
        )


class SignOffs(Endpoint[SignOff]):
    queryset = SignOff.objects.select_related("surveyor")
    serializer_class = SignOffSerializer
    filterset_class = ByProject

    @takes(SignOffInput, SignOffSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(SignOffInput, "survey")
        if reason := given.pop("waiver", ""):
            return self.respond(milestones.waive(reason=reason, by=self.user, **given), 201)
        return self.respond(milestones.sign_off(by=self.user, **given), 201)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "inspections": Inspections,
    "findings": Findings,
    "sign-offs": SignOffs,
}
