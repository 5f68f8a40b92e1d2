"""Guessing from a file's name which drawing it is. The yard confirms every guess."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from approval.models import Discipline, Document, Entry

Titled = TypeVar("Titled", Document, Entry)

_SUFFIX = re.compile(r"( - Copy)?( ?\(\d{1,2}\))?(\.(?=\d*[a-z])[a-z\d]{1,7})?$", re.I)
_DATE = re.compile(r"(?<![^\W_])20\d\d([-.]?)(0\d|1[0-2])\1[0-3]\d(?![^\W_])")
_LABEL = re.compile(
    r"[(\[]?(?<![^\W\d_])(?:r[eé]v(?:ision|isi)?|issue)[ ._-]*"
    r"([a-z]\d{0,2}|\d{1,3}[a-z]?|(?<=[ ._-])[a-z]{2})(?![^\W_])[)\]]?",
    re.I,
)
# Without the word, a label is a capital or R2 that stands alone at the end.
_BARE_LABEL = re.compile(r"(?:[_-]|(?<=\d) )(?:R(\d{1,2})|([A-Z]))$")
_NUMBER = re.compile(r"(?=[A-Z\d.-]*\d)[A-Z\d]+(?:[.-][A-Z\d]+|_(?=\d)[A-Z\d]+)*(?![^\W_])")
_EDGES = " _.,-–—"
_EMPTY_WORDS = {"a", "and", "drawing", "dwg", "for", "in", "of", "or", "the", "to", "with"}
_SHORT_FORMS = {"ga": "general arrangement"}


@dataclass(frozen=True)
class Proposal:
    """A revision of `document` or, with none, a new drawing that covers `entries`."""

    document: Document | None = None
    number: str = ""
    title: str = ""
    label: str = ""
    entries: Sequence[Entry] = ()
    # Of the entry that it gets if it covers none.
    discipline: str = Discipline.HULL


def propose(filename: str, documents: Sequence[Document], entries: Sequence[Entry]) -> Proposal:
    name = _SUFFIX.sub("", unicodedata.normalize("NFC", filename), count=1)
    label = ""
    if stated := _LABEL.search(name):
        label, name = stated[1].upper(), f"{name[: stated.start()]} {name[stated.end() :]}"
    document = _numbered(name, documents)
    name = _DATE.sub("", name).strip(_EDGES)
    if not label and (bare := _BARE_LABEL.search(name)):
        # The letter may be the end of the drawing's own number.
        is_number = document and _parts(document.number)[-2:] == _parts(name)[-2:]
        if not is_number:
            label, name = bare[1] or bare[2], name[: bare.start()]

    found = _NUMBER.match(name)
    number = found[0] if found and len(found[0]) > 2 else ""
    title = " ".join(name.removeprefix(number).replace("_", " ").strip(_EDGES).split())
    if not document and not number:
        document = _likest(title, documents, at_least=0.8)
    if document:
        return Proposal(document, label=label)
    entry = entry_for(title, entries)
    return Proposal(None, number[:60], title[:200], label, [entry] if entry else [])


def entry_for(title: str, entries: Sequence[Entry]) -> Entry | None:
    """None for a title such as "Systems", whose every word is in several entries."""
    entry, words = _likest(title, entries, at_least=0.5), _words(title)
    is_vague = sum(words <= _words(each.title) for each in entries) > 2
    return None if entry and is_vague and words != _words(entry.title) else entry


def _numbered(name: str, documents: Sequence[Document]) -> Document | None:
    """The drawing with the longest number in the name, however its parts are separated."""
    folded, found = _folded(_DATE.sub("#", name)), []
    for document in documents:
        parts = _parts(document.number)
        # Digits alone could be a frame or a size, unless they lead the name or end a number.
        start = r"(?:^|(?<=\d-))" if "".join(parts).isdecimal() else r"(?<![^\W_])"
        pattern = r"[\W_]*".join(rf"{part}(?!\d)" if part.isdecimal() else part for part in parts)
        if parts and re.search(rf"{start}{pattern}(?![^\W_]|[.-]\d)", folded):
            found.append(document)
    return max(found, key=lambda document: len(document.number), default=None)


def _likest(title: str, candidates: Sequence[Titled], *, at_least: float) -> Titled | None:
    """The one whose title shares the most words, and none if two are as like."""
    words = _words(title)
    if not words:
        return None
    scores = [
        2 * len(words & theirs) / (len(words) + len(theirs))
        for theirs in (_words(candidate.title) for candidate in candidates)
    ]
    best = max(scores, default=0)
    return candidates[scores.index(best)] if best >= at_least and scores.count(best) == 1 else None


def _words(title: str) -> set[str]:
    spelt_out = " ".join(_SHORT_FORMS.get(part, part) for part in _parts(title)).split()
    return {word.removesuffix("s") for word in spelt_out if word not in _EMPTY_WORDS}


def _parts(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", _folded(text))


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
