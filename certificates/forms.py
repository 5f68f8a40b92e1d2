from django import forms
from django.utils.translation import gettext_lazy as _

from infrastructure.pages import Prose


class IssueForm(forms.Form):
    character = forms.CharField(
        label=_("Character of classification"),
        help_text=_("From the society's own classification rules. The book's notation follows it."),
        max_length=40,
        required=False,
    )
    remarks = Prose(help_text=_("Printed on the certificate."), max_length=1000, required=False)
