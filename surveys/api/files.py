"""Photos, evidence and the survey's PDFs."""

from django.http import Http404, HttpResponseBase
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, Visible
from approval.api.filters import ByProject
from approval.api.register import ProjectInput
from infrastructure import files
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


class Attachments(Endpoint[Attachment]):
    queryset = Attachment.objects.all()
    serializer_class = SurveyFileSerializer
    filterset_class = ByProject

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


class SurveyPapers(Endpoint[SurveyPaper]):
    queryset = SurveyPaper.objects.defer("heading", "body")
    serializer_class = SurveyPaperSerializer
    filterset_class = ByProject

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
