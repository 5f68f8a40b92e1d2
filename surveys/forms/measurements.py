from itertools import groupby
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from approval.models import Project
from calculations.fields import Number, fields_for
from calculations.wording import worded
from infrastructure.languages import decimals
from infrastructure.pages import Prose
from rulebooks.inputs import AnyMember
from rulebooks.procedure import Condition
from rulebooks.quantities import figure
from surveys import figures, pasting
from surveys.gauges import Gauge

TYPED_ROWS = 6


def _repair() -> Prose:
    return Prose(
        label=_("If this replaces earlier readings, why"),
        help_text=_("Such as the repair that was made. Otherwise the worst reading governs."),
        required=False,
    )


class MeasurementsForm(forms.Form):
    pasted = forms.CharField(
        label=_("Paste from a spreadsheet"),
        help_text=_(
            "Three columns: member, field, value. Or a header with member and a column for each "
            "size, such as thickness_mm and spacing_mm."
        ),
        widget=forms.Textarea({"rows": 5, "spellcheck": "false", "wrap": "off"}),
        required=False,
        strip=False,
    )
    repair = _repair()

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.project, self.gauge = project, Gauge(project)
        choices = [
            (member, [(f"{size['field']}:{member}", _named(size)) for size in sizes])
            for member, sizes in groupby(self.gauge.measurable(), lambda size: size["member"])
        ]
        self.numbers = range(1, TYPED_ROWS + 1 if choices else 1)
        for n in self.numbers:
            self.fields[f"what_{n}"] = forms.ChoiceField(
                label=_("Reading %(n)d") % {"n": n}, choices=[("", ""), *choices], required=False
            )
            self.fields[f"value_{n}"] = Number(label=_("Value %(n)d") % {"n": n}, required=False)

    def pairs(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[f"what_{n}"], self[f"value_{n}"]) for n in self.numbers]

    def clean(self) -> dict[str, Any]:
        given, rows = self.cleaned_data, []
        for n in self.numbers:
            name, _colon, member = given.get(f"what_{n}", "").partition(":")
            row = {"member": member, "field": name, "value": given.get(f"value_{n}")}
            if (name or row["value"] is not None) and f"value_{n}" not in self.errors:
                try:
                    self.gauge.read(row)
                except ValueError as error:
                    self.add_error(f"value_{n}" if name else f"what_{n}", str(error))
                rows.append(row)
        try:
            rows += pasting.parse(self.project, given.get("pasted", ""))
        except ValidationError as error:
            self.add_error("pasted", ValidationError(error.messages))
        if not rows and not self.errors:
            raise ValidationError(_("Enter at least one reading."))
        return {"rows": rows, "repair": given.get("repair", "")}


def _named(size: dict[str, Any]) -> str:
    name = f"{size['member']}: {size['label'].lower()} ({size['unit']})"
    if not size["approved"]:
        return name
    return f"{name}, {_('approved')} {decimals(figure(round(size['approved'], 2)))}"


class SpecimensForm(forms.Form):
    def __init__(self, test: type[AnyMember], hidden: frozenset[str], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields.update({k: field for k, field in fields_for(test).items() if k not in hidden})
        self.fields["name"].help_text = _("Where the specimens come from, such as Bottom panel 1.")
        self.fields["repair"] = _repair()


class ConditionsForm(forms.Form):
    def __init__(self, conditions: list[Condition], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        for condition in conditions:
            self.fields[condition.key] = Number(
                label=f"{worded(condition.subject)} ({condition.unit})",
                help_text=f"{condition.clause}: {figures.limits(condition.limits)}.",
                required=False,
            )

    def clean(self) -> dict[str, Any]:
        values = {key: value for key, value in self.cleaned_data.items() if value is not None}
        if not values and not self.errors:
            raise ValidationError(_("Enter at least one reading."))
        return {"values": values}


class DeviationForm(forms.Form):
    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["document"] = forms.ModelChoiceField(
            project.documents.filter(revisions__isnull=False).distinct(),
            label=_("Drawing that the boat differs from"),
        )
