"""The base of every API endpoint: it serves only what the user may see."""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.db.models import Model, QuerySet
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from rest_framework import serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import Action, require
from accounts.models import User
from infrastructure import columns
from infrastructure.api import Input

M = TypeVar("M", bound=Model)


def signed_in(request: Request) -> User:
    assert isinstance(request.user, User)
    return request.user


class Endpoint(viewsets.ReadOnlyModelViewSet[M]):
    @property
    def user(self) -> User:
        return signed_in(self.request)

    def get_queryset(self) -> QuerySet[M]:
        rows: Any = super().get_queryset()
        visible: QuerySet[M] = rows.visible_to(self.user)
        return visible

    def given(self, serializer: type[Input], action: Action | None = None) -> dict[str, Any]:
        """The request's fields. 404 comes before 403 for the action, and that before 400."""
        bound = serializer(data=self.request.data, context=self.get_serializer_context())
        bound.is_valid()
        if action:
            require(self.user, action)
        if bound.errors:
            raise serializers.ValidationError(bound.errors)
        return dict(bound.validated_data)

    def respond(self, instance: M, status: int = 200) -> Response:
        """The object as a GET would now return it."""
        return Response(self.get_serializer(self.get_queryset().get(pk=instance.pk)).data, status)


# An endpoint whose list is read from columns, and has the same fields as its objects. As a
# docstring, this would describe each of their operations in the schema.
class LongList(Endpoint[M]):
    paginator: Any

    def list(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        page = self.paginator.paginate_ids(self.filter_queryset(self.get_queryset()), request)
        return self.get_paginated_response(self.read(page))

    def read(self, page: QuerySet[M]) -> Sequence[columns.Row]:
        """Enough where every field of the serializer is a column."""
        serializer: Any = self.get_serializer_class()
        return columns.read(serializer, page)


class Visible(serializers.UUIDField):
    """The id of an object that the user may see. Any other is 404, as it would be in a URL."""

    def __init__(self, model: type[Model], **kwargs: Any) -> None:
        self.model = model
        super().__init__(**kwargs)

    def to_internal_value(self, data: Any) -> Any:
        rows: Any = self.model._default_manager
        visible = rows.visible_to(self.context["request"].user)
        return get_object_or_404(visible, pk=super().to_internal_value(data))

    def to_representation(self, value: Any) -> str:
        return str(value.pk)


class VisibleFilter(filters.UUIDFilter):
    """Filters by the id of an object that the user may see. Any other is 404."""

    parent: Any

    def __init__(self, model: type[Model], field_name: str | None = None) -> None:
        self.target = model
        super().__init__(field_name)

    def filter(self, qs: Any, value: Any) -> Any:
        if value:
            rows: Any = self.target._default_manager
            get_object_or_404(rows.visible_to(self.parent.request.user), pk=value)
        return super().filter(qs, value)
