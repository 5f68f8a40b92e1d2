from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from calculations.fields import Number
from infrastructure.pages import Day, Prose
from rulebooks.quantities import figure
from rulebooks.results import Claim
from surveys.models import Inspection


class InspectionForm(forms.Form):
    date = Day()
    place = forms.CharField(max_length=200)
    notes = Prose(label=_("What you saw"))
    result = forms.ChoiceField(choices=Inspection.Result.choices, widget=forms.RadioSelect)
    finding = Prose(help_text=_("Something that the yard must put right."), required=False)


class FindingForm(forms.Form):
    text = Prose(label=_("What must be put right"))
    clause = forms.CharField(max_length=40, required=False)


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
            choices=[(c.key, f"{c.subject}: {figure(c.value)} {c.unit}") for c in claims],
        )
