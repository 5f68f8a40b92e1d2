from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from approval import comments
from approval.api.filters import ByProject
from approval.models import Comment
from infrastructure.api import Input, TextInput, step


class ReplySerializer(Input):
    author = serializers.CharField()
    text = serializers.CharField()
    created_at = serializers.DateTimeField()


class CommentSerializer(serializers.ModelSerializer[Comment]):
    raised_by = serializers.CharField()
    replies = ReplySerializer(many=True)

    class Meta:
        model = Comment
        fields = [
            *("id", "project", "number", "revision", "kind", "clause", "text", "status"),
            *("raised_by", "created_at", "replies", "condition", "due"),
        ]


class CommentInput(TextInput):
    kind = serializers.ChoiceField(Comment.Kind.choices, required=False)
    clause = serializers.CharField(max_length=40, required=False, allow_blank=True)


class ClosingInput(Input):
    text = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class ConditionInput(Input):
    condition = serializers.CharField(max_length=1000)
    due = serializers.DateField()


class Comments(Endpoint[Comment]):
    queryset = Comment.objects.with_thread()
    serializer_class = CommentSerializer
    filterset_class = ByProject

    @step(TextInput, CommentSerializer, 200)
    def reply(self, request: Request, pk: str) -> Response:
        comment = self.get_object()
        given = self.given(TextInput, comments.replying(comment, self.user))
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
