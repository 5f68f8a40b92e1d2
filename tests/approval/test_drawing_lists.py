import io

import openpyxl
import pytest
from django.core.exceptions import ValidationError
from django.core.files import File

from approval import drawing_lists, register

LIST = (
    "Dwg No.;Drawing title;Scale;Discipline\n007;General arrangement;1:50;\nE-1;Échelle;;Safety\n"
)


def upload(content, name="list.csv"):
    return File(io.BytesIO(content), name)


def test_a_yards_own_list_is_previewed_and_then_added_once(project, yard, pages):
    client, url = pages(yard), f"/projects/{project.pk}/drawings/import/"
    preview = client.post(url, {"file": upload(LIST.encode("utf-16"))})
    assert "Column C is not read." in preview.text
    assert not project.documents.exists()

    for _ in range(2):
        client.post(url, {"drawings": preview.context["sealed"]})
    arrangement, ladder = project.documents.all()
    assert (arrangement.number, arrangement.entries.get().key) == ("007", "general_arrangement")
    assert (ladder.title, ladder.entries.get().discipline) == ("Échelle", "safety")
    assert client.post(url, {"drawings": "stale"}).status_code == 409


def test_every_fault_is_named_by_cell_and_nothing_is_added(project, yard, api):
    rows = "Number,Title,Entry\n1,Lines,\n1,Mast,\n,Rudder,\n4,Section,Midshp section\n"
    body = {"project": project.pk, "file": upload(rows.encode())}
    faults = api(yard).post("/api/v1/documents/import/", body, "multipart").json()["file"]
    expected = [("A3", "already listed"), ("A4", "is empty"), ("C5", "no entry")]
    for fault, (cell, cause) in zip(faults, expected, strict=True):
        assert fault.startswith(f"list.csv, cell {cell}")
        assert cause in fault
    assert not project.documents.exists()


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("Number,Scale\n1,1:50\n", "must name the columns: Number, Title"),
        ("Number,Drawing no,Title\n1,H-100,Lines\n", "Drawing no.*column A"),
        ("Number,Title\n" + "1,Lines\n" * 501, "500"),
    ],
    ids=["no title", "two numbers", "too long"],
)
def test_a_list_that_cannot_be_read_one_way_is_refused(rows, cause, project, yard):
    with pytest.raises(ValidationError, match=cause):
        drawing_lists.read(project, upload(rows.encode()), by=yard)


def test_the_exported_register_can_be_filled_in_and_imported(revision, yard, api):
    project = revision.project
    register.add_document(project, "=1+1", "Mast", by=yard)
    exported = api(yard).get(f"/api/v1/entries/export/?project={project.pk}").getvalue()
    book = openpyxl.load_workbook(io.BytesIO(exported))
    heads, *lines = book.active.iter_rows()
    rows = [dict(zip([head.value for head in heads], line, strict=True)) for line in lines]
    numbered = {row["Number"].value: row for row in rows}
    assert len(rows) == project.entries.count()
    assert numbered["200"]["Revision status"].value == "Under review"
    assert numbered["=1+1"]["Number"].data_type == "s"

    vacant = numbered[None]
    vacant["Number"].value, vacant["Title"].value = 900, "Sundries"
    book.save(filled := io.BytesIO())
    (new,) = drawing_lists.read(project, upload(filled.getvalue(), "r.xlsx"), by=yard).new
    assert (new.number, [entry.title for entry in new.entries]) == ("900", [vacant["Entry"].value])
