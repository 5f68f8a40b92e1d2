from typing import Any

from django import template

from approval.models import Revision
from approval.models.assignments import Assignment

register = template.Library()


@register.inclusion_tag("approval/_review_due.html", takes_context=True)
def review_due(context: template.Context, revision: Revision) -> dict[str, Any]:
    """Who has a revision that is under review, and when the answer is due."""
    review = Assignment.objects.open().with_assignee().filter(revision=revision).first()
    return {"review": review, "may": context["may"], "society": context["society"]}
