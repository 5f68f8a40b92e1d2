"""List the rule books, or one book's clauses and how each is checked."""

import argparse
import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import asdict

from keelmark.commands.terminal import complain, say, table
from rulebooks import books
from rulebooks.books import Book
from rulebooks.problems import unknown
from rulebooks.procedure import Clause, Status

BAD_INPUT = 2


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK", nargs="?", help="a rule book's id")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    installed = books.installed()
    if args.book is None:
        listed = [_particulars(book) for book in installed.values()]
        data: object = {"rulebooks": listed}
        text = table(
            [
                ("Book", "In force from", "Version", "Title"),
                *(list(book.values()) for book in listed),
            ]
        )
    elif book := installed.get(args.book):
        data = _particulars(book) | {"clauses": [asdict(clause) for clause in book.clauses]}
        text = list(_register(book))
    else:
        complain([unknown("rule book", args.book, installed)])
        return BAD_INPUT
    say([json.dumps(data, indent=2)] if args.format == "json" else text)
    return 0


def _particulars(book: Book) -> dict[str, str]:
    since = book.in_force_from.isoformat()
    return {"id": book.id, "in_force_from": since, "version": book.version, "title": book.title}


def _register(book: Book) -> Iterator[str]:
    yield book.title
    yield ""
    rows = [(clause.clause, clause.status.value, _subject(clause)) for clause in book.clauses]
    yield from table([("Clause", "Status", "Subject"), *rows])
    counts = Counter(clause.status for clause in book.clauses)
    yield ""
    yield ", ".join(f"{counts[status]} {status}" for status in Status) + "."


def _subject(clause: Clause) -> str:
    return f"{clause.subject} (rests on: {clause.rests_on})" if clause.rests_on else clause.subject
