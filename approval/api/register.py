from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList, Visible
from approval import drawing_lists, register, reports, revisions
from approval.api.filters import ByProject
from approval.api.lists import AcrossProjects
from approval.api.revisions import RevisionSerializer, read_revisions
from approval.models import (
    ApprovalReport,
    Coverage,
    Decision,
    Discipline,
    Document,
    Entry,
    Project,
    Revision,
)
from approval.models.register import FAVOURABLE, EntryQuerySet
from approval.views.drawing_lists import register_file
from infrastructure import columns
from infrastructure.api import Input, ReasonInput, download, pdf_response, step, takes
from infrastructure.lookups import one_of
from infrastructure.paging import ShortPages
from infrastructure.spreadsheets import XLSX_TYPE


class EntrySerializer(serializers.ModelSerializer[Entry]):
    status = serializers.CharField()
    documents = serializers.PrimaryKeyRelatedField[Document](many=True, read_only=True)

    class Meta:
        model = Entry
        fields = [
            *("id", "project", "key", "title", "clause", "purpose", "discipline", "due_before"),
            *("status", "waiver", "documents"),
        ]


class DocumentSerializer(serializers.ModelSerializer[Document]):
    revisions = RevisionSerializer(many=True)
    governing = serializers.UUIDField(source="governing.pk", allow_null=True)

    class Meta:
        model = Document
        fields = ["id", "project", "number", "title", "entries", "revisions", "governing"]


class ApprovalReportSerializer(serializers.ModelSerializer[ApprovalReport]):
    issued_by = serializers.CharField(source="issued_by.name")

    class Meta:
        model = ApprovalReport
        fields = ["id", "project", "number", "issued_by", "created_at", "content"]


class ProjectInput(Input):
    project = Visible(Project)


class EntryInput(ProjectInput):
    title = serializers.CharField(max_length=200)
    purpose = serializers.ChoiceField(Entry.Purpose.choices, required=False)
    due_before = serializers.CharField(required=False, allow_blank=True)
    discipline = serializers.ChoiceField(Discipline.choices, required=False)


class DocumentInput(ProjectInput):
    number = serializers.CharField(max_length=60)
    title = serializers.CharField(max_length=200)
    entries = serializers.ListField(child=Visible(Entry), required=False)
    discipline = serializers.ChoiceField(Discipline.choices, required=False)


class RevisionInput(Input):
    file = serializers.FileField(allow_empty_file=True)
    label = serializers.CharField(max_length=20, required=False)  # type: ignore[assignment]
    note = serializers.CharField(max_length=20_000, required=False, allow_blank=True)
    entries = serializers.ListField(child=Visible(Entry), required=False)


class DrawingListInput(ProjectInput):
    file = serializers.FileField(help_text="CSV or XLSX.")
    preview = serializers.BooleanField(default=False, help_text="Only say what would be added.")


class ListedSerializer(Input):
    number = serializers.CharField()
    title = serializers.CharField()
    entries = serializers.ListField(child=Visible(Entry))
    is_guessed = serializers.BooleanField(help_text="The entry was matched by the title.")
    is_new = serializers.BooleanField()


class DrawingListSerializer(Input):
    drawings = ListedSerializer(many=True)
    ignored = serializers.ListField(child=serializers.CharField(), help_text="Column letters.")


