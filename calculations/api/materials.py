from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import Endpoint
from calculations import materials
from calculations.api.books import BookField
from calculations.models import Material
from infrastructure.api import Input, takes


class MaterialSerializer(serializers.ModelSerializer[Material]):
    class Meta:
        model = Material
        fields = ["id", "rulebook", "kind", "name", "properties", "updated_at"]


class MaterialInput(Input):
    name = serializers.CharField(max_length=120)
    properties = serializers.DictField(help_text="The kind's fields, as in a design file.")


class NewMaterialInput(MaterialInput):
    rulebook = BookField()
    kind = serializers.CharField(help_text="One that the book keeps in a library, such as ply.")


class Materials(Endpoint[Material]):
    queryset = Material.objects.all()
    serializer_class = MaterialSerializer
    filterset_fields = ["rulebook", "kind"]

    @takes(NewMaterialInput, MaterialSerializer)
    def create(self, request: Request) -> Response:
        given = self.given(NewMaterialInput, "design")
        fields = given["properties"] | {"name": given["name"]}
        return self.respond(
            materials.add(given["rulebook"], given["kind"], fields, by=self.user), 201
        )

    @takes(MaterialInput, MaterialSerializer, 200)
    def update(self, request: Request, pk: str) -> Response:
        """Designs keep the properties that they copied."""
        material, given = self.get_object(), self.given(MaterialInput)
        fields = given["properties"] | {"name": given["name"]}
        return self.respond(materials.change(material, fields, by=self.user))

    def destroy(self, request: Request, pk: str) -> Response:
        materials.remove(self.get_object(), by=self.user)
        return Response(status=204)
