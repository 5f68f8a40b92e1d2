"""Text as words that compare equal whatever their case or accents, on any database."""

import re
import unicodedata
from dataclasses import dataclass

# Letters and digits. A decimal point stays, so that 12.5 is not found in "5 of 12".
WORD = re.compile(r"[^\W_]+(?:(?<=\d)\.(?=\d)[^\W_]+)*")
MAX_WORD_LENGTH = 40
BEFORE, AFTER = 60, 160


@dataclass(frozen=True)
class Piece:
    text: str
    is_match: bool = False


def words_of(text: str) -> list[str]:
    """The distinct words, folded, in their order."""
    spelt = dict.fromkeys(WORD.findall(unicodedata.normalize("NFKC", text)))
    return list(dict.fromkeys(filter(None, map(_fold, spelt))))


def is_prefix(term: str) -> bool:
    """Whether a term finds the words that begin with it. One character would find too many."""
    return len(term) > 1


def stretch(text: str, terms: list[str]) -> str:
    """The whole words around the first match."""
    text = " ".join(unicodedata.normalize("NFKC", text).split())
    first = next((word.start() for word in WORD.finditer(text) if _matches(word[0], terms)), 0)
    start = text.find(" ", first - BEFORE, first) + 1 or first if first > BEFORE else 0
    end = first + AFTER
    shown = text[start:end]
    if end < len(text):
        shown = f"{shown.rpartition(' ')[0] or shown} …"
    return f"… {shown}" if start else shown


def snippet(text: str, terms: list[str]) -> list[Piece]:
    """That stretch, with each match as a piece of its own."""
    shown, pieces, done = stretch(text, terms), [], 0
    for word in WORD.finditer(shown):
        if _matches(word[0], terms):
            pieces += [Piece(shown[done : word.start()]), Piece(word[0], is_match=True)]
            done = word.end()
    return [piece for piece in (*pieces, Piece(shown[done:])) if piece.text]


def _matches(word: str, terms: list[str]) -> bool:
    folded = _fold(word)
    return any(folded.startswith(term) if is_prefix(term) else folded == term for term in terms)


def _fold(word: str) -> str:
    if word.isascii():
        return word.lower()[:MAX_WORD_LENGTH]
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(c for c in letters if c.isalnum() or c == ".")[:MAX_WORD_LENGTH]
