"""Measurements, specimen tests and conditions, and the shortfalls and deviations that they show."""

from typing import Any

from django.db.models import QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, LongList, Visible, VisibleFilter
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from approval.models import Document, Project
from infrastructure import columns
from infrastructure.api import BlockerSerializer, Input, ReasonInput, step, takes
from rulebooks.fields import unit_of
from surveys import as_built, conditions, deviations, measurements, shortfalls
from surveys.gauges import MAX_ROWS
from surveys.models import (
    ConditionReading,
    Deviation,
    Finding,
    Inspection,
    Measurement,
    Shortfall,
)
from surveys.models.deviations import DeviationQuerySet
from surveys.models.measurements import ShortfallQuerySet
from surveys.pasting import MAX_CHARACTERS


class ByInspection(filters.FilterSet):
    project = VisibleFilter(Project, "inspection__project")
    inspection = VisibleFilter(Inspection)


class MeasurementSerializer(serializers.ModelSerializer[Measurement]):
    unit = serializers.CharField()
    taken_by = serializers.CharField(source="taken_by.name")
    replaced_because = serializers.CharField(source="replacement.reason", allow_null=True)

    class Meta:
        model = Measurement
        fields = [
            *("id", "inspection", "number", "member", "field", "value", "unit", "specimens"),
            *("taken_by", "created_at", "replaced_because"),
        ]


class ConditionReadingSerializer(serializers.ModelSerializer[ConditionReading]):
    class Meta:
        model = ConditionReading
        fields = [
            *("id", "inspection", "key", "subject", "clause", "value", "unit", "limits"),
            *("verdict", "finding"),
        ]


class RecordedConditionsSerializer(Input):
    results = ConditionReadingSerializer(many=True)


class ShortfallSerializer(serializers.ModelSerializer[Shortfall]):
    is_outstanding = serializers.SerializerMethodField()

    class Meta:
        model = Shortfall
        fields = [
            *("id", "project", "member", "subject", "clause", "verdict", "approved", "measured"),
            *("required", "limit", "unit", "reason", "finding", "is_outstanding"),
        ]

    def get_is_outstanding(self, shortfall: Shortfall) -> bool:
        return Shortfall.objects.outstanding().filter(pk=shortfall.pk).exists()


class DeviationSerializer(serializers.ModelSerializer[Deviation]):
    status = serializers.CharField(help_text="`open`, `under_review` or `settled`.")

    class Meta:
        model = Deviation
        fields = ["id", "project", "finding", "document", "status", "created_at"]


class AsBuiltSerializer(Input):
    measurable = serializers.ListField(child=serializers.DictField())
    dimensions = serializers.ListField(child=serializers.DictField())
    tests = serializers.ListField(child=serializers.DictField())
    blockers = BlockerSerializer(many=True)


class AtInspectionInput(Input):
    inspection = Visible(Inspection)


class RepairInput(AtInspectionInput):
    repair = serializers.CharField(
        max_length=20_000,
        default="",
        allow_blank=True,
        help_text="Why earlier readings of the same things no longer stand.",
    )


class SizeInput(Input):
    member = serializers.CharField(max_length=120)
    field = serializers.CharField(max_length=100, help_text="Such as `thickness_mm`.")
    value = serializers.FloatField()


class MeasurementsInput(RepairInput):
    readings = serializers.ListField(child=SizeInput(), default=list, max_length=MAX_ROWS)
    pasted = serializers.CharField(
        max_length=MAX_CHARACTERS, default="", allow_blank=True, trim_whitespace=False
    )


class SpecimensInput(RepairInput):
    kind = serializers.CharField(max_length=60, help_text="Such as `bending_test`.")
    name = serializers.CharField(max_length=120)
    specimens = serializers.DictField(help_text="The fields of that kind of member.")


class ConditionsInput(AtInspectionInput):
    values = serializers.DictField(child=serializers.FloatField(), allow_empty=False)


class DeviationInput(Input):
    finding = Visible(Finding)
    document = Visible(Document)


