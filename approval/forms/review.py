from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from approval.models import Comment, Document, Outcome
from infrastructure.pages import Day, Prose


class DecisionForm(forms.Form):
    outcome = forms.ChoiceField()
    remark = Prose(required=False)

    def __init__(self, document: Document, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        choices = Outcome.choices if document.is_for_reference else Outcome.choices[:-1]
        self.fields["outcome"] = forms.ChoiceField(choices=choices, widget=forms.RadioSelect)


class CommentForm(forms.Form):
    text = Prose(label=_("Comment"))
    clause = forms.CharField(max_length=40, required=False)
    kind = forms.ChoiceField(
        label=_("To be closed"),
        choices=[
            (Comment.Kind.DESIGN, _("On the drawing, by the reviewer")),
            (Comment.Kind.SITE, _("On site, by the surveyor")),
        ],
    )


class ReplyForm(forms.Form):
    text = Prose(label=_("Reply"))


class CloseForm(forms.Form):
    text = Prose(label=_("Closing remark"), required=False)


class ConditionForm(forms.Form):
    condition = Prose(help_text=_("As the certificate will print it."), max_length=1000)
    due = Day(label=_("To be met by"))
