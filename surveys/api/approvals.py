"""A yard's workshop assessments and material approvals, and what a project rests on them."""

from datetime import date
from functools import cached_property
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint, Visible
from accounts.models import Organisation, Society
from approval.api.register import ProjectInput
from approval.models import Project
from infrastructure.api import Day, Input, ReasonInput, step, takes
from surveys import approvals
from surveys.api.measuring import queried_project
from surveys.models import YardApproval


class YardApprovalSerializer(serializers.ModelSerializer[YardApproval]):
    status = serializers.SerializerMethodField()

    class Meta:
        model = YardApproval
        fields = [
            *("id", "yard", "rulebook", "kind", "title", "name", "reference", "valid_from"),
            *("valid_until", "remark", "status"),
        ]

    def get_status(self, approval: YardApproval) -> str:
        return approval.status_on(self.today)

    @cached_property
    def today(self) -> date:
        return Society.current().today()


class ClausePositionSerializer(Input):
    clause = serializers.CharField()
    is_settled = serializers.BooleanField()
    wanting = serializers.ListField(child=serializers.CharField())
    lapsed = serializers.ListField(child=serializers.CharField())
    relied_on = YardApprovalSerializer(many=True)


class ClausePositionsSerializer(Input):
    results = ClausePositionSerializer(many=True)


class YardApprovalInput(Input):
    yard = serializers.PrimaryKeyRelatedField(queryset=Organisation.objects.all())
    rulebook = serializers.CharField(max_length=60)
    kind = serializers.CharField(max_length=60, help_text="`workshop`, or a raw material's key.")
    name = serializers.CharField(max_length=200)
    reference = serializers.CharField(max_length=100, required=False, allow_blank=True)
    valid_from = Day()
    valid_until = Day()
    remark = serializers.CharField(max_length=20_000, required=False, allow_blank=True)


class ApprovalWithdrawalInput(ReasonInput):
    effective = Day(required=False, help_text="The first day not covered.")


class RelianceInput(ProjectInput):
    clause = serializers.CharField(max_length=40)
    approvals = serializers.ListField(child=Visible(YardApproval), max_length=100)


class OwnInspectionInput(ProjectInput):
    clause = serializers.CharField(max_length=40)
    remark = serializers.CharField(max_length=20_000)


class YardApprovals(Endpoint[YardApproval]):
    queryset = YardApproval.objects.select_related("withdrawal")
    serializer_class = YardApprovalSerializer

    @takes(YardApprovalInput, YardApprovalSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(YardApprovalInput, "survey")
        return self.respond(approvals.record(by=self.user, **given), 201)

    @step(ApprovalWithdrawalInput, YardApprovalSerializer, 200)
    def withdraw(self, request: Request, pk: str) -> Response:
        approval = self.get_object()
        approvals.withdraw(approval, by=self.user, **self.given(ApprovalWithdrawalInput, "survey"))
        return self.respond(approval)

    @extend_schema(parameters=[ProjectInput], responses=ClausePositionsSerializer)
    @action(["get"], False)
    def positions(self, request: Request) -> Response:
        """How a project stands with each clause that wants approvals."""
        return _positions(queried_project(request))

    @takes(RelianceInput, ClausePositionsSerializer, 200)
    @action(["post"], False)
    def rely(self, request: Request) -> Response:
        """Sign for a clause by reference to approvals."""
        given = self.given(RelianceInput, "survey")
        return _positions(approvals.rely(by=self.user, **given).project)

    @takes(OwnInspectionInput, ClausePositionsSerializer, 200)
    @action(["post"], False, "inspect-instead")
    def inspect_instead(self, request: Request) -> Response:
        """Settle a clause whose approvals have lapsed, by what was inspected for this boat."""
        given = self.given(OwnInspectionInput, "survey")
        return _positions(approvals.inspect_instead(by=self.user, **given).project)


def _positions(project: Project) -> Response:
    return Response(ClausePositionsSerializer({"results": approvals.positions(project)}).data)


ENDPOINTS: dict[str, type[Endpoint[Any]]] = {"yard-approvals": YardApprovals}
