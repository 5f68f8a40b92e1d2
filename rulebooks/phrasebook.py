"""Translates a sentence that was composed in English, by finding the pattern that it came from.

A pattern is an f-string of the source, such as "is outside {title}, at {at}". Its translation says
what each gap holds:

    {at:figures}    numbers, units and symbols, which take the language's decimal mark
    {part:label}    a fixed text of the catalogue, or a choice
    {title:words}   any English that can be translated in turn
    {field:key}     one word that stays as it is, such as a field's key or a clause
    {name:typed}    any text that stays as it is, such as a member's name

A pattern fits only if each of its gaps holds what it should.
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

GAP = re.compile(r"\{(\w+)(?::(figures|label|words|key|typed))?\}")
# What parts a phrase from the sentence around it.
EDGES = " ,;"

# Each is well beyond what any text of ours needs.
_LONGEST, _MOST_STEPS, _DEEPEST = 6000, 5000, 50

_QUOTED = r"""(?<!\w)(?:'[^']*'|"[^"]*"|“[^”]*”)(?!\w)"""
_WORD = re.compile(r"(?<![\w/·])(?:[A-Za-z][a-z]{2,}|to|of|at|in|on|or|is|by|no)(?![\w/(])")
_SYMBOLS = {"bar", "min", "max", "nan", "inf", "True", "False"}
_NUMBER = re.compile(
    rf"{_QUOTED}|(?<![\w.])(\d+(?:,\d{{3}})*(?:\.\d+)?)(?!\d|\.\w)|(?<=\d), (?=\d)"
)
_SENTENCE_END = re.compile(r"(?<=[.?]) ")
_STOP = re.compile(r"(?<=[.?]) |; ")
_JOINT = re.compile(r"[,;:] |(?<=['\"]) ")


def has_words(text: str) -> bool:
    """Whether there is English in it, besides what it quotes."""
    return not _SYMBOLS.issuperset(_WORD.findall(re.sub(_QUOTED, "", text)))


class _Pattern(NamedTuple):
    # The text before the first gap, and then each gap's name and kind with the text after it.
    start: str
    gaps: list[tuple[str, str, str]]
    translation: str

    @classmethod
    def of(cls, english: str, translation: str) -> "_Pattern":
        start, *rest = GAP.split(english)
        kinds = dict(GAP.findall(translation))
        gaps = [(name, kinds[name], text) for name, text in zip(rest[::3], rest[2::3], strict=True)]
        return cls(start, gaps, translation)

    @property
    def texts(self) -> list[str]:
        return [self.start, *(text for _, _, text in self.gaps)]

    def filled(self, values: dict[str, str]) -> str:
        name, kind, _ = self.gaps[0]
        if kind == "label" and not self.start and not self.translation.startswith(f"{{{name}:"):
            # Its capital was the sentence's.
            values = values | {name: _cased_as("a", values[name])}
        return GAP.sub(lambda gap: values[gap[1]], self.translation)


class Phrasebook:
    def __init__(self, translations: Mapping[str, str], decimal_mark: str) -> None:
        self.fixed = {text: to for text, to in translations.items() if not GAP.search(text)}
        self.labels = {text.casefold(): to for text, to in self.fixed.items() if len(text) < 40}
        self.decimal_mark = decimal_mark
        patterns = [_Pattern.of(text, to) for text, to in translations.items() if GAP.search(text)]
        # The more that a pattern spells out, the surer it is to be the one.
        patterns.sort(key=lambda pattern: -len("".join(pattern.texts)))
        self.patterns = [(max(pattern.texts, key=len).casefold(), pattern) for pattern in patterns]
        self.whole = lru_cache(maxsize=8192)(self._whole)

    def translate(self, text: str) -> str:
        """A sentence that fits no pattern stays as it is, figures and all."""
        if (found := self.whole(text)) is not None:
            return found
        return " ".join(self.whole(each) or each for each in _SENTENCE_END.split(text))

    def _whole(self, text: str) -> str | None:
        """The translation, if every part of the text has one."""
        try:
            return _Search(self).whole(text) if len(text) <= _LONGEST else None
        except _Exhausted:
            return None


class _Exhausted(Exception):
    """A text that holds a user's words can be parted in countless ways."""


