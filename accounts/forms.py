from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role
from infrastructure.pages import Prose


def _zones() -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(available_timezones())]


class OrganisationForm(forms.Form):
    name = forms.CharField(max_length=200)
    address = Prose(max_length=500, required=False)


class NewOrganisationForm(OrganisationForm):
    kind = forms.ChoiceField(choices=Organisation.Kind.choices[1:], widget=forms.RadioSelect)


class SettingsForm(OrganisationForm):
    code = forms.CharField(max_length=8, help_text=_("Begins each project and certificate number."))
    time_zone = forms.ChoiceField(
        choices=_zones, help_text=_("Dates on certificates are dates in this zone.")
    )
    provisional_months = forms.IntegerField(
        label=_("Validity of a provisional certificate (months)"), min_value=1, max_value=24
    )


class _PersonForm(forms.Form):
    name = forms.CharField(max_length=200, help_text=_("As it is printed on stamps and papers."))
    email = forms.EmailField(required=False)
    roles = forms.MultipleChoiceField(choices=Role.choices, widget=forms.CheckboxSelectMultiple)
    password = forms.CharField(
        strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )


class NewPersonForm(_PersonForm):
    organisation = forms.ModelChoiceField(Organisation.objects.all())
    username = forms.CharField(max_length=150)

    field_order = ["organisation", "username"]


class PersonForm(_PersonForm):
    password = forms.CharField(
        label=_("New password"),
        help_text=_("Leave this empty to keep the present one."),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    is_active = forms.BooleanField(label=_("Can sign in"), required=False)


class ReasonForm(forms.Form):
    reason = Prose(help_text=_("It goes on the record with your name."))
