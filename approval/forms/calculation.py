from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from approval.models import ClauseSignature, OpenResult, Project, Revision
from calculations.fields import Number
from calculations.models import Run
from infrastructure.pages import Prose
from rulebooks.procedure import Clause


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


class FigureForm(forms.Form):
    required = Number()
    source = Prose(
        label=_("Source"), help_text=_("The publication, edition and table, or the calculation.")
    )

    def __init__(self, result: OpenResult, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        label = _("Least allowed") if result.limit == "minimum" else _("Most allowed")
        self.fields["required"].label = f"{label} ({result.unit})" if result.unit else label


class FailedCheckForm(forms.Form):
    def __init__(self, project: Project, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        revisions = Revision.objects.filter(document__project=project).newest()
        self.fields["revision"] = forms.ModelChoiceField(
            revisions.select_related("document"), label=_("On the drawing"), required=False
        )


class ClausesForm(forms.Form):
    conclusion = forms.ChoiceField(
        label=_("Conclusion"), choices=ClauseSignature.Conclusion.choices
    )
    remark = Prose(
        label=_("Remark"),
        help_text=_("Needed for a referred clause, and for one that does not apply."),
        required=False,
    )

    def __init__(self, clauses: list[Clause], **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields["clauses"] = forms.MultipleChoiceField(
            choices=[(clause.clause, clause.subject) for clause in clauses],
            error_messages={"required": _("Tick the clauses that you sign for.")},
        )
