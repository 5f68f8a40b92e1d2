from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import signed_in
from infrastructure.api import Input
from keelmark.models import Passage
from keelmark.search import finding


class SearchQuery(Input):
    q = serializers.CharField(help_text="Words, or their beginnings. All of them must occur.")
    kind = serializers.ChoiceField(Passage.Kind.values, required=False)


class HitSerializer(Input):
    kind = serializers.CharField(source="passage.kind")
    title = serializers.CharField(source="passage")
    project = serializers.UUIDField(source="passage.project_id")
    document = serializers.UUIDField(source="passage.document_id", allow_null=True)
    comment = serializers.UUIDField(source="passage.comment_id", allow_null=True)
    revision = serializers.UUIDField(source="passage.revision_id", allow_null=True)
    page = serializers.IntegerField(source="passage.page", allow_null=True)
    snippet = serializers.CharField()
    url = serializers.CharField(source="passage.get_absolute_url")


class Search(GenericAPIView[Any]):
    filter_backends = ()

    @extend_schema(parameters=[SearchQuery], responses=HitSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Projects, drawings, comments and the text of pages, the newest first."""
        given = SearchQuery(data=request.query_params)
        given.is_valid(raise_exception=True)
        query, kind = given.validated_data["q"], given.validated_data.get("kind", "")
        found = finding.find(query, by=signed_in(request), kind=kind)
        hits = finding.hits(self.paginate_queryset(found.values_list("pk", flat=True)) or [], query)
        return self.get_paginated_response(HitSerializer(hits, many=True).data)
