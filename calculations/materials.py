"""An organisation's material library. Each book declares the kinds that it may hold."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.db import IntegrityError, transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.models import User
from calculations import designs
from calculations.models import Design, Material
from calculations.wording import phrased
from infrastructure.locks import lock
from rulebooks.books import Book
from rulebooks.designs import parse_fields, stated
from rulebooks.problems import unknown


@transaction.atomic
def add(book: Book, kind: str, fields: dict[str, Any], *, by: User) -> Material:
    require(by, "design")
    kinds = [model.kind for model in book.library]
    if not kinds:
        raise ValidationError({"rulebook": _("This book has no material library.")})
    if kind not in kinds:
        raise ValidationError({"kind": phrased(unknown("kind", kind, kinds))})
    material = Material(organisation=by.organisation, rulebook=book.id, kind=kind)
    _fill(material, fields)
    audit.record(by, "added", material, after=material.member)
    return material


@transaction.atomic
def change(material: Material, fields: dict[str, Any], *, by: User) -> Material:
    """Designs keep the properties that they copied."""
    require(by, "design", material)
    lock(material)
    before = material.member
    _fill(material, fields)
    audit.record(by, "changed", material, before=before, after=material.member)
    return material


@transaction.atomic
def remove(material: Material, *, by: User) -> None:
    require(by, "design", material)
    audit.record(by, "removed", material, before=material.member)
    material.delete()


@transaction.atomic
def copy_into(
    design: Design, materials: Iterable[Material], *, by: User, version: int | None = None
) -> Design:
    """Each becomes a member of the design, in place of an earlier copy of the same name."""
    require(by, "design", design)
    lock(design)
    members = {member["name"]: member for member in design.content["members"]}
    for material in materials:
        require(by, "design", material)
        if material.rulebook != design.rulebook:
            message = _("%(name)s is kept for another rule book.")
            raise ValidationError({"materials": message % {"name": material.name}})
        if members.get(material.name, material.member)["kind"] != material.kind:
            message = _("The design has another kind of member called %(name)s. Rename one.")
            raise ValidationError({"materials": message % {"name": material.name}})
        members[material.name] = material.member
    content = design.content | {"members": list(members.values())}
    return designs.save(design, content, by=by, version=version)


def _fill(material: Material, fields: dict[str, Any]) -> None:
    with designs.reported_as():
        properties = stated(parse_fields(material.book.kinds[material.kind], fields))
    material.name, material.properties = properties.pop("name"), properties
    try:
        with transaction.atomic():
            material.save()
    except IntegrityError:
        raise ValidationError({"name": _("The library already has one of this name.")}) from None
