"""Each of our parsers gives a value or its own refusal, whatever it is given. Noise seldom gets
far, so Hypothesis damages sound input."""

import io
import json
import re
from datetime import date
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.core.exceptions import ValidationError
from django.core.files.base import ContentFile
from hypothesis import strategies as st

from approval import drawing_lists, matching
from approval.models import Document, Entry
from calculations.offsets import read_offsets
from calculations.schedules import read_schedule, write_schedule
from certificates import tracking
from keelmark.backups import archive
from rulebooks.composites.layups import parse_layup
from rulebooks.designs import read_design
from rulebooks.laminates import parse_schedule
from rulebooks.problems import BadDesign
from rulebooks.profiles import parse_profile
from rulebooks.sections import parse_elements
from rulebooks.stability import entries
from rulebooks.stability.offsets import parse_offsets
from rulebooks.tz_wooden_boats import marking
from surveys import pasting
from tests.support.examples import examples

CASES = sorted(Path(__file__).with_name("cases").glob("*.json"))
AWKWARD = [
    *("", "0", "-1", "1e999", "nan", "inf", "1,000", "0.0000001", "9" * 400, "9" * 5000),
    *("²", "٣", "½", "ß", "İ", "\0", "\ufeff", "\u2028", "(" * 2000),
    *" \t\r\n.,;:+-x@/%()[]\"'=\\",
]
ODD_VALUES = [None, True, 0, -1, 1e308, float("nan"), 10**400, "", "a\0", "\ud800", [], [[]], {}]
# Python's own words, which tell a user nothing even when they come in the right exception.
LEAKED = re.compile("could not convert|invalid literal|Exceeds the limit|to unpack|empty sequence")
PLACES = st.integers(0, 9999)
EDITS = st.lists(
    st.tuples(PLACES, st.booleans(), st.sampled_from(AWKWARD) | st.text(max_size=3)),
    min_size=1,
    max_size=3,
)


@pytest.fixture(scope="module")
def edits():
    return examples(EDITS, 300)


def damaged(text, edits):
    """The text with each list of edits: words put in, or in the place of others."""
    for changes in edits:
        words = re.findall(r"[\d.]+|[^\W\d]+|.", text, re.DOTALL)
        for place, replaces, new in changes:
            at = place % len(words)
            words[at : at + replaces] = [new]
        yield "".join(words)


def holds(parse, refusal, sound, unsound):
    """The sound input is read. Of the rest, what is read or said can be stored and shown."""
    parse(sound)
    for given in unsound:
        try:
            try:
                said = json.dumps(parse(given), default=repr, ensure_ascii=False, allow_nan=False)
                assert "\\u0000" not in said
            except refusal as error:
                said = str(error)
                assert said
                assert not LEAKED.search(said)
            said.encode()
        except Exception as error:
            error.add_note(f"Given {given!a:.1000}")
            raise


def with_member_changed(content, name, change):
    changed = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as old, ZipFile(changed, "w") as new:
        for each in old.namelist():
            new.writestr(each, change if each == name else old.read(each))
    return changed.getvalue()


def damaged_zips(content, name, edits):
    """With the text of one member damaged, and with one byte of the whole."""
    with ZipFile(io.BytesIO(content)) as zipped:
        for text in damaged(zipped.read(name).decode(), edits):
            yield with_member_changed(content, name, text)
    for (place, *_), *_ in edits:
        at = -1 - place % len(content)
        yield content[:at] + bytes([content[at] ^ 0x55]) + content[at:][1:]


LINES = [
    (parse_schedule, "CSM300 + 3x(CSM450 + WR800)"),
    (parse_layup, "CSM300 + 3x(BX600@45 + UD300)"),
    (parse_profile, "hat 100x60x6/8"),
    (parse_profile, "tee 120x8 + 60x10"),
    (parse_elements, "deck 5200x8 at 2.45; 2x side 2000x10 at 0.5 to 2.45 E=9000"),
    (parse_offsets, "; ".join(f"{x}: 0 0, 1.8 0.5, 2.25 2" for x in range(0, 20, 4))),
    (entries.parse_weights, "Lightship: 20 7.5 1.4; Fuel: 2,5 4 0.6"),
    (entries.parse_openings, "Vent: 4 1.5 2.6"),
    (entries.parse_levers, "0 0; 10 0.12; 20 0.25; 30 0.3"),
    (entries.parse_shifts, "1 20; 2 41; -1 -20; -2 -39"),
]


