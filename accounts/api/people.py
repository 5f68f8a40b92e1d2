import json
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts import administration, audit, joining, tokens, two_step
from accounts.access import require
from accounts.endpoints import LongList, signed_in
from accounts.models import AuditEntry, Organisation, PasswordLink, Role, Society, User
from infrastructure import columns
from infrastructure.api import Input, ReasonInput, step, takes


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    class Meta:
        model = Organisation
        fields = ["id", "name", "kind", "address"]


class OrganisationInput(Input):
    name = serializers.CharField(max_length=200)
    address = serializers.CharField(max_length=500, required=False, allow_blank=True)


class NewOrganisationInput(OrganisationInput):
    kind = serializers.ChoiceField(Organisation.Kind.choices[1:])


class PersonSerializer(serializers.ModelSerializer[User]):
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices))

    class Meta:
        model = User
        fields = ["id", "username", "name", "email", "organisation", "roles", "is_active"]


class InvitationSerializer(serializers.ModelSerializer[PasswordLink]):
    person = PersonSerializer(source="user")
    url = serializers.CharField(help_text="The link that is mailed to them.")

    class Meta:
        model = PasswordLink
        fields = ["person", "url"]


class _PersonInput(Input):
    name = serializers.CharField(max_length=200)
    email = serializers.EmailField(required=False, allow_blank=True)
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices))
    password = serializers.CharField(required=False, trim_whitespace=False)


class NewPersonInput(_PersonInput):
    organisation = serializers.PrimaryKeyRelatedField(
        queryset=Organisation.objects.all(), pk_field=serializers.UUIDField()
    )
    username = serializers.CharField(max_length=150)


class InvitationInput(NewPersonInput):
    email = serializers.EmailField()
    password = None  # type: ignore[assignment]


class PersonInput(_PersonInput):
    is_active = serializers.BooleanField()


class SocietySerializer(serializers.ModelSerializer[Society]):
    class Meta:
        model = Society
        fields = [
            "name",
            "address",
            "code",
            "time_zone",
            "provisional_months",
            "two_step_required_of",
            "language",
            "bilingual_certificates",
        ]


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    details = serializers.SerializerMethodField()

    class Meta:
        model = AuditEntry
        fields = ["sequence", "at", "actor_name", "action", "subject", "details", "hash"]

    def get_details(self, entry: AuditEntry) -> dict[str, Any]:
        return dict(json.loads(entry.details))


def read_trail(entries: QuerySet[AuditEntry]) -> list[columns.Row]:
    found = columns.read(AuditEntrySerializer, entries, details="details")
    for entry in found:
        entry["details"] = json.loads(entry["details"])
    return found


class Organisations(LongList[Organisation]):
    queryset = Organisation.objects.all()
    serializer_class = OrganisationSerializer

    def get_queryset(self) -> QuerySet[Organisation]:
        everyone = Organisation.objects.all()
        return everyone if self.user.is_society else everyone.filter(pk=self.user.organisation_id)

    @takes(NewOrganisationInput, OrganisationSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(NewOrganisationInput, "administer")
        organisation = administration.add_organisation(by=self.user, **given)
        return self.respond(organisation, 201)

    @takes(OrganisationInput, OrganisationSerializer, 200)
    def update(self, request: Request, pk: str) -> Response:
        organisation = self.get_object()
        given = self.given(OrganisationInput, "administer")
        administration.change_organisation(organisation, by=self.user, **given)
        return self.respond(organisation)


class People(LongList[User]):
    queryset = User.objects.all()
    serializer_class = PersonSerializer

    def get_queryset(self) -> QuerySet[User]:
        return User.objects.all() if self.user.is_society else self.user.organisation.people.all()

    @action(["get"], detail=False)
    def me(self, request: Request) -> Response:
        return self.respond(self.user)

    @takes(NewPersonInput, PersonSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(NewPersonInput, "administer")
        return self.respond(administration.add_person(by=self.user, **given), 201)

    @takes(PersonInput, PersonSerializer, 200)
    def update(self, request: Request, pk: str) -> Response:
        person = self.get_object()
        administration.change_person(person, by=self.user, **self.given(PersonInput, "administer"))
        return self.respond(person)

    @takes(InvitationInput, InvitationSerializer)
    @action(["post"], detail=False)
    def invite(self, request: Request) -> Response:
        link = joining.invite(by=self.user, **self.given(InvitationInput, "administer"))
        return Response(InvitationSerializer(link).data, 201)

    @step(None, InvitationSerializer)
    def invite_again(self, request: Request, pk: str) -> Response:
        link = joining.invite_again(self.get_object(), by=self.user)
        return Response(InvitationSerializer(link).data, 201)

    @step(ReasonInput, PersonSerializer, 200)
    def reset_two_step(self, request: Request, pk: str) -> Response:
        person = self.get_object()
        two_step.reset(person, by=self.user, **self.given(ReasonInput, "administer"))
        return self.respond(person)

    @step(None, PersonSerializer, 200)
    def revoke_tokens(self, request: Request, pk: str) -> Response:
        person = self.get_object()
        tokens.revoke_all(person, by=self.user)
        return self.respond(person)


class AuditTrail(LongList[AuditEntry]):
    queryset = AuditEntry.objects.all()
    serializer_class = AuditEntrySerializer

    def read(self, page: QuerySet[AuditEntry]) -> list[columns.Row]:
        return read_trail(page)

    def get_queryset(self) -> QuerySet[AuditEntry]:
        require(self.user, "administer")
        return audit.trail_for(self.user)

    def filter_queryset(self, queryset: Any) -> Any:
        """The trail has no filters, so its list is always as long as `length_for` says."""
        if self.action == "list":
            self.paginator.known_count = audit.length_for(self.user)
        return queryset


class SocietySettings(APIView):
    @extend_schema(responses=SocietySerializer)
    def get(self, request: Request) -> Response:
        return Response(SocietySerializer(Society.current()).data)

    @takes(SocietySerializer, SocietySerializer, 200)
    def patch(self, request: Request) -> Response:
        user = signed_in(request)
        require(user, "administer")
        given = SocietySerializer(Society.current(), request.data, partial=True)
        given.is_valid(raise_exception=True)
        society = administration.change_settings(by=user, **given.validated_data)
        return Response(SocietySerializer(society).data)
