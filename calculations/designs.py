"""Creating and changing a design."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from calculations.models import Design, fingerprint
from calculations.wording import explained, renamed
from infrastructure.errors import Refused
from infrastructure.locks import lock
from rulebooks.books import Book
from rulebooks.designs import FORMAT, MAX_BYTES, parse_design, parse_vessel, stated
from rulebooks.problems import BadDesign


@contextmanager
def reported_as(field: str | None = None) -> Iterator[None]:
    """Turn the engine's problems into a ValidationError: under `field`, or each under its own."""
    try:
        yield
    except BadDesign as error:
        errors: dict[str, list[str]] = {}
        for problem in map(explained, error.problems):
            text = str(problem) if field else problem.message[0].upper() + problem.message[1:]
            errors.setdefault(field or problem.field, []).append(text)
        raise ValidationError(errors) from None


def start(book: Book, vessel: dict[str, Any], *, by: User) -> Design:
    """A new design with the book's usual members for a vessel of these dimensions."""
    with reported_as():
        parsed = parse_vessel(book.vessel, vessel)
    members = renamed(book, book.usual_members(parsed))
    content = {"format": FORMAT, "rulebook": book.id, "vessel": stated(parsed), "members": members}
    return create(content, by=by)


@transaction.atomic
def create(content: Any, *, by: User) -> Design:
    require(by, "design")
    design = Design(organisation=by.organisation)
    _fill(design, content)
    audit.record(by, "started", design, fingerprint=design.fingerprint)
    return design


@transaction.atomic
def save(design: Design, content: Any, *, by: User, version: int | None = None) -> Design:
    """Replace the content. `version` is the one that the user was editing."""
    require(by, "design", design)
    lock(design)
    if version is not None and version != design.version:
        raise Refused(_("Someone else has saved this design since you opened it."))
    design.version += 1
    _fill(design, content)
    audit.record(by, "saved", design, fingerprint=design.fingerprint)
    return design


def copy(design: Design, name: str, *, by: User) -> Design:
    """A design of its own for a sister ship. It has no runs and no project."""
    require(by, "design", design)
    with reported_as():
        vessel = parse_vessel(design.book.vessel, design.content["vessel"] | {"name": name})
    return create(design.content | {"vessel": stated(vessel)}, by=by)


def as_file(content: dict[str, Any]) -> bytes:
    """A design file with a member to a line, so that two of them can be compared as text."""

    def line(fields: dict[str, Any]) -> str:
        first = {key: fields[key] for key in ("name", "kind") if key in fields}
        return json.dumps(first | fields, ensure_ascii=False)

    members = ",".join(f"\n    {line(member)}" for member in content["members"])
    return (
        f'{{\n  "format": {content["format"]},\n  "rulebook": {json.dumps(content["rulebook"])},\n'
        f'  "vessel": {line(content["vessel"])},\n  "members": [{members}\n  ]\n}}\n'
    ).encode()


def _fill(design: Design, content: Any) -> None:
    with reported_as("content"):
        parsed = parse_design(content)
    if design.rulebook and design.rulebook != parsed.book.id:
        message = _("This design is under %(ours)s, not %(theirs)s.")
        raise ValidationError(
            {"content": message % {"ours": design.rulebook, "theirs": parsed.book.id}}
        )
    content = parsed.to_json()
    # Measured as it is exported, so that whatever is saved can be imported again.
    if len(as_file(content)) > MAX_BYTES:
        message = _("A design is limited to %(mb)d MB.") % {"mb": MAX_BYTES // 2**20}
        raise ValidationError({"content": message})
    design.rulebook, design.name, design.content = parsed.book.id, parsed.vessel.name, content
    design.fingerprint = fingerprint(design.content)
    design.save()
