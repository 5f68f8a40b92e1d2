from operator import mod
from typing import Any

from django import forms
from django.utils.functional import lazy
from django.utils.translation import gettext_lazy as _

from accounts.forms import ReasonForm
from calculations.fields import fields_for, take_stated
from certificates import conditions, keys, labels, policy
from certificates.models import Policy
from infrastructure.pages import Day, Prose
from rulebooks.inputs import Input
from rulebooks.marking import HullNumbering
from rulebooks.procedure import Scheme

# A plain % would fix the language at import.
_with_limit = lazy(mod, str)


class CharacterForm(forms.Form):
    character = forms.CharField(
        label=_("Character of classification"),
        help_text=_("From the society's own classification rules. The book's notation follows it."),
        max_length=40,
        required=False,
    )

    def __init__(self, scheme: Scheme, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["character"].disabled = bool(scheme.character)
        if not scheme.gives_class:
            del self.fields["character"]
        elif scheme.characters:
            period = _("%(character)s: class for %(months)d months")
            self.fields["character"] = forms.ChoiceField(
                label=self.fields["character"].label,
                choices=[
                    (character, period % {"character": character, "months": months})
                    for character, months in scheme.characters.items()
                ],
            )


class RenewalForm(ReasonForm, CharacterForm):
    pass


class IssueForm(CharacterForm):
    restrictions = Prose(
        label=_("Restrictions"),
        help_text=_(
            "Limits on service, such as the range or the sea state, one to a line. "
            "Those that the book sets must stay."
        ),
        max_length=1000,
        required=False,
    )
    remarks = Prose(
        label=_("Remarks"),
        help_text=_("Both are printed, and shown on the public verification page."),
        max_length=1000,
        required=False,
    )


class ReissueForm(ReasonForm, IssueForm):
    vessel = forms.CharField(label=_("Name"), max_length=120)
    owner = forms.CharField(label=_("Owner"), max_length=200)
    hull_number = forms.CharField(label=_("Hull number"), max_length=40, required=False)

    field_order = ["vessel", "owner", "hull_number"]


class ExtensionForm(ReasonForm):
    until = Day(label=_("Valid until"))

    field_order = ["until"]


class ConditionForm(forms.Form):
    text = Prose(
        label=_("Condition"),
        help_text=_("It is shown on the public verification page."),
        max_length=conditions.MAX_LENGTH,
    )
    due = Day(label=_("Due by"))


class EndorsementForm(forms.Form):
    date = Day(label=_("Held on"))
    place = forms.CharField(label=_("Place"), max_length=80)
    remark = Prose(label=_("Remark"), max_length=2000, required=False)


# Its values go to `policy.change`, so it is not a ModelForm.
PolicyForm = type(
    "PolicyForm",
    (forms.Form,),
    forms.fields_for_model(
        Policy,
        policy.SETTINGS,
        widgets={
            name: forms.Textarea({"rows": 3})
            for name in policy.SETTINGS
            if name.endswith(("wording", "terms"))
        },
    ),
)


class LogoForm(forms.Form):
    logo = forms.FileField(
        label=_("Logo"),
        help_text=_with_limit(
            _("PNG, JPEG or WebP, up to %d MB. Send no file to remove the logo."),
            policy.MAX_LOGO_MB,
        ),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp"}),
    )


class KeyForm(forms.Form):
    file = forms.FileField(
        label=_("PKCS#12 file"),
        help_text=_with_limit(
            _("An ECDSA or RSA key with its certificate, up to %d kB."), keys.MAX_KEY_KB
        ),
        widget=forms.FileInput({"accept": ".p12,.pfx"}),
    )
    passphrase = forms.CharField(
        label=_("Passphrase"),
        help_text=_("It opens the file once, and is not kept."),
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )


class BookForm(forms.Form):
    """The fields of one of a book's models, gathered under `gathered_as`, before its own."""

    gathered_as: str

    def __init__(self, asked: type[Input], /, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.asked, self.fields = asked, fields_for(asked) | self.fields

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            self.cleaned_data[self.gathered_as] = take_stated(self.asked, self.cleaned_data)
        return self.cleaned_data


class NoticeForm(BookForm):
    gathered_as = "details"

    starts_on = Day(label=_("Proposed start of construction"))
    ends_on = Day(label=_("Proposed completion"))


class LabelsForm(BookForm):
    gathered_as = "figures"

    source = Prose(
        label=_("Source of the figures"),
        help_text=_("The test, calculation or regulation, with its date or number."),
        max_length=labels.MAX_SOURCE_LENGTH,
    )
    model = forms.CharField(label=_("Model type or number"), max_length=labels.MAX_MODEL_LENGTH)


class BuilderCodeForm(forms.Form):
    code = forms.CharField(label=_("Code"), max_length=40)

    def __init__(self, numbering: HullNumbering, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["code"].help_text = _("Give %s.") % numbering.builder_code.form


class HullNumberForm(forms.Form):
    serial = forms.CharField(label=_("Builder's serial number"), max_length=40)
    started_on = Day(label=_("Construction started on"))
    model_year = forms.IntegerField(label=_("Model year"))

    def __init__(self, numbering: HullNumbering, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["serial"].help_text = _("Give %s.") % numbering.serial.form
