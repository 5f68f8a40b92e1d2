from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList, Visible, VisibleFilter
from approval import attachments, comment_export, comments
from approval.api.filters import ByProject
from approval.models import Comment, Document, Project
from approval.models.comments import Attachment, Pin, Reply
from infrastructure import columns
from infrastructure.api import Day, Input, RefusalSerializer, TextInput, download, step, takes
from infrastructure.spreadsheets import XLSX_TYPE


class ReplySerializer(Input):
    author = serializers.CharField(source="author.name")
    text = serializers.CharField()
    created_at = serializers.DateTimeField()


class CommentAttachmentSerializer(serializers.ModelSerializer[Attachment]):
    sha256 = serializers.CharField(source="file_id")

    class Meta:
        model = Attachment
        fields = ["id", "comment", "name", "sha256"]


class CommentReplySerializer(ReplySerializer):
    attachments = CommentAttachmentSerializer(many=True)


class PinSerializer(Input):
    """A box, or with no size a point, in fractions of the displayed page from its top left."""

    page = serializers.IntegerField()
    x = serializers.FloatField()
    y = serializers.FloatField()
    width = serializers.FloatField(required=False)
    height = serializers.FloatField(required=False)

    def validate(self, attrs: dict[str, Any]) -> Pin:
        return Pin(**attrs)


class CommentSerializer(serializers.ModelSerializer[Comment]):
    raised_by = serializers.CharField(source="raised_by.name")
    pin = PinSerializer(allow_null=True)
    attachments = CommentAttachmentSerializer(many=True, source="own_attachments")
    replies = CommentReplySerializer(many=True)

    class Meta:
        model = Comment
        fields = [
            *("id", "project", "number", "revision", "kind", "clause", "text", "pin", "status"),
            *("attachments", "raised_by", "created_at", "replies", "condition", "due"),
        ]


class CommentReplyInput(TextInput):
    attachments = serializers.ListField(child=serializers.FileField(), required=False)


class _Wording(CommentReplyInput):
    kind = serializers.ChoiceField(Comment.Kind.choices, required=False)
    clause = serializers.CharField(max_length=40, required=False, allow_blank=True)
    pin = PinSerializer(required=False, allow_null=True)


class CommentInput(_Wording):
    draft = serializers.BooleanField(
        required=False, help_text="Keep it from the yard until it is sent, or the decision."
    )


class DraftCommentInput(_Wording):
    text = serializers.CharField(max_length=20_000, required=False)
    detach = serializers.ListField(child=Visible(Attachment), required=False)


class ClosingInput(CommentReplyInput):
    text = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class ConditionInput(Input):
    condition = serializers.CharField(max_length=1000)
    due = Day()


class CommentExportInput(Input):
    project = Visible(Project)


class ByDrawing(ByProject):
    document = VisibleFilter(Document, "revision__document")


class Comments(LongList[Comment]):
    queryset = Comment.objects.with_thread()
    serializer_class = CommentSerializer
    filterset_class = ByDrawing

    def get_queryset(self) -> QuerySet[Comment]:
        """Comments are numbered within a project, so those of all projects go by age."""
        rows, asked = super().get_queryset(), self.request.query_params
        return (
            rows if asked.get("project") or asked.get("document") else rows.order_by("created_at")
        )

    def read(self, page: QuerySet[Comment]) -> list[columns.Row]:
        found, pin = columns.read(CommentSerializer, page, pin="place"), PinSerializer()
        for comment in found:
            comment["pin"] = comment["pin"] and pin.to_representation(Pin(**comment["pin"]))
        ids = [comment["id"] for comment in found]
        replies = columns.read(
            CommentReplySerializer,
            Reply.objects.filter(comment__in=ids),
            id="id",
            comment="comment",
        )
        attached = Attachment.objects.filter(comment__in=ids)
        files = columns.read(CommentAttachmentSerializer, attached, reply="reply")
        owned = ((file.pop("reply") or file["comment"], file) for file in files)
        columns.nest([*found, *replies], "attachments", owned)
        columns.nest(found, "replies", ((reply.pop("comment"), reply) for reply in replies))
        for reply in replies:
            del reply["id"]
        return found

    @takes(DraftCommentInput, CommentSerializer, 200)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a draft."""
        comment = self.get_object()
        given = self.given(DraftCommentInput, "review")
        return self.respond(comments.edit(comment, by=self.user, **given))

    @extend_schema(responses={204: None, 409: RefusalSerializer})
    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a draft."""
        comments.delete(self.get_object(), by=self.user)
        return Response(status=204)

    @step(None, CommentSerializer, 200)
    def send(self, request: Request, pk: str) -> Response:
        """Send a draft to the yard, which gives it its number."""
        return self.respond(comments.send(self.get_object(), by=self.user))

    @extend_schema(
        parameters=[CommentExportInput], responses={(200, XLSX_TYPE): OpenApiTypes.BINARY}
    )
    @action(["get"], False)
    def export(self, request: Request) -> HttpResponseBase:
        """A project's sent comments, as a workbook."""
        query = CommentExportInput(data=request.query_params, context={"request": request})
        query.is_valid(raise_exception=True)
        return comment_export.respond(**query.validated_data)

    @step(CommentReplyInput, CommentSerializer, 200)
    def reply(self, request: Request, pk: str) -> Response:
        comment = self.get_object()
        given = self.given(CommentReplyInput, comments.replying(comment, self.user))
        return self.respond(comments.reply(comment, by=self.user, **given))

    @step(ClosingInput, CommentSerializer, 200)
    def close(self, request: Request, pk: str) -> Response:
        comment = self.get_object()
        given = self.given(ClosingInput, comments.closing(comment))
        return self.respond(comments.close(comment, by=self.user, **given))

    @step(ConditionInput, CommentSerializer, 200)
    def condition(self, request: Request, pk: str) -> Response:
        """Turn the comment into a condition of class."""
        comment = self.get_object()
        given = self.given(ConditionInput, "set_conditions")
        return self.respond(comments.make_condition(comment, by=self.user, **given))


class CommentAttachments(LongList[Attachment]):
    queryset = Attachment.objects.all()
    serializer_class = CommentAttachmentSerializer

    @download("application/octet-stream")
    def file(self, request: Request, pk: str) -> HttpResponseBase:
        return attachments.respond(self.get_object())
