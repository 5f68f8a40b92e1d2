from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import audit
from accounts.api.people import AuditEntrySerializer, read_trail
from accounts.endpoints import LongList, Visible
from accounts.models import Society
from approval import assignments, clauses, projects
from approval.api.assignments import DisciplinesSerializer, person
from approval.api.calculation import ClausesInput
from approval.models import Project
from approval.models.projects import Discipline
from calculations.models import Design
from infrastructure import columns
from infrastructure.api import BlockerSerializer, Day, Input, ReasonInput, step, takes
from keelmark import waiting
from keelmark.stages import Stage, stage_of, stages_of
from rulebooks import books
from surveys import milestones
from surveys.api.visits import MilestoneSerializer


class ProjectSerializer(serializers.ModelSerializer[Project]):
    stage = serializers.SerializerMethodField()
    scheme = serializers.CharField(source="scheme_key")
    subject = serializers.CharField(source="scheme.subject")
    yard = serializers.CharField(source="yard.name")

    class Meta:
        model = Project
        fields = [
            *("id", "name", "rulebook", "stage", "number", "scheme", "yard", "owner_name"),
            *("hull_number", "order_date", "particulars", "features", "design"),
            *("subject", "rests_on", "units"),
            *("reviewer", "surveyor", "created_at"),
        ]

    def get_stage(self, project: Project) -> Stage:
        return stage_of(project)


class AmendmentInput(Input):
    particulars = serializers.DictField(required=False)
    owner_name = serializers.CharField(max_length=200, required=False)
    hull_number = serializers.CharField(max_length=40, required=False, allow_blank=True)
    features = serializers.ListField(child=serializers.CharField(), required=False)
    rests_on = serializers.ListField(
        child=Visible(Project),
        required=False,
        help_text="The projects whose certificates the scheme depends on.",
    )


class ApplicationInput(AmendmentInput):
    rulebook = serializers.ChoiceField(list(books.installed()))
    scheme = serializers.CharField(required=False)
    particulars = serializers.DictField(help_text="The name and the book's principal dimensions.")
    owner_name = serializers.CharField(max_length=200)
    order_date = Day()
    units = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="A lot's production numbers."
    )
    design = Visible(Design, required=False, help_text="One of yours that has no project yet.")


class TeamInput(Input):
    reviewer = person()
    surveyor = person()


class ShareInput(Input):
    username = serializers.CharField(max_length=150)


class SignatureInput(ClausesInput):
    milestone = serializers.CharField(required=False, allow_blank=True)


class ProjectClauseSerializer(Input):
    clause = serializers.CharField()
    subject = serializers.CharField()
    status = serializers.CharField()
    milestone = serializers.CharField(help_text="Empty for plan review.")
    conclusion = serializers.CharField(source="signature.conclusion", allow_null=True)
    remark = serializers.CharField(source="signature.remark", allow_null=True)
    signed_by = serializers.CharField(source="signature.signed_by", allow_null=True)


