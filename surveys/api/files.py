"""Photos, evidence and the survey's PDFs."""

from django.db.models import QuerySet
from django.http import Http404, HttpResponseBase
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList, Visible
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from infrastructure import columns, files, tallies
from infrastructure.api import JobSerializer, download, pdf_response, takes
from surveys import attachments, reports
from surveys.api.filing import QueuedInput, require_author
from surveys.models.attachments import Attachment
from surveys.models.visits import Inspection, SurveyPaper


class SurveyFileSerializer(serializers.ModelSerializer[Attachment]):
    sha256 = serializers.CharField(source="original_id")
    is_photo = serializers.BooleanField()

    class Meta:
        model = Attachment
        fields = ["id", "project", "name", "media_type", "sha256", "is_photo"]


class SurveyFileInput(QueuedInput):
    file = serializers.FileField(allow_empty_file=True)
    photo = serializers.BooleanField(required=False, help_text="Refuse it unless it is a picture.")


class SurveyPaperSerializer(serializers.ModelSerializer[SurveyPaper]):
    title = serializers.CharField()

    class Meta:
        model = SurveyPaper
        fields = ["id", "project", "inspection", "title", "number", "created_at"]


class SurveyPaperInput(ProjectInput):
    inspection = Visible(Inspection, required=False, help_text="Left out: the checklist.")


class Attachments(LongList[Attachment]):
    queryset = Attachment.objects.all()
    serializer_class = SurveyFileSerializer
    filterset_class = ByProject

    def get_queryset(self) -> QuerySet[Attachment]:
        if self.action != "list":
            return super().get_queryset()
        rows = Attachment.objects.all()
        if self.user.is_society and not self.request.query_params.get("project"):
            unnamed = rows.filter(is_named=False, sent_by=self.user)
            self.paginator.known_count = tallies.count(rows.filter(is_named=True), unnamed)
        return rows.listed_to(self.user)

    def read(self, page: QuerySet[Attachment]) -> list[columns.Row]:
        found = columns.read(SurveyFileSerializer, page, is_photo=None)
        for row in found:
            row["is_photo"] = Attachment.is_picture(row["media_type"])
        return found

    @takes(SurveyFileInput, SurveyFileSerializer)
    def create(self, request: Request) -> Response:
        """Send a file, for an inspection's `photos` or a reply's `evidence` to name."""
        given = self.given(SurveyFileInput, attachments.sending(self.user))
        require_author(given, self.user)
        return self.respond(attachments.receive(by=self.user, **given), 201)

    @download("application/octet-stream")
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        return attachments.respond_with_original(self.get_object())

    @download("image/jpeg")
    def picture(self, request: Request, pk: str) -> HttpResponseBase:
        """A photo upright, reduced and without metadata."""
        photo = self.get_object()
        if not photo.is_photo:
            raise Http404
        if photo.file:
            return files.respond(photo.file, f"{photo.pk}.jpg", "image/jpeg")
        return Response(JobSerializer(photo.job).data, 202, headers={"Retry-After": "1"})


class SurveyPapers(LongList[SurveyPaper]):
    queryset = SurveyPaper.objects.defer("heading", "body")
    serializer_class = SurveyPaperSerializer
    filterset_class = ByProject

    def read(self, page: QuerySet[SurveyPaper]) -> list[columns.Row]:
        found = columns.read(SurveyPaperSerializer, page, title=None)
        titles = {is_report: SurveyPaper.title_of(is_report) for is_report in (True, False)}
        for row in found:
            row["title"] = titles[row["inspection"] is not None]
        return found

    @takes(SurveyPaperInput, SurveyPaperSerializer)
    def create(self, request: Request) -> Response:
        """The survey report or the checklist: the last one, unless the records have changed."""
        given = self.given(SurveyPaperInput)
        if "inspection" not in given:
            return self.respond(reports.of_checklist(given["project"], by=self.user), 201)
        if given["inspection"].project != given["project"]:
            raise Http404
        return self.respond(reports.of_inspection(given["inspection"], by=self.user), 201)

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        paper = self.get_object()
        return pdf_response(paper, paper.filename)
