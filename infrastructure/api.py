"""What the API of every app shares: errors, schemas of actions, and files being made."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any, TypeVar

from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.response import Response
from rest_framework.views import exception_handler

from infrastructure import files
from infrastructure.admission import validate_year
from infrastructure.errors import Refused
from infrastructure.models import Job, Rendered

View = TypeVar("View", bound=Callable[..., HttpResponseBase])
Input = serializers.Serializer[Any]


class Day(serializers.DateField):
    default_validators = [validate_year]


class BlockerSerializer(Input):
    text = serializers.CharField()
    url = serializers.CharField(help_text="The page on which to mend it.")
    waiting_on = serializers.CharField(help_text="A role.")
    topic = serializers.CharField()


class RefusalSerializer(Input):
    detail = serializers.CharField()
    reasons = BlockerSerializer(many=True)


class ReasonInput(Input):
    reason = serializers.CharField(max_length=20_000)


class TextInput(Input):
    text = serializers.CharField(max_length=20_000)


class JobSerializer(serializers.ModelSerializer[Job]):
    class Meta:
        model = Job
        fields = ["id", "task", "status", "percent", "error"]


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        reasons = [asdict(reason) for reason in error.reasons]
        return Response({"detail": str(error), "reasons": reasons}, error.status)
    if isinstance(error, ValidationError):
        errors = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
        named = {
            "non_field_errors" if field in ("", NON_FIELD_ERRORS) else field: texts
            for field, texts in errors.items()
        }
        return Response(named, 400)
    return exception_handler(error, context)


def takes(given: type[Input] | None, gives: Any, status: int = 201) -> Callable[[View], View]:
    """Describe a POST in the schema."""
    return extend_schema(request=given, responses={status: gives, 409: RefusalSerializer})


def step(given: type[Input] | None, gives: Any, status: int = 201) -> Callable[[View], Any]:
    """A POST to one object, at the method's name."""
    return lambda view: takes(given, gives, status)(action(["post"], True, _slug(view))(view))


def download(content_type: str = "application/pdf") -> Callable[[View], Any]:
    """A GET of one object's file, at the method's name."""
    schema = extend_schema(responses={(200, content_type): OpenApiTypes.BINARY, 202: JobSerializer})
    return lambda view: schema(action(["get"], True, _slug(view))(view))


def pdf_response(record: Rendered, name: str) -> HttpResponseBase:
    """The record's PDF, 202 while it is made, or 409 with the cause if that failed."""
    if record.file:
        return files.respond(record.file, name, "application/pdf")
    job = record.job
    if job and job.status == Job.Status.FAILED:
        raise Refused(f"{job.error} Try again with POST /api/v1/jobs/{job.pk}/retry/.")
    return Response(JobSerializer(job).data, 202, headers={"Retry-After": "1"})


def _slug(view: Callable[..., Any]) -> str:
    return view.__name__.replace("_", "-")
