from functools import cache

from django.db.models import Case, Exists, F, OuterRef, QuerySet, Value, When
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import require
from accounts.endpoints import Visible
from approval import citations, comments, corrections, decisions
from approval.api.comments import CommentInput, CommentSerializer
from approval.api.filters import ByRevision, RevisionFilter
from approval.api.lists import AcrossProjects
from approval.api.review import Reviewing
from approval.models import Decision, Outcome, Project, Revision
from infrastructure import columns, files
from infrastructure.api import Input, ReasonInput, download, pdf_response, step, takes
from infrastructure.errors import Refused

REVISIONS = Revision.objects.select_related(
    "decision__reviewer", "submitted_by", "cited"
).prefetch_related("document__revisions")


class DecisionSerializer(serializers.ModelSerializer[Decision]):
    reviewer = serializers.CharField(source="reviewer.name")
    revoked_by = serializers.CharField(source="revoked_by.name", allow_null=True)

    class Meta:
        model = Decision
        fields = [
            *("id", "revision", "outcome", "remark", "reviewer", "created_at"),
            *("revoked_at", "revoked_by", "revocation"),
        ]


class CitationSerializer(serializers.ModelSerializer[Decision]):
    """The sister ship's approval that a revision cites."""

    class Meta:
        model = Decision
        fields = ["id", "revision", "outcome", "revoked_at"]


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    sha256 = serializers.CharField(source="file_id")
    format = serializers.CharField(help_text="pdf, dxf, png, jpeg, tiff or other.")
    status = serializers.CharField()
    submitted_by = serializers.CharField(source="submitted_by.name")
    decision = DecisionSerializer(allow_null=True)
    cited = CitationSerializer(allow_null=True)

    class Meta:
        model = Revision
        fields = [
            *("id", "document", "sequence", "label", "filename", "sha256", "format", "pages"),
            *("note", "status", "submitted_by", "created_at", "decision", "transmittal", "cited"),
            *("withdrawn_at", "withdrawal"),
        ]


def read_revisions(revisions: QuerySet[Revision]) -> list[columns.Row]:
    return columns.read(RevisionSerializer, revisions, status=_status())


@cache
def _status() -> Case:
    newer = Revision.objects.filter(
        document=OuterRef("document"), sequence__gt=OuterRef("sequence"), withdrawn_at=None
    )
    return Case(
        When(decision__isnull=False, then=F("decision__outcome")),
        When(withdrawn_at__isnull=False, then=Value("withdrawn")),
        When(Exists(newer), then=Value("superseded")),
        default=Value("under_review"),
    )


class DecisionInput(Input):
    outcome = serializers.ChoiceField(Outcome.choices)
    remark = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class CitationInput(Input):
    project = Visible(Project)
    revisions = serializers.ListField(child=Visible(Revision))
    note = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class Revisions(Reviewing):
    queryset = REVISIONS
    serializer_class = RevisionSerializer
    filterset_class = RevisionFilter

    def read(self, page: QuerySet[Revision]) -> list[columns.Row]:
        return read_revisions(page)

    @takes(CitationInput, RevisionSerializer(many=True))
    @action(["post"], False, pagination_class=None, filterset_class=None)
    def cite(self, request: Request) -> Response:
        """Cite a sister ship's approved revisions, which `?citable_in=` lists."""
        cited = citations.cite(by=self.user, **self.given(CitationInput, "submit"))
        return Response(RevisionSerializer(cited, many=True).data, 201)

    @step(ReasonInput, RevisionSerializer, 200)
    def withdraw(self, request: Request, pk: str) -> Response:
        revision = self.get_object()
        corrections.withdraw(revision, by=self.user, **self.given(ReasonInput, "submit"))
        return self.respond(revision)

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

    @download("application/octet-stream")
    def file(self, request: Request, pk: str) -> HttpResponseBase:
        """The original, byte for byte."""
        revision = self.get_object()
        return files.respond(revision.file, revision.filename, revision.content_type, inline=False)

    @download()
    def stamped(self, request: Request, pk: str) -> HttpResponseBase:
        revision = self.get_object()
        if not revision.is_decided:
            raise Refused(_("This revision has no decision in force, so it has no stamp."))
        return pdf_response(revision.decision, revision.decision.filename)


class Decisions(AcrossProjects[Decision]):
    """Every decision on the record, the revoked ones included."""

    queryset = Decision.on_record.select_related("reviewer", "revoked_by").defer("content")
    serializer_class = DecisionSerializer
    filterset_class = ByRevision

    @step(ReasonInput, DecisionSerializer, 200)
    def revoke(self, request: Request, pk: str) -> Response:
        decision = self.get_object()
        corrections.revoke(decision, by=self.user, **self.given(ReasonInput, "review"))
        return self.respond(decision)

    @download()
    def stamped(self, request: Request, pk: str) -> HttpResponseBase:
        """Once the decision is revoked, its stamped copy is for the society's record alone."""
        decision = self.get_object()
        if decision.is_revoked:
            require(self.user, "oversee")
        return pdf_response(decision, decision.filename)
