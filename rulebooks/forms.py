"""An input model's fields as plain data, for forms, grids, spreadsheets and reference pages."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from rulebooks.fields import label_of, unit_of

FieldType = Literal["number", "integer", "flag", "choice", "text"]

_TYPES: dict[Any, FieldType] = {float: "number", int: "integer", bool: "flag", str: "text"}


@dataclass(frozen=True)
class FieldSpec:
    name: str
    label: str
    unit: str
    description: str
    type: FieldType
    # As they stand in a design file.
    choices: tuple[Any, ...]
    required: bool
    default: Any
    examples: tuple[Any, ...]
    # A number's range. The model alone knows whether an end itself is allowed.
    minimum: float | None = None
    maximum: float | None = None


@cache
def describe(model: type[BaseModel]) -> tuple[FieldSpec, ...]:
    """The model's fields, in the order in which it declares them."""
    model.model_rebuild()
    return tuple(_spec(name, field) for name, field in model.model_fields.items())


def summary(model: type[BaseModel]) -> str:
    """The first paragraph of the model's docstring, on one line."""
    return " ".join((model.__doc__ or "").strip().partition("\n\n")[0].split())


def _spec(name: str, field: FieldInfo) -> FieldSpec:
    bare, notes = _unwrap(field.annotation)
    notes = list(_flatten([field, *notes]))

    def noted(*keys: str) -> Any:
        values = (getattr(note, key, None) for note in notes for key in keys)
        return next((value for value in values if value is not None), None)

    choices = _choices(bare)
    if not choices and bare not in _TYPES:
        raise TypeError(f"{name} must be a number, a flag, a choice or text, not {bare}.")
    return FieldSpec(
        name=name,
        label=noted("title") or label_of(name),
        unit=unit_of(name),
        description=noted("description") or "",
        type="choice" if choices else _TYPES[bare],
        choices=choices,
        required=field.is_required(),
        default=None if field.is_required() else _plain(field.default),
        examples=tuple(noted("examples") or ()),
        minimum=noted("ge", "gt"),
        maximum=noted("le", "lt"),
    )


def _unwrap(annotation: Any) -> tuple[Any, list[Any]]:
    """The type inside any `Annotated` and `| None`, and the notes found on the way."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        bare, notes = _unwrap(arguments[0])
        return bare, [*reversed(arguments[1:]), *notes]
    if origin in (Union, UnionType) and len(arguments) == 2 and NoneType in arguments:
        return _unwrap(next(argument for argument in arguments if argument is not NoneType))
    return annotation, []


def _flatten(notes: list[Any]) -> Iterator[Any]:
    # The outermost and latest note overrides the others, so it comes first.
    for note in notes:
        yield note
        if isinstance(note, FieldInfo):
            yield from reversed(note.metadata)


def _choices(bare: Any) -> tuple[Any, ...]:
    if get_origin(bare) is Literal:
        return tuple(map(_plain, get_args(bare)))
    if isinstance(bare, type) and issubclass(bare, Enum):
        return tuple(map(_plain, bare))
    return ()


def _plain(value: Any) -> Any:
    return value.value if isinstance(value, Enum) else value
