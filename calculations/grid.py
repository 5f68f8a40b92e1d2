"""How a book's members, whose fields differ, share the columns of the workbench's grid."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from django.utils.translation import gettext as _

from calculations.wording import labelled, spelt, worded
from rulebooks.books import Book
from rulebooks.forms import FieldSpec, describe, summary
from rulebooks.inputs import AnyMember, Vessel

# The scantlings that say most about a member, and what a drawing gives in place of one.
_FIGURES = (
    "glass_weight_gm2",
    "thickness_mm",
    "section_modulus_cm3",
    "core_mm",
    "area_cm2",
    "diameter_mm",
    "web_mm",
    "neck_mm",
    "effective_breadth_mm",
)
# Each with the figures that it can stand in for. Beside any other, it has the cell to itself.
_NOTATIONS = {
    "laminate": ("glass_weight_gm2", "thickness_mm"),
    "profile": ("section_modulus_cm3", "web_mm"),
    "layup": (),
}
# Failing those, a size in one of these units. Spacing has a column of its own.
_SIZE_UNITS = ("mm", "mm²", "cm²", "cm³", "cm⁴", "g/m²", "kg")


@dataclass(frozen=True)
class Layout:
    """The fields behind a kind's Offer cell: one for a number, and one for anything else."""

    figure: str
    notation: str


@cache
def layout_of(model: type[AnyMember]) -> Layout:
    optional = {spec.name: spec for spec in describe(model) if not spec.required}
    sizes = [name for name, spec in optional.items() if _is_size(spec)]
    texts = [name for name, spec in optional.items() if spec.type == "text"]
    figure = next((name for name in (*_FIGURES, *sizes) if name in sizes), "")
    notation = next((name for name in _NOTATIONS if name in texts), "")
    if figure and notation and figure not in _NOTATIONS[notation]:
        return Layout("", notation)
    return Layout(figure, notation if figure else "")


def fields_of(book: Book) -> dict[str, Any]:
    """What the workbench's scripts know of a book."""
    return {
        "vessel": [_field(spec) for spec in describe(book.vessel)],
        "kinds": {kind: _kind(book.kinds[kind]) for kind in sorted(book.kinds)},
    }


def kinds_for(book: Book, vessel: Vessel) -> list[str]:
    """The kinds of member that such a vessel can have."""
    return [kind for kind, model in book.kinds.items() if not model.out_of_place(vessel)]


def _is_size(spec: FieldSpec) -> bool:
    is_open = spec.type == "number" and spec.default is None
    return is_open and spec.unit in _SIZE_UNITS and spec.name != "spacing_mm"


def _kind(model: type[AnyMember]) -> dict[str, Any]:
    specs, layout = {spec.name: spec for spec in describe(model)}, layout_of(model)
    offered = [specs.pop(name) for name in (layout.figure, layout.notation) if name]
    fields = [_field(spec) for spec in sorted(specs.values(), key=_prominence)]
    if offered:
        fields.insert(1, _offer(*offered))
    return {"label": spelt(model.kind), "summary": worded(summary(model)), "fields": fields}


def _prominence(spec: FieldSpec) -> tuple[bool, bool]:
    return spec.type == "flag", not spec.required


def _field(spec: FieldSpec) -> dict[str, Any]:
    example = " " + _("For example:") + f" {spec.examples[0]}" if spec.examples else ""
    return {
        "name": spec.name,
        "label": labelled(spec.label, spec.name),
        "unit": spec.unit,
        "type": spec.type,
        "help": worded(spec.description) + example,
        "choices": [[choice, spelt(choice)] for choice in spec.choices],
        "required": spec.required,
        "default": spec.default,
    }


def _offer(figure: FieldSpec, notation: FieldSpec | None = None) -> dict[str, Any]:
    field = _field(figure) | {"name": "offer", "figure": figure.name}
    if notation is None:
        hint = ", ".join(filter(None, (worded(figure.label).lower(), figure.unit)))
        return field | {"hint": hint}
    return field | {
        "notation": notation.name,
        "type": "text",
        "hint": _("%(unit)s or %(notation)s")
        % {"unit": figure.unit, "notation": worded(notation.label).lower()},
        "help": f"{worded(figure.description)} {_field(notation)['help']}",
    }