@pytest.mark.parametrize(("parse", "line"), LINES, ids=[parse.__name__ for parse, _ in LINES])
def test_a_line_of_notation(parse, line, edits):
    holds(lambda text: bool(parse(text)), ValueError, line, damaged(line, edits))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_design_file(case, edits):
    design = json.loads(case.read_text())
    design["members"] = list({member["kind"]: member for member in design["members"]}.values())

    def with_odd_values():
        for (place, is_name, _), *_ in edits[:80]:
            copy = json.loads(json.dumps(design))
            parts = [copy, copy["vessel"], *copy["members"]]
            fields = [(part, name) for part in parts for name in part]
            part, name = fields[place % len(fields)]
            odd = ODD_VALUES[place % len(ODD_VALUES)]
            part |= {str(odd): 1} if is_name and place % 2 else {name: odd}
            yield json.dumps(copy)

    text = json.dumps(design)
    unsound = [*damaged(text, edits[:40]), *with_odd_values()]
    holds(lambda text: read_design(text.encode()).to_json(), BadDesign, text, unsound)


def test_a_member_schedule(edits):
    design = read_design(CASES[0].with_name("frp-ship.json").read_bytes())
    text = "Name;Kind;Thickness (mm);Width (mm)\nKeel;keel;12,5;900\n"

    def read(content):
        return read_schedule(content, design.book, design.vessel)

    for encoding in ("utf-8", "utf-16", "cp1252"):
        files = (each.encode(encoding, "replace") for each in damaged(text, edits[:40]))
        holds(read, BadDesign, text.encode(encoding), files)
    workbook = write_schedule(design.book, read(text.encode()))
    for part in ("xl/worksheets/sheet1.xml", "xl/workbook.xml"):
        holds(read, BadDesign, workbook, damaged_zips(workbook, part, edits[:15]))


@pytest.mark.parametrize(
    ("heads", "row"),
    [
        ("x (m),y (m),z (m)", "{x},0,0\n{x},1.8,0.5\n{x},2.25,2"),
        ("Stn,x,WL 0,WL 500,WL 2000", "{x},{x},0,1800,2250"),
        ("x,Sheer half-breadth,Sheer height,Chine y,Chine z,Keel", "{x},2.25,2,1.8,0.5,0"),
    ],
    ids=["points", "waterlines", "chines"],
)
def test_a_table_of_offsets(heads, row, edits):
    text = "\n".join([heads, *(row.format(x=x) for x in range(0, 20, 4))])
    holds(lambda text: read_offsets(text.encode()), BadDesign, text, damaged(text, edits[:100]))


def test_a_drawing_list_and_pasted_measurements(project, approved, voyage, yard, edits):
    def read_list(text):
        found = drawing_lists.read(project, ContentFile(text.encode(), "list.csv"), by=yard)
        return [(listed.number, listed.title) for listed in found.drawings]

    text = "Number,Title,Discipline\n200,Midship section,Hull\n300,Wiring,Electrical"
    holds(read_list, ValidationError, text, damaged(text, edits[:60]))

    voyage.settle_calculation([approved])
    for text in ("Side\tthickness\t10\nBottom\tthickness\t9,5", "Member;Thickness (mm)\nSide;10"):
        pasted = damaged(text, edits[:30])
        holds(lambda text: pasting.parse(project, text), ValidationError, text, pasted)


def test_a_files_name(edits):
    register = [Entry(title="Midship section")]
    numbers = damaged("H-200.1", edits[::-1])
    for name in damaged("H-200.1 Midship section 2026-01-05 (Rev B).pdf", edits):
        found = matching.propose(name, [Document(number=next(numbers), title="Deck")], register)
        assert len(found.number) <= Document.number.field.max_length, name
        assert len(found.title) <= Document.title.field.max_length, name


def test_a_tracking_number(edits):
    for typed in damaged("7K2M-9QXD-0A1B-ZZ34", edits):
        assert all(part.isalnum() for part in tracking.normalise(typed).split("-") if part), typed


def test_the_parts_of_a_hull_number(edits):
    numbering = marking.HULL_NUMBERING
    usual = numbering.compose("ABC", "A1234", date(2026, 1, 5), 2026)
    for typed in zip(damaged("abc", edits), damaged("a1234", edits), strict=True):
        code = numbering.builder_code.read(typed[0]) or "ABC"
        serial = numbering.serial.read(typed[1]) or "A1234"
        number = numbering.compose(code, serial, date(2026, 1, 5), 2026)
        assert (len(number), number.isascii()) == (len(usual), True), typed


def test_a_backup_and_its_manifest(tmp_path, edits):
    manifest = archive.Manifest(release="1", made_at="2026-01-05T10:00Z", migrations=[("a", "b")])
    with archive.created(backup := io.BytesIO(), manifest) as made:
        made.add("tables/ships", [b"A row"])

    def read(content):
        (tmp_path / "backup").write_bytes(content)
        with archive.opened(tmp_path / "backup") as opened:
            assert [file.read() for _, file in opened.under("tables")] == [b"A row"]

    sound = backup.getvalue()
    holds(read, archive.Unusable, sound, damaged_zips(sound, archive.MANIFEST, edits))
