from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, LongList
from approval.api.filters import ByProject
from infrastructure import columns
from infrastructure.api import takes
from surveys import lots
from surveys.api.measuring import AtInspectionInput
from surveys.models import LotExamination


class LotExaminationSerializer(serializers.ModelSerializer[LotExamination]):
    surveyor = serializers.CharField(source="surveyor.name")

    class Meta:
        model = LotExamination
        fields = [
            *("id", "project", "number", "inspection", "sample_size", "acceptance_number"),
            *("nonconforming", "is_accepted", "remark", "surveyor", "created_at"),
        ]


class LotExaminationInput(AtInspectionInput):
    sample_size = serializers.IntegerField(min_value=1)
    acceptance_number = serializers.IntegerField(min_value=0)
    nonconforming = serializers.IntegerField(min_value=0)
    remark = serializers.CharField(max_length=2000, required=False, allow_blank=True)


class LotExaminations(LongList[LotExamination]):
    queryset = LotExamination.objects.select_related("surveyor")
    serializer_class = LotExaminationSerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[LotExamination]) -> list[columns.Row]:
        found = columns.read(LotExaminationSerializer, page, is_accepted=None)
        known = page.only("nonconforming", "acceptance_number").in_bulk()
        for row in found:
            row["is_accepted"] = known[row["id"]].is_accepted
        return found

    @takes(LotExaminationInput, LotExaminationSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(LotExaminationInput, "survey")
        return self.respond(lots.examine(by=self.user, **given), 201)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {"lot-examinations": LotExaminations}
