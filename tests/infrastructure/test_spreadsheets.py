import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook, load_workbook

from infrastructure.spreadsheets import BadSpreadsheet, Column, Notes, read_table, write_table

COLUMNS = [
    Column("name", required=True),
    Column("span_m", "number", unit="m"),
    Column("glass_percent", "number", unit="%"),
    Column("plies", "integer"),
    Column("fixed", "flag"),
    Column("use", "choice", ("weather_deck", "cabin"), hint="Where it lies."),
]
CLEAN = "name,span_m,fixed,use\nCôté 1,1.5,yes,weather_deck\nAft,2,no,cabin\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
ROWS = [
    {"name": "Côté 1", "span_m": 1.5, "fixed": True, "use": "weather_deck"},
    {"name": "Aft", "span_m": 2, "fixed": False, "use": "cabin"},
]


def read(content, max_rows=100):
    content = content.encode() if isinstance(content, str) else content
    return read_table(content, COLUMNS, max_rows=max_rows)


def values(content):
    table = read(content)
    assert table.faults == []
    return [row.values for row in table.rows]


def faults(content):
    return [str(fault) for fault in read(content).faults]


def xlsx(*rows, edit=lambda sheet: None):
    workbook = Workbook()
    for row in rows:
        workbook.active.append(row)
    edit(workbook.active)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return file.getvalue()


def rewritten(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts["xl/worksheets/sheet1.xml"]
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


SAVED_AS = {
    "clean": CLEAN,
    "semicolons": SEMICOLONS,
    "tabs": CLEAN.replace(",", "\t"),
    "sep line": "sep=;\r\n" + SEMICOLONS,
    "quoted decimal comma": CLEAN.replace("1.5", '"1,5"'),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "title": "Members, by name; rev. B\nname,Sample\n\n" + CLEAN,
    "empty rows and columns": "\n,,\n" + CLEAN.replace(",", ",,").replace("\n", ",\n , \n"),
    "comma ending each row": CLEAN.replace("deck\n", "deck,\n").replace("cabin", "cabin,"),
    "repeated header": CLEAN.replace("Aft", "name,span_m,fixed,use\nAft"),
    "loose": " NAME ,Span (m),Fixed,USE\nCôté 1\xa0, 1.5 m,YA,Weather deck\nAft,2,Tidak,CABIN",
    **{
        encoding: SEMICOLONS.encode(encoding)
        for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    },
    "xlsx": xlsx(["Title"], [], [None, *ROWS[0]], *([None, *row.values()] for row in ROWS)),
    "xlsx of text": xlsx(*(line.split(";") for line in SEMICOLONS.splitlines())),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_as_people_save_it_reads_as_the_clean_one(form):
    assert values(SAVED_AS[form]) == ROWS


@pytest.mark.parametrize(("name", "encoding"), [("船底外板", "gbk"), ("선저 외판", "cp949")])
def test_an_east_asian_code_page_is_not_guessed_at(name, encoding):
    with pytest.raises(BadSpreadsheet, match="Chinese, Japanese or Korean"):
        values(f"name;span_m\n{name};1".encode(encoding))


def test_a_cyrillic_code_page_is_recognised():
    names = ["Днище в носовой части", "Борт", "Главная палуба", "Шпангоут"]
    content = "\n".join(["name;span_m", *names]).encode("cp1251")
    assert [row["name"] for row in values(content)] == names


@pytest.mark.parametrize("separator", [";", "\t", ","])
@pytest.mark.parametrize("number", ["1.200", "1,200"])
def test_a_number_that_the_file_does_not_settle_is_never_guessed(separator, number):
    (fault,) = faults(f'name{separator}span_m\nFrame 1.5{separator}"{number}"\nB{separator}3')
    assert fault.startswith(f"cell B2, span_m: '{number}' could be 1.2 or 1200")


@pytest.mark.parametrize(
    ("number", "other", "meant"),
    [
        ("1.200", "0.5", 1.2),
        ("1.200", "0,450", 1200),
        ("1,200", "2,5", 1.2),
        ("1,200", "2.5", 1200),
        ("1.200", "1.200.000", 1200),
        ("1 200,5", "3", 1200.5),
        ("1,200.5", "3", 1200.5),
        ("−1,5E+02", "3", -150),
    ],
)
def test_the_other_numbers_settle_the_decimal_mark(number, other, meant):
    assert values(f"name;span_m\nA;{number}\nB;{other}")[0]["span_m"] == meant


def test_a_file_with_both_marks_settles_nothing():
    (fault,) = faults("name;span_m\nA;1,5\nB;2.5\nC;1.200")
    assert fault.startswith("cell B4")


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "1_0", "1.2.3", "12 5", "450 mm", "-"])
def test_what_is_no_number_in_the_columns_unit_is_refused(text):
    assert faults(f"name;span_m\nA;{text}") == [
        f"cell B2, span_m: must be a number in m, not {text!r}."
    ]


@pytest.mark.parametrize("row", ["A,1,5,30", "A,1,5,"])
def test_an_unquoted_decimal_comma_does_not_shift_the_row_unseen(row):
    (fault,) = faults(f"name,span_m,glass_percent\n{row}")
    assert fault.startswith("row 2: has 4 cells, and the header 3.")


