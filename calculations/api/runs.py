from dataclasses import asdict
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from django_filters import rest_framework as filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import may
from accounts.endpoints import LongList, Visible, VisibleFilter
from accounts.models import User
from calculations import runs
from calculations.models import Design, Run
from infrastructure import columns, tallies
from infrastructure.api import (
    Input,
    JobSerializer,
    RefusalSerializer,
    download,
    pdf_response,
    step,
)
from infrastructure.errors import Refused
from infrastructure.models import Job


def _holds(user: User, organisation: UUID) -> bool:
    """Whether the designs of that organisation are the user's own."""
    return organisation == user.organisation_id and may(user, "design")


class ListedRunSerializer(serializers.ModelSerializer[Run]):
    design = serializers.SerializerMethodField(help_text="Null to all but the design's holders.")
    started_by = serializers.CharField(source="started_by.name")
    outcome = serializers.CharField(help_text="pass, fail or incomplete; empty until it finishes.")
    job = JobSerializer(allow_null=True)

    class Meta:
        model = Run
        fields = [
            *("id", "design", "number", "started_by", "created_at", "fingerprint", "adopted"),
            *("outcome", "is_submitted", "job"),
        ]

    def get_design(self, run: Run) -> UUID | None:
        is_own = _holds(self.context["request"].user, run.design.organisation_id)
        return run.design_id if is_own else None


class RunSerializer(ListedRunSerializer):
    class Meta(ListedRunSerializer.Meta):
        fields = [*ListedRunSerializer.Meta.fields, "content", "results"]


class ComparisonInput(Input):
    before = Visible(Run, help_text="The run to compare this one with.")


class ByDesign(filters.FilterSet):
    design = VisibleFilter(Design)


class Runs(LongList[Run]):
    queryset = Run.objects.select_related("started_by", "design").defer("design__content")
    filterset_class = ByDesign

    def filter_queryset(self, queryset: Any) -> Any:
        is_whole = self.user.is_society and not self.request.query_params.get("design")
        if self.action == "list" and is_whole:
            own = Run.objects.filter(design__in=Design.objects.visible_to(self.user))
            submitted = Run.objects.filter(is_submitted=True)
            self.paginator.known_count = tallies.count(submitted, own.filter(is_submitted=False))
        return super().filter_queryset(queryset)

    def read(self, page: QuerySet[Run]) -> list[columns.Row]:
        found = columns.read(
            ListedRunSerializer, page, design="design", holder="design__organisation", job=None
        )
        theirs = Job.objects.filter(subject_id__in=[run["id"] for run in found]).order_by("-pk")
        jobs = {
            job.pop("run"): job for job in columns.read(JobSerializer, theirs, run="subject_id")
        }
        for run in found:
            run["job"] = jobs.get(run["id"])
            if not _holds(self.user, run.pop("holder")):
                run["design"] = None
        return found

    def get_serializer_class(self) -> type[serializers.BaseSerializer[Any]]:
        return ListedRunSerializer if self.action == "list" else RunSerializer

    @extend_schema(
        parameters=[ComparisonInput], responses={200: OpenApiTypes.OBJECT, 409: RefusalSerializer}
    )
    @action(["get"], detail=True)
    def comparison(self, request: Request, pk: str) -> Response:
        """What differs from another run: in what was given, and in what was found."""
        run = self.get_object()
        given = ComparisonInput(data=request.query_params, context=self.get_serializer_context())
        given.is_valid(raise_exception=True)
        return Response(asdict(runs.compare(given.validated_data["before"], run)))

    @step(None, JobSerializer, 202)
    def report(self, request: Request, pk: str) -> Response:
        """Have the calculation report made. Asking again makes no second one."""
        return Response(
            JobSerializer(runs.order_report(self.get_object(), by=self.user).job).data, 202
        )

    @download()
    def pdf(self, request: Request, pk: str) -> HttpResponseBase:
        """The calculation report, once it has been asked for."""
        paper = self.get_object().paper
        if paper is None:
            raise Refused(
                _("Ask for the report first: POST /api/v1/runs/%(id)s/report/.") % {"id": pk}
            )
        return pdf_response(paper, paper.filename)
