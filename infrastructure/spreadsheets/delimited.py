"""CSV and its kin, in any usual encoding and with any usual separator."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import chain

from charset_normalizer import from_bytes

from infrastructure.phrases import gettext as _
from infrastructure.spreadsheets.cells import BadSpreadsheet, Line, line_of

SEPARATORS = ",;\t|"

# UTF-32 comes first, as its mark begins with that of UTF-16.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
_CODE_PAGES = [f"cp{page}" for page in (*range(1250, 1259), 874, 932, 936, 949, 950)]
# A few words in one of these are valid, and other words, in the rest.
_LOOKALIKES = {codecs.lookup(f"cp{page}").name for page in (932, 936, 949, 950)}
# A Western European word seldom has three accented letters together; other scripts always do.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]")
_DECLARATION = re.compile(r'"?sep=([^\r\n])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 64 * 1024
# Follows the last line. A quotation mark that is never closed swallows it.
_END = "\uffff"


def read_lines(content: bytes, likeness: Callable[[Iterator[Line]], int]) -> Iterator[Line]:
    """The file's lines, split at the separator that makes them most like the table expected."""
    text = _decode(content).rstrip("\x1a")
    if declared := _DECLARATION.match(text):
        if declared[1] not in SEPARATORS:
            raise BadSpreadsheet(_("Separate the cells with commas, semicolons or tabs."))
        return _split(text[declared.end() :], declared[1])

    def score(separator: str) -> int:
        try:
            return likeness(_split(text[:_SAMPLE], separator))
        except BadSpreadsheet:
            return 0

    return _split(text, max(SEPARATORS, key=score))


def _decode(content: bytes) -> str:
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        row = error.object.count(b"\n", 0, error.start) + 1
        raise BadSpreadsheet(
            _(
                "Row %(row)s has a character that cannot be read. Save the file as XLSX or "
                "CSV UTF-8."
            )
            % {"row": row}
        ) from None
    if "\0" in text:
        raise BadSpreadsheet(_("This is not a CSV or XLSX file."))
    return text


def _encoding(content: bytes) -> str:
    for marks, encoding in _MARKS:
        if content.startswith(marks):
            return encoding
    # Heads, digits and separators are ASCII, which UTF-16 pads with a zero byte.
    sample = content[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    if 0 in content:
        raise BadSpreadsheet(_("This is not a CSV or XLSX file."))
    # A few stray bytes among good characters are damage to UTF-8, not the sign of a code page.
    good = content.decode(errors="ignore")
    strays = len(content) - len(good.encode())
    accents = len(good) - len(good.encode("ascii", "ignore"))
    return "utf-8" if strays <= accents else _code_page(content)


def _code_page(content: bytes) -> str:
    # Code pages agree on digits and on ASCII heads, so a wrong guess can only misspell free text.
    if not _NOT_WESTERN.search(content):
        return "cp1252"
    words = [word for word in re.split(rb"[,;\t\r\n]", content[:_SAMPLE]) if not word.isascii()]
    guess = from_bytes(b" ".join(words), cp_isolation=_CODE_PAGES).best()
    if not (guess and words):
        return "cp1252"
    if codecs.lookup(guess.encoding).name in _LOOKALIKES:
        raise BadSpreadsheet(
            _(
                "The file does not say whether its text is Chinese, Japanese or Korean. Save "
                "it as XLSX or CSV UTF-8."
            )
        )
    return guess.encoding


def _split(text: str, separator: str) -> Iterator[Line]:
    source = chain(io.StringIO(text, newline=""), [_END])
    number = 0
    try:
        for fields in csv.reader(source, delimiter=separator, skipinitialspace=True):
            number += 1
            if not any(fields) or fields == [_END]:
                continue
            if fields[-1].endswith(_END):
                raise BadSpreadsheet(
                    _('Row %(number)s has a quotation mark (") that is never closed.')
                    % {"number": number}
                )
            line = line_of(number, enumerate(fields, 1), len(fields) if separator == "," else 0)
            if line.cells:
                yield line
    except csv.Error:
        raise BadSpreadsheet(
            _('Row %(number)s has a huge cell, or a quotation mark (") that is never closed.')
            % {"number": number + 1}
        ) from None
