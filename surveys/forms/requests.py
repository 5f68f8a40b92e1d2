from django import forms
from django.utils.translation import gettext_lazy as _

from infrastructure.pages import Day, Prose


class VisitForm(forms.Form):
    date = Day()
    place = forms.CharField(max_length=200)
    note = Prose(help_text=_("Such as the hour, or whom to ask for."), required=False)
