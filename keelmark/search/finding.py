"""Finding passages, among those that a person may see."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from django.core.exceptions import ValidationError
from django.db.models import F, QuerySet
from django.utils.translation import gettext as _

from accounts.models import User
from approval.models import Comment, Project
from keelmark.models import Passage
from keelmark.search import fulltext
from keelmark.search.words import Piece, snippet, stretch, words_of

MAX_CHARACTERS = 200
_SHOWN = (
    *("kind", "page", "text", "project__number", "project__name"),
    *("document__number", "document__title"),
    *("comment__project", "comment__number", "comment__status"),
    *("revision__label", "revision__document__number", "revision__document__title"),
)


@dataclass(frozen=True)
class Hit:
    passage: Passage
    terms: list[str]

    @property
    def pieces(self) -> list[Piece]:
        return snippet(self.passage.text, self.terms)

    @property
    def snippet(self) -> str:
        return stretch(self.passage.text, self.terms)


def find(query: str, *, by: User, kind: str = "") -> QuerySet[Passage]:
    """Passages with every word of the query, the newest first."""
    if not (terms := _terms(query)):
        return Passage.objects.none()
    matching = fulltext.matching(terms, _kinds(kind))
    # By the plain key, PostgreSQL may walk through every passage in the hope of early matches.
    return _visible_to(by).filter(matching).order_by(-F("pk"))


def first_of_each_kind(query: str, most: int, *, by: User, kind: str = "") -> dict[str, list[int]]:
    """The ids that `find` begins with, for each kind that has any, without finding the rest."""
    found = defaultdict(list)
    if (terms := _terms(query)) and not (visible := _visible_to(by)).query.is_empty():
        newest = fulltext.newest(visible, terms, _kinds(kind), most, is_everyones=by.is_society)
        for id, of_kind in sorted(newest, reverse=True):
            found[of_kind].append(id)
    return dict(found)


def _kinds(chosen: str) -> list[str]:
    return [chosen] if chosen else Passage.Kind.values


def _terms(query: str) -> list[str]:
    if len(query) > MAX_CHARACTERS:
        message = _("Search for at most %(limit)d characters.") % {"limit": MAX_CHARACTERS}
        raise ValidationError({"q": message})
    return words_of(query)


def _visible_to(user: User) -> QuerySet[Passage]:
    """Drafts are found by nobody."""
    passages = Passage.objects.exclude(comment__in=Comment.objects.drafts().values("pk"))
    projects = Project.objects.visible_to(user)
    if not projects.query.has_filters():
        return passages
    # With a subquery here, PostgreSQL reads the index of words anew for each project.
    ids = list(projects.order_by().values_list("pk", flat=True))
    return passages.filter(project__in=ids) if ids else passages.none()


def hits(ids: Iterable[int], query: str) -> list[Hit]:
    """Load one page of what was found. Taking ids keeps the texts out of the database's sorting."""
    rows = Passage.objects.select_related("project", "document", "comment", "revision__document")
    terms = words_of(query)
    passages = rows.filter(pk__in=list(ids)).only(*_SHOWN).order_by("-pk")
    return [Hit(passage, terms) for passage in passages]