class Measurements(LongList[Measurement]):
    queryset = Measurement.objects.select_related("taken_by", "replacement")
    serializer_class = MeasurementSerializer
    filterset_class = ByInspection

    def read(self, page: QuerySet[Measurement]) -> list[columns.Row]:
        found = columns.read(MeasurementSerializer, page, unit=None)
        for row in found:
            row["unit"] = unit_of(row["field"])
        return found

    @takes(MeasurementsInput, AsBuiltSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(MeasurementsInput, "survey")
        inspection = given["inspection"]
        rows = given["readings"] + measurements.parse(inspection.project, given["pasted"])
        if not rows:
            raise serializers.ValidationError({"readings": ["Give at least one reading."]})
        measurements.record(inspection, rows, by=self.user, repair=given["repair"])
        return Response(_as_built(inspection.project), 201)

    @takes(SpecimensInput, AsBuiltSerializer)
    @action(["post"], False)
    def specimens(self, request: Request) -> Response:
        taken = measurements.record_test(by=self.user, **self.given(SpecimensInput, "survey"))
        return Response(_as_built(taken.inspection.project), 201)

    @extend_schema(parameters=[ProjectInput], responses=AsBuiltSerializer)
    @action(["get"], False, "as-built", filterset_class=None)
    def as_built(self, request: Request) -> Response:
        """What can be measured on a project, and how its measurements stand."""
        return Response(_as_built(queried_project(request)))


class Conditions(LongList[ConditionReading]):
    queryset = ConditionReading.objects.all()
    serializer_class = ConditionReadingSerializer
    filterset_class = ByInspection

    @takes(ConditionsInput, RecordedConditionsSerializer)
    def create(self, request: Request) -> Response:
        taken = conditions.record(by=self.user, **self.given(ConditionsInput, "survey"))
        return Response(RecordedConditionsSerializer({"results": taken}).data, 201)


class Shortfalls(LongList[Shortfall]):
    """Those of each project's latest check."""

    queryset = Shortfall.objects.all()
    serializer_class = ShortfallSerializer
    filterset_class = ByProject

    def read(self, page: ShortfallQuerySet) -> list[columns.Row]:  # type: ignore[override]
        found = columns.read(ShortfallSerializer, page, is_outstanding=None)
        outstanding = set(page.outstanding().order_by().values_list("pk", flat=True))
        for row in found:
            row["is_outstanding"] = row["id"] in outstanding
        return found

    def get_queryset(self) -> Any:
        rows: Any = super().get_queryset()
        return rows.filter(is_current=True) if self.action == "list" else rows

    @step(ReasonInput, ShortfallSerializer, 200)
    def accept(self, request: Request, pk: str) -> Response:
        shortfall = self.get_object()
        shortfalls.accept(shortfall, by=self.user, **self.given(ReasonInput, "review"))
        return self.respond(shortfall)

    @step(None, ShortfallSerializer, 200)
    def second(self, request: Request, pk: str) -> Response:
        shortfall = self.get_object()
        shortfalls.second(shortfall, by=self.user)
        return self.respond(shortfall)

    @step(ReasonInput, ShortfallSerializer, 200)
    def revoke(self, request: Request, pk: str) -> Response:
        shortfall = self.get_object()
        shortfalls.revoke(shortfall, by=self.user, **self.given(ReasonInput, "second"))
        return self.respond(shortfall)


class Deviations(LongList[Deviation]):
    queryset = Deviation.objects.prefetch_related("document__revisions__decision")
    serializer_class = DeviationSerializer
    filterset_class = ByProject

    def read(self, page: DeviationQuerySet) -> list[columns.Row]:  # type: ignore[override]
        return columns.read(DeviationSerializer, page.with_state(), status="state")

    @takes(DeviationInput, DeviationSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(DeviationInput, "survey")
        return self.respond(deviations.send_back(by=self.user, **given), 201)


def queried_project(request: Request) -> Project:
    query = ProjectInput(data=request.query_params, context={"request": request})
    query.is_valid(raise_exception=True)
    project: Project = query.validated_data["project"]
    return project


def _as_built(project: Project) -> dict[str, Any]:
    check = project.as_built_checks.last()
    state = {
        "measurable": measurements.measurable(project),
        "dimensions": check.dimensions if check else [],
        "tests": check.tests if check else [],
        "blockers": as_built.blockers(project),
    }
    return dict(AsBuiltSerializer(state).data)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "measurements": Measurements,
    "condition-readings": Conditions,
    "shortfalls": Shortfalls,
    "deviations": Deviations,
}
