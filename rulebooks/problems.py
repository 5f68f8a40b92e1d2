"""What is wrong with an input, in words that name the place and the cure."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from rulebooks.fields import unit_of
from rulebooks.inputs import Misfit
from rulebooks.quantities import figure


@dataclass(frozen=True)
class Problem:
    message: str
    field: str = ""
    # "vessel", a member by number and name, or empty for the file as a whole.
    place: str = ""
    # The member's index in the design.
    index: int | None = None

    def __str__(self) -> str:
        # An unknown field's name is the user's own text.
        field = self.field if self.field.isprintable() else shown(self.field)
        where = ", ".join(part for part in (self.place, field) if part)
        return f"{where}: {self.message}" if where else self.message


class BadDesign(Exception):
    """Carries every problem found, so that all can be mended at once."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


def shown(value: object) -> str:
    """A user's value as a message quotes it: short, and safe to print."""
    text = repr(value).removesuffix(".0")
    return text if len(text) <= 60 else f"{text[:57]}..."


def unknown(what: str, name: object, known: Iterable[str]) -> str:
    choices = list(known)
    nearest = get_close_matches(str(name)[:60].lower(), choices, n=1, cutoff=0.5)
    hint = f"Did you mean {nearest[0]!r}?" if nearest else f"Known: {', '.join(choices)}."
    return f"unknown {what} {shown(name)}. {hint}"


def explain(
    error: ValidationError, model: type[BaseModel], place: str, index: int | None = None
) -> list[Problem]:
    problems = []
    for detail in error.errors():
        cause = detail.get("ctx", {}).get("error")
        path = [str(part) for part in detail["loc"]]
        if isinstance(cause, Misfit):
            path = path or [cause.field]
        field = ".".join(path)[:60]
        problems.append(Problem(_message(detail, field, model), field, place, index))
    return problems


_BOUNDS = {
    "greater_than": ("gt", "more than"),
    "greater_than_equal": ("ge", "at least"),
    "less_than": ("lt", "less than"),
    "less_than_equal": ("le", "at most"),
}


def _message(detail: ErrorDetails, field: str, model: type[BaseModel]) -> str:
    kind, value, context = detail["type"], detail["input"], detail.get("ctx", {})
    if kind in _BOUNDS:
        key, words = _BOUNDS[kind]
        unit = unit_of(field)
        bound = f"{figure(context[key])} {unit}".strip()
        message = f"must be {words} {bound}, not {shown(value)}."
        if unit and isinstance(value, int | float) and value > 0:
            return f"{message} Is it in {unit}?"
        return message
    match kind:
        case "extra_forbidden":
            return unknown("field", field, model.model_fields)
        case "missing":
            return "is required."
        case "literal_error" | "enum":
            return f"must be {context['expected']}, not {shown(value)}."
        case "float_parsing" | "float_type" | "finite_number":
            return f"must be a number, not {shown(value)}."
        case "bool_parsing" | "bool_type":
            return f"must be yes or no, not {shown(value)}."
        case "int_parsing" | "int_type" | "int_from_float":
            return f"must be a whole number, not {shown(value)}."
        case "string_type":
            return f"must be text, not {shown(value)}."
        case "string_too_short":
            return "cannot be empty."
        case "string_too_long":
            return f"is limited to {context['max_length']:,} characters."
        case "string_unicode":
            return "has a broken character. Type it again."
        case "value_error":
            text = str(context["error"])
            return text if text.endswith((".", "?")) else f"{text}."
        case _:
            return f"{detail['msg'][0].lower()}{detail['msg'][1:]}."
