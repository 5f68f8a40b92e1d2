"""What no field may hold, refused once for all: text that PostgreSQL or UTF-8 cannot carry, numbers
beyond a database's or a float's range, and days so far off that arithmetic on them overflows."""

import math
import re
from collections.abc import Iterator
from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from rest_framework import exceptions, parsers

FIRST_YEAR, LAST_YEAR = 1900, 2199
MAX_DEPTH = 20
_UNSTORABLE = re.compile(r"[\0\ud800-\udfff]")


def validate_year(day: date) -> None:
    if not FIRST_YEAR <= day.year <= LAST_YEAR:
        message = _("The year must be from %(first)d to %(last)d.")
        raise ValidationError(message % {"first": FIRST_YEAR, "last": LAST_YEAR})


class JSONParser(parsers.JSONParser):
    def parse(self, stream: Any, media_type: Any = None, parser_context: Any = None) -> Any:
        try:
            body = super().parse(stream, media_type, parser_context)
        except RecursionError:
            raise exceptions.ParseError(_("The JSON is nested too deeply.")) from None
        if not isinstance(body, dict):
            raise exceptions.ParseError(_("The body must be a JSON object."))
        for name, value in body.items():
            if fault := next(_faults([name, value]), None):
                raise exceptions.ValidationError({_UNSTORABLE.sub("\ufffd", name): [fault]})
        return body


def _faults(value: Any, depth: int = 0) -> Iterator[str]:
    match value:
        case _ if depth > MAX_DEPTH:
            yield _("The JSON is nested too deeply.")
        case str() if _UNSTORABLE.search(value):
            yield _("Text cannot hold a null character or half of a surrogate pair.")
        case int() | float() if abs(value) >= (2**63 if isinstance(value, int) else math.inf):
            yield _("The number is too large.")
        case dict() | list():
            for inner in [*value, *value.values()] if isinstance(value, dict) else value:
                yield from _faults(inner, depth + 1)
