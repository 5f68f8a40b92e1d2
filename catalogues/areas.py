"""One catalogue for each app and each rule book."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import polib

from catalogues.extraction import Message, in_checks, in_file
from rulebooks import books, wording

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
        if self.is_book:
            texts = wording.fixed_words(books.installed()[self.area])
            texts += [*_written_in(_folder(self.area)), *_shared_words()]
            return list(map(Message, dict.fromkeys(texts)))
        patterns = [f"{self.area}/**/*.py", f"templates/{self.area}/**/*.*", *APPS[self.area]]
        paths = [path for pattern in patterns for path in sorted(ROOT.glob(pattern))]
        found: dict[tuple[str, str], Message] = {}
        for message in (message for path in paths for message in in_file(path)):
            if message.plural or message[:2] not in found:
                found[message[:2]] = message
        return list(found.values())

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
    return [Catalogue(area, code) for code in PLURALS for area in (*APPS, *wording.packages())]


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


def _folder(book: str) -> Path:
    return ROOT.joinpath(*wording.packages()[book].split("."))


def _written_in(folder: Path) -> Iterator[str]:
    return (text for path in sorted(folder.rglob("*.py")) for text in in_checks(path))


@cache
def _shared_words() -> list[str]:
    of_books = [_folder(book) for book in wording.packages()]
    paths = sorted((ROOT / "rulebooks").rglob("*.py"))
    shared = [path for path in paths if not any(map(path.is_relative_to, of_books))]
    return [text for path in shared for text in in_checks(path)]
