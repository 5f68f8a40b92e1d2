import re
from itertools import chain
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import signed_in
from infrastructure.api import Input
from infrastructure.paging import Pages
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


def _listed(hit: finding.Hit) -> dict[str, Any]:
    """As `HitSerializer` would give it, which takes several times as long."""
    passage = hit.passage
    return {
        "kind": passage.kind,
        "title": str(passage),
        "project": passage.project_id,
        "document": passage.document_id,
        "comment": passage.comment_id,
        "revision": passage.revision_id,
        "page": passage.page,
        "snippet": hit.snippet,
        "url": passage.get_absolute_url(),
    }


class SearchPages(Pages):
    """Counts no further than it must to fill the page and to know that another follows."""

    is_exact = True

    def paginate_matches(self, request: Request, q: str, kind: str = "") -> list[int]:
        by, asked = signed_in(request), request.query_params.get("page") or "1"
        ids: Any
        if re.fullmatch("[1-9][0-9]{0,8}", asked):
            most = int(asked) * self.page_size + 1
            found = finding.first_of_each_kind(q, most, by=by, kind=kind).values()
            self.is_exact = all(len(of_kind) < most for of_kind in found)
            ids = sorted(chain(*found), reverse=True)
        else:
            ids = finding.find(q, by=by, kind=kind).values_list("pk", flat=True)
        return self.paginate_queryset(ids, request) or []

    def get_paginated_response(self, data: Any) -> Response:
        body = super().get_paginated_response(data).data
        return Response({"count": body.pop("count"), "count_is_exact": self.is_exact, **body})

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        whole = super().get_paginated_response_schema(schema)
        whole["required"].append("count_is_exact")
        whole["properties"]["count_is_exact"] = {
            "type": "boolean",
            "description": "If false, there are at least `count`. `page=last` counts them all.",
        }
        return whole


class Search(GenericAPIView[Any]):
    filter_backends = ()
    pagination_class = SearchPages
    paginator: SearchPages

    @extend_schema(parameters=[SearchQuery], responses=HitSerializer(many=True))
    def get(self, request: Request) -> Response:
        """Projects, drawings, comments and the text of pages, the newest first."""
        given = SearchQuery(data=request.query_params)
        given.is_valid(raise_exception=True)
        ids = self.paginator.paginate_matches(request, **given.validated_data)
        hits = finding.hits(ids, given.validated_data["q"])
        return self.get_paginated_response([_listed(hit) for hit in hits])
