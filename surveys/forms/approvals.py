from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation
from calculations.wording import worded
from infrastructure.pages import Day, Prose
from rulebooks import books
from surveys import approvals
from surveys.models import YardApproval
from surveys.models.approvals import kind_in_words


class ApprovalForm(forms.Form):
    yard = forms.ModelChoiceField(
        Organisation.objects.filter(kind=Organisation.Kind.YARD), label=_("Yard")
    )
    kind = forms.ChoiceField()
    name = forms.CharField(
        label=_("Name"),
        max_length=200,
        help_text=_("The shop, or the maker and product. A renewal repeats it."),
    )
    reference = forms.CharField(label=_("Certificate number"), max_length=100, required=False)
    valid_from = Day(
        label=_("Valid from"),
        help_text=_("It counts for work that was inspected from this day on."),
    )
    valid_until = Day(label=_("Valid until"))
    remark = Prose(label=_("Remark"), required=False)

    def __init__(self, rulebook: str = "", **kwargs: Any) -> None:
        """With a `rulebook`, it offers only what that book wants approved."""
        super().__init__(**kwargs)
        self.fields["kind"] = forms.ChoiceField(
            label=_("What is approved"),
            choices=[
                (
                    worded(book.title),
                    [
                        (f"{book.id}:{key}", kind_in_words(kind.title))
                        for key, kind in kinds.items()
                    ],
                )
                for book in books.installed().values()
                if rulebook in ("", book.id) and (kinds := approvals.kinds_of_book(book.id))
            ],
        )

    def clean(self) -> dict[str, Any]:
        rulebook, _colon, kind = self.cleaned_data.get("kind", "").partition(":")
        return self.cleaned_data | {"rulebook": rulebook, "kind": kind}


class WithdrawalForm(forms.Form):
    effective = Day(
        label=_("First day not covered"),
        help_text=_("A day in the past also takes it from the boats built since."),
    )
    reason = Prose(label=_("Reason"))


class _Approvals(forms.ModelMultipleChoiceField[YardApproval]):
    def label_from_instance(self, approval: YardApproval) -> str:
        return f"{approval.label}: {approval.name}"


class RelianceForm(forms.Form):
    def __init__(self, position: approvals.Position, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        usable = [each.pk for need in position.needs.values() for each in need.approvals]
        self.fields["approvals"] = _Approvals(
            YardApproval.objects.filter(pk__in=usable),
            label=_("Used for this boat"),
            widget=forms.CheckboxSelectMultiple,
        )


class InsteadForm(forms.Form):
    remark = Prose(label=_("What you inspected or saw tested for this boat"))
