from typing import Any

from django import forms
from django.conf import settings
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, Role, User
from approval.models import ClauseSignature, Comment, Document, Entry, Outcome, Project, Revision
from calculations.fields import fields_for, take_stated
from calculations.models import Run
from infrastructure.middleware import too_large
from infrastructure.pages import Day, Prose
from rulebooks.books import Book
from rulebooks.procedure import Clause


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
            choices=list(book.features.items()),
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


class TeamForm(forms.Form):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        staff = User.objects.filter(organisation__kind=Organisation.Kind.SOCIETY)
        for role in (Role.REVIEWER, Role.SURVEYOR):
            holders = [person.pk for person in staff if person.has_role(role)]
            self.fields[role.value] = forms.ModelChoiceField(
                staff.filter(pk__in=holders), initial=holders[0] if len(holders) == 1 else None
            )


class ShareForm(forms.Form):
    username = forms.CharField(
        label=_("Owner's username"),
        help_text=_("The owner's people can then follow the project, but change nothing."),
        max_length=150,
    )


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


class SubmissionForm(forms.Form):
    amend = forms.BooleanField(
        label=_("Amend the application to match this calculation"), required=False
    )

    def __init__(self, runs: QuerySet[Run], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["run"] = forms.ModelChoiceField(runs, widget=forms.HiddenInput)


class ConfirmationForm(forms.Form):
    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        revisions = Revision.objects.filter(document__project=project).in_force()
        field = forms.ModelMultipleChoiceField(
            revisions.select_related("document").order_by("document__number"),
            label=_("The calculation matches these revisions"),
            help_text=_("A newer revision of any of them reopens it."),
            widget=forms.CheckboxSelectMultiple,
        )
        field.label_from_instance = lambda r: f"{r}: {r.document.title}"  # type: ignore[method-assign,assignment]
        self.fields["revisions"] = field


class ClausesForm(forms.Form):
    conclusion = forms.ChoiceField(choices=ClauseSignature.Conclusion.choices)
    remark = Prose(
        help_text=_("Needed for a referred clause, and for one that does not apply."),
        required=False,
    )

    def __init__(self, clauses: list[Clause], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["clauses"] = forms.MultipleChoiceField(
            choices=[(clause.clause, clause.subject) for clause in clauses],
            error_messages={"required": _("Tick the clauses that you sign for.")},
        )
