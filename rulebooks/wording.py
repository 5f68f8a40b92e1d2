"""A book's words, and their translations. Runs are stored in English; this is for display.

A book keeps its catalogue in its package, as `locale/LANGUAGE/LC_MESSAGES/book.mo`, and so does
the engine.
"""

import re
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from gettext import GNUTranslations
from importlib.metadata import entry_points
from importlib.resources import files

from rulebooks.books import Book
from rulebooks.fields import label_of
from rulebooks.forms import describe, summary
from rulebooks.inputs import Input
from rulebooks.phrasebook import Phrasebook

_ABBREVIATIONS = {"frp", "grp", "hdpe", "iso", "ldpe", "mdpe", "naca", "ptfe", "pvc", "xl"}
_PROPER = {"african", "american", "poisson"}
_SPELLINGS = {
    "co2": "CO₂",
    "cut out": "cut-out",
    "layup": "lay-up",
    "maidens": "Maiden's",
    "non effective": "non-effective",
    "oil fired": "oil-fired",
    "push up": "push-up",
    "quasi static": "quasi-static",
    "self acting": "self-acting",
    "semi spade": "semi-spade",
    "two deck": "two-deck",
    "wheelhouse chartroom": "wheelhouse or chartroom",
    **{word: word.upper() for word in _ABBREVIATIONS},
    **{word: word.capitalize() for word in _PROPER},
}
_MISSPELT = re.compile(rf"\b(?:{'|'.join(_SPELLINGS)})\b")
# The fields of a book's parts that hold words for people, and those that hold keys shown as words.
_PROSE = {"title", "subject", "label", "note", "group", "rests_on", "sampling", "extent"}
_KEYS = {"discipline", "purpose"}


def spelt(key: object) -> str:
    """A kind or a choice as people write it. Capitals, as in category III, are kept."""
    text = _MISSPELT.sub(lambda found: _SPELLINGS[found[0]], str(key).replace("_", " "))
    return text[:1].upper() + text[1:]


def packages() -> dict[str, str]:
    """Each installed book's package, by the book's id."""
    return {point.name: point.module for point in entry_points(group="keelmark.rulebooks")}


@cache
def translations(language: str) -> dict[str, str]:
    """The words of every installed book in that language, by their English."""
    found: dict[str, str] = {}
    for package in (__package__, *sorted(packages().values())):
        path = files(package) / "locale" / language / "LC_MESSAGES" / "book.mo"
        if path.is_file():
            with path.open("rb") as file:
                found = GNUTranslations(file)._catalog | found  # type: ignore[attr-defined]
    found.pop("", None)
    return found


@cache
def phrasebook(language: str, decimal_mark: str) -> Phrasebook:
    return Phrasebook(translations(language), decimal_mark)


def fixed_words(book: Book) -> list[str]:
    """The words that a book declares. Those that its checks write are found in its source."""
    models = [book.particulars, book.vessel, *book.members]
    models += [scheme.yard_particulars for scheme in book.schemes]
    words = [book.title, *book.features.values(), *map(spelt, book.kinds)]
    words += [text for model in models for text in _of_model(model)]
    words += [label_of(name) for scheme in book.schemes for name in scheme.yardstick.fields]
    words += _of_part((book.schemes, book.readings, book.clauses))
    return list(dict.fromkeys(text for text in words if any(map(str.isalpha, text))))


def _of_model(model: type[Input]) -> Iterator[str]:
    yield summary(model)
    for spec in describe(model):
        yield from (spec.label, label_of(spec.name), spec.description, *map(spelt, spec.choices))


def _of_part(part: object) -> Iterator[str]:
    if isinstance(part, tuple):
        for each in part:
            yield from _of_part(each)
    elif isinstance(part, type):
        if issubclass(part, Input):
            yield from _of_model(part)
    elif is_dataclass(part):
        for field in fields(part):
            value = getattr(part, field.name)
            if not isinstance(value, str):
                yield from _of_part(value)
            elif field.name in _PROSE:
                yield value
            elif field.name in _KEYS:
                yield spelt(value)
