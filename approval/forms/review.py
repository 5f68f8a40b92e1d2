from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext_lazy as _

from approval.models import Comment, Document, Outcome, Project, Revision
from approval.models.comments import Pin
from infrastructure.middleware import too_large
from infrastructure.pages import Day, Prose


class DecisionForm(forms.Form):
    outcome = forms.ChoiceField()
    remark = Prose(label=_("Remark"), required=False)

    def __init__(self, document: Document, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        choices = Outcome.choices if document.is_for_reference else Outcome.choices[:-1]
        self.fields["outcome"] = forms.ChoiceField(
            label=_("Outcome"), choices=choices, widget=forms.RadioSelect
        )


class SeveralDecisionsForm(forms.Form):
    outcome = forms.ChoiceField(
        label=_("Outcome"), choices=Outcome.choices, widget=forms.RadioSelect
    )
    remark = Prose(label=_("Remark"), required=False, help_text=_("It is given to each drawing."))

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        # Not only those pending: one that a colleague has just decided gets an answer of its own.
        self.fields["revisions"] = forms.ModelMultipleChoiceField(
            Revision.objects.filter(document__project=project).order_by("document__number"),
            error_messages={"required": _("Tick the drawings that you decide on.")},
        )


class _SeveralFilesInput(forms.FileInput):
    allow_multiple_selected = True


class AttachmentsField(forms.FileField):
    def __init__(self) -> None:
        limits = {"data-max-bytes": settings.MAX_UPLOAD_MB * 2**20, "data-too-large": too_large()}
        super().__init__(label=_("Attachments"), required=False, widget=_SeveralFilesInput(limits))

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(upload) for upload in data or ()]


class PinField(forms.CharField):
    """The viewer fills it with a Pin's numbers."""

    widget = forms.HiddenInput

    def prepare_value(self, value: Any) -> Any:
        return ",".join(map(str, value)) if isinstance(value, Pin) else value

    def clean(self, value: Any) -> Pin | None:
        if not value:
            return None
        try:
            page, *fractions = value.split(",")
            return Pin(int(page), *map(float, fractions))
        except (TypeError, ValueError):
            raise ValidationError(_("Place the pin again.")) from None


class CommentForm(forms.Form):
    text = Prose(label=_("Comment"))
    clause = forms.CharField(
        label=_("Clause"),
        max_length=40,
        required=False,
        widget=forms.TextInput({"list": "register", "placeholder": _("Its number or subject")}),
    )
    kind = forms.ChoiceField(
        label=_("To be closed"),
        choices=[
            (Comment.Kind.DESIGN, _("On the drawing, by the reviewer")),
            (Comment.Kind.SITE, _("On site, by the surveyor")),
        ],
    )
    attachments = AttachmentsField()
    pin = PinField(required=False)


class DraftForm(CommentForm):
    def __init__(self, draft: Comment, **kwargs: Any) -> None:
        initial = {name: getattr(draft, name) for name in ("text", "clause", "kind", "pin")}
        super().__init__(initial=initial, **kwargs)
        if draft.own_attachments:
            self.fields["detach"] = forms.ModelMultipleChoiceField(
                draft.attachments.all(),
                label=_("Take away"),
                required=False,
                widget=forms.CheckboxSelectMultiple,
            )


class ReplyForm(forms.Form):
    text = Prose(label=_("Reply"))
    attachments = AttachmentsField()


class CloseForm(forms.Form):
    text = Prose(label=_("Closing remark"), required=False)
    attachments = AttachmentsField()


class ConditionForm(forms.Form):
    condition = Prose(
        label=_("Condition"), help_text=_("As the certificate will print it."), max_length=1000
    )
    due = Day(label=_("To be met by"))
