from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.fields import Number
from calculations.wording import phrased
from infrastructure.languages import decimals
from infrastructure.pages import Day, Prose
from rulebooks.quantities import figure
from rulebooks.results import Claim
from surveys.findings import MAX_EVIDENCE
from surveys.models import Finding, Inspection


class InspectionForm(forms.Form):
    date = Day(label=_("Date"))
    place = forms.CharField(label=_("Place"), max_length=200)
    notes = Prose(label=_("What you saw"))
    result = forms.ChoiceField(
        label=_("Result"), choices=Inspection.Result.choices, widget=forms.RadioSelect
    )
    finding = Prose(
        label=_("Finding"), help_text=_("Something that the yard must put right."), required=False
    )


class FindingForm(forms.Form):
    text = Prose(label=_("What must be put right"))
    clause = forms.CharField(label=_("Clause"), max_length=40, required=False)
    severity = forms.ChoiceField(
        label=_("Severity"),
        choices=Finding.Severity.choices,
        initial=Finding.Severity.MAJOR,
        required=False,
    )
    due = Day(label=_("Due by"), required=False)

    def clean_severity(self) -> str:
        return str(self.cleaned_data["severity"] or Finding.Severity.MAJOR)


class Files(forms.FileField):
    """Any number of files."""

    class Picker(forms.FileInput):
        allow_multiple_selected = True

    widget = Picker

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        if len(data or []) > MAX_EVIDENCE:
            raise forms.ValidationError(_("Send up to %(count)d files.") % {"count": MAX_EVIDENCE})
        return [forms.FileField.clean(self, file) for file in data or []]


class ReplyForm(forms.Form):
    text = Prose(label=_("Reply"))
    evidence = Files(label=_("Photos or files"), required=False)


class VerificationForm(forms.Form):
    text = Prose(label=_("How you verified it"))


class CorrectionForm(forms.Form):
    text = Prose(label=_("Correction"))


class TestForm(forms.Form):
    claim = forms.ChoiceField()
    value = Number(label=_("Test result"))

    def __init__(self, claims: list[Claim], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["claim"] = forms.ChoiceField(
            label=_("Property, and the value that the calculation uses"),
            choices=[
                (c.key, f"{phrased(c.subject)}: {decimals(figure(c.value))} {c.unit}")
                for c in claims
            ],
        )
