from typing import cast
from uuid import UUID

from django.db.models import Q, QuerySet
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.access import require
from accounts.endpoints import VisibleFilter, signed_in
from accounts.models import User
from approval import assignments, workload
from approval.api.lists import AcrossProjects
from approval.models import Project
from approval.models.assignments import Assignment, AssignmentQuerySet, ReviewPeriod
from approval.models.projects import Discipline
from infrastructure import columns
from infrastructure.api import Day, Input, ReasonInput, step, takes


def person(*, required: bool = True, allow_null: bool = False) -> serializers.RelatedField:  # type: ignore[type-arg]
    return serializers.PrimaryKeyRelatedField(
        queryset=User.objects.all(),
        pk_field=serializers.UUIDField(),
        required=required,
        allow_null=allow_null,
    )


class ReviewSerializer(Input):
    revision = serializers.UUIDField(source="pk")
    project = serializers.UUIDField(source="revision.project_id")
    discipline = serializers.CharField()
    assignee = serializers.UUIDField(source="assignee_id")
    assignee_name = serializers.CharField()
    due = serializers.DateField()


class ReassignmentInput(ReasonInput):
    assignee = person(required=False)
    due = Day(required=False)


class DisciplinesSerializer(Input):
    """Each discipline's reviewer. Null stands for the project's reviewer."""

    def get_fields(self) -> dict[str, serializers.Field]:  # type: ignore[type-arg]
        return {key: person(required=False, allow_null=True) for key in Discipline.values}


class ReviewFilter(filters.FilterSet):
    project = VisibleFilter(Project, "revision__document__project")
    assignee = filters.UUIDFilter(method="by_assignee")
    discipline = filters.ChoiceFilter(choices=Discipline.choices)
    open = filters.BooleanFilter(method="by_openness")

    def by_assignee(self, rows: AssignmentQuerySet, name: str, id: UUID) -> AssignmentQuerySet:
        return rows.with_assignee().filter(Q(assignee_id=id))

    def by_openness(self, rows: AssignmentQuerySet, name: str, wanted: bool) -> AssignmentQuerySet:
        return rows.filter(is_open=wanted)


class Reviews(AcrossProjects[Assignment]):
    """Who reviews a revision and by when, under the revision's id."""

    queryset = Assignment.objects.all()
    serializer_class = ReviewSerializer
    filterset_class = ReviewFilter

    @property
    def is_narrowed(self) -> bool:
        return bool(self.request.query_params.get("project"))

    def get_queryset(self) -> QuerySet[Assignment]:
        """The whole list keeps to the table's own columns, so that an index holds its order."""
        rows = cast(AssignmentQuerySet, super().get_queryset())
        if self.action != "list":
            return rows.listed()
        if not self.is_filtered:
            return rows.order_by("due", "pk")
        # No index finds the rows of these filters in order, so all must be found in any case.
        if any(map(self.request.query_params.get, ("project", "assignee", "discipline"))):
            self.paginator.counts_as_it_sorts = True
        return rows.order_by("due", "arrived_at", "pk")

    def read(self, page: AssignmentQuerySet) -> list[columns.Row]:  # type: ignore[override]
        return columns.read(ReviewSerializer, page.with_assignee(), project=page.path)

    @step(ReassignmentInput, ReviewSerializer, 200)
    def reassign(self, request: Request, pk: str) -> Response:
        review, given = self.get_object(), self.given(ReassignmentInput, "handle_applications")
        return self.respond(assignments.reassign(review.revision, by=self.user, **given))


class DeskSerializer(Input):
    reviewer = serializers.UUIDField(source="reviewer.pk")
    name = serializers.CharField(source="reviewer.name")
    can_review = serializers.BooleanField()
    by_discipline = serializers.DictField(child=serializers.IntegerField())
    total = serializers.IntegerField()
    overdue = serializers.IntegerField()
    next_due = serializers.DateField(allow_null=True)


class TurnaroundSerializer(Input):
    discipline = serializers.CharField(help_text="A discipline, or `all`.")
    approvals = serializers.IntegerField()
    revisions = serializers.FloatField(help_text="The median, as are the days.")
    days_at_society = serializers.FloatField()
    days_at_yard = serializers.FloatField()


class WorkloadSerializer(Input):
    review_days = serializers.IntegerField()
    desks = DeskSerializer(many=True)
    overdue = ReviewSerializer(many=True)
    turnaround = TurnaroundSerializer(many=True)


class WorkloadQuery(Input):
    days = serializers.IntegerField(
        min_value=1,
        max_value=3660,
        default=workload.DEFAULT_DAYS,
        help_text="How far back the turnaround looks.",
    )


class Workload(APIView):
    @extend_schema(parameters=[WorkloadQuery], responses=WorkloadSerializer)
    def get(self, request: Request) -> Response:
        user, query = signed_in(request), WorkloadQuery(data=request.query_params)
        require(user, "oversee")
        query.is_valid(raise_exception=True)
        return Response(WorkloadSerializer(workload.measure(by=user, **query.validated_data)).data)


class ReviewPeriodSerializer(serializers.ModelSerializer[ReviewPeriod]):
    class Meta:
        model = ReviewPeriod
        fields = ["days"]


class ReviewPeriodSetting(APIView):
    @extend_schema(responses=ReviewPeriodSerializer)
    def get(self, request: Request) -> Response:
        return Response(ReviewPeriodSerializer(ReviewPeriod.current()).data)

    @takes(ReviewPeriodSerializer, ReviewPeriodSerializer, 200)
    def put(self, request: Request) -> Response:
        user, given = signed_in(request), ReviewPeriodSerializer(data=request.data)
        require(user, "administer")
        given.is_valid(raise_exception=True)
        period = assignments.set_review_period(by=user, **given.validated_data)
        return Response(ReviewPeriodSerializer(period).data)
