from django import forms
from django.utils.translation import gettext_lazy as _

from infrastructure.pages import Prose


class ExaminationForm(forms.Form):
    sample_size = forms.IntegerField(
        label=_("Sample size"),
        help_text=_("The whole lot, unless sampling has been agreed."),
        min_value=1,
    )
    acceptance_number = forms.IntegerField(
        label=_("Acceptance number"),
        help_text=_("The most nonconforming units with which the lot is still accepted."),
        min_value=0,
        initial=0,
    )
    nonconforming = forms.IntegerField(label=_("Nonconforming units found"), min_value=0)
    remark = Prose(
        label=_("Remark"),
        help_text=_("Which units were sampled, and what was wrong with any."),
        max_length=2000,
        required=False,
    )
