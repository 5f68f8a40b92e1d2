from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import joining
from accounts.access import require
from accounts.api.people import InvitationSerializer
from accounts.endpoints import LongList
from accounts.models import Registration
from infrastructure.api import Input, ReasonInput, step, takes
from infrastructure.rates import client


class RegistrationSerializer(serializers.ModelSerializer[Registration]):
    status = serializers.CharField(help_text="`waiting`, `approved` or `declined`.")

    class Meta:
        model = Registration
        fields = ["id", "yard_name", "address", "name", "email", "status", "reason", "person"]


class RegistrationInput(Input):
    yard_name = serializers.CharField(max_length=200)
    address = serializers.CharField(max_length=500)
    name = serializers.CharField(max_length=200)
    email = serializers.EmailField()


class AdmissionInput(Input):
    name = serializers.CharField(max_length=200, required=False, help_text="The yard's.")
    username = serializers.CharField(max_length=150, required=False)


class Registrations(LongList[Registration]):
    queryset = Registration.objects.all()
    serializer_class = RegistrationSerializer
    filterset_fields = ["status"]

    def get_queryset(self) -> QuerySet[Registration]:
        require(self.user, "administer")
        return super().get_queryset()

    @takes(RegistrationInput, RegistrationSerializer)
    @action(["post"], detail=False, authentication_classes=(), permission_classes=())
    def ask(self, request: Request) -> Response:
        """A yard asks to join. This needs no token."""
        registration = joining.register(caller=client(request), **self.given(RegistrationInput))
        return Response(RegistrationSerializer(registration).data, 201)

    @step(AdmissionInput, InvitationSerializer)
    def approve(self, request: Request, pk: str) -> Response:
        link = joining.approve(self.get_object(), by=self.user, **self.given(AdmissionInput))
        return Response(InvitationSerializer(link).data, 201)

    @step(ReasonInput, RegistrationSerializer, 200)
    def decline(self, request: Request, pk: str) -> Response:
        registration = self.get_object()
        joining.decline(registration, by=self.user, **self.given(ReasonInput))
        return self.respond(registration)
