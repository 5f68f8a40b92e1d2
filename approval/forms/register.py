from typing import Any

from django import forms
from django.conf import settings
from django.core import signing
from django.utils.translation import gettext_lazy as _

from approval import citations, uploads
from approval.drawing_lists import Listed
from approval.models import Discipline, Entry, Project, Revision
from calculations.wording import worded
from infrastructure.errors import Refused
from infrastructure.middleware import too_large
from infrastructure.pages import Prose


class DisciplineField(forms.TypedChoiceField):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(
            choices=Discipline.choices, required=False, empty_value=Discipline.HULL, **kwargs
        )


class EntryForm(forms.Form):
    title = forms.CharField(label=_("Title"), max_length=200)
    purpose = forms.ChoiceField(label=_("Purpose"), choices=Entry.Purpose.choices)
    discipline = DisciplineField(label=_("Discipline"))

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        milestones = [
            (milestone.key, worded(milestone.title)) for milestone in project.scheme.milestones
        ]
        self.fields["due_before"] = forms.ChoiceField(
            label=_("Due before"), choices=[*milestones, ("", _("Certificate"))], required=False
        )


class _UploadForm(forms.Form):
    label = forms.CharField(label=_("Revision"), max_length=20, initial="A")

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["file"] = forms.FileField(
            label=_("File"),
            help_text=uploads.limits(),
            allow_empty_file=True,
            widget=forms.FileInput(
                {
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
        self.order_fields(["file", "number", "title", "label", "note", "entries"])


class DrawingForm(_UploadForm):
    number = forms.CharField(label=_("Drawing number"), max_length=60)
    title = forms.CharField(label=_("Title"), max_length=200)
    discipline = DisciplineField(
        label=_("Discipline"), help_text=_("Used if it covers no entry, and gets its own.")
    )


class RevisionForm(_UploadForm):
    note = Prose(label=_("What has changed"), required=False)


class CitationForm(forms.Form):
    revisions = forms.ModelMultipleChoiceField(
        Revision.objects.none(), error_messages={"required": _("Tick one or more drawings.")}
    )
    note = Prose(label=_("How this ship differs from its sister"), required=False)

    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.citable = citations.citable(project)
        self.fields["revisions"].queryset = self.citable  # type: ignore[attr-defined]


class DrawingListForm(forms.Form):
    file = forms.FileField(
        label=_("Drawing list"), widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"})
    )


def seal(project: Project, drawings: list[Listed]) -> str:
    """A preview as a hidden field, so that what is added is just what was shown."""
    rows = [(d.number, d.title, [str(e.pk) for e in d.entries], d.discipline) for d in drawings]
    return signing.dumps(rows, salt=f"drawing list of {project.pk}", compress=True)


def unseal(project: Project, sealed: str) -> list[Listed]:
    try:
        rows = signing.loads(sealed, salt=f"drawing list of {project.pk}")
    except signing.BadSignature:
        raise Refused(str(_("This preview is not valid. Choose the file again."))) from None
    entries = {str(entry.pk): entry for entry in project.entries.all()}
    return [
        Listed(number, title, [entries[pk] for pk in covered], discipline)
        for number, title, covered, discipline in rows
    ]
