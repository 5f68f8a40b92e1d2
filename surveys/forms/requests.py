from django import forms
from django.utils.translation import gettext_lazy as _

from infrastructure.pages import Day, Prose


class VisitForm(forms.Form):
    date = Day(label=_("Date"))
    place = forms.CharField(label=_("Place"), max_length=200)
    note = Prose(
        label=_("Note"), help_text=_("Such as the hour, or whom to ask for."), required=False
    )
