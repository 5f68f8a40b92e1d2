"""A table of offsets from a spreadsheet: as a list of points, or with a row or a column to each
station and its half breadths and heights on waterlines, buttocks and named lines."""

from collections import defaultdict
from itertools import groupby, pairwise
from typing import Any

from calculations.offset_heads import METRES, Axis, Head, meaning, recognise
from infrastructure.spreadsheets import BadSpreadsheet, Column
from infrastructure.spreadsheets.cells import Raw, quoted
from infrastructure.spreadsheets.grids import Cell, Grid, Record, read_grid
from infrastructure.spreadsheets.values import convert, decimal_mark
from rulebooks.books import Book
from rulebooks.plots import Point
from rulebooks.problems import BadDesign, Problem
from rulebooks.stability.offsets import MAX_POINTS, Station, checked

NO_TABLE = (
    "No table of offsets was found. Head its columns station, x, y and z; or station, x and each "
    "waterline's height, such as WL 0.5 m."
)
# No small craft measures this much in metres, so figures without a unit that do are millimetres.
_TOO_MANY_METRES = {"x": 200, "y": 50, "z": 50}
_DASHES = ("-", "–", "—", "--")

# A record's figures in metres, by the position of their heads.
Figures = dict[int, float]


def with_offsets(book: Book, design: dict[str, Any], content: bytes) -> dict[str, Any]:
    """A design file's content, with the offsets in a CSV or XLSX file in place of its own."""
    if not book.takes_offsets:
        raise BadDesign(Problem(f"{book.id} computes no stability, so it takes no offsets."))
    return design | {"vessel": design["vessel"] | {"offsets": read_offsets(content)}}


def read_offsets(content: bytes) -> str:
    """The offsets as they stand in a design file, or BadDesign naming the station."""
    try:
        grid = read_grid(content, recognise, max_rows=MAX_POINTS + 100)
        if grid is None:
            raise ValueError(NO_TABLE)
        return str(checked(_Table(grid).stations()))
    except (BadSpreadsheet, ValueError) as error:
        message = str(error)
        raise BadDesign(Problem(f"{message[0].upper()}{message[1:].rstrip('.')}.")) from None


