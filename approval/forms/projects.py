from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role, User
from approval import schemes
from calculations.fields import fields_for, take_stated
from calculations.wording import worded
from infrastructure.pages import Day, Prose
from infrastructure.templatetags.interface import words
from rulebooks.books import Book
from rulebooks.inputs import Vessel
from rulebooks.procedure import Scheme

NAMES = {
    "vessel": _("Vessel's name"),
    "type": _("Type designation"),
    "lot": _("Name of the unit or lot"),
    "yard": _("Name of the premises"),
}


class Lines(Prose):
    """One value a line."""

    def clean(self, value: Any) -> list[str]:
        return [line.strip() for line in super().clean(value).splitlines() if line.strip()]


class ParticularsForm(forms.Form):
    """It asks only what the scheme's subject has."""

    def __init__(self, book: Book, scheme: Scheme, yard: Organisation, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.model = Vessel if scheme.subject == "lot" else book.particulars_for(scheme)
        self.fields = fields_for(self.model) | self.fields
        self.fields["name"].label = NAMES[scheme.subject]
        owner = _("Owner of the design") if scheme.subject == "type" else _("Owner")
        self.fields["owner_name"] = forms.CharField(label=owner, max_length=200)
        if scheme.subject == "vessel":
            self.fields["hull_number"] = forms.CharField(
                label=_("Yard's hull number"), max_length=40, required=False
            )
        if scheme.is_calculated:
            self.fields["features"] = forms.MultipleChoiceField(
                label=_("What the vessel has"),
                help_text=_("Each brings further documents or clauses."),
                choices=[
                    (key, worded(title))
                    for key, title in book.features.items()
                    if key not in book.implied_features
                ],
                widget=forms.CheckboxSelectMultiple,
                required=False,
            )
        if scheme.rests_on:
            held = schemes.candidates(book, scheme, yard)
            listed = _("Yours are listed. Nothing is issued unless its certificate is valid.")
            lacking = _("You have none. Apply under that scheme: nothing is issued without it.")
            self.fields["rests_on"] = forms.ModelMultipleChoiceField(
                held,
                label=worded(schemes.basis_title(book, scheme)),
                help_text=listed if held.exists() else lacking,
                widget=forms.CheckboxSelectMultiple,
                required=False,
            )
        self.order_fields(
            ["name", "rests_on"] if scheme.subject == "lot" else [*self.model.model_fields]
        )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            self.cleaned_data["particulars"] = take_stated(self.model, self.cleaned_data)
            if "rests_on" in self.cleaned_data:
                self.cleaned_data["rests_on"] = list(self.cleaned_data["rests_on"])
        return self.cleaned_data


class ApplicationForm(ParticularsForm):
    def __init__(self, book: Book, scheme: Scheme, yard: Organisation, **kwargs: Any) -> None:
        super().__init__(book, scheme, yard, **kwargs)
        if scheme.subject == "lot":
            self.fields["units"] = Lines(
                label=_("Production numbers"),
                help_text=_("One a line, as marked on each unit. They cannot be changed later."),
            )
        self.fields["order_date"] = Day(
            label=_("Order date"), help_text=_("It fixes the edition of the rules.")
        )
        self.fields["scheme"] = forms.ChoiceField(
            widget=forms.HiddenInput,
            choices=[(each.key, each.key) for each in schemes.alike(book, scheme)],
            initial=scheme.key,
        )


def holders_of(role: Role) -> QuerySet[User]:
    staff = User.objects.filter(organisation__kind=Organisation.Kind.SOCIETY)
    return staff.filter(pk__in=[person.pk for person in staff if person.has_role(role)])


class TeamForm(forms.Form):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        for role in (Role.REVIEWER, Role.SURVEYOR):
            holders = holders_of(role)
            self.fields[role.value] = forms.ModelChoiceField(
                holders,
                label=words(role.value),
                initial=holders[0].pk if len(holders) == 1 else None,
            )


class ShareForm(forms.Form):
    username = forms.CharField(
        label=_("Owner's username"),
        help_text=_("The owner's people can then follow the project, but change nothing."),
        max_length=150,
    )
