from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.forms import ReasonForm
from accounts.models import Role
from approval.forms.projects import holders_of
from approval.models.assignments import ReviewPeriod
from approval.models.projects import Discipline
from infrastructure.pages import Day


class DisciplinesForm(forms.Form):
    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        reviewers = holders_of(Role.REVIEWER)
        for key, label in Discipline.choices:
            self.fields[key] = forms.ModelChoiceField(
                reviewers, label=label, required=False, empty_label=_("The project's reviewer")
            )


class ReassignmentForm(ReasonForm):
    due = Day(label=_("Due"), help_text=_("The yard sees this date."))

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        reviewers = holders_of(Role.REVIEWER)
        self.fields["assignee"] = forms.ModelChoiceField(reviewers, label=_("Reviewer"))
        self.order_fields(["assignee", "due", "reason"])


class ReviewPeriodForm(forms.Form):
    days = forms.IntegerField(
        label=_("Calendar days"), min_value=1, max_value=ReviewPeriod.MAX_DAYS
    )
