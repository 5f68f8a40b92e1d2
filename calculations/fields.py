"""Django form fields from a book's pydantic models, which then do the validating."""

import re
from typing import Any

from django import forms
from django.utils.translation import gettext as _
from pydantic import BaseModel

from calculations.wording import labelled, spelt, worded
from infrastructure.languages import decimal_mark, decimals
from rulebooks.forms import FieldSpec, describe


class Question(str):
    """Stands in for a typed number that could be read in two ways."""


def question_about(text: str) -> Question | None:
    """Asks where the mark is foreign to the reader's language and might be grouping thousands."""
    own = decimal_mark()
    other = "." if own == "," else ","
    if not re.fullmatch(rf"\s*[-+]?[1-9]\d{{0,2}}[{other}]\d{{3}}\s*", text):
        return None
    message = (
        _("Is the comma a decimal mark? Write %(whole)s or %(decimal)s.")
        if other == ","
        else _("Is the point a decimal mark? Write %(whole)s or %(decimal)s.")
    )
    both = {"whole": text.replace(other, ""), "decimal": text.replace(other, own)}
    return Question(message % both)


class Number(forms.FloatField):
    """Takes a decimal comma as well as a point."""

    widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off", "class": "number"})

    def prepare_value(self, value: Any) -> Any:
        return decimals(str(value).removesuffix(".0")) if isinstance(value, float) else value

    def to_python(self, value: Any) -> Any:
        if isinstance(value, str) and (question := question_about(value)):
            raise forms.ValidationError(question)
        return super().to_python(value.replace(",", ".") if isinstance(value, str) else value)


def fields_for(model: type[BaseModel]) -> dict[str, forms.Field]:
    return {spec.name: _field(spec) for spec in describe(model)}


def take_stated(model: type[BaseModel], cleaned: dict[str, Any]) -> dict[str, Any]:
    """Remove the model's fields from a form's data, and return those that were filled in."""
    taken = {name: cleaned.pop(name) for name in model.model_fields}
    return {name: value for name, value in taken.items() if value not in (None, "")}


def _field(spec: FieldSpec) -> forms.Field:
    label = labelled(spec.label, spec.name)
    common: dict[str, Any] = {
        "label": f"{label} ({spec.unit})" if spec.unit else label,
        "help_text": worded(spec.description),
        "required": spec.required and spec.type != "flag",
        "initial": spec.default,
    }
    match spec.type:
        case "number":
            return Number(**common)
        case "integer":
            return forms.IntegerField(**common)
        case "flag":
            return forms.BooleanField(**common)
        case "choice":
            choices = [(choice, spelt(choice)) for choice in spec.choices]
            # A choice may be a number, which a form would hand back as text.
            typed = {str(choice): choice for choice in spec.choices}
            return forms.TypedChoiceField(choices=[("", ""), *choices], coerce=typed.get, **common)
        case "text":
            return forms.CharField(**common)
