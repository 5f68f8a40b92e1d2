from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role, Society
from infrastructure.languages import spoken
from infrastructure.pages import Prose


def _zones() -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(available_timezones())]


class Password(forms.CharField):
    def __init__(self, autocomplete: str = "new-password", **kwargs: Any) -> None:
        widget = forms.PasswordInput({"autocomplete": autocomplete})
        super().__init__(strip=False, widget=widget, **kwargs)


class OrganisationForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=200)
    address = Prose(label=_("Address"), max_length=500, required=False)


class NewOrganisationForm(OrganisationForm):
    kind = forms.ChoiceField(
        label=_("Kind"), choices=Organisation.Kind.choices[1:], widget=forms.RadioSelect
    )


class _SocietyForm(OrganisationForm):
    code = forms.CharField(
        label=_("Code"), max_length=8, help_text=_("Begins each project and certificate number.")
    )
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        choices=_zones,
        help_text=_("Dates on certificates are dates in this zone."),
    )


class SettingsForm(_SocietyForm):
    provisional_months = forms.IntegerField(
        label=_("Validity of a provisional certificate (months)"), min_value=1, max_value=24
    )
    two_step_required_of = forms.ChoiceField(
        label=_("Two-step sign-in is required of"),
        help_text=_("They are asked to set it up at their next page."),
        choices=Society.TwoStep.choices,
        widget=forms.RadioSelect,
    )
    language = forms.ChoiceField(
        label=_("Language of official papers"),
        help_text=_("Also of mail to people who have not chosen a language."),
        choices=spoken,
        required=False,
    )
    bilingual_certificates = forms.BooleanField(
        label=_("Print certificates in both languages"), required=False
    )

    def clean_language(self) -> str:
        return self.cleaned_data["language"] or Society.current().language


class ChoosePasswordForm(forms.Form):
    password = Password(
        label=_("New password"), help_text=_("At least 8 characters, and not a common one.")
    )
    again = Password(label=_("New password again"))

    def clean(self) -> None:
        typed = self.cleaned_data
        if typed.pop("again", None) != typed.get("password") and not self.errors:
            self.add_error("again", _("The two passwords differ."))


class SetUpForm(ChoosePasswordForm, _SocietyForm):
    name = forms.CharField(label=_("Society's name"), max_length=200)
    admin_name = forms.CharField(label=_("Your name"), max_length=200)
    email = forms.EmailField(
        label=_("Email"), required=False, help_text=_("For a forgotten password.")
    )
    username = forms.CharField(
        label=_("Username"), max_length=150, widget=forms.TextInput({"autocomplete": "username"})
    )

    field_order = ["name", "address", "code", "time_zone", "admin_name", "email", "username"]


class _PersonForm(forms.Form):
    name = forms.CharField(
        label=_("Name"), max_length=200, help_text=_("As it is printed on stamps and papers.")
    )
    email = forms.EmailField(label=_("Email"), required=False)
    roles = forms.MultipleChoiceField(
        label=_("Roles"), choices=Role.choices, widget=forms.CheckboxSelectMultiple
    )


class _NewPersonForm(_PersonForm):
    organisation = forms.ModelChoiceField(Organisation.objects.all(), label=_("Organisation"))
    username = forms.CharField(label=_("Username"), max_length=150)

    field_order = ["organisation", "username"]


class NewPersonForm(_NewPersonForm):
    password = Password(label=_("Password"))


class InvitationForm(_NewPersonForm):
    email = forms.EmailField(label=_("Email"))


class PersonForm(_PersonForm):
    password = Password(
        label=_("New password"),
        help_text=_("Leave this empty to keep the present one."),
        required=False,
    )
    is_active = forms.BooleanField(
        label=_("Can sign in"),
        help_text=_("Clearing this ends their sessions and tokens. Their work stays on record."),
        required=False,
    )

    def __init__(self, organisation: Organisation, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["roles"].widget.choices = [(role, role.label) for role in organisation.roles]


class RegistrationForm(forms.Form):
    yard_name = forms.CharField(label=_("Yard's name"), max_length=200)
    address = Prose(label=_("Address"), max_length=500)
    name = forms.CharField(label=_("Your name"), max_length=200)
    email = forms.EmailField(label=_("Email"), help_text=_("The society's answer goes here."))


class ApprovalForm(forms.Form):
    name = forms.CharField(
        label=_("Yard's name"), max_length=200, help_text=_("As it is printed on certificates.")
    )
    username = forms.CharField(label=_("Username of its first person"), max_length=150)


class DeclineForm(forms.Form):
    reason = Prose(label=_("Reason"), help_text=_("It is mailed to the yard."))


class ForgottenForm(forms.Form):
    who = forms.CharField(label=_("Username or email"), max_length=254)


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Code"),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "one-time-code", "autocapitalize": "none"}),
    )


class ConfirmForm(forms.Form):
    present = Password("current-password", label=_("Your present password"))


class ChangePasswordForm(ChoosePasswordForm, ConfirmForm):
    pass


class StartTwoStepForm(ConfirmForm, CodeForm):
    pass


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What it is for"), max_length=80, required=False)


class ReasonForm(forms.Form):
    reason = Prose(label=_("Reason"), help_text=_("It goes on the record with your name."))
