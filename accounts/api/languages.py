from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts import languages
from accounts.endpoints import signed_in
from infrastructure.api import Input, takes
from infrastructure.languages import spoken


class LanguageSerializer(Input):
    language = serializers.ChoiceField(spoken(), allow_blank=True)


class Language(APIView):
    """The language of your pages and mail. The API itself answers in English."""

    @extend_schema(responses=LanguageSerializer)
    def get(self, request: Request) -> Response:
        return Response({"language": signed_in(request).language})

    @takes(LanguageSerializer, LanguageSerializer, 200)
    def put(self, request: Request) -> Response:
        given = LanguageSerializer(data=request.data)
        given.is_valid(raise_exception=True)
        languages.choose(by=signed_in(request), **given.validated_data)
        return self.get(request)
