"""The administrator's settings for certificates, and the signing key."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import require
from accounts.endpoints import signed_in
from certificates import keys, policy
from certificates.models import Policy, PublicKey
from infrastructure.api import Input, RefusalSerializer, takes


class PolicySerializer(serializers.ModelSerializer[Policy]):
    logo = serializers.CharField(source="logo_id", read_only=True, allow_null=True)

    class Meta:
        model = Policy
        fields = [*policy.SETTINGS, "logo"]


class LogoInput(Input):
    logo = serializers.FileField(required=False, help_text="Leave it out to remove the logo.")


class PublicKeySerializer(serializers.ModelSerializer[PublicKey]):
    class Meta:
        model = PublicKey
        fields = ["fingerprint", "subject", "expires_at", "pem"]


class KeyInput(Input):
    file = serializers.FileField(help_text="PKCS#12.")
    passphrase = serializers.CharField(required=False, allow_blank=True, trim_whitespace=False)


class ForAdministrators(viewsets.GenericViewSet[Any]):
    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        require(signed_in(request), "administer")

    def given(self, serializer: type[serializers.Serializer[Any]]) -> dict[str, Any]:
        bound = serializer(data=self.request.data)
        bound.is_valid(raise_exception=True)
        return {"by": signed_in(self.request), **bound.validated_data}


class Certification(ForAdministrators):
    serializer_class = PolicySerializer

    @action(["get", "patch"], detail=False)
    def policy(self, request: Request) -> Response:
        """The periods and wording of certificates that are issued from now on."""
        if request.method == "PATCH":
            given = PolicySerializer(data=request.data, partial=True)
            given.is_valid(raise_exception=True)
            policy.change(by=signed_in(request), **given.validated_data)
        return Response(PolicySerializer(Policy.current()).data)

    @takes(LogoInput, PolicySerializer, 200)
    @action(["post"], detail=False)
    def logo(self, request: Request) -> Response:
        return Response(PolicySerializer(policy.set_logo(**self.given(LogoInput))).data)


class SigningKeys(mixins.ListModelMixin, ForAdministrators):
    queryset = PublicKey.objects.all()
    serializer_class = PublicKeySerializer

    @takes(KeyInput, PublicKeySerializer)
    def create(self, request: Request) -> Response:
        """Replace the key with the society's own."""
        return Response(PublicKeySerializer(keys.upload(**self.given(KeyInput))).data, 201)

    @takes(None, PublicKeySerializer)
    @action(["post"], detail=False)
    def generate(self, request: Request) -> Response:
        """Replace the key with a new, self-signed one."""
        return Response(PublicKeySerializer(keys.generate(by=signed_in(request))).data, 201)

    @extend_schema(responses={200: PublicKeySerializer, 409: RefusalSerializer})
    @action(["get"], detail=False)
    def current(self, request: Request) -> Response:
        return Response(PublicKeySerializer(keys.in_use()).data)
