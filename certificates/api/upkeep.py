"""Conditions of class and periodic surveys."""

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList
from accounts.models import Society
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from certificates import conditions, periodic
from certificates.api.certificates import StatusToday
from certificates.models import Clearance, Condition, Endorsement, PeriodicSurvey
from infrastructure import columns
from infrastructure.api import Day, Input, ReasonInput, step, takes


class ClearanceSerializer(serializers.ModelSerializer[Clearance]):
    by = serializers.CharField(source="by.name")

    class Meta:
        model = Clearance
        fields = ["reason", "by", "created_at"]


class ClassConditionSerializer(serializers.ModelSerializer[Condition]):
    status = StatusToday("open", "overdue", "cleared")
    imposed_by = serializers.CharField(source="imposed_by.name")
    clearance = ClearanceSerializer(allow_null=True)

    class Meta:
        model = Condition
        fields = [
            *("id", "project", "number", "text", "due", "status"),
            *("imposed_by", "comment", "clearance", "created_at"),
        ]


class ClassConditionInput(ProjectInput):
    text = serializers.CharField(max_length=conditions.MAX_LENGTH)
    due = Day()


class Conditions(LongList[Condition]):
    queryset = Condition.objects.select_related("imposed_by", "clearance__by")
    serializer_class = ClassConditionSerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[Condition]) -> list[columns.Row]:
        found = columns.read(ClassConditionSerializer, page, status=None)
        today = Society.current().today()
        for row in found:
            row["status"] = Condition.status_from(bool(row["clearance"]), row["due"], today)
        return found

    @takes(ClassConditionInput, ClassConditionSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(ClassConditionInput, conditions.handling(self.user))
        return self.respond(conditions.impose(by=self.user, **given), 201)

    @step(ReasonInput, ClassConditionSerializer, 200)
    def clear(self, request: Request, pk: str) -> Response:
        condition = self.get_object()
        given = self.given(ReasonInput, conditions.handling(self.user))
        return self.respond(conditions.clear(condition, by=self.user, **given))


class EndorsementSerializer(serializers.ModelSerializer[Endorsement]):
    surveyor = serializers.CharField(source="surveyor.name")

    class Meta:
        model = Endorsement
        fields = ["date", "place", "remark", "surveyor"]


class PeriodicSurveySerializer(serializers.ModelSerializer[PeriodicSurvey]):
    status = StatusToday("not_yet_due", "due", "overdue", "endorsed")
    endorsement = EndorsementSerializer(allow_null=True)

    class Meta:
        model = PeriodicSurvey
        fields = [
            *("id", "project", "certificates", "number", "is_renewal", "is_audit"),
            *("opens", "closes", "status", "endorsement"),
        ]


class EndorsementInput(Input):
    date = Day()
    place = serializers.CharField(max_length=80)
    remark = serializers.CharField(max_length=2000, required=False, allow_blank=True)


class PeriodicSurveys(LongList[PeriodicSurvey]):
    queryset = PeriodicSurvey.objects.select_related("endorsement__surveyor").prefetch_related(
        "certificates"
    )
    serializer_class = PeriodicSurveySerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[PeriodicSurvey]) -> list[columns.Row]:
        found = columns.read(PeriodicSurveySerializer, page, status=None)
        today = Society.current().today()
        for row in found:
            window = row["opens"], row["closes"]
            row["status"] = PeriodicSurvey.status_from(bool(row["endorsement"]), *window, today)
        columns.nest_ids(found, PeriodicSurvey.certificates)
        return found

    @step(EndorsementInput, PeriodicSurveySerializer, 200)
    def endorse(self, request: Request, pk: str) -> Response:
        survey, given = self.get_object(), self.given(EndorsementInput, "survey")
        return self.respond(periodic.endorse(survey, by=self.user, **given))
