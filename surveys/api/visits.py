from typing import Any

from django.db.models import QuerySet
from django.middleware.csrf import get_token
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, LongList
from accounts.models import Role
from approval.api.comments import ReplySerializer
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from infrastructure import columns
from infrastructure.api import BlockerSerializer, Input, TextInput, step, takes
from infrastructure.paging import ShortPages
from surveys import attachments, filing, findings, inspections, milestones, packs, requests
from surveys.api.files import Attachments, SurveyPapers
from surveys.api.filing import (
    DaySerializer,
    FindingInput,
    InspectionInput,
    PackSerializer,
    StageQuery,
    notes_from,
    require_author,
)
from surveys.findings import MAX_EVIDENCE
from surveys.models import Finding, Inspection, SignOff, WitnessedTest
from surveys.models.visits import Answer, Correction, FindingReply, Photo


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


class AnswerSerializer(serializers.ModelSerializer[Answer]):
    class Meta:
        model = Answer
        fields = ["clause", "subject", "verdict", "remark", "finding"]


class PhotoSerializer(serializers.ModelSerializer[Photo]):
    class Meta:
        model = Photo
        fields = ["number", "attachment", "caption"]


class InspectionSerializer(serializers.ModelSerializer[Inspection]):
    surveyor = serializers.CharField(source="surveyor.name")
    conflicts = serializers.ListField(child=serializers.CharField())
    answers = AnswerSerializer(many=True)
    photos = PhotoSerializer(many=True)
    corrections = ReplySerializer(many=True)
    tests = WitnessedTestSerializer(many=True)

    class Meta:
        model = Inspection
        fields = [
            *("id", "project", "number", "milestone", "date", "place", "result", "notes"),
            *("surveyor", "created_at", "drawings", "conflicts", "answers", "photos"),
            *("corrections", "tests"),
        ]


class FindingReplySerializer(serializers.ModelSerializer[FindingReply]):
    author = serializers.CharField(source="author.name")

    class Meta:
        model = FindingReply
        fields = ["author", "text", "evidence", "created_at"]


class FindingSerializer(serializers.ModelSerializer[Finding]):
    raised_by = serializers.CharField(source="raised_by.name")
    replies = FindingReplySerializer(many=True)

    class Meta:
        model = Finding
        fields = [
            *("id", "project", "number", "inspection", "text", "clause", "severity", "due"),
            *("status", "raised_by", "created_at", "replies", "verification"),
        ]


class ReceiptSerializer(InspectionSerializer):
    """The inspection, the findings that it raised, and how its stage now stands."""

    findings = FindingSerializer(many=True)
    is_signed_off = serializers.BooleanField()
    holding_back = BlockerSerializer(many=True)

    class Meta(InspectionSerializer.Meta):
        fields = [*InspectionSerializer.Meta.fields, "findings", "is_signed_off", "holding_back"]


class SignOffSerializer(serializers.ModelSerializer[SignOff]):
    surveyor = serializers.CharField(source="surveyor.name")

    class Meta:
        model = SignOff
        fields = ["id", "project", "milestone", "waiver", "surveyor", "created_at"]


class FindingReplyInput(TextInput):
    evidence = serializers.ListField(
        child=serializers.UUIDField(),
        required=False,
        max_length=MAX_EVIDENCE,
        help_text="Attachments that the same person has sent.",
    )


class WitnessedTestInput(Input):
    claim = serializers.CharField(help_text="A key among the submission's `claims`.")
    value = serializers.FloatField()


class SignOffInput(ProjectInput):
    milestone = serializers.CharField()
    waiver = serializers.CharField(
        max_length=20_000, required=False, help_text="To waive attendance instead: the reason."
    )


class Inspections(LongList[Inspection]):
    queryset = Inspection.objects.select_related("surveyor").prefetch_related(
        "corrections__author", "tests", "drawings", "answers", "photos"
    )
    serializer_class = InspectionSerializer
    filterset_class = ByProject
    pagination_class = ShortPages

    def read(self, page: QuerySet[Inspection]) -> list[columns.Row]:
        found = columns.read(InspectionSerializer, page)
        for name, serializer, rows in (
            ("answers", AnswerSerializer, Answer.objects.all()),
            ("photos", PhotoSerializer, Photo.objects.all()),
            ("corrections", ReplySerializer, Correction.objects.all()),
            ("tests", WitnessedTestSerializer, WitnessedTest.objects.all()),
        ):
            columns.nest_rows(found, name, serializer, rows, by="inspection")
        columns.nest_ids(found, Inspection.drawings)
        return found

    @takes(InspectionInput, ReceiptSerializer)
    def create(self, request: Request) -> Response:
        """File a whole inspection, or none of it. A refused sign-off does not lose it."""
        given = self.given(InspectionInput, "survey")
        require_author(given, self.user)
        project, accepted = given.pop("project"), given.pop("accepted", ())
        filed = filing.file(project, notes_from(given), by=self.user, accepted=accepted)
        stage = milestones.progress(project)[filed.milestone]
        receipt: Any = self.get_queryset().get(pk=filed.pk)
        receipt.is_signed_off = stage.sign_off is not None
        receipt.holding_back = [] if stage.sign_off else milestones.holding_back(stage)
        return Response(ReceiptSerializer(receipt).data, 201)

    @extend_schema(responses=DaySerializer)
    @action(["get"], detail=False)
    def day(self, request: Request) -> Response:
        """Who is signed in, and the confirmed visits on their agenda."""
        is_surveyor = self.user.has_role(Role.SURVEYOR)
        day = {
            "id": self.user.pk,
            "name": str(self.user),
            "is_surveyor": is_surveyor,
            "csrf_token": get_token(request._request),
            "visits": requests.agenda(self.user) if is_surveyor else [],
        }
        return Response(DaySerializer(day).data)

    @extend_schema(parameters=[StageQuery], responses=PackSerializer)
    @action(["get"], detail=False)
    def pack(self, request: Request) -> Response:
        """All that is needed to inspect one stage with no connection."""
        query = StageQuery(data=request.query_params, context=self.get_serializer_context())
        query.is_valid(raise_exception=True)
        return Response(PackSerializer(packs.pack(by=self.user, **query.validated_data)).data)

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


class Findings(LongList[Finding]):
    queryset = Finding.objects.with_thread()
    serializer_class = FindingSerializer
    filterset_class = ByProject
    pagination_class = ShortPages

    def read(self, page: QuerySet[Finding]) -> list[columns.Row]:
        found = columns.read(FindingSerializer, page)
        theirs = FindingReply.objects.filter(finding__in=[finding["id"] for finding in found])
        replies = columns.read(FindingReplySerializer, theirs, id="id", finding="finding")
        columns.nest_ids(replies, FindingReply.evidence)
        columns.nest(found, "replies", ((reply.pop("finding"), reply) for reply in replies))
        for reply in replies:
            del reply["id"]
        return found

    @step(FindingReplyInput, FindingSerializer, 200)
    def reply(self, request: Request, pk: str) -> Response:
        finding = self.get_object()
        given = self.given(FindingReplyInput, attachments.sending(self.user))
        return self.respond(findings.reply(finding, by=self.user, **given))

    @step(TextInput, FindingSerializer, 200)
    def close(self, request: Request, pk: str) -> Response:
        """`text` says how it was verified."""
        finding = self.get_object()
        return self.respond(
            findings.close(finding, by=self.user, **self.given(TextInput, "survey"))
        )


class SignOffs(LongList[SignOff]):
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
    "survey-files": Attachments,
    "survey-papers": SurveyPapers,
}
