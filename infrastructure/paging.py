"""Long lists in pages, which cost the same however long the list is."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.core import paginator, signing
from django.db.models import Count, F, Field, Func, QuerySet, Value, Window
from django.db.models.lookups import Exact, GreaterThan, LessThan
from rest_framework.exceptions import NotFound
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.utils.urls import remove_query_param, replace_query_param

from infrastructure import tallies
from infrastructure.lookups import one_of

# So few rows are sorted sooner than found along an index of everyone's, which PostgreSQL would
# choose. No index begins with this term, and it is the same for every row.
_FEW, _NO_INDEX = 1000, Exact(F("pk"), F("pk"))


class Paginator(paginator.Paginator):  # type: ignore[type-arg]
    @cached_property
    def count(self) -> int:
        rows = self.object_list
        return tallies.count(rows) if isinstance(rows, QuerySet) else len(rows)


@dataclass(frozen=True)
class Key:
    """The columns that put a list in order and tell each row from every other."""

    fields: list["Field[Any, Any]"]
    descending: bool

    @classmethod
    def of(cls, rows: QuerySet[Any, Any]) -> "Key | None":
        """None unless the order is by the table's own columns, never null and all one way."""
        meta, order = rows.model._meta, _total_order(rows)
        plain = {f.attname: f for f in meta.concrete_fields if not f.null} | {"pk": meta.pk}
        for sign in ("", "-"):
            named = {sign + name: field for name, field in plain.items()}
            if all(term in named for term in order):
                return cls([named[term] for term in order], descending=bool(sign))
        return None

    @property
    def names(self) -> list[str]:
        return [field.attname for field in self.fields]

    def of_row(self, row: Any) -> list[str]:
        return [str(getattr(row, name)) for name in self.names]

    def beyond(self, values: list[str]) -> GreaterThan | LessThan:
        """Compared as one row of values, from which the database can enter an index."""
        pairs = zip(self.fields, values, strict=True)
        theirs = _row(*(Value(field.to_python(value), field) for field, value in pairs))
        return (LessThan if self.descending else GreaterThan)(_row(*map(F, self.names)), theirs)


def _row(*terms: Any) -> Func:
    return Func(*terms, function="", output_field=Field())


def _total_order(rows: QuerySet[Any, Any]) -> list[Any]:
    """The list's order, with the primary key to settle ties."""
    meta = rows.model._meta
    order = [*(rows.query.order_by or meta.ordering or ())]
    if {str(term).removeprefix("-") for term in order} & {"pk", meta.pk.attname}:
        return order
    return [*order, "-pk" if order and str(order[-1]).startswith("-") else "pk"]


