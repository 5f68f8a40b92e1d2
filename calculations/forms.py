from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from calculations.fields import fields_for, take_stated
from calculations.models import Material
from calculations.wording import worded
from infrastructure.pages import Prose
from rulebooks.books import Book
from rulebooks.designs import MAX_BYTES
from rulebooks.inputs import AnyMember
from rulebooks.readings import Reading


class VesselForm(forms.Form):
    """The principal dimensions, and whatever else the book cannot do without."""

    def __init__(self, book: Book, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.book = book
        self.fields = {
            name: field
            for name, field in fields_for(book.vessel).items()
            if field.required or name in book.particulars.model_fields
        }
        self.fields["name"].label = _("Vessel's name")

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        given = dict.fromkeys(self.book.vessel.model_fields) | self.cleaned_data
        return {"vessel": take_stated(self.book.vessel, given)}


class FileForm(forms.Form):
    file = forms.FileField(
        label=_("File"),
        widget=forms.FileInput(
            {"data-max-bytes": MAX_BYTES, "data-too-large": _("A file is limited to 5 MB.")}
        ),
    )


class ImportForm(FileForm):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)


class PreviewForm(forms.Form):
    """Carries what was read from a spreadsheet until the user has looked at it."""

    content = forms.JSONField(widget=forms.HiddenInput)
    version = forms.IntegerField(widget=forms.HiddenInput)


class CopyForm(forms.Form):
    name = forms.CharField(label=_("Name of the sister ship"), max_length=120)


class MaterialForm(forms.Form):
    def __init__(self, model: type[AnyMember], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.model = model
        self.fields = fields_for(model)

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        return {"fields": take_stated(self.model, self.cleaned_data)}


class MaterialChoiceForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput, required=False)

    def __init__(self, library: QuerySet[Material], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["materials"] = forms.ModelMultipleChoiceField(
            library, error_messages={"required": _("Tick the materials to copy.")}
        )


class AdoptionForm(forms.Form):
    option = forms.ChoiceField()
    reason = Prose(label=_("Reason"), help_text=_("Everyone who signs in can read it."))

    def __init__(self, reading: Reading, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["option"] = forms.ChoiceField(
            label=_("Reading"),
            choices=[
                *((option.key, worded(option.label)) for option in reading.options),
                ("", _("Neither: check against both")),
            ],
            widget=forms.RadioSelect,
            required=False,
        )
