from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from approval.models import Entry, Project
from infrastructure.middleware import too_large
from infrastructure.pages import Prose


class EntryForm(forms.Form):
    title = forms.CharField(max_length=200)
    purpose = forms.ChoiceField(choices=Entry.Purpose.choices)

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        milestones = [(milestone.key, milestone.title) for milestone in project.scheme.milestones]
        self.fields["due_before"] = forms.ChoiceField(
            choices=[*milestones, ("", _("Certificate"))], required=False
        )


class _UploadForm(forms.Form):
    label = forms.CharField(label=_("Revision"), max_length=20, initial="A")

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        limits = {"mb": settings.MAX_UPLOAD_MB, "pages": settings.MAX_PAGES}
        self.fields["file"] = forms.FileField(
            label=_("PDF file"),
            help_text=_("Up to %(mb)d MB and %(pages)d pages.") % limits,
            widget=forms.FileInput(
                {
                    "accept": "application/pdf,.pdf",
                    "data-max-bytes": settings.MAX_UPLOAD_MB * 2**20,
                    "data-too-large": too_large(),
                }
            ),
        )
        self.fields["entries"] = forms.ModelMultipleChoiceField(
            project.entries.all(),
            label=_("Register entries that it covers"),
            widget=forms.CheckboxSelectMultiple,
            required=False,
        )
        self.order_fields(["file", "number", "title", "label", "note"])


class DrawingForm(_UploadForm):
    number = forms.CharField(label=_("Drawing number"), max_length=60)
    title = forms.CharField(max_length=200)


class RevisionForm(_UploadForm):
    note = Prose(label=_("What has changed"), required=False)