class Pages(PageNumberPagination):
    """Numbered pages, whose `next` link also names the last row that was given.

    Following it goes on from that row, so rows that arrive meanwhile do not shift the pages, and
    the last page is as quick as the first. A list with no `Key` is only numbered.
    """

    page_size: int
    request: Request
    page: Any
    key: Key | None = None
    # The key of this page's last row, if more follow.
    last: list[str] | None = None
    # A view that has a quicker way to the exact count may set it.
    known_count: int | None = None
    # A view sets this if finding its rows is most of the work, and no row is found twice.
    counts_as_it_sorts = False

    def paginate_queryset(self, queryset: Any, request: Request, view: Any = None) -> Any:
        if isinstance(queryset, QuerySet):
            self.key = None if queryset.query.values_select else Key.of(queryset)
            queryset = queryset.order_by(*_total_order(queryset))
        return self._cut(queryset, request)

    def paginate_ids(self, rows: QuerySet[Any], request: Request) -> QuerySet[Any]:
        """One page as a plain queryset, for a caller that reads the rows in its own way."""
        self.key, order = Key.of(rows), _total_order(rows)
        names = self.key.names if self.key else []
        keys = self._counted_keys(rows, order, ["pk", *names], request)
        ids = [row.pk for row in self._cut(keys, request) or ()]
        # Not from the default manager, which may leave out rows that this list has.
        return type(rows)(rows.model).filter(one_of("pk", ids)).order_by(*order)

    def get_next_link(self) -> str | None:
        if not self.key:
            return super().get_next_link()
        if not self.last:
            return None
        number = self.page.number + 1
        url = replace_query_param(self.request.build_absolute_uri(), "page", number)
        return replace_query_param(url, "after", self._signer(number).sign_object(self.last))

    def get_previous_link(self) -> str | None:
        if self.page.number == 1:
            return None
        url = remove_query_param(self.request.build_absolute_uri(), "after")
        number = min(self.page.number - 1, self.page.paginator.num_pages)
        if number == 1:
            return remove_query_param(url, "page")
        return replace_query_param(url, "page", number)

    def django_paginator_class(self, rows: Any, size: int) -> Paginator:  # type: ignore[override]
        numbered = Paginator(rows, size)
        if self.known_count is not None:
            numbered.count = self.known_count
        return numbered

    def _counted_keys(
        self, rows: QuerySet[Any], order: list[Any], names: list[str], request: Request
    ) -> Any:
        """These columns of the rows, in order, for `_cut`. The count is then known."""
        unindexed = rows.order_by(_NO_INDEX, *order)
        self.request, asked = request, request.query_params.get("page", "1")
        if self.counts_as_it_sorts and (after := self._after(asked)) and self.key:
            return self._count_and_take(rows, self.key.beyond(after), order, names)
        if self.counts_as_it_sorts and asked == "1":
            return self._count_and_take(rows, _NO_INDEX, order, names)
        if self.known_count is None:
            self.known_count = tallies.count(rows)
        is_few = rows.query.has_filters() and self.known_count <= _FEW
        ordered = unindexed if is_few or self.counts_as_it_sorts else rows.order_by(*order)
        return ordered.values_list(*names, named=True)

    def _count_and_take(
        self, rows: QuerySet[Any], wanted: Any, order: list[Any], names: list[str]
    ) -> list[Any]:
        """Count all the rows and take the first that are wanted, finding them only once."""
        counted = rows.annotate(total=Window(Count("*")), is_wanted=wanted)
        keys = counted.order_by("-is_wanted", *order).values_list(
            *names, "total", "is_wanted", named=True
        )
        first = list(keys[: self.page_size + 1])
        self.known_count = first[0].total if first else 0
        return [row for row in first if row.is_wanted]

    def _cut(self, rows: Any, request: Request) -> list[Any] | None:
        self.request, size = request, self.page_size
        if not self.key:
            return super().paginate_queryset(rows, request)
        numbered = self.django_paginator_class(rows, size)
        asked = self.get_page_number(request, numbered)
        if after := self._after(asked):
            is_taken = isinstance(rows, list)
            number, rest = int(asked), rows if is_taken else rows.filter(self.key.beyond(after))
        else:
            try:
                number = numbered.validate_number(asked)
            except paginator.InvalidPage:
                raise NotFound(self.invalid_page_message) from None
            rest = rows[(number - 1) * size :]
        # A row beyond the page says that more follow. The count may already be out of date.
        found = list(rest[: size + 1])
        self.page = paginator.Page(found[:size], number, numbered)
        self.last = self.key.of_row(found[size - 1]) if len(found) > size else None
        return found[:size]

    def _after(self, page: object) -> list[str] | None:
        """A client that puts another page's number in the link gets that page."""
        signed = self.request.query_params.get("after", "")
        try:
            after: list[str] = self._signer(page).unsign_object(signed)
        except signing.BadSignature:
            return None
        return after

    def _signer(self, page: object) -> signing.Signer:
        names = self.key.names if self.key else []
        return signing.Signer(salt=f"page {page} of {self.request.path} by {names}")


class ShortPages(Pages):
    """For lists in which each row holds a list or a report of its own, or takes long to judge."""

    page_size = 20
