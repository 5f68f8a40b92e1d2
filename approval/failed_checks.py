"""A result that does not pass becomes a draft comment on the drawing that should show the mend."""

from collections.abc import Sequence

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from accounts.access import require
from accounts.models import User
from approval import calculation, clauses, comments
from approval.gates import lock_under_way
from approval.models import Comment, OpenResult, Project, Revision
from approval.wording import figures_in_words, reason_in_words, subject_in_words
from infrastructure.errors import Refused
from rulebooks.results import Verdict


@transaction.atomic
def comment_on(result: OpenResult, *, by: User, revision: Revision | None = None) -> Comment:
    require(by, "review", result.project)
    project = lock_under_way(result.project)
    if result.submission != calculation.current(project):
        raise Refused(_("A newer calculation has been submitted. Review that one."))
    if result.fingerprint in unsettled_comments(project, by):
        raise Refused(_("This result already has a comment."))
    choices = drawings(project)
    if not choices:
        raise Refused(_("A comment stands on a drawing, and the yard has submitted none."))
    if revision and revision not in choices:
        raise ValidationError({"revision": _("Choose the latest revision of one of its drawings.")})
    comment = comments.add(
        revision or likeliest(result, choices),
        _wording(result),
        by=by,
        clause=result.clause if comments.in_register(project, result.clause) else "",
        draft=True,
    )
    comment.result = result
    comment.save()
    return comment


def unsettled_comments(project: Project, user: User) -> dict[str, Comment]:
    """By the fingerprint of their result, which outlasts a new submission of the same values."""
    rows = project.comments.visible_to(user).filter(settled_at=None).select_related("result")
    return {c.result.fingerprint: c for c in rows.exclude(result=None) if c.result}


def drawings(project: Project) -> list[Revision]:
    newest = Revision.objects.filter(document__project=project).newest()
    rows = newest.select_related("document__project", "decision")
    return list(rows.prefetch_related("document__entries").order_by("document__number"))


def likeliest(result: OpenResult, choices: Sequence[Revision]) -> Revision:
    """A drawing that is read against the result's clause, and then one that is under review."""

    def fit(revision: Revision) -> tuple[bool, bool]:
        kinds = clauses.kinds_of(revision.document)
        return any(kind.concerns(result.clause) for kind in kinds), not revision.is_decided

    return max(choices, key=fit)


def _wording(result: OpenResult) -> str:
    findings: dict[str, str] = {
        Verdict.FAIL: _("%(subject)s does not meet %(clause)s."),
        Verdict.MISSING: _("%(subject)s cannot be checked against %(clause)s."),
        Verdict.REFERRED: _("%(subject)s needs the society's judgement under %(clause)s."),
    }
    finding = findings[result.verdict] % {
        "subject": subject_in_words(result.subject),
        "clause": result.clause,
    }
    figures = f"{capfirst(figures_in_words(result.figures))}." if result.figures else ""
    return " ".join(filter(None, (finding, figures, reason_in_words(result.reason))))