class _Search:
    def __init__(self, book: Phrasebook) -> None:
        self.book = book
        self._found: dict[str, str | None] = {}
        self._steps = self._depth = 0

    def whole(self, text: str) -> str | None:
        if text in self.book.fixed or re.fullmatch(_QUOTED, text):
            return self.book.fixed.get(text, text)
        if text and text not in self._found:
            self._depth += 1
            found = self._sentences(text) or self._phrase(text)
            # Only a pattern knows 2.5 the figure from 2.5 the clause.
            self._found[text] = found or (self._listed(text) if has_words(text) else text)
            self._depth -= 1
        return self._found.get(text, "")

    def _spend(self) -> None:
        self._steps += 1
        if self._steps > _MOST_STEPS or self._depth > _DEEPEST:
            raise _Exhausted

    def _sentences(self, text: str) -> str | None:
        """These are tried before the patterns, whose gaps would swallow a sentence."""
        for first, stop, rest in _cuts(text, _STOP):
            head = self._phrase(first)
            if head and (tail := self.whole(rest)) and (tail != rest or self._phrase(rest)):
                return head + stop + tail
        return None

    def _listed(self, text: str) -> str | None:
        for first, joint, rest in _cuts(text, _JOINT):
            head = self._phrase(first) or (None if has_words(first) else first)
            if head and (tail := self.whole(rest)):
                return head + joint + tail
        return None

    def _phrase(self, text: str) -> str | None:
        """Sentences are made from phrases with a capital and a stop, and phrases from labels."""
        self._spend()
        stops = [(text, ""), (text[:-1], ".")] if text.endswith(".") else [(text, "")]
        forms = stops + [(bare[:1].swapcase() + bare[1:], stop) for bare, stop in stops]
        for form, stop, found in self._readings(forms):
            return (found if form[0] == text[0] else _cased_as(text, found)) + stop
        return None

    def _readings(self, forms: list[tuple[str, str]]) -> Iterator[tuple[str, str, str]]:
        """Each form that can be translated, with its translation, the surest first."""
        yield from (
            (form, stop, self.book.fixed[form]) for form, stop in forms if form in self.book.fixed
        )
        folded = forms[0][0].casefold()
        for longest, pattern in self.book.patterns:
            if longest in folded:
                for form, stop in forms:
                    if form.startswith(pattern.start):
                        for values in self._fits(form[len(pattern.start) :], pattern.gaps):
                            yield form, stop, pattern.filled(values)

    def _fits(self, text: str, gaps: list[tuple[str, str, str]]) -> Iterator[dict[str, str]]:
        (name, kind, after), *others = gaps
        if not others:
            value = self._gap(text.removesuffix(after), kind) if text.endswith(after) else None
            if value is not None:
                yield {name: value}
            return
        end = -1
        while (end := text.find(after, end + 1)) >= 0:
            # Words are dear to try, so the rest must fit first.
            if kind == "words" or self._gap(text[:end], kind) is not None:
                for values in self._fits(text[end + len(after) :], others):
                    if (value := self._gap(text[:end], kind)) is not None:
                        yield {name: value} | values

    def _gap(self, text: str, kind: str) -> str | None:
        self._spend()
        match kind:
            case "figures":
                return None if has_words(text) else _NUMBER.sub(self._number, text)
            case "label":
                words = text.replace("_", " ")
                found = self.book.fixed.get(words) or self.book.fixed.get(
                    words[:1].swapcase() + words[1:]
                )
                found = found or self.book.labels.get(words.casefold())
                return found and _cased_as(text, found)
            case "words":
                bare = text.strip(EDGES)
                found = self.whole(bare) or self._gap(bare, "label") if bare else ""
                return None if found is None else text.replace(bare, found, 1)
            case "key":
                return None if not text or " " in text else text
        return text or None

    def _number(self, found: re.Match[str]) -> str:
        if self.book.decimal_mark == "." or found[0][0] in "'\"“":
            return found[0]
        if not found[1]:
            return "; "
        return (
            found[1].replace(",", "\N{NARROW NO-BREAK SPACE}").replace(".", self.book.decimal_mark)
        )


def _cuts(text: str, joint: re.Pattern[str]) -> Iterator[tuple[str, str, str]]:
    """Each way to part it at a joint that is not within quotes."""
    masked = re.sub(_QUOTED, lambda quoted: "'" * len(quoted[0]), text)
    for at in joint.finditer(masked):
        yield text[: at.start()], at[0], text[at.end() :]


def _cased_as(model: str, text: str) -> str:
    """An abbreviation keeps its capitals."""
    if model[0].isupper():
        return text[0].upper() + text[1:]
    return text[0].lower() + text[1:] if text[1:2].islower() else text
