from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from approval.models import Project
from calculations.fields import fields_for
from infrastructure.languages import decimals
from infrastructure.pages import Prose
from surveys import trials

RESULTS = [
    ("", _("Not recorded")),
    ("satisfactory", _("Satisfactory")),
    ("unsatisfactory", _("Unsatisfactory")),
    ("not_applicable", _("Not applicable")),
]
SPARE_ROWS = {"engines": 2, "generators": 1, "runs": 4}


class TrialsForm(forms.Form):
    """Starts from the last record, with some spare rows under each table."""

    follows = forms.IntegerField(widget=forms.HiddenInput)
    weather = forms.CharField(label=_("Wind and sea"), max_length=2000, required=False)
    loading = forms.CharField(label=_("Load and draughts"), max_length=2000, required=False)
    remarks = Prose(label=_("Remarks"), max_length=2000, required=False)

    def __init__(self, project: Project, **kwargs: Any) -> None:
        last = project.trial_records.last()
        content = last.content if last else trials.Trials().model_dump()
        super().__init__(initial=content | {"follows": last.number if last else 0}, **kwargs)
        self.items = project.scheme.trial_items
        self.counts = {
            name: min(len(content[name]) + spare, trials.MAX_ROWS)
            for name, spare in SPARE_ROWS.items()
        }
        for name, model in trials.TABLES.items():
            for n in range(self.counts[name]):
                row = content[name][n] if n < len(content[name]) else {}
                for column, field in fields_for(model).items():
                    value = row.get(column)
                    title = str(model.model_fields[column].title)
                    field.label = gettext(title)
                    field.required = False
                    field.initial = decimals(f"{value:g}") if isinstance(value, float) else value
                    self.fields[f"{name}-{n}-{column}"] = field
        for item in self.items:
            outcome = content["results"].get(item.key, {})
            self.fields[f"{item.key}-result"] = forms.ChoiceField(
                choices=RESULTS, required=False, initial=outcome.get("result")
            )
            self.fields[f"{item.key}-remark"] = forms.CharField(
                max_length=2000,
                required=False,
                initial=outcome.get("remark"),
                widget=forms.TextInput({"placeholder": _("Remark")}),
            )

    def tables(self) -> list[tuple[Any, list[list[forms.BoundField]]]]:
        return [
            (trials.TITLES[name], [list(self._row(name, n).values()) for n in range(count)])
            for name, count in self.counts.items()
        ]

    def lines(self) -> list[dict[str, Any]]:
        return [
            {"item": i, "result": self[f"{i.key}-result"], "remark": self[f"{i.key}-remark"]}
            for i in self.items
        ]

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        content: dict[str, Any] = {n: given.get(n, "") for n in ("weather", "loading", "remarks")}
        for name, count in self.counts.items():
            content[name] = [row for n in range(count) if (row := self._filled(name, n))]
        content["results"] = {}
        for item in self.items:
            result, remark = (given.get(f"{item.key}-{part}") for part in ("result", "remark"))
            if result:
                content["results"][item.key] = {"result": result, "remark": remark}
            elif remark:
                self.add_error(f"{item.key}-result", _("Choose the result of this remark."))
        return {"content": content, "follows": given.get("follows")}

    def _row(self, name: str, n: int) -> dict[str, forms.BoundField]:
        return {column: self[f"{name}-{n}-{column}"] for column in trials.TABLES[name].model_fields}

    def _filled(self, name: str, n: int) -> dict[str, Any]:
        """A row's values, with any fault shown at its own field."""
        fields = self._row(name, n)
        values = {column: self.cleaned_data.get(field.name) for column, field in fields.items()}
        row = {column: value for column, value in values.items() if value not in (None, "")}
        for column, message in trials.faults(name, row) if row else ():
            if fields[column].name not in self.errors:
                self.add_error(fields[column].name, message)
        return row
