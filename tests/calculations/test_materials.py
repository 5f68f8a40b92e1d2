import pytest
from django.urls import reverse

from calculations import designs, materials
from calculations.models import Material
from keelmark.demo.composites import BOOK, MATERIALS, SAILING, in_composite
from rulebooks.designs import parse_design
from rulebooks.engine import check

PLY, CORE = MATERIALS["ply"][0], MATERIALS["core"][0]


@pytest.fixture
def yacht(yard):
    return designs.start(BOOK, SAILING, by=yard)


def copies(design):
    design.refresh_from_db()
    return {one["name"]: one for one in design.content["members"] if one["kind"] in MATERIALS}


def test_a_design_keeps_its_copy_whatever_becomes_of_the_library(yacht, yard, pages):
    browser, new = pages(yard), reverse("new-material", args=[BOOK.id, "ply"])
    refused = browser.post(new, PLY | {"e1_mpa": 23})
    assert refused.status_code == 400
    assert "Is it in N/mm²?" in refused.context["form"].errors["e1_mpa"][0]
    assert browser.post(new, PLY).status_code == 302
    assert "already has one" in browser.post(new, PLY).text
    assert "23000" in browser.get(reverse("materials")).text

    ply, choose = Material.objects.get(), reverse("design-materials", args=[yacht.pk])
    assert "Tick the materials" in browser.post(choose, {"version": 1}).text
    assert browser.post(choose, {"materials": ply.pk, "version": 1}).status_code == 302
    assert "In the design" in browser.get(choose).text

    assert 'value="23000"' in browser.get(ply.get_absolute_url()).text
    browser.post(ply.get_absolute_url(), PLY | {"e1_mpa": 22_000})
    assert copies(yacht)["BX800"]["e1_mpa"] == 23_000
    assert "copy differs" in browser.get(choose).text
    assert browser.post(choose, {"materials": ply.pk, "version": 1}).status_code == 409
    browser.post(choose, {"materials": ply.pk, "version": 2})
    browser.post(reverse("remove-material", args=[ply.pk]))
    assert not Material.objects.exists()
    assert copies(yacht)["BX800"]["e1_mpa"] == 22_000


def test_the_api_keeps_the_library_too(yacht, design, yard, cast, api):
    program = api(yard)

    def send(method, route, body, *args):
        return getattr(program, method)(reverse(f"api:{route}", args=args), body, format="json")

    core = {"rulebook": BOOK.id, "kind": "core", "name": "Bottom", "properties": CORE}
    assert "kind" in send("post", "materials-list", core | {"kind": "composite_panel"}).json()
    assert "rulebook" in send("post", "materials-list", core | {"rulebook": design.rulebook}).json()
    id = send("post", "materials-list", core).json()["id"]
    chosen = {"materials": [id]}
    assert "another kind of member" in send("post", "designs-materials", chosen, yacht.pk).text
    assert "another rule book" in send("post", "designs-materials", chosen, design.pk).text

    assert send("put", "materials-detail", core | {"name": "Foam"}, id).status_code == 200
    assert send("post", "designs-materials", chosen, yacht.pk).status_code == 200
    assert copies(yacht) == {"Foam": CORE | {"name": "Foam", "kind": "core"}}

    theirs = materials.add(BOOK, "core", CORE, by=cast.other_yard)
    assert (
        send("post", "designs-materials", {"materials": [theirs.pk]}, yacht.pk).status_code == 404
    )
    assert send("delete", "materials-detail", None, id).status_code == 204
    assert program.get(reverse("api:materials-list")).json()["results"] == []


def test_the_demos_laminates_and_stability_pass(yacht):
    design = parse_design(in_composite(yacht.content))
    kinds = ("composite_panel", "composite_stiffener", "loading_condition", *MATERIALS)
    names = {member.name for member in design.members if member.kind in kinds}
    results = [result for result in check(design).results if result.member in names]
    assert len(names) == 17
    assert [(one.member, one.quantity) for one in results if one.verdict != "pass"] == []
