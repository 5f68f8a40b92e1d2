"""The yard's drawing list read from a spreadsheet, and the register written as one."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.access import require
from accounts.models import User
from approval import matching, register
from approval.gates import lock_under_way
from approval.models import Discipline, Document, Entry, Project
from infrastructure import spreadsheets
from infrastructure.spreadsheets import BadSpreadsheet, Column, Fault, Row, Table
from infrastructure.spreadsheets.cells import key, nearest, quoted
from rulebooks.wording import spelt

MAX_ROWS = 500
# The heads under which each column is found. The first is the one that the export writes.
HEADS = {
    "number": (
        *("Number", "Drawing number", "Drawing no", "Drawing no.", "Dwg no", "Dwg no."),
        *("Document number", "Document no", "Document no."),
    ),
    "title": ("Title", "Drawing title", "Document title"),
    "entry": ("Entry", "Entries", "Register entry"),
    "discipline": ("Discipline",),
}
LONGEST = {"number": 60, "title": 200}
EXPORTED = (
    *("Entry", "Clause", "Purpose", "Discipline", "Due before", "Entry status", "Number"),
    *("Title", "Revision", "Revision status", "Submitted", "Decided", "Governing revision"),
)


@dataclass
class Listed:
    number: str
    title: str
    # With none, the drawing gets an entry of its own.
    entries: list[Entry] = field(default_factory=list)
    discipline: str = Discipline.HULL
    is_guessed: bool = False
    is_new: bool = True


@dataclass(frozen=True)
class DrawingList:
    drawings: list[Listed]
    # The letters of the columns that are not read.
    ignored: list[str]

    @property
    def new(self) -> list[Listed]:
        return [listed for listed in self.drawings if listed.is_new]


def read(project: Project, file: File[Any], *, by: User) -> DrawingList:
    """What the list would add, or a ValidationError with all its faults. Nothing is changed."""
    require(by, "add_to_register", project)
    # A file without a header is told of the first few, so each column's usual head leads.
    columns = [Column(head) for heads in zip_longest(*HEADS.values()) for head in heads if head]
    try:
        table = spreadsheets.read_table(
            file.read(spreadsheets.MAX_BYTES + 1), columns, max_rows=MAX_ROWS
        )
    except BadSpreadsheet as error:
        raise ValidationError({"file": f"{file.name}: {error}"}) from None
    # A yard's list has columns of its own, such as scale and date.
    unknown = [fault for fault in table.faults if fault.message.startswith("unknown column")]
    reader = _Reader(project, table)
    faults = [fault for fault in table.faults if fault not in unknown] + list(reader.faults())
    if faults:
        faults.sort(key=lambda fault: fault.row)
        raise ValidationError({"file": [f"{file.name}, {fault}" for fault in faults]})
    if not reader.drawings:
        raise ValidationError({"file": _("%(name)s lists no drawing.") % {"name": file.name}})
    return DrawingList(list(reader.drawings.values()), [fault.letter for fault in unknown])


@transaction.atomic
def add(project: Project, drawings: Sequence[Listed], *, by: User) -> list[Document]:
    """Add those that the project lacks, so that a list can be imported again as it grows."""
    require(by, "add_to_register", project)
    present = _numbers(lock_under_way(project))
    return [
        register.add_document(
            project,
            listed.number,
            listed.title,
            by=by,
            entries=listed.entries,
            discipline=listed.discipline,
        )
        for listed in drawings
        if listed.number.casefold() not in present
    ]


def export(project: Project) -> bytes:
    """A row for each drawing of each entry. Filled in, it can be imported as a drawing list."""
    rows = [
        _entry_cells(entry) | cells
        for entry in project.entries.with_standing()
        for cells in [_drawing_cells(document) for document in entry.documents.all()] or [{}]
    ]
    return spreadsheets.write_table("Register", [Column(head) for head in EXPORTED], rows)


class _Reader:
    """Collects the drawings of a table while it lists the faults."""

    def __init__(self, project: Project, table: Table) -> None:
        self.table = table
        self.entries = list(project.entries.all())
        self.named = {key(name): e for e in self.entries for name in (e.key, e.title) if name}
        self.present = _numbers(project)
        self.heads = {
            name: next((head for head in heads if head in table.letters), heads[0])
            for name, heads in HEADS.items()
        }
        self.drawings: dict[str, Listed] = {}

    def faults(self) -> Iterator[Fault]:
        yield from self._doubled()
        lacking = [self.heads[n] for n in LONGEST if self.heads[n] not in self.table.letters]
        for head in lacking:
            yield Fault(_("the header has no such column."), self.table.header_row, column=head)
        for row in [] if lacking else self.table.rows:
            for name, message in self._take(row):
                head = self.heads[name]
                yield Fault(message, row.number, self.table.letters[head], head)
        for listed in self.drawings.values():
            guess = matching.entry_for(listed.title, self.entries)
            if guess and listed.is_new and not listed.entries:
                listed.entries, listed.is_guessed = [guess], True

    def _doubled(self) -> Iterator[Fault]:
        """A column "Number" beside "Drawing no" may only count the rows."""
        letters = self.table.letters
        for name, heads in HEADS.items():
            for head in [head for head in heads if head in letters][1:]:
                message = _("column %s could be meant too. Rename or remove one of them.")
                first = letters[self.heads[name]]
                yield Fault(message % first, self.table.header_row, letters[head], head)

    def _take(self, row: Row) -> Iterator[tuple[str, str]]:
        cells = {name: " ".join(row.values.get(h, "").split()) for name, h in self.heads.items()}
        number, title, named = cells["number"], cells["title"], cells["entry"]
        if not number and not title:
            return  # An entry of the exported register that has no drawing yet.
        faulty = {fault.column for fault in self.table.faults if fault.row == row.number}
        for name, longest in LONGEST.items():
            if not cells[name] and self.heads[name] not in faulty:
                yield name, _("is empty.")
            elif len(cells[name]) > longest:
                yield name, _("is longer than %(limit)d characters.") % {"limit": longest}
        listed = self.drawings.setdefault(
            number.casefold(), Listed(number, title, is_new=number.casefold() not in self.present)
        )
        if number and title and listed.title and listed.title != title:
            message = _("%(number)s is already listed, as %(title)s.")
            yield "number", message % {"number": quoted(number), "title": quoted(listed.title)}
        if key(cells["discipline"]) in Discipline.values:
            listed.discipline = key(cells["discipline"])
        elif cells["discipline"] and not named:
            yield "discipline", _("must be one of %s.") % ", ".join(Discipline.values)
        for name in [named] if key(named) in self.named else named.split(";"):
            if entry := self.named.get(key(name)):
                listed.entries += [] if entry in listed.entries else [entry]
            elif name.strip():
                titles = {known: entry.title for known, entry in self.named.items()}
                hint = nearest(name, titles, _("Leave it empty to give the drawing its own."))
                message = _("the register has no entry %(name)s. %(hint)s")
                yield "entry", message % {"name": quoted(name.strip()), "hint": hint}


def _numbers(project: Project) -> set[str]:
    return {number.casefold() for number in project.documents.values_list("number", flat=True)}


def _entry_cells(entry: Entry) -> dict[str, Any]:
    return {
        "Entry": entry.title,
        "Clause": entry.clause,
        "Purpose": entry.get_purpose_display(),
        "Discipline": spelt(entry.discipline),
        "Due before": entry.due_title,
        "Entry status": spelt(entry.status),
    }


def _drawing_cells(document: Document) -> dict[str, Any]:
    cells: dict[str, Any] = {"Number": document.number, "Title": document.title}
    if latest := document.latest:
        cells["Revision"], cells["Revision status"] = latest.label, spelt(latest.status)
        cells["Submitted"] = timezone.localdate(latest.created_at)
        if latest.is_decided:
            cells["Decided"] = timezone.localdate(latest.decision.created_at)
    if governing := document.governing:
        cells["Governing revision"] = governing.label
    return cells
