from dataclasses import asdict
from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.endpoints import LongList, Visible
from calculations import designs, downloads, drafts, materials, readings, runs, uploads
from calculations.api.books import BookField
from calculations.api.runs import RunSerializer
from calculations.models import Design, Material
from infrastructure.api import Input, step, takes


class ListedDesignSerializer(serializers.ModelSerializer[Design]):
    class Meta:
        model = Design
        fields = ["id", "name", "rulebook", "version", "fingerprint", "updated_at"]


class DesignSerializer(ListedDesignSerializer):
    class Meta(ListedDesignSerializer.Meta):
        fields = [*ListedDesignSerializer.Meta.fields, "content"]


class NewDesignInput(Input):
    content = serializers.JSONField(required=False, help_text="A design file.")
    rulebook = BookField(required=False)
    vessel = serializers.DictField(required=False, help_text="The principal dimensions.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if set(attrs) not in ({"content"}, {"rulebook", "vessel"}):
            raise serializers.ValidationError(_("Give either content, or rulebook and vessel."))
        return attrs


class VersionInput(Input):
    version = serializers.IntegerField(
        required=False, help_text="The version that you read. If it is not the latest: 409."
    )


class ContentInput(VersionInput):
    content = serializers.JSONField(help_text="A design file.")


class ImportInput(VersionInput):
    file = serializers.FileField(help_text="A design file, or a CSV or XLSX file of members.")
    preview = serializers.BooleanField(default=False, help_text="Read the file, but save nothing.")


class OffsetsInput(VersionInput):
    file = serializers.FileField(help_text="A table of offsets, as CSV or XLSX.")


class MaterialsInput(VersionInput):
    materials = serializers.ListField(child=Visible(Material), min_length=1, max_length=500)


class CopyInput(Input):
    name = serializers.CharField(max_length=120)


class TrialInput(Input):
    vessel = serializers.DictField(required=False, help_text="In place of the saved one.")
    members = serializers.ListField(required=False, help_text="In place of the saved ones.")


class ProblemSerializer(Input):
    place = serializers.CharField()
    index = serializers.IntegerField(allow_null=True, help_text="Of the member, from 0.")
    field = serializers.CharField()
    message = serializers.CharField()


class TrialSerializer(Input):
    problems = ProblemSerializer(many=True)
    results = serializers.JSONField(allow_null=True, help_text="Of the members that are valid.")


class MemberInput(Input):
    member = serializers.CharField(help_text="A member's name.")


class MendSerializer(Input):
    label = serializers.CharField()  # type: ignore[assignment]
    changes = serializers.DictField(help_text="The member's fields to replace.")


class MendsSerializer(Input):
    mends = MendSerializer(many=True)


class Designs(LongList[Design]):
    queryset = Design.objects.all()

    def get_serializer_class(self) -> type[serializers.BaseSerializer[Any]]:
        return ListedDesignSerializer if self.action == "list" else DesignSerializer

    @takes(NewDesignInput, DesignSerializer)
    def create(self, request: Request) -> Response:
        """From a design file, or from the principal dimensions with the book's usual members."""
        given = self.given(NewDesignInput, "design")
        if "content" in given:
            return self.respond(designs.create(given["content"], by=self.user), 201)
        return self.respond(designs.start(given["rulebook"], given["vessel"], by=self.user), 201)

    @takes(ContentInput, DesignSerializer, 200)
    def update(self, request: Request, pk: str) -> Response:
        design = self.get_object()
        return self.respond(designs.save(design, by=self.user, **self.given(ContentInput)))

    @step(None, RunSerializer)
    def runs(self, request: Request, pk: str) -> Response:
        """Start the check. Fetch the run until it has an outcome."""
        run = runs.start(self.get_object(), by=self.user)
        return Response(RunSerializer(run, context=self.get_serializer_context()).data, 201)

    @step(CopyInput, DesignSerializer)
    def copy(self, request: Request, pk: str) -> Response:
        design = self.get_object()
        return self.respond(designs.copy(design, by=self.user, **self.given(CopyInput)), 201)

    @takes(ImportInput, DesignSerializer, 200)
    @action(["post"], detail=True, url_path="import", url_name="import")
    def import_file(self, request: Request, pk: str) -> Response:
        """A design file replaces the content, and a spreadsheet the members."""
        design = self.get_object()
        given = self.given(ImportInput)
        content = uploads.read_for(design, given["file"]).content
        if given["preview"]:
            return Response({**self.get_serializer(design).data, "content": content})
        return self.respond(
            designs.save(design, content, by=self.user, version=given.get("version"))
        )

    @step(OffsetsInput, DesignSerializer, 200)
    def offsets(self, request: Request, pk: str) -> Response:
        """Replace the offsets that stability is computed from."""
        design = self.get_object()
        return self.respond(
            uploads.import_offsets(design, by=self.user, **self.given(OffsetsInput))
        )

    @step(MaterialsInput, DesignSerializer, 200)
    def materials(self, request: Request, pk: str) -> Response:
        """Copy entries of the library into the design, in place of any of the same name."""
        design = self.get_object()
        return self.respond(materials.copy_into(design, by=self.user, **self.given(MaterialsInput)))

    @step(TrialInput, TrialSerializer, 200)
    def trial(self, request: Request, pk: str) -> Response:
        """Check at once, as the workbench does while one types. Nothing is saved."""
        design = self.get_object()
        draft = _draft(design, **self.given(TrialInput))
        results = draft.summary.report.to_json() if draft.summary else None
        if results and draft.problems and results["outcome"] == "pass":
            results["outcome"] = "incomplete"
        return Response({"problems": map(asdict, draft.problems), "results": results})

    @extend_schema(parameters=[MemberInput], responses=MendsSerializer)
    @action(["get"], detail=True)
    def mends(self, request: Request, pk: str) -> Response:
        """The smallest changes that make a member pass, each proved by running the check."""
        draft, name = _draft(self.get_object()), request.query_params.get("member", "")
        if name not in draft.names.values():
            raise ValidationError({"member": _("The design has no member of this name.")})
        return Response({"mends": [asdict(mend) for mend in draft.mends(name)]})

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(["get"], detail=True)
    def file(self, request: Request, pk: str) -> HttpResponseBase:
        """The design file."""
        return downloads.design_file(self.get_object().content)

    @extend_schema(responses={(200, downloads.XLSX): OpenApiTypes.BINARY})
    @action(["get"], detail=True)
    def schedule(self, request: Request, pk: str) -> HttpResponseBase:
        """The members as a spreadsheet."""
        design = self.get_object()
        return downloads.schedule(design.book, design.content)


def _draft(design: Design, **changes: Any) -> drafts.Draft:
    content = design.content | changes
    return drafts.read(
        design.book, content["vessel"], content["members"], readings.adopted(design.book)
    )