class Projects(LongList[Project]):
    queryset = Project.objects.select_related("yard").prefetch_related("rests_on")
    serializer_class = ProjectSerializer

    def get_queryset(self) -> QuerySet[Project]:
        rows = super().get_queryset()
        if self.action in ("clauses", "milestones", "readiness", "history"):
            rows = rows.prefetch_related(None)
        return rows.select_related("summary") if self.action == "readiness" else rows

    def read(self, page: QuerySet[Project]) -> list[columns.Row]:
        found = columns.read(ProjectSerializer, page, stage=None, subject=None)
        known = page.only("rulebook", "scheme_key", "accepted_at", "cancelled_at").in_bulk()
        stages = stages_of(known.values())
        for row in found:
            row["stage"], row["subject"] = stages[row["id"]], known[row["id"]].scheme.subject
        bases = Project.rests_on.through.objects.filter(from_project__in=known)
        newest_first = bases.order_by("-to_project__created_at")
        columns.nest(found, "rests_on", newest_first.values_list("from_project", "to_project"))
        return found

    @takes(ApplicationInput, ProjectSerializer)
    def create(self, request: Request) -> Response:
        """Apply for class."""
        given = self.given(ApplicationInput, "submit")
        book = books.installed()[given.pop("rulebook")]
        return self.respond(projects.apply(book, by=self.user, **given), 201)

    @takes(AmendmentInput, ProjectSerializer, 200)
    def partial_update(self, request: Request, pk: str) -> Response:
        project, given = self.get_object(), self.given(AmendmentInput, "submit")
        return self.respond(projects.amend(project, by=self.user, **given))

    @step(TeamInput, ProjectSerializer, 200)
    def accept(self, request: Request, pk: str) -> Response:
        project, given = self.get_object(), self.given(TeamInput, "handle_applications")
        return self.respond(projects.accept(project, by=self.user, **given))

    @step(TeamInput, ProjectSerializer, 200)
    def assign(self, request: Request, pk: str) -> Response:
        project, given = self.get_object(), self.given(TeamInput, "handle_applications")
        return self.respond(projects.assign(project, by=self.user, **given))

    @extend_schema(methods=["GET"], responses=DisciplinesSerializer)
    @extend_schema(methods=["POST"], request=DisciplinesSerializer, responses=DisciplinesSerializer)
    @action(["get", "post"], detail=True)
    def disciplines(self, request: Request, pk: str) -> Response:
        """The reviewer of each discipline. A POST changes those that it names."""
        project = self.get_object()
        if request.method == "POST":
            given = self.given(DisciplinesSerializer, "handle_applications")
            assignments.assign_disciplines(project, by=self.user, **given)
        reviewers = assignments.reviewers_of(project)
        return Response({key: getattr(reviewers.get(key), "pk", None) for key in Discipline.values})

    @step(ReasonInput, ProjectSerializer, 200)
    def cancel(self, request: Request, pk: str) -> Response:
        project = self.get_object()
        given = self.given(ReasonInput, projects.cancelling(project, self.user))
        return self.respond(projects.cancel(project, by=self.user, **given))

    @step(ShareInput, ProjectSerializer, 200)
    def share(self, request: Request, pk: str) -> Response:
        project, given = self.get_object(), self.given(ShareInput, "share")
        return self.respond(projects.share(project, by=self.user, **given))

    @step(None, ProjectSerializer, 200)
    def stop_sharing(self, request: Request, pk: str) -> Response:
        return self.respond(projects.stop_sharing(self.get_object(), by=self.user))

    @step(SignatureInput, None, 204)
    def sign_clauses(self, request: Request, pk: str) -> Response:
        """The reviewer signs at plan review; the surveyor names a milestone."""
        project, given = self.get_object(), self.given(SignatureInput)
        if milestone := given.pop("milestone", ""):
            milestones.sign_clauses(project, milestone, by=self.user, **given)
        else:
            clauses.sign(project, by=self.user, **given)
        return Response(status=204)

    @extend_schema(responses=ProjectClauseSerializer(many=True))
    @action(["get"], detail=True)
    def clauses(self, request: Request, pk: str) -> Response:
        """The clauses that a person must sign for."""
        rows = clauses.with_signatures(self.get_object())
        signed = [vars(clause) | {"signature": signature} for clause, signature in rows]
        return self.page(ProjectClauseSerializer, signed)

    @extend_schema(responses=MilestoneSerializer(many=True))
    @action(["get"], detail=True)
    def milestones(self, request: Request, pk: str) -> Response:
        return self.page(MilestoneSerializer, [*milestones.progress(self.get_object()).values()])

    @extend_schema(responses=BlockerSerializer(many=True))
    @action(["get"], detail=True)
    def readiness(self, request: Request, pk: str) -> Response:
        """What stands between the project and a certificate."""
        today = Society.current().today()
        return self.page(BlockerSerializer, waiting.blockers(self.get_object(), today))

    @extend_schema(responses=AuditEntrySerializer(many=True))
    @action(["get"], detail=True)
    def history(self, request: Request, pk: str) -> Response:
        entries = audit.trail_for(self.user).filter(project_id=self.get_object().pk)
        return self.get_paginated_response(
            read_trail(self.paginator.paginate_ids(entries, request))
        )

    def page(self, serializer: type[Input], rows: list[Any]) -> Response:
        return self.get_paginated_response(serializer(self.paginate_queryset(rows), many=True).data)
