from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, Visible
from approval import comments, decisions, register, reports, revisions
from approval.api.comments import CommentInput, CommentSerializer
from approval.api.filters import ByDocument, ByProject
from approval.models import ApprovalReport, Decision, Document, Entry, Outcome, Project, Revision
from infrastructure import files
from infrastructure.api import Input, ReasonInput, download, pdf_response, step, takes
from infrastructure.errors import Refused


class EntrySerializer(serializers.ModelSerializer[Entry]):
    status = serializers.CharField()
    documents = serializers.PrimaryKeyRelatedField[Document](many=True, read_only=True)

    class Meta:
        model = Entry
        fields = [
            *("id", "project", "key", "title", "clause", "purpose", "discipline", "due_before"),
            *("status", "waiver", "documents"),
        ]


class DecisionSerializer(serializers.ModelSerializer[Decision]):
    reviewer = serializers.CharField()

    class Meta:
        model = Decision
        fields = ["id", "revision", "outcome", "remark", "reviewer", "created_at"]


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    sha256 = serializers.CharField(source="file_id")
    status = serializers.CharField()
    submitted_by = serializers.CharField()
    decision = DecisionSerializer(allow_null=True)

    class Meta:
        model = Revision
        fields = [
            *("id", "document", "sequence", "label", "filename", "sha256", "pages", "note"),
            *("status", "submitted_by", "created_at", "decision"),
        ]


class DocumentSerializer(serializers.ModelSerializer[Document]):
    revisions = RevisionSerializer(many=True)
    governing = serializers.UUIDField(source="governing.pk", allow_null=True)

    class Meta:
        model = Document
        fields = ["id", "project", "number", "title", "entries", "revisions", "governing"]


class ApprovalReportSerializer(serializers.ModelSerializer[ApprovalReport]):
    issued_by = serializers.CharField()

    class Meta:
        model = ApprovalReport
        fields = ["id", "project", "number", "issued_by", "created_at", "content"]


class ProjectInput(Input):
    project = Visible(Project)


class EntryInput(ProjectInput):
    title = serializers.CharField(max_length=200)
    purpose = serializers.ChoiceField(Entry.Purpose.choices, required=False)
    due_before = serializers.CharField(required=False, allow_blank=True)


class DocumentInput(ProjectInput):
    number = serializers.CharField(max_length=60)
    title = serializers.CharField(max_length=200)
    entries = serializers.ListField(child=Visible(Entry), required=False)


class RevisionInput(Input):
    file = serializers.FileField()
    label = serializers.CharField(max_length=20, required=False)  # type: ignore[assignment]
    note = serializers.CharField(max_length=20_000, required=False, allow_blank=True)
    entries = serializers.ListField(child=Visible(Entry), required=False)


class DecisionInput(Input):
    outcome = serializers.ChoiceField(Outcome.choices)
    remark = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class Entries(Endpoint[Entry]):
    queryset = Entry.objects.with_standing().order_by("project", "position")
    serializer_class = EntrySerializer
    filterset_class = ByProject

    @takes(EntryInput, EntrySerializer)
    def create(self, request: Request) -> Response:
        entry = register.add_entry(by=self.user, **self.given(EntryInput, "add_to_register"))
        return self.respond(entry, 201)

    @step(ReasonInput, EntrySerializer, 200)
    def waive(self, request: Request, pk: str) -> Response:
        entry = self.get_object()
        return self.respond(
            register.waive(entry, by=self.user, **self.given(ReasonInput, "review"))
        )


class Documents(Endpoint[Document]):
    queryset = Document.objects.with_revisions().prefetch_related("entries")
    serializer_class = DocumentSerializer
    filterset_class = ByProject

    @takes(DocumentInput, DocumentSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(DocumentInput, "add_to_register")
        return self.respond(register.add_document(by=self.user, **given), 201)

    @step(RevisionInput, RevisionSerializer)
    def revisions(self, request: Request, pk: str) -> Response:
        """Submit a revision for review, as multipart form data."""
        document = self.get_object()
        revision = revisions.submit(document, by=self.user, **self.given(RevisionInput, "submit"))
        return Response(RevisionSerializer(revision).data, 201)


class Revisions(Endpoint[Revision]):
    queryset = Revision.objects.select_related(
        "decision__reviewer", "submitted_by"
    ).prefetch_related("document__revisions")
    serializer_class = RevisionSerializer
    filterset_class = ByDocument

    @step(DecisionInput, DecisionSerializer)
    def decision(self, request: Request, pk: str) -> Response:
        revision = self.get_object()
        decision = decisions.decide(revision, by=self.user, **self.given(DecisionInput, "review"))
        return Response(DecisionSerializer(decision).data, 201)

    @step(CommentInput, CommentSerializer)
    def comments(self, request: Request, pk: str) -> Response:
        revision = self.get_object()
        comment = comments.add(revision, by=self.user, **self.given(CommentInput, "review"))
        return Response(CommentSerializer(comment).data, 201)

    @download()
    def file(self, request: Request, pk: str) -> HttpResponseBase:
        """The original, byte for byte."""
        revision = self.get_object()
        return files.respond(revision.file, revision.filename, "application/pdf", inline=False)

    @download()
    def stamped(self, request: Request, pk: str) -> HttpResponseBase:
        revision = self.get_object()
        if not revision.is_decided:
            raise Refused(_("This revision has no decision, so it has no stamp."))
        return pdf_response(revision.decision, revision.decision.filename)


class ApprovalReports(Endpoint[ApprovalReport]):
    queryset = ApprovalReport.objects.select_related("issued_by")
    serializer_class = ApprovalReportSerializer
    filterset_class = ByProject

    @takes(ProjectInput, ApprovalReportSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(reports.issue(by=self.user, **self.given(ProjectInput, "review")), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        report = self.get_object()
        return pdf_response(report, f"{report.number}.pdf")
