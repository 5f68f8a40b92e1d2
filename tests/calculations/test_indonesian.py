"""A design's pages and files for someone who reads Indonesian."""

import io
import json
from pathlib import Path

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import translation
from openpyxl import load_workbook

from calculations import designs, downloads, uploads
from calculations.schedules import read_schedule
from calculations.templatetags.scantlings import label
from rulebooks import books
from rulebooks.designs import parse_design
from rulebooks.engine import check

CASES = Path(__file__).parents[1] / "cases"


def case(name):
    return json.loads((CASES / f"{name}.json").read_bytes())


@pytest.fixture(autouse=True)
def indonesian():
    with translation.override("id"):
        yield


@pytest.mark.parametrize("name", ["frp-ship", "fishing-wood", "steel-yacht", "round-bilge-boat"])
@pytest.mark.parametrize("change", [{}, {"material": "composite"}])
def test_a_new_designs_members_get_indonesian_names_and_the_same_results(yard, name, change):
    if change and name != "steel-yacht":
        change = {"name": "Other"}
    book, vessel = books.installed()[case(name)["rulebook"]], case(name)["vessel"] | change
    ours = check(parse_design(designs.start(book, vessel, by=yard).content)).results
    with translation.override("en-gb"):
        english = check(parse_design(designs.start(book, vessel, by=yard).content)).results
    assert [(r.required, r.verdict) for r in ours] == [(r.required, r.verdict) for r in english]
    assert {r.member for r in ours} & {r.member for r in english} <= {"Whole vessel"}


@pytest.mark.parametrize(
    ("read", "content", "message"),
    [
        (uploads.read_for, '{"format": 1,', "JSON tidak sah pada baris 1, kolom 14: Seharusnya"),
        (
            uploads.read_for,
            "name,kind,thickness_mm\nDeck,keel,250.5",
            "baris 2 'Deck', sel C2, thickness_mm: harus paling banyak 200 mm, bukan 250,5.",
        ),
        (
            uploads.read_for,
            "name,kind\nA,deck_beam\nB,deck_beam",
            "wajib diisi. Berkas tidak memiliki kolom itu. Hal yang sama berlaku untuk 1 baris",
        ),
        (uploads.import_offsets, "Stn,x,y,z\nFore end,0,0,0\nFore end,1,1,1", "x yang sama"),
        (uploads.import_offsets, "Stn,x,y,z\nA,0,0,0\nA,0,1,1", "Memerlukan 5 sampai 400 station"),
        (uploads.import_offsets, "Stn,x,y,z\nA 1,0,0,0\nA 1,0,?,1", "station A 1, sel C3: "),
    ],
)
def test_a_file_is_refused_in_indonesian(yard, read, content, message):
    is_offsets = read is uploads.import_offsets
    design = designs.create(case("fishing-grp" if is_offsets else "frp-ship"), by=yard)
    with pytest.raises(ValidationError) as refusal:
        read(
            design, SimpleUploadedFile("a", content.encode()), **{"by": yard} if is_offsets else {}
        )
    assert message in " ".join(refusal.value.messages)


def test_a_spreadsheet_explains_itself_in_indonesian_and_reads_back():
    content = case("frp-ship")
    book = books.installed()[content["rulebook"]]
    file = b"".join(downloads.schedule(book, content).streaming_content)
    workbook = load_workbook(io.BytesIO(file))
    assert workbook.sheetnames[:3] == ["Komponen", "Jenis", "Kolom"]
    assert any("Antara 0,1 dan 200." in row[3] for row in workbook["Kolom"].values)
    assert len(read_schedule(file, book, None)) == len(content["members"])


def test_one_english_label_can_have_two_senses():
    assert [label("head_m"), label("head_mm")] == ["Tinggi tekan", "Kepala"]
