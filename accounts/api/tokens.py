from django.db.models import QuerySet
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import tokens
from accounts.endpoints import Endpoint
from accounts.models import Token
from infrastructure.api import Input, takes


class TokenSerializer(serializers.ModelSerializer[Token]):
    class Meta:
        model = Token
        fields = ["id", "name", "created_at"]


class TokenInput(Input):
    name = serializers.CharField(max_length=80, required=False, allow_blank=True)


class NewTokenSerializer(Input):
    key = serializers.CharField(help_text="It is not shown again.")


class Tokens(Endpoint[Token]):
    """Your own API tokens."""

    queryset = Token.objects.all()
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[Token]:
        return self.user.tokens.all()

    @takes(TokenInput, NewTokenSerializer)
    def create(self, request: Request) -> Response:
        key = tokens.issue(self.user, **self.given(TokenInput))
        return Response({"key": key}, 201, headers={"Cache-Control": "no-store"})

    def destroy(self, request: Request, pk: str) -> Response:
        tokens.revoke(self.get_object(), by=self.user)
        return Response(status=204)
