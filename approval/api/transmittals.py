from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Prefetch, QuerySet
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, LongList, Visible
from approval import transmittals
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from approval.api.revisions import REVISIONS, RevisionSerializer, read_revisions
from approval.matching import Proposal
from approval.models import Discipline, Document, Entry, Revision, StagedFile, Transmittal
from infrastructure import columns
from infrastructure.api import Input, RefusalSerializer, download, pdf_response, takes
from infrastructure.paging import ShortPages


class ProposalSerializer(Input):
    document = serializers.UUIDField(source="document.pk", allow_null=True)
    number = serializers.CharField()
    title = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    entries = serializers.ListField(child=Visible(Entry))


class StagedFileSerializer(serializers.ModelSerializer[StagedFile]):
    sha256 = serializers.CharField(source="file_id")
    format = serializers.CharField()
    proposal = serializers.SerializerMethodField()

    class Meta:
        model = StagedFile
        fields = ["id", "project", "filename", "sha256", "format", "pages", "proposal"]

    @extend_schema_field(ProposalSerializer)
    def get_proposal(self, staged: StagedFile) -> Any:
        known = self.context.get("proposals") or transmittals.propose(staged.project, [staged])
        return ProposalSerializer(known[staged]).data


class TransmittalSerializer(serializers.ModelSerializer[Transmittal]):
    number = serializers.CharField()
    submitted_by = serializers.CharField(source="submitted_by.name")
    revisions = RevisionSerializer(many=True)

    class Meta:
        model = Transmittal
        fields = ["id", "project", "number", "note", "submitted_by", "created_at", "revisions"]


class StagedFileInput(ProjectInput):
    file = serializers.FileField(allow_empty_file=True)


class ConfirmedFileInput(Input):
    """A staged file with its `proposal`, corrected where that is wrong."""

    id = Visible(StagedFile)
    document = Visible(Document, required=False, allow_null=True)
    number = serializers.CharField(max_length=60, required=False, allow_blank=True)
    title = serializers.CharField(max_length=200, required=False, allow_blank=True)
    label = serializers.CharField(max_length=20, required=False)  # type: ignore[assignment]
    entries = serializers.ListField(child=Visible(Entry), required=False)
    discipline = serializers.ChoiceField(Discipline.choices, required=False)


class TransmittalInput(ProjectInput):
    files = ConfirmedFileInput(many=True)
    note = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class StagedFiles(Endpoint[StagedFile]):
    queryset = StagedFile.objects.waiting().select_related("project")
    serializer_class = StagedFileSerializer
    filterset_class = ByProject

    def list(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or []
        context = {"proposals": transmittals.propose_across(page)}
        return self.get_paginated_response(
            StagedFileSerializer(page, many=True, context=context).data
        )

    @takes(StagedFileInput, StagedFileSerializer)
    def create(self, request: Request) -> Response:
        """Upload one file of a transmittal, as multipart form data."""
        staged = transmittals.stage(by=self.user, **self.given(StagedFileInput, "submit"))
        return Response(StagedFileSerializer(staged).data, 201)

    @extend_schema(responses={204: None, 409: RefusalSerializer})
    def destroy(self, request: Request, pk: str) -> Response:
        transmittals.discard(self.get_object(), by=self.user)
        return Response(status=204)


class Transmittals(LongList[Transmittal]):
    queryset = Transmittal.objects.select_related("project", "submitted_by").prefetch_related(
        Prefetch("revisions", REVISIONS)
    )
    serializer_class = TransmittalSerializer
    filterset_class = ByProject
    pagination_class = ShortPages

    def read(self, page: QuerySet[Transmittal]) -> list[columns.Row]:
        found = columns.read(
            TransmittalSerializer, page, number="project__number", sequence="sequence"
        )
        for row in found:
            row["number"] = Transmittal.number_of(row["number"], row.pop("sequence"))
        sent = read_revisions(Revision.objects.filter(transmittal__in=[row["id"] for row in found]))
        columns.nest(found, "revisions", ((each["transmittal"], each) for each in sent))
        return found

    @takes(TransmittalInput, TransmittalSerializer)
    def create(self, request: Request) -> Response:
        """Submit staged files. Each file's faults come back under its id."""
        given = self.given(TransmittalInput, "submit")
        items = given.pop("files")
        files = {item.pop("id"): Proposal(**item) for item in items}
        if len(files) < len(items):
            raise ValidationError({"files": _("A file is named twice.")})
        return self.respond(transmittals.send(files=files, by=self.user, **given), 201)

    @download()
    def receipt(self, request: Request, pk: str) -> HttpResponseBase:
        transmittal = self.get_object()
        return pdf_response(transmittal, transmittal.filename)