class Entries(AcrossProjects[Entry]):
    queryset = Entry.objects.with_standing().order_by("project_id", "position")
    serializer_class = EntrySerializer
    filterset_class = ByProject

    def read(self, page: EntryQuerySet) -> list[columns.Row]:  # type: ignore[override]
        entries = columns.read(EntrySerializer, page.with_standing(), status="is_settled")
        covers = Coverage.objects.filter(one_of("entry", [entry["id"] for entry in entries]))
        in_order = covers.order_by("document__number", "document__created_at")
        pairs = list(in_order.values_list("entry", "document"))
        columns.nest(entries, "documents", pairs)
        newest = Revision.objects.filter(one_of("document", [id for _entry, id in pairs])).newest()
        outcomes = newest.order_by().values_list("document", "decision__outcome")
        states = {id: outcome or "under_review" for id, outcome in outcomes}
        for entry in entries:
            latest = {states[id] for id in entry["documents"] if id in states}
            entry["status"] = Entry.status_from(entry["waiver"], entry["status"], latest)
        return entries

    @takes(EntryInput, EntrySerializer)
    def create(self, request: Request) -> Response:
        entry = register.add_entry(by=self.user, **self.given(EntryInput, "add_to_register"))
        return self.respond(entry, 201)

    @extend_schema(parameters=[ProjectInput], responses={(200, XLSX_TYPE): OpenApiTypes.BINARY})
    @action(["get"], False)
    def export(self, request: Request) -> HttpResponseBase:
        """A project's register as XLSX."""
        query = ProjectInput(data=request.query_params, context=self.get_serializer_context())
        query.is_valid(raise_exception=True)
        return register_file(**query.validated_data)

    @step(ReasonInput, EntrySerializer, 200)
    def waive(self, request: Request, pk: str) -> Response:
        entry = self.get_object()
        return self.respond(
            register.waive(entry, by=self.user, **self.given(ReasonInput, "review"))
        )


def _governing(revisions: list[columns.Row], once_approved: set[UUID]) -> Any:
    """The id of `Document.governing`."""
    for revision in reversed(revisions):
        if revision["status"] in FAVOURABLE:
            return revision["id"]
        if revision["id"] in once_approved and not revision["decision"]:
            break
    return None


class Documents(AcrossProjects[Document]):
    queryset = Document.objects.with_revisions().prefetch_related("entries")
    serializer_class = DocumentSerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[Document]) -> list[columns.Row]:
        documents = columns.read(DocumentSerializer, page, governing=None)
        ids = [document["id"] for document in documents]
        covers = Coverage.objects.filter(one_of("document", ids)).order_by("entry__position")
        columns.nest(documents, "entries", covers.values_list("document", "entry"))
        issued = read_revisions(Revision.objects.filter(one_of("document", ids)))
        columns.nest(documents, "revisions", ((each["document"], each) for each in issued))
        revoked = Decision.on_record.filter(in_force_on=None, outcome__in=FAVOURABLE).order_by()
        theirs = revoked.filter(one_of("revision", [each["id"] for each in issued]))
        once_approved = set(theirs.values_list("revision", flat=True))
        for document in documents:
            document["governing"] = _governing(document["revisions"], once_approved)
        return documents

    @takes(DocumentInput, DocumentSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(DocumentInput, "add_to_register")
        return self.respond(register.add_document(by=self.user, **given), 201)

    @takes(DrawingListInput, DrawingListSerializer, 200)
    @action(["post"], False, url_path="import", url_name="import")
    def take_in(self, request: Request) -> Response:
        """Add the drawings of a list that the project lacks, or none if the list has faults."""
        given = self.given(DrawingListInput, "add_to_register")
        found = drawing_lists.read(given["project"], given["file"], by=self.user)
        if not given["preview"]:
            drawing_lists.add(given["project"], found.new, by=self.user)
        return Response(DrawingListSerializer(found).data)

    @step(RevisionInput, RevisionSerializer)
    def revisions(self, request: Request, pk: str) -> Response:
        """Submit a revision for review, as multipart form data."""
        document = self.get_object()
        revision = revisions.submit(document, by=self.user, **self.given(RevisionInput, "submit"))
        return Response(RevisionSerializer(revision).data, 201)


class ApprovalReports(LongList[ApprovalReport]):
    queryset = ApprovalReport.objects.select_related("issued_by")
    serializer_class = ApprovalReportSerializer
    filterset_class = ByProject
    pagination_class = ShortPages

    @takes(ProjectInput, ApprovalReportSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(reports.issue(by=self.user, **self.given(ProjectInput, "review")), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        report = self.get_object()
        return pdf_response(report, f"{report.number}.pdf")
