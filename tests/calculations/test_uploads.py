"""Design files and spreadsheets, in and out."""

import html
import json
import re

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile

from calculations import designs
from calculations.models import Design

CSV = "Name;Kind;Spacing (mm);Thickness (mm)\nSide;side_shell;500;10,5\nAft;side_shell;450;9\n"


@pytest.fixture
def client(pages, yard):
    return pages(yard)


@pytest.fixture
def upload(client, design):
    def post(name, content, **more):
        file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        return client.post(f"{design.get_absolute_url()}import/", {"file": file, **more})

    return post


def confirm(client, design, preview):
    fields = re.findall(r'name="(content|version)" value="(.*?)"', preview.text)
    url = f"{design.get_absolute_url()}import/confirm/"
    return client.post(url, {name: html.unescape(value) for name, value in fields})


def saved(design):
    return Design.objects.get(pk=design.pk)


def test_a_spreadsheet_changes_nothing_until_its_preview_is_confirmed(client, design, upload):
    preview = upload("members.csv", CSV.encode("utf-16"))
    assert "1 new and 1 changed" in preview.text
    assert "2 of the present members will be removed" in preview.text
    assert saved(design).version == 1
    assert confirm(client, design, preview).status_code == 302
    members = saved(design).content["members"]
    assert [(m["name"], m["thickness_mm"]) for m in members] == [("Side", 10.5), ("Aft", 9)]


def test_an_import_does_not_overwrite_what_a_colleague_saved_meanwhile(
    client, design, upload, content, yard
):
    preview = upload("members.csv", CSV)
    designs.save(design, content | {"members": []}, by=yard)
    assert confirm(client, design, preview).status_code == 409
    assert upload("design.json", json.dumps(content), version=1).status_code == 409
    assert saved(design).content["members"] == []


def test_every_error_of_a_spreadsheet_is_listed_at_once_by_its_cell(upload):
    page = upload("members.csv", CSV.replace("500", "-500").replace(";9\n", ";thick\n"))
    assert page.status_code == 400
    assert "cell C2" in page.text
    assert "cell D3" in page.text


@pytest.mark.parametrize(
    ("name", "file", "message"),
    [
        ("empty.json", b"", "empty"),
        ("cut.json", b'{"format": 1,', "Not valid JSON at line 1"),
        ("renamed.txt", b'\xef\xbb\xbf {"format": 1}', "rulebook: is required"),
        ("header.csv", b"name,kind\n", "members"),
        ("drawing.pdf", b"%PDF-1.7\n\0\1", "PDF"),
        ("huge.json", b" " * (5 * 2**20 + 1), "limited to 5 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_used_is_refused_with_the_cause(upload, design, name, file, message):
    page = upload(name, file)
    errors = re.search('<ul class="errorlist".*?</ul>', page.text)[0]
    assert (page.status_code, saved(design).version) == (400, 1)
    assert message in errors


def test_both_exports_import_again_unchanged(client, design, upload, content, yard):
    content["members"][0]["name"] = '=1+1 "Lambung" é'
    before = designs.save(design, content, by=yard).fingerprint
    file, schedule = (
        client.get(f"{design.get_absolute_url()}{part}/").getvalue()
        for part in ("file", "schedule")
    )
    assert json.loads(file) == content
    assert upload("design.json", file).status_code == 302
    confirm(client, design, upload("members.xlsx", schedule))
    assert (saved(design).fingerprint, saved(design).version) == (before, 4)


def test_an_uploaded_design_file_becomes_a_design(client, content):
    file = SimpleUploadedFile("boat.json", json.dumps(content).encode("utf-16"))
    assert client.post("/designs/upload/", {"file": file}).status_code == 302
    assert Design.objects.get().content == content
    assert "Test Boat" in client.get("/designs/?q=boat").text


def test_a_design_too_large_to_import_again_is_not_saved(content, yard, monkeypatch):
    monkeypatch.setattr(designs, "MAX_BYTES", 200)
    with pytest.raises(ValidationError, match="A design is limited"):
        designs.create(content, by=yard)


def test_a_sister_ship_has_the_members_and_none_of_the_runs(client, design, run):
    client.post(f"{design.get_absolute_url()}copy/", {"name": "Sister"})
    sister = Design.objects.get(name="Sister")
    assert sister.content["members"] == design.content["members"]
    assert (sister.runs.count(), saved(design).name) == (0, "Test Boat")
