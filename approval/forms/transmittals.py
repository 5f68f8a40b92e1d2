from typing import Any

from django import forms
from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from approval import transmittals
from approval.forms.register import DisciplineField
from approval.matching import Proposal
from approval.models import Project, StagedFile
from infrastructure.pages import Prose


class StagedForm(forms.Form):
    """What the yard says that one staged file is."""

    document = forms.ChoiceField(label=gettext_lazy("Submit as"), required=False)
    revision = forms.CharField(label=gettext_lazy("Revision"), max_length=20)
    number = forms.CharField(label=gettext_lazy("Drawing number"), max_length=60, required=False)
    title = forms.CharField(label=gettext_lazy("Title"), max_length=200, required=False)
    entries = forms.MultipleChoiceField(widget=forms.CheckboxSelectMultiple, required=False)
    discipline = DisciplineField(label=gettext_lazy("Discipline, if it covers none of these"))

    def __init__(self, batch: "TransmittalForm", staged: StagedFile, proposed: Proposal) -> None:
        initial = {
            "document": str(proposed.document.pk) if proposed.document else "",
            "revision": proposed.label,
            "number": proposed.number,
            "title": proposed.title,
            "entries": [str(entry.pk) for entry in proposed.entries],
        }
        data = batch.data if str(staged.pk) in batch.shown else None
        super().__init__(data, prefix=str(staged.pk), initial=initial)
        self.batch, self.staged = batch, staged
        revisions = [(pk, _("Revision of %s") % d) for pk, d in batch.documents.items()]
        self.fields["document"].choices = [("", _("A new drawing")), *revisions]  # type: ignore[attr-defined]
        self.fields["entries"].choices = list(batch.entries.items())  # type: ignore[attr-defined]

    def clean(self) -> None:
        for name in () if self.cleaned_data.get("document") else ("number", "title"):
            if self.cleaned_data.get(name) == "":
                self.add_error(name, _("A new drawing needs this."))

    @property
    def covered(self) -> list[str]:
        return [str(e) for pk, e in self.batch.entries.items() if pk in self["entries"].value()]

    @property
    def caution(self) -> str:
        """A sign that the wrong file was picked."""
        document = self.batch.documents.get(self["document"].value())
        for earlier in reversed(document.revisions.all()) if document else []:
            if not earlier.is_withdrawn and earlier.file_id == self.staged.file_id:
                return _("This is the same file as %(revision)s.") % {"revision": earlier}
            if not earlier.is_withdrawn and earlier.label == self["revision"].value():
                return _("There is already a %(revision)s.") % {"revision": earlier}
        return ""

    def confirmed(self) -> Proposal:
        given = self.cleaned_data
        return Proposal(
            self.batch.documents.get(given["document"]),
            given["number"],
            given["title"],
            given["revision"],
            [self.batch.entries[pk] for pk in given["entries"]],
            given["discipline"],
        )


class TransmittalForm(forms.Form):
    """The note, and a form for each file. Only the files that the page showed are submitted."""

    note = Prose(label=gettext_lazy("Note to the reviewer"), required=False)

    def __init__(self, project: Project, data: Any = None) -> None:
        super().__init__(data)
        self.project = project
        self.shown: list[str] = data.getlist("staged") if data else []
        self.documents = {str(d.pk): d for d in project.documents.prefetch_related("revisions")}
        self.entries = {str(entry.pk): entry for entry in project.entries.all()}
        self.max_bytes = settings.MAX_UPLOAD_MB * 2**20

    def rows_for(self, files: list[StagedFile]) -> list[StagedForm]:
        proposals = transmittals.propose(self.project, files)
        return [StagedForm(self, staged, proposed) for staged, proposed in proposals.items()]

    def show_faults(self, rows: list[StagedForm], error: ValidationError) -> None:
        by_id: dict[str | None, forms.Form] = {row.prefix: row for row in rows}
        for name, messages in error.message_dict.items():
            by_id.get(name, self).add_error(None, ValidationError(messages))
