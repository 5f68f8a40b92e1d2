"""One catalogue for each app, each rule book, and the engine that the books share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import polib

from catalogues import prose
from catalogues.extraction import Message, in_file
from rulebooks import books, wording
from rulebooks.phrasebook import GAP

ROOT = Path(__file__).resolve().parent.parent
# Each language's plural forms, as gettext writes them.
PLURALS = {"id": "nplurals=1; plural=0;"}
# What belongs to an app besides its package and its folder of templates.
APPS = {
    "infrastructure": ["templates/*.html", "templates/forms/*", "static/js/keelmark.js"],
    "accounts": [],
    "calculations": ["static/js/workbench/*.js"],
    "approval": ["static/js/viewer/*.js", "static/js/transmit.js"],
    "surveys": ["static/js/field/*.js"],
    "certificates": [],
    "keelmark": [],
}
ENGINE = "rulebooks"
# These refuse files in the engine's manner: in English, which a page translates.
_READERS = ["calculations/offsets.py", "calculations/schedules.py"]
# What these say is for programmers.
_UNSAID = {"notation.py", "quantities.py", "wording.py", "phrasebook.py"}
_PLACEHOLDER = re.compile(r"%(?:\(\w+\))?[.\d]*[sdgfr%]|\{\w*\}|</?\w[^>]*>")


@dataclass(frozen=True)
class Catalogue:
    area: str
    language: str

    @property
    def is_book(self) -> bool:
        return self.area not in APPS

    @property
    def path(self) -> Path:
        folder, name = (_folder(self.area), "book") if self.is_book else (self.area, "django")
        return ROOT / folder / "locale" / self.language / "LC_MESSAGES" / f"{name}.po"

    def messages(self) -> list[Message]:
        """What the source asks for today."""
        if self.area == ENGINE:
            return list(map(Message, _shared_words()))
        if self.is_book:
            texts = wording.fixed_words(books.installed()[self.area])
            texts += _written_in(_folder(self.area).rglob("*.py"))
            texts += prose.unwritten(_folder(self.area))
            return [Message(text) for text in dict.fromkeys(texts) if text not in _shared_words()]
        patterns = [f"{self.area}/**/*.py", f"templates/{self.area}/**/*.*", *APPS[self.area]]
        paths = [path for pattern in patterns for path in sorted(ROOT.glob(pattern))]
        found: dict[tuple[str, str], Message] = {}
        for message in (message for path in paths for message in in_file(path)):
            if message.plural or message[:2] not in found:
                found[message[:2]] = message
        return list(found.values())

    def fault(self, message: Message, translation: str) -> str:
        return (book_fault if self.is_book else fault)(message, translation)

    def read(self) -> dict[Message, str]:
        return translated_in(polib.pofile(self.path)) if self.path.exists() else {}

    def write(self, translations: dict[Message, str]) -> None:
        """Save it, sorted and without line numbers so that it merges well, and compile it."""
        po = polib.POFile(wrapwidth=0)
        po.header = "Translated by a language model, and not reviewed by a translator."
        po.metadata = {
            "Language": self.language,
            "MIME-Version": "1.0",
            "Content-Type": "text/plain; charset=UTF-8",
            "Content-Transfer-Encoding": "8bit",
            "Plural-Forms": PLURALS[self.language],
        }
        for (text, context, plural), translation in sorted(translations.items()):
            entry = polib.POEntry(msgid=text, msgctxt=context or None, msgid_plural=plural)
            if plural:
                entry.msgstr_plural = {0: translation}
            else:
                entry.msgstr = translation
            po.append(entry)
        self.path.parent.mkdir(parents=True, exist_ok=True)
        po.save(self.path)
        po.save_as_mofile(self.path.with_suffix(".mo"))


def every() -> list[Catalogue]:
    areas = (*APPS, ENGINE, *wording.packages())
    return [Catalogue(area, code) for code in PLURALS for area in areas]


def translated_in(entries: polib.POFile | polib.MOFile) -> dict[Message, str]:
    found = {
        Message(entry.msgid, entry.msgctxt or "", entry.msgid_plural or ""): (
            entry.msgstr or entry.msgstr_plural.get(0, "")
        )
        for entry in entries
    }
    return {message: text for message, text in found.items() if text}


def fault(message: Message, translation: str) -> str:
    """Why a translation will not do, if it will not."""
    source = message.plural or message.text
    if not translation:
        return "is not translated"
    if sorted(_PLACEHOLDER.findall(source)) != sorted(_PLACEHOLDER.findall(translation)):
        return "has other placeholders or tags in its translation"
    # A template does not escape its own words, and some stand in attributes.
    if any(translation.count(mark) > source.count(mark) for mark in '"<'):
        return 'has a " or < that its English lacks'
    return ""


def book_fault(message: Message, translation: str) -> str:
    """As `fault`, for a book's words, which may have gaps and must keep their figures."""
    if not translation:
        return "is not translated"
    gaps = GAP.findall(translation)
    if {name for name, _ in gaps} != {name for name, _ in GAP.findall(message.text)}:
        return "has other gaps in its translation"
    if not all(kind for _, kind in gaps) or "{" in GAP.sub("", translation):
        return "must mark each gap as {gap:figures}, or as label, words, key or typed"
    if _digits(message.text) != _digits(translation):
        return "has other figures in its translation"
    return ""


def _digits(text: str) -> list[str]:
    return sorted(re.findall(r"\d+", re.sub(r"^field:\w+", "", GAP.sub("", text))))


def _folder(area: str) -> Path:
    return ROOT.joinpath(*wording.packages().get(area, area).split("."))


def _written_in(paths: Iterable[Path]) -> list[str]:
    return [text for path in sorted(paths) for text in prose.in_source(path)]


@cache
def _shared_words() -> dict[str, None]:
    of_books = [_folder(book) for book in wording.packages()]
    paths = [path for path in _folder(ENGINE).rglob("*.py") if path.name not in _UNSAID]
    shared = [path for path in paths if not any(map(path.is_relative_to, of_books))]
    said = _written_in([*shared, *(ROOT / path for path in _READERS)])
    return dict.fromkeys([*said, *prose.unwritten(_folder(ENGINE))])
