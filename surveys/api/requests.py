"""Agreeing visits."""

from typing import Any

from django.http import HttpResponseBase
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from approval.api.filters import ByProject
from approval.api.lists import AcrossProjects
from approval.api.register import ProjectInput
from infrastructure import tallies
from infrastructure.api import Day, Input, ReasonInput, step, takes
from surveys import calendars, requests
from surveys.models import VisitRequest


class VisitRequestSerializer(serializers.ModelSerializer[VisitRequest]):
    author = serializers.CharField(source="author.name")
    status = serializers.CharField(help_text="`requested`, `proposed`, `confirmed` or `cancelled`.")

    class Meta:
        model = VisitRequest
        fields = [
            *("id", "project", "milestone", "visit", "answers", "status", "date", "place"),
            *("note", "author", "created_at"),
        ]


class OfferInput(Input):
    date = Day()
    place = serializers.CharField(max_length=200)
    note = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class AskInput(ProjectInput, OfferInput):
    milestone = serializers.CharField()


class VisitFilter(ByProject):
    status = filters.CharFilter()
    since = filters.DateFilter("date", "gte")


class VisitRequests(AcrossProjects[VisitRequest]):
    """Each answer is a new turn with its own id. The list has the last turn of each visit."""

    queryset = VisitRequest.objects.select_related("author")
    serializer_class = VisitRequestSerializer
    filterset_class = VisitFilter

    def get_queryset(self) -> Any:
        rows: Any = super().get_queryset()
        return rows.current() if self.action == "list" else rows

    def filter_queryset(self, queryset: Any) -> Any:
        if self.action == "list" and self.user.is_society and not self.is_filtered:
            # Each visit has one last turn and one first, and a tally holds the first ones.
            self.paginator.known_count = tallies.count(VisitRequest.objects.filter(turn=0))
        return super().filter_queryset(queryset)

    @takes(AskInput, VisitRequestSerializer)
    def create(self, request: Request) -> Response:
        return self.respond(requests.ask(by=self.user, **self.given(AskInput, "submit")), 201)

    @step(OfferInput, VisitRequestSerializer)
    def propose(self, request: Request, pk: str) -> Response:
        visit = self.get_object()
        given = self.given(OfferInput, requests.side(self.user))
        return self.respond(requests.propose(visit, by=self.user, **given), 201)

    @step(None, VisitRequestSerializer)
    def confirm(self, request: Request, pk: str) -> Response:
        return self.respond(requests.confirm(self.get_object(), by=self.user), 201)

    @step(ReasonInput, VisitRequestSerializer)
    def cancel(self, request: Request, pk: str) -> Response:
        visit = self.get_object()
        given = self.given(ReasonInput, requests.side(self.user))
        return self.respond(requests.cancel(visit, by=self.user, **given), 201)

    @extend_schema(responses={(200, "text/calendar"): OpenApiTypes.STR})
    @action(["get"], False, filterset_class=None)
    def calendar(self, request: Request) -> HttpResponseBase:
        return calendars.download(self.user, request.build_absolute_uri)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {"visit-requests": VisitRequests}