class _Table:
    def __init__(self, grid: Grid) -> None:
        filled = (
            {at: cell for at, cell in record.items() if cell.raw not in _DASHES}
            for record in grid.records
        )
        self.records = [record for record in filled if record]
        if not self.records:
            raise ValueError("the table has no stations under its heads")
        self.heads = _heads(grid.heads, self.records)
        self.measured = {at: head.axis for at, head in self.heads.items() if head.axis}
        self.mark = decimal_mark(
            (record[at].raw, Column("", "number"))
            for record in self.records
            for at in record.keys() & self.measured
        )
        self.points = {head.axis: at for at, head in self.heads.items() if head.role == "point"}
        if "x" not in self.points:
            raise ValueError("no head gives the stations' positions along the hull. Add x")
        self.levels = self._levels(grid.heads)

    def stations(self) -> list[Station]:
        names = self._names()
        rows = list(zip(names, self._figures(names), strict=True))
        if self.points.keys() == {"x"}:
            return [self._section(name, figures) for name, figures in rows]
        if absent := {"y", "z"} - self.points.keys():
            raise ValueError(f"a list of points needs a column {absent.pop()} with figures in it")
        if len(self.measured) > 3:
            raise ValueError("a list of points has the heads x, y and z, and no other offsets")
        return self._listed(rows)

    def _names(self) -> list[str]:
        column = next((at for at, head in self.heads.items() if head.role == "station"), 0)
        names = [""]
        for record in self.records:
            # A list names a station once, beside its first point.
            given = convert(record[column].raw, Column(""), "") if column in record else ""
            names.append(" ".join(given.split())[:20] or ("y" in self.points and names[-1]) or "")
        return names[1:]

    def _figures(self, names: list[str]) -> list[Figures]:
        rows: list[Figures] = []
        problems = []
        for name, record in zip(names, self.records, strict=True):
            rows.append({})
            for at in sorted(record.keys() & self.measured):
                try:
                    rows[-1][at] = self._number(record[at].raw, self.heads[at].unit)
                except ValueError as error:
                    x = record.get(self.points["x"])
                    station = f"station {name}" if name else f"the station at x = {x and x.raw}"
                    place = f"{station}, " if name or x else ""
                    problems.append(Problem(str(error), place=f"{place}cell {record[at].place}"))
        if problems:
            raise BadDesign(*problems[:20])

        def scale(at: int) -> float:
            head, axis = self.heads[at], self.measured[at]
            # A waterline's unit is that of its height, and says nothing of the half breadths.
            if head.unit and head.role != "level":
                return METRES[head.unit]
            return 0.001 if greatest[axis] > _TOO_MANY_METRES[axis] else 1

        greatest: dict[Axis, float] = defaultdict(float)
        for at, value in (item for row in rows for item in row.items()):
            if not self.heads[at].unit or self.heads[at].role == "level":
                greatest[self.measured[at]] = max(greatest[self.measured[at]], abs(value))
        scales = {at: scale(at) for at in self.measured}
        return [{at: round(value * scales[at], 4) for at, value in row.items()} for row in rows]

    def _number(self, raw: Raw, unit: str = "") -> float:
        number: float = convert(raw, Column("", "number", unit=unit), self.mark)
        return number

    def _levels(self, cells: Record) -> Figures:
        """The height of each waterline and the half breadth of each buttock."""
        found: Figures = {}
        for axis, what in (("y", "waterline"), ("z", "buttock")):
            heads = {at: h for at, h in self.heads.items() if (h.role, h.axis) == ("level", axis)}
            figures = {at: self._number(head.name) for at, head in heads.items()}
            bare = sorted(figure for at, figure in figures.items() if not heads[at].unit)
            if bare and all(n.is_integer() and abs(n) < 50 for n in bare) and any(bare):
                place = cells[next(iter(heads))].place
                raise ValueError(
                    f"the {what}s from cell {place} on seem to be numbered. Head each with its "
                    "distance and a unit, such as 0.5 m"
                )
            guess = 0.001 if bare and bare[-1] >= 50 else 1
            metres = {
                at: round(n * METRES.get(heads[at].unit, guess), 4) for at, n in figures.items()
            }
            if len(set(metres.values())) < len(metres):
                raise ValueError(f"two heads give the same {what}")
            found |= metres
        return found

    def _listed(self, rows: list[tuple[str, Figures]]) -> list[Station]:
        at_x, at_y, at_z = (self.points[axis] for axis in ("x", "y", "z"))
        listed: list[tuple[str, float, Point]] = []
        for (name, figures), record in zip(rows, self.records, strict=True):
            if not figures:
                continue
            goes_on = bool(listed) and listed[-1][0] == name
            x = figures.get(at_x, listed[-1][1] if goes_on else None)
            where = f"{f'station {name}, ' if name else ''}beside {_first(record).place}"
            if x is None or at_y not in figures or at_z not in figures:
                raise ValueError(f"{where}: each point needs x, y and z")
            if name and goes_on and x != listed[-1][1]:
                raise ValueError(f"{where}: its points must all have the same x")
            listed.append((name, x, (figures[at_y], figures[at_z])))
        side = -1 if all(y <= 0 for _, _, (y, _) in listed) else 1
        return [
            Station(x, tuple((side * y + 0.0, z) for _, _, (y, z) in points), name)
            for (name, x), points in groupby(listed, key=lambda point: point[:2])
        ]

    def _section(self, name: str, figures: Figures) -> Station:
        if self.points["x"] not in figures:
            raise ValueError(f"station {name} has no x" if name else "a station has no x")
        station = Station(figures[self.points["x"]], (), name)
        keel, lines, top = self._lines(station, figures)
        cuts = self._cuts(station, figures)
        if cuts:
            points = sorted([*lines, *cuts], key=lambda point: point[::-1])
        else:
            points = lines[::-1] if lines and lines[0][1] > lines[-1][1] else lines
        # A bulwark gives no buoyancy, and a half breadth of 0 under the keel is no part of her.
        points = [(y, z) for y, z in points if z <= top]
        while len(points) > 1 and points[0][0] == points[1][0] == 0:
            del points[0]
        if keel:
            if cuts and any(y and z < keel[1] for y, z in points):
                raise ValueError(f"{station} has a half breadth below its keel")
            points = [(0.0, keel[1]), keel, *((y, z) for y, z in points if y or z > keel[1])]
        elif points and points[0][1] == 0 == min(self.levels.values(), default=0):
            # A half breadth on the base line is a flat of bottom.
            points.insert(0, (0.0, 0.0))
        return station._replace(points=tuple(points))

    def _lines(self, station: Station, figures: Figures) -> tuple[Point | None, list[Point], float]:
        """The keel, the other named lines, and the height of the deck."""
        keel, points, top = None, [], float("inf")
        named: dict[str, dict[Axis, float]] = defaultdict(dict)
        for at in sorted(figures):
            if self.heads[at].role == "line":
                named[self.heads[at].name][self.measured[at]] = figures[at]
        for name, given in named.items():
            line = Head("line", name=name)
            if "z" not in given or ("y" not in given and not line.is_keel):
                raise ValueError(f"{station} needs both the half breadth and height of its {name}")
            if line.is_keel:
                keel = given.get("y", 0.0), given["z"]
            else:
                points.append((given["y"], given["z"]))
                top = min(top, given["z"]) if line.is_top else top
        if top == float("inf") and any(head.is_top for head in self.heads.values()) and points:
            raise ValueError(f"{station} is open: it has no deck edge")
        return keel, points, top

    def _cuts(self, station: Station, figures: Figures) -> list[Point]:
        levels = self.levels
        waterlines = sorted(
            (at for at in levels if self.measured[at] == "y"), key=levels.__getitem__
        )
        given = [n for n, at in enumerate(waterlines) if at in figures]
        for below, above in pairwise(given):
            if above > below + 1:
                height = levels[waterlines[below + 1]]
                raise ValueError(f"{station} is open: it has no half breadth at z = {height:g} m")
        return [
            (figures[at], levels[at]) if at in waterlines else (levels[at], figures[at])
            for at in levels.keys() & figures
        ]


def _heads(cells: Record, records: list[Record]) -> dict[int, Head]:
    """The heads that have something under them. One that has not may head a block of lines."""
    used = {at: cell for record in reversed(records) for at, cell in record.items()}
    heads: dict[int, Head] = {}
    block = Head("ignored")
    for at in sorted(used.keys() | cells):
        if at not in cells:
            raise ValueError(f"cell {used[at].place} has {quoted(used[at].raw)} under no head")
        head, where = meaning(cells[at].raw), f"{quoted(cells[at].raw)} in cell {cells[at].place}"
        if at not in used:
            block = head if head and head.role == "point" else block
            continue
        if head is None:
            raise ValueError(f"{where} is not a head of a table of offsets in m or mm")
        if head.role == "line" and head.axis is None:
            head = head._replace(axis=block.axis or ("z" if head.is_keel else None))
            head = head._replace(unit=head.unit or block.unit)
            if head.axis is None:
                raise ValueError(f"{where} must say whether it is a half breadth or a height")
        if head.role != "ignored" and head[:3] in (other[:3] for other in heads.values()):
            raise ValueError(f"{where} repeats an earlier head")
        heads[at] = head
    return heads


def _first(record: Record) -> Cell:
    return record[min(record)]
