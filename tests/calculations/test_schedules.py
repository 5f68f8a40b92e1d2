import io
import json
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from calculations.schedules import read_schedule, write_schedule
from rulebooks import books
from rulebooks.designs import parse_design
from rulebooks.problems import BadDesign

CASE = json.loads((Path(__file__).parents[1] / "cases" / "frp-ship.json").read_text())
DESIGN = parse_design(CASE)
BOOK = DESIGN.book
BOTTOM = {"name": "Bottom", "kind": "bottom_shell", "spacing_mm": 450, "thickness_mm": 11.5}


def read(content):
    return read_schedule(
        content.encode() if isinstance(content, str) else content, BOOK, DESIGN.vessel
    )


def problems(content):
    with pytest.raises(BadDesign) as error:
        read(content)
    return [str(problem) for problem in error.value.problems]


def test_a_schedule_typed_in_indonesia_gives_the_members_of_a_design_file():
    assert read(
        "Daftar konstruksi\n\nName;Kind;Spacing (mm);Thickness (mm);Head (m);Collision\n"
        "Bottom;Bottom shell;450;11,5;;\n;;;;;\nSekat;BULKHEAD;500;9;1,800;Ya\n"
    ) == [
        BOTTOM,
        {"name": "Sekat", "kind": "bulkhead", "spacing_mm": 500, "thickness_mm": 9}
        | {"head_m": 1.8, "collision": True},
    ]


def test_a_member_named_12_stays_text():
    workbook, file = Workbook(), io.BytesIO()
    workbook.active.append(list(BOTTOM))
    workbook.active.append([12, "bottom_shell", 450, 11.5])
    workbook.save(file)
    assert read(file.getvalue()) == [BOTTOM | {"name": "12"}]


def test_every_problem_is_listed_once_by_row_and_cell():
    assert problems(
        "name;kind;spacing_mm;thicknes_mm;core_mm\n"
        "A;side_shell;1.200;9\n"
        "B;side_shel;450\n"
        "\n"
        "A;side_shell;-450;;2\n"
        ";side_shell;450\n"
    ) == [
        "row 1, cell D1: unknown column 'thicknes_mm'. Did you mean 'thickness_mm'?",
        "row 2 'A', cell C2, spacing_mm: '1.200' could be 1.2 or 1200, and the rest of the file "
        "does not show which. Write 1200, or 1.2000.",
        "row 3 'B', cell B3, kind: unknown kind 'side_shel'. Did you mean 'side_shell'?",
        "row 5 'A', cell A5, name: is already taken. Give each member a name of its own.",
        "row 5 'A', cell C5, spacing_mm: must be at least 50 mm, not -450.",
        "row 5 'A', cell E5, core_mm: is not a field of the kind side_shell. Leave the cell empty.",
        "row 6, cell A6, name: is required.",
    ]


def test_a_member_must_fit_the_vessel_if_there_is_one():
    content = b"name,kind,x_m\nKeel,keel,30"
    (problem,) = problems(content)
    assert problem.startswith("row 2 'Keel', cell C2, x_m: ")
    assert read_schedule(content, BOOK, None) == [{"name": "Keel", "kind": "keel", "x_m": 30}]


def test_a_column_that_many_rows_need_is_asked_for_once():
    assert problems("name,kind\n" + "".join(f"S{n},side_shell\n" for n in range(40))) == [
        "row 2 'S0', spacing_mm: is required. The file has no such column. "
        "The same holds for 39 more of the rows."
    ]


def test_a_schedule_is_limited_to_5000_members():
    rows = [f"S{n},side_shell,450\n" for n in range(5001)]
    assert len(read("name,kind,spacing_mm\n" + "".join(rows[:5000]))) == 5000
    assert problems("name,kind,spacing_mm\n" + "".join(rows)) == [
        "The table is limited to 5,000 rows."
    ]


def test_an_export_imports_again_unchanged():
    members = [*CASE["members"], BOTTOM | {"name": "=1+1", "x_m": 1.125}, BOTTOM | {"name": "12"}]
    assert read(write_schedule(BOOK, members)) == members


def test_the_export_of_an_unfinished_draft_loses_nothing():
    draft = [{"name": "A", "kind": "keel", "thickness_mm": "thick", "colour": "red"}]
    heads, row = load_workbook(io.BytesIO(write_schedule(BOOK, draft)))["Members"].values
    assert {head: value for head, value in zip(heads, row, strict=True) if value} == draft[0]


@pytest.mark.parametrize("book", books.installed().values(), ids=lambda book: book.id)
def test_the_template_has_every_field_and_explains_every_kind(book):
    content = write_schedule(book, [])
    workbook = load_workbook(io.BytesIO(content))
    (heads,) = workbook["Members"].values
    fields = {(model.kind, name) for model in book.members for name in model.model_fields}
    assert set(heads) == {"kind"} | {name for _, name in fields}
    assert {row[0] for row in workbook["Kinds"].values if row[1]} > set(book.kinds)
    explained = {row[:2] for row in workbook["Columns"].values if row[3]}
    assert {name for _, name in fields - explained} == {"name"}
    assert read_schedule(content, book, None) == []
