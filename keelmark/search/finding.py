"""Finding passages, among those that a person may see."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.db.models import Count, F, Q, QuerySet, Window
from django.db.models.functions import RowNumber
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models import Comment, Project
from keelmark.models import Passage
from keelmark.search import fulltext
from keelmark.search.words import Piece, snippet, words_of

MAX_CHARACTERS = 200


@dataclass(frozen=True)
class Hit:
    passage: Passage
    pieces: list[Piece]

    @property
    def snippet(self) -> str:
        return "".join(piece.text for piece in self.pieces)


def find(query: str, *, by: User) -> QuerySet[Passage]:
    """Passages with every word of the query, the newest first. Drafts are found by nobody."""
    if len(query) > MAX_CHARACTERS:
        message = _("Search for at most %(limit)d characters.") % {"limit": MAX_CHARACTERS}
        raise ValidationError({"q": message})
    if not (terms := words_of(query)):
        return Passage.objects.none()
    drafts = Comment.objects.drafts().values("pk")
    found = Passage.objects.filter(fulltext.matching(terms)).exclude(comment__in=drafts)
    # By the plain key, PostgreSQL may walk through every passage in the hope of early matches.
    return found.filter(_in_sight(by)).order_by(-F("pk"))


def first_of_each_kind(found: QuerySet[Passage], few: int) -> tuple[list[int], dict[str, int]]:
    """The ids of the newest few of each kind, and how many each kind has, in one pass."""
    ranked = found.annotate(
        place=Window(RowNumber(), partition_by="kind", order_by="-pk"),
        count=Window(Count("*"), partition_by="kind"),
    )
    rows = ranked.filter(place__lte=few).order_by().values_list("pk", "kind", "count")
    return [id for id, _kind, _count in rows], {kind: count for _id, kind, count in rows}


def _in_sight(user: User) -> Q:
    """With a subquery here, PostgreSQL reads the index of words anew for each project."""
    visible = Project.objects.visible_to(user)
    if not visible.query.has_filters():
        return Q()
    return Q(project__in=list(visible.order_by().values_list("pk", flat=True)))


def hits(ids: Iterable[int], query: str) -> list[Hit]:
    """Load one page of what was found. Taking ids keeps the texts out of the database's sorting."""
    rows = Passage.objects.select_related("project", "document", "comment", "revision__document")
    terms = words_of(query)
    passages = rows.filter(pk__in=list(ids)).defer("words").order_by("-pk")
    return [Hit(passage, snippet(passage.text, terms)) for passage in passages]
