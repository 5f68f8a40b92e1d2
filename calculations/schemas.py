"""The JSON Schema of a design file, for an editor or another program to check one against."""

from typing import Any

from pydantic import BaseModel

from rulebooks.books import Book
from rulebooks.designs import FORMAT, MAX_MEMBERS
from rulebooks.forms import FieldSpec, describe, summary

_TYPES = {"number": "number", "integer": "integer", "flag": "boolean", "text": "string"}


def design_schema(book: Book) -> dict[str, Any]:
    members = [_object(model, kind={"const": kind}) for kind, model in book.kinds.items()]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A design under {book.title}",
        "type": "object",
        "properties": {
            "format": {"const": FORMAT},
            "rulebook": {"const": book.id},
            "vessel": _object(book.vessel),
            "members": {"type": "array", "maxItems": MAX_MEMBERS, "items": {"oneOf": members}},
        },
        "required": ["format", "rulebook", "vessel"],
        "additionalProperties": False,
    }


def _object(model: type[BaseModel], **fixed: Any) -> dict[str, Any]:
    specs = describe(model)
    return {
        "description": summary(model),
        "type": "object",
        "properties": fixed | {spec.name: _property(spec) for spec in specs},
        "required": [*fixed, *(spec.name for spec in specs if spec.required)],
        "additionalProperties": False,
    }


def _property(spec: FieldSpec) -> dict[str, Any]:
    # pydantic's own schema spells a bound that follows a validator as "ge", which nothing reads.
    keywords = {
        "title": f"{spec.label} ({spec.unit})" if spec.unit else spec.label,
        "description": spec.description,
        "type": _TYPES.get(spec.type),
        "enum": list(spec.choices) or None,
        "minimum": spec.minimum,
        "maximum": spec.maximum,
        "default": spec.default,
        "examples": list(spec.examples) or None,
    }
    return {keyword: value for keyword, value in keywords.items() if value is not None}
