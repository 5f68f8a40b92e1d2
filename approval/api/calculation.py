from collections import defaultdict

from django.db.models import BooleanField, ExpressionWrapper, QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList, Visible
from approval import acceptances, calculation, failed_checks
from approval.api.comments import CommentSerializer
from approval.api.filters import ByProject, BySubmission
from approval.api.register import ProjectInput
from approval.models import Acceptance, ClauseSignature, OpenResult, Revision, Submission
from approval.models.calculation import IS_COMPLETE, EnteredFigure
from calculations.models import Run
from infrastructure import columns
from infrastructure.api import Input, ReasonInput, step, takes
from infrastructure.paging import ShortPages


class AcceptanceSerializer(serializers.ModelSerializer[Acceptance]):
    accepted_by = serializers.CharField(source="accepted_by.name")
    seconded_by = serializers.CharField(source="seconded_by.name", allow_null=True)
    is_complete = serializers.BooleanField()

    class Meta:
        model = Acceptance
        fields = ["reason", "accepted_by", "seconded_by", "is_complete"]


class OpenResultSerializer(serializers.ModelSerializer[OpenResult]):
    acceptance = serializers.SerializerMethodField()
    entered_figures = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = OpenResult
        fields = [
            *("id", "submission", "subject", "clause", "verdict", "figures", "reason"),
            *("limit", "required", "offered", "unit", "entered_figures", "acceptance"),
        ]

    @extend_schema_field(AcceptanceSerializer(allow_null=True))
    def get_acceptance(self, result: OpenResult) -> object:
        standing = result.project.acceptances.all()
        found = next((a for a in standing if a.fingerprint == result.fingerprint), None)
        return AcceptanceSerializer(found).data if found else None


class SubmissionSerializer(serializers.ModelSerializer[Submission]):
    submitted_by = serializers.CharField(source="submitted_by.name")
    outcome = serializers.CharField(source="run.outcome")
    is_confirmed = serializers.SerializerMethodField()

    class Meta:
        model = Submission
        fields = [
            *("id", "project", "number", "run", "outcome", "claims", "is_confirmed"),
            *("submitted_by", "created_at"),
        ]

    def get_is_confirmed(self, submission: Submission) -> bool:
        return calculation.standing_confirmation(submission) is not None


class SubmissionInput(ProjectInput):
    run = Visible(Run)
    amend = serializers.BooleanField(
        required=False, help_text="Give the application the run's particulars where they differ."
    )


class ConfirmationInput(Input):
    revisions = serializers.ListField(child=Visible(Revision))


class FigureInput(Input):
    required = serializers.FloatField(help_text="In the result's unit.")  # type: ignore[assignment]
    source = serializers.CharField(max_length=20_000)  # type: ignore[assignment]


class FailedCheckInput(Input):
    revision = Visible(Revision, required=False, help_text="Else the likeliest drawing's latest.")


class ClausesInput(Input):
    clauses = serializers.ListField(child=serializers.CharField())
    conclusion = serializers.ChoiceField(ClauseSignature.Conclusion.choices, required=False)
    remark = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class Submissions(LongList[Submission]):
    queryset = Submission.objects.select_related("run", "project", "submitted_by").defer(
        "run__results", "run__content"
    )
    serializer_class = SubmissionSerializer
    filterset_class = ByProject
    pagination_class = ShortPages

    def read(self, page: QuerySet[Submission]) -> list[columns.Row]:
        found = columns.read(SubmissionSerializer, page, is_confirmed=None)
        confirmed = calculation.confirmed_among([row["id"] for row in found])
        for row in found:
            row["is_confirmed"] = row["id"] in confirmed
        return found

    @takes(SubmissionInput, SubmissionSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(SubmissionInput, "submit")
        return self.respond(calculation.submit(by=self.user, **given), 201)

    @step(ConfirmationInput, SubmissionSerializer, 200)
    def confirm(self, request: Request, pk: str) -> Response:
        submission = self.get_object()
        calculation.confirm(submission, by=self.user, **self.given(ConfirmationInput, "review"))
        return self.respond(submission)


class OpenResults(LongList[OpenResult]):
    """The results of submitted runs that did not pass, and the members that they lack."""

    queryset = OpenResult.objects.prefetch_related(
        "submission__project__acceptances__accepted_by",
        "submission__project__acceptances__seconded_by",
        "submission__project__entered_figures",
    )
    serializer_class = OpenResultSerializer
    filterset_class = BySubmission

    def read(self, page: QuerySet[OpenResult]) -> list[columns.Row]:
        key = {"project": "submission__project", "fingerprint": "fingerprint"}
        found = columns.read(
            OpenResultSerializer, page, acceptance=None, entered_figures=None, **key
        )
        theirs = {"project__in": {row["project"] for row in found}}
        standing = columns.read(
            AcceptanceSerializer,
            Acceptance.objects.filter(**theirs),
            is_complete=ExpressionWrapper(IS_COMPLETE, BooleanField()),
            project="project",
            fingerprint="fingerprint",
        )
        accepted = {(each.pop("project"), each.pop("fingerprint")): each for each in standing}
        entered = defaultdict(list)
        for figure in EnteredFigure.objects.filter(**theirs):
            entered[figure.project_id, figure.fingerprint].append(str(figure))
        for row in found:
            result = row.pop("project"), row.pop("fingerprint")
            row["acceptance"], row["entered_figures"] = accepted.get(result), entered[result]
        return found

    @step(ReasonInput, OpenResultSerializer, 200)
    def accept(self, request: Request, pk: str) -> Response:
        result = self.get_object()
        acceptances.accept(result, by=self.user, **self.given(ReasonInput, "review"))
        return self.respond(result)

    @step(FailedCheckInput, CommentSerializer)
    def comment(self, request: Request, pk: str) -> Response:
        """Make a draft comment of the result, with its clause and figures."""
        result = self.get_object()
        given = self.given(FailedCheckInput, "review")
        comment = failed_checks.comment_on(result, by=self.user, **given)
        return Response(CommentSerializer(comment).data, 201)

    @step(None, OpenResultSerializer, 200)
    def second(self, request: Request, pk: str) -> Response:
        result = self.get_object()
        acceptances.second(result, by=self.user)
        return self.respond(result)

    @step(FigureInput, OpenResultSerializer, 200)
    def figure(self, request: Request, pk: str) -> Response:
        """Enter a limit that the book's text lacks. A result that meets it is accepted."""
        result = self.get_object()
        acceptances.enter_figure(result, by=self.user, **self.given(FigureInput, "review"))
        return self.respond(result)

    @step(ReasonInput, OpenResultSerializer, 200)
    def revoke(self, request: Request, pk: str) -> Response:
        """Take back the result's acceptance."""
        result = self.get_object()
        acceptances.revoke(result, by=self.user, **self.given(ReasonInput, "second"))
        return self.respond(result)
