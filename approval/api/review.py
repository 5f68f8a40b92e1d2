"""What a reviewer does with a revision. The revisions endpoint inherits it."""

from collections.abc import Callable
from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Visible
from approval import clauses, comments, decisions, sheets
from approval.api.comments import CommentSerializer
from approval.api.lists import AcrossProjects
from approval.models import Outcome, Revision
from infrastructure.api import Input, RefusalSerializer, View

MAX_DECISIONS = 200


class SheetQuery(Input):
    page = serializers.IntegerField(default=1)


class TileQuery(SheetQuery):
    level = serializers.IntegerField(default=0, help_text="Cuts the sheet into 2ⁿ by 2ⁿ tiles.")
    column = serializers.IntegerField(default=0)
    row = serializers.IntegerField(default=0)


class OverlayQuery(SheetQuery):
    old = Visible(Revision, help_text="An earlier revision of the drawing.")
    old_page = serializers.IntegerField(required=False, help_text="Else the same as `page`.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        return {"old_page": attrs["page"]} | attrs


def _region() -> serializers.ListField:
    words = "x, y, width and height in fractions of the new sheet, from its top left."
    return serializers.ListField(child=serializers.FloatField(), help_text=words)


class SheetChangeSerializer(Input):
    kind = serializers.ChoiceField(["added", "removed", "changed"])
    region = _region()


class SheetChangesSerializer(Input):
    old_sheet = _region()
    changes = SheetChangeSerializer(many=True)


class ChecklistLineSerializer(Input):
    clause = serializers.CharField(source="clause.clause")
    subject = serializers.CharField(source="clause.subject")
    status = serializers.CharField(source="clause.status")
    conclusion = serializers.CharField(source="signature.conclusion", allow_null=True)
    signed_by = serializers.CharField(source="signature.signed_by", allow_null=True)


class SeveralDecisionsInput(Input):
    revisions = serializers.ListField(
        child=Visible(Revision), allow_empty=False, max_length=MAX_DECISIONS
    )
    outcome = serializers.ChoiceField(Outcome.choices)
    remark = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class DecisionAttemptSerializer(Input):
    revision = serializers.UUIDField(source="revision.pk")
    decision = serializers.UUIDField(source="decision.pk", allow_null=True)
    refusal = serializers.CharField(help_text="Why there is no decision.")


def _drawn(query: type[Input], gives: type[Input] | None = None) -> Callable[[View], View]:
    """Describe a GET that is 202 while the worker draws its answer."""
    made = {200: gives} if gives else {(200, "image/png"): OpenApiTypes.BINARY}
    return extend_schema(parameters=[query], responses={**made, 202: None, 409: RefusalSerializer})


class Reviewing(AcrossProjects[Revision]):
    @_drawn(TileQuery)
    @action(["get"], True)
    def sheet(self, request: Request, pk: str) -> HttpResponseBase:
        """A sheet or one of its tiles, 2048 pixels long."""
        return sheets.respond(sheets.tile(self.get_object(), **self._asked(TileQuery)))

    @_drawn(SheetQuery)
    @action(["get"], True)
    def thumbnail(self, request: Request, pk: str) -> HttpResponseBase:
        return sheets.respond(sheets.thumbnail(self.get_object(), **self._asked(SheetQuery)))

    @_drawn(OverlayQuery, SheetChangesSerializer)
    @action(["get"], True)
    def changes(self, request: Request, pk: str) -> HttpResponseBase:
        """The regions in which a sheet differs from an earlier revision's."""
        return sheets.respond(sheets.changes(self.get_object(), **self._asked(OverlayQuery)))

    @_drawn(OverlayQuery)
    @action(["get"], True)
    def overlay(self, request: Request, pk: str) -> HttpResponseBase:
        """The two sheets in one picture: removed lines are red, and added lines blue."""
        return sheets.respond(sheets.overlay(self.get_object(), **self._asked(OverlayQuery)))

    @extend_schema(responses=ChecklistLineSerializer(many=True), filters=False)
    @action(["get"], True, pagination_class=None)
    def checklist(self, request: Request, pk: str) -> Response:
        """The clauses that a reviewer confirms on such a drawing."""
        rows = clauses.checklist(self.get_object().document)
        lines = [{"clause": clause, "signature": signature} for clause, signature in rows]
        return Response(ChecklistLineSerializer(lines, many=True).data)

    @extend_schema(request=None, responses=CommentSerializer(many=True), filters=False)
    @action(["post"], True, "send-drafts", pagination_class=None)
    def send_drafts(self, request: Request, pk: str) -> Response:
        """Send every draft comment on the drawing."""
        sent = comments.send_drafts(self.get_object(), by=self.user)
        return Response(CommentSerializer(sent, many=True).data)

    @extend_schema(
        request=SeveralDecisionsInput, responses=DecisionAttemptSerializer(many=True), filters=False
    )
    @action(["post"], False, "decide-several", pagination_class=None)
    def decide_several(self, request: Request) -> Response:
        """Give several revisions one outcome. Each succeeds or is refused on its own."""
        given = self.given(SeveralDecisionsInput, "review")
        attempts = decisions.decide_each(by=self.user, **given)
        return Response(DecisionAttemptSerializer(attempts, many=True).data)

    def _asked(self, query: type[Input]) -> dict[str, Any]:
        bound = query(data=self.request.query_params, context=self.get_serializer_context())
        bound.is_valid(raise_exception=True)
        return dict(bound.validated_data)
