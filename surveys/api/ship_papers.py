"""The record of the machinery and trials, and the papers on the ship as a whole."""

from typing import Any

from django.http import HttpResponseBase
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, LongList
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from infrastructure.api import download, pdf_response, takes
from surveys import ship_papers, trials
from surveys.api.measuring import AtInspectionInput
from surveys.models import ShipPaper, TrialRecord


class TrialRecordSerializer(serializers.ModelSerializer[TrialRecord]):
    recorded_by = serializers.CharField(source="recorded_by.name")

    class Meta:
        model = TrialRecord
        fields = ["id", "project", "number", "inspection", "content", "recorded_by", "created_at"]


class ShipPaperSerializer(serializers.ModelSerializer[ShipPaper]):
    kind = serializers.CharField()
    issued_by = serializers.CharField(source="issued_by.name")

    class Meta:
        model = ShipPaper
        fields = ["id", "project", "kind", "number", "issued_by", "created_at"]


class TrialsInput(AtInspectionInput):
    content = serializers.DictField(
        help_text="The whole record: `engines`, `generators`, `runs`, `results` by item, "
        "`weather`, `loading` and `remarks`."
    )
    follows = serializers.IntegerField(
        required=False, help_text="The number of the record that this was edited from, or 0."
    )


class ShipPaperInput(ProjectInput):
    kind = serializers.CharField(help_text="`particulars` or `trials`.")


class TrialRecords(LongList[TrialRecord]):
    queryset = TrialRecord.objects.select_related("recorded_by")
    serializer_class = TrialRecordSerializer
    filterset_class = ByProject

    @takes(TrialsInput, TrialRecordSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(trials.record(by=self.user, **self.given(TrialsInput, "survey")), 201)


class ShipPapers(LongList[ShipPaper]):
    queryset = ShipPaper.objects.select_related("issued_by")
    serializer_class = ShipPaperSerializer
    filterset_class = ByProject

    @takes(ShipPaperInput, ShipPaperSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(ShipPaperInput, "survey")
        return self.respond(ship_papers.issue(by=self.user, **given), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        paper = self.get_object()
        return pdf_response(paper, paper.filename)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "trial-records": TrialRecords,
    "ship-papers": ShipPapers,
}
