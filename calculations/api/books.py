from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, viewsets
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from calculations import downloads, readings
from calculations.models import Adoption
from calculations.schemas import design_schema
from calculations.views.lookups import book_for
from infrastructure.api import Input, ReasonInput, takes
from rulebooks import books
from rulebooks.problems import unknown

_ID = [OpenApiParameter("id", str, "path", description="Such as bki-frp-2021.")]


class BookField(serializers.CharField):
    def to_internal_value(self, data: Any) -> Any:
        name = super().to_internal_value(data)
        if name not in books.installed():
            raise serializers.ValidationError(unknown("rule book", name, books.installed()))
        return books.installed()[name]

    def run_validators(self, value: Any) -> None:
        """A CharField's validators are for text, and this is a book by now."""


class ClauseSerializer(Input):
    clause = serializers.CharField()
    subject = serializers.CharField()
    status = serializers.CharField(help_text="computed, checklist or referred.")
    milestone = serializers.CharField()
    feature = serializers.CharField()
    rests_on = serializers.CharField()


class OptionSerializer(Input):
    key = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]


class ReadingSerializer(Input):
    key = serializers.CharField()
    clause = serializers.CharField()
    doubt = serializers.CharField()
    note = serializers.CharField()
    options = OptionSerializer(many=True)


class ListedBookSerializer(Input):
    id = serializers.CharField()
    title = serializers.CharField()
    version = serializers.CharField()
    in_force_from = serializers.DateField()


class BookSerializer(ListedBookSerializer):
    clauses = ClauseSerializer(many=True)
    readings = ReadingSerializer(many=True)
    adopted = serializers.SerializerMethodField(help_text="The option taken, by reading.")

    def get_adopted(self, book: books.Book) -> dict[str, str]:
        return readings.adopted(book)


class AdoptionSerializer(serializers.ModelSerializer[Adoption]):
    adopted_by = serializers.CharField()

    class Meta:
        model = Adoption
        fields = ["id", "rulebook", "reading", "option", "reason", "adopted_by", "created_at"]


class AdoptionInput(ReasonInput):
    rulebook = BookField()
    reading = serializers.CharField()
    option = serializers.CharField(allow_blank=True, help_text="Empty to check against both again.")


class Books(viewsets.GenericViewSet[Any]):
    serializer_class = ListedBookSerializer
    filter_backends = ()

    def list(self, request: Request) -> Response:
        page = self.paginate_queryset([*books.installed().values()])
        return self.get_paginated_response(ListedBookSerializer(page, many=True).data)

    @extend_schema(parameters=_ID, responses=BookSerializer)
    def retrieve(self, request: Request, pk: str) -> Response:
        """A book, with its clause register and its readings."""
        return Response(BookSerializer(book_for(pk)).data)

    @extend_schema(parameters=_ID, responses=OpenApiTypes.OBJECT)
    @action(["get"], detail=True, url_path="schema", url_name="schema")
    def json_schema(self, request: Request, pk: str) -> Response:
        """The JSON Schema of a design file under this book."""
        return Response(design_schema(book_for(pk)))

    @extend_schema(parameters=_ID, responses={(200, downloads.XLSX): OpenApiTypes.BINARY})
    @action(["get"], detail=True)
    def template(self, request: Request, pk: str) -> HttpResponseBase:
        """An empty spreadsheet of members."""
        return downloads.schedule(book_for(pk))


class Adoptions(Endpoint[Adoption]):
    queryset = Adoption.objects.select_related("adopted_by")
    serializer_class = AdoptionSerializer

    @takes(AdoptionInput, AdoptionSerializer)
    def create(self, request: Request) -> Response:
        """Later runs use the option. Earlier runs stay as they were."""
        given = self.given(AdoptionInput, "administer")
        return self.respond(readings.adopt(given.pop("rulebook"), by=self.user, **given), 201)
