from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role, User
from calculations.fields import fields_for, take_stated
from infrastructure.pages import Day
from rulebooks.books import Book


class ParticularsForm(forms.Form):
    owner_name = forms.CharField(label=_("Owner"), max_length=200)
    hull_number = forms.CharField(label=_("Yard's hull number"), max_length=40, required=False)

    def __init__(self, book: Book, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.book = book
        self.fields = fields_for(book.particulars) | self.fields
        self.fields["name"].label = _("Vessel's name")
        self.fields["features"] = forms.MultipleChoiceField(
            label=_("What the vessel has"),
            help_text=_("Each brings further documents or clauses."),
            choices=[
                pair for pair in book.features.items() if pair[0] not in book.implied_features
            ],
            widget=forms.CheckboxSelectMultiple,
            required=False,
        )

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            self.cleaned_data["particulars"] = take_stated(self.book.particulars, self.cleaned_data)
        return self.cleaned_data


class ApplicationForm(ParticularsForm):
    order_date = Day(help_text=_("It fixes the edition of the rules."))
    scheme = forms.ChoiceField()

    def __init__(self, book: Book, **kwargs: Any) -> None:
        super().__init__(book, **kwargs)
        self.fields["scheme"] = forms.ChoiceField(choices=[(s.key, s.title) for s in book.schemes])


def holders_of(role: Role) -> QuerySet[User]:
    staff = User.objects.filter(organisation__kind=Organisation.Kind.SOCIETY)
    return staff.filter(pk__in=[person.pk for person in staff if person.has_role(role)])


class TeamForm(forms.Form):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        for role in (Role.REVIEWER, Role.SURVEYOR):
            holders = holders_of(role)
            self.fields[role.value] = forms.ModelChoiceField(
                holders, initial=holders[0].pk if len(holders) == 1 else None
            )


class ShareForm(forms.Form):
    username = forms.CharField(
        label=_("Owner's username"),
        help_text=_("The owner's people can then follow the project, but change nothing."),
        max_length=150,
    )