def test_every_fault_is_listed_at_once():
    assert faults("spam_m;plies;fixed;use;Plies\n1;2.5;maybe;cabn\n1;2;no;cabin;;7") == [
        "cell A1: unknown column 'spam_m'. Did you mean 'span_m'?",
        "cell E1: 'Plies' already heads column B. Keep only one.",
        "row 1, name: the header has no such column.",
        "cell B2, plies: must be a whole number, not '2.5'.",
        "cell C2, fixed: must be yes or no, not 'maybe'.",
        "cell D2, use: unknown use 'cabn'. Did you mean 'cabin'?",
        "cell F3: '7' is in a column with no head. Name the column or empty it.",
    ]


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("=1+1", "has a formula with no saved result"),
        ("#DIV/0!", "shows the error #DIV/0!"),
        (date(2024, 5, 1), "holds a date or a time (2024-05-01)"),
        (True, "must be a number"),
    ],
)
def test_a_workbook_cell_that_is_no_number_is_named(cell, message):
    (fault,) = faults(xlsx(["name", "span_m"], [], ["A", cell]))
    assert fault.startswith(f"cell B3, span_m: {message}")


@pytest.mark.parametrize(
    ("saved", "row"),
    [
        (b'<c r="B2"><f>1+1</f><v>2</v>', {"name": "A", "span_m": 2}),
        (b'<c r="B2" t="str"><f>""</f><v></v>', {"name": "A"}),
    ],
)
def test_a_formula_counts_as_its_saved_result(saved, row):
    content = xlsx(["name", "span_m"], ["A", 7])
    assert values(rewritten(content, b'<c r="B2" t="n"><v>7</v>', saved)) == [row]


def test_a_workbook_is_read_as_its_author_saw_it():
    def edit(sheet):
        sheet.merge_cells("B2:B3")
        sheet["C2"].number_format = "0.0%"

    content = xlsx(["name", "fixed", "glass_percent"], [12, "yes", 0.305], ["B"], ["C"], edit=edit)
    assert values(content) == [
        {"name": "12", "fixed": True, "glass_percent": 30.5},
        {"name": "B", "fixed": True},
        {"name": "C"},
    ]


def test_a_wrong_stated_size_loses_no_rows():
    content = rewritten(xlsx(["name", "span_m"], ["A", 1], ["B", 2]), b'"A1:B3"', b'"A1:A2"')
    assert values(content) == [{"name": "A", "span_m": 1}, {"name": "B", "span_m": 2}]


def test_the_table_is_found_behind_a_cover_sheet():
    content = xlsx(["name", "span_m"], ["A"], edit=lambda s: s.parent.create_sheet("Cover", 0))
    assert values(content) == [{"name": "A"}]


SMALL = xlsx(["name", "span_m"], ["A", 1])
REFUSED = {
    "is empty": b" \n",
    "limited to 5 MB": b"x" * (5 * 2**20 + 1),
    "limited to 100 rows": b"name,span_m\n" + b"A,1\n" * 101,
    "more than 1000 columns": b"name,span_m\n" + b"1," * 1001,
    "No header was found": b"A,1\nB,2",
    "Row 2 has a quotation mark": b'name,span_m\n"A,1\nB,2\n',
    "Row 2 has a character": b"\xef\xbb\xbfname,span_m\nC\xf4te,1",
    "Row 3 has a character": "name,span_m\nCôté,1\nB".encode() + b"\xe9,2",
    r"old Excel \(.xls\)": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    r"OpenDocument \(.ods\)": zipped({"content.xml": ""}),
    "is a PDF": b"%PDF-1.7",
    "not a CSV or XLSX": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)),
    "is damaged": SMALL[:-100],
    "XLSX file is damaged": rewritten(SMALL, b"</sheetData>", b""),
    "XML entities": rewritten(SMALL, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'),
    "expands to more than 20 MB": zipped({"xl/workbook.xml": bytes(21 * 2**20)}),
    "too many cells or styles": zipped({"xl/workbook.xml": "", "xl/styles.xml": "<xf/>" * 100_001}),
    "has too many cells": rewritten(SMALL, b"</sheetData>", b"<c/>" * 10**6 + b"</sheetData>"),
    "more than 2,000,000 cells": xlsx(
        ["name", "span_m"], edit=lambda s: [s.cell(row, 16_000, "") for row in range(2, 200)]
    ),
    "both have such a table": xlsx(["name", "span_m"], edit=lambda s: s.parent.copy_worksheet(s)),
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(message):
    with pytest.raises(BadSpreadsheet, match=message):
        read(REFUSED[message])


def test_what_is_written_reads_back_unchanged():
    names = ["=1+1", "#N/A", "+1", "@a", "007", "1.200", "TRUE", "船底"]
    rows = [*ROWS, *({"name": name, "span_m": 0.1 + 0.2, "plies": 0} for name in names)]
    notes = Notes("Help", ("Field", "Meaning"), [("name", "=HYPERLINK(1)")])
    content = write_table("Beams", COLUMNS, rows, [notes])
    assert values(content) == rows
    cells = [cell for sheet in load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}


def test_a_written_sheet_has_a_frozen_bold_header_and_drop_downs():
    workbook = load_workbook(io.BytesIO(write_table("Beams", COLUMNS, [])))
    sheet = workbook["Beams"]
    assert (sheet.freeze_panes, sheet["A1"].font.bold) == ("B2", True)
    offered = {}
    for validation in sheet.data_validations.dataValidation:
        title, cells = validation.formula1.split("!")
        offered[str(validation.sqref)[:2]] = [cell.value for (cell,) in workbook[title][cells]]
    assert offered == {"E2": ["yes", "no"], "F2": ["weather_deck", "cabin"]}


def test_a_character_that_xml_forbids_does_not_stop_an_export():
    assert values(write_table("Beams", COLUMNS, [{"name": "a\x00\ud800"}])) == [{"name": "a��"}]
