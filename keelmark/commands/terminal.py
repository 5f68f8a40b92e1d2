"""Writing to a terminal or a pipe, whatever its encoding and however soon it closes."""

import os
import sys
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import TextIO

_PLAIN = str.maketrans(
    {"−": "-", "—": "-", "·": "*", "×": "*", "²": "2", "³": "3", "⁴": "4", "ℓ": "l"}
)


def say(lines: Iterable[str]) -> None:
    _write(sys.stdout, lines)


def complain(lines: Iterable[str]) -> None:
    _write(sys.stderr, lines)


def table(rows: Sequence[Sequence[str]], *, right: Collection[int] = ()) -> list[str]:
    """Rows as lines of aligned columns. `right` holds the positions of the columns of figures."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]

    def padded(at: int, text: str) -> str:
        gap = " " * (widths[at] - _width(text))
        return gap + text if at in right else text + gap

    return ["  ".join(padded(*cell) for cell in enumerate(row)).rstrip() for row in rows]


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    letters = [character for character in text if not unicodedata.combining(character)]
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in letters)


def _write(stream: TextIO | None, lines: Iterable[str]) -> None:
    if stream is None:
        return
    text = "".join(f"{line}\n" for line in lines)
    encoding = stream.encoding or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        text = text.translate(_PLAIN).encode(encoding, "backslashreplace").decode(encoding)
    try:
        stream.write(text)
        stream.flush()
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Python would flush again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
