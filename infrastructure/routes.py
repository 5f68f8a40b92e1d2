"""Django's `reverse`, made cheap enough for every row of a table."""

from functools import cache
from uuid import UUID

from django.urls import reverse

_BLANK = UUID(int=0)


def address(route: str, id: UUID) -> str:
    """Of a route that takes one id."""
    before, after = _around_id(route)
    return f"{before}{id}{after}"


@cache
def _around_id(route: str) -> list[str]:
    return reverse(route, args=[_BLANK]).split(str(_BLANK))
