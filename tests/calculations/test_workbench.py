"""What the workbench's scripts are told about a design as it is typed."""

import html
import json
import re
from pathlib import Path

import pytest
from django.utils import translation

from calculations import designs, drafts, grid
from calculations.models import Design
from calculations.wording import spelt
from rulebooks import books
from rulebooks.bki_frp_2021 import BOOK

EVERY_KIND = Path(__file__).parents[1] / "rulebooks/bki_frp_2021/every-kind.json"
CASES = Path(__file__).parents[1] / "cases"


def as_typed(fields):
    return {name: str(v) if type(v) in (int, float) else v for name, v in fields.items()}


@pytest.fixture
def send(pages, yard, design, content):
    client = pages(yard)

    def post(view, **more):
        url = f"{design.get_absolute_url()}{view}"
        return client.post(url, content | more, content_type="application/json")

    return post


def test_a_new_design_lists_the_usual_members_with_what_each_requires(pages, yard, particulars):
    client = pages(yard)
    url = client.post("/designs/new/", particulars | {"breadth_m": "4,5"}).url
    content = Design.objects.get().content
    rows = client.post(f"{url}trial/", content, content_type="application/json").json()["results"]
    assert content["vessel"]["breadth_m"] == 4.5
    assert content["members"][0]["kind"] == "keel"
    # 7.B.1.2: 9 + 0.4 × 16.
    assert (rows["0"]["required"], rows["0"]["verdict"]) == ("≥ 15.4 mm", "missing")
    assert len(rows) == len(content["members"])
    assert "pass" not in {row["verdict"] for row in rows.values()}


def test_a_ship_out_of_scope_is_refused_and_the_form_is_kept(pages, yard, particulars):
    page = pages(yard).post("/designs/new/", particulars | {"length_m": "35"})
    assert page.status_code == 400
    assert "under 35 m" in page.text
    assert 'value="Test Boat"' in page.text


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("breadth_m", "4500", "Is it in m?"),
        ("draught_m", "-1", "Must be"),
        ("depth_m", "deep", "Enter a number"),
        ("speed_kn", "nan", "Enter a number"),
        ("length_m", "", "required"),
    ],
)
def test_a_bad_dimension_is_named_and_kept(pages, yard, particulars, field, typed, message):
    page = pages(yard).post("/designs/new/", particulars | {field: typed})
    form = page.context["form"]
    assert (page.status_code, list(form.errors), form[field].value()) == (400, [field], typed)
    assert message in form.errors[field][0]


def test_each_row_has_its_requirement_utilisation_and_verdict(send):
    rows = send("trial/").json()["results"].values()
    assert [(row["required"], row["utilisation"], row["verdict"]) for row in rows] == [
        ("≥ 9.235 mm", "92 %", "pass"),
        ("≥ 9.727 mm", "108 %", "fail"),
        ("≥ 9 mm", "—", "missing"),
    ]


def test_a_row_shows_its_worst_result_and_names_it_if_that_is_not_the_offer(send):
    keel = {"name": "Keel", "kind": "keel", "thickness_mm": 30, "width_mm": 500}
    row = send("trial/", members=[keel]).json()["results"]["0"]
    # 7.B.1.2: 530 + 14.6 × 16.
    assert (row["quantity"], row["required"], row["verdict"]) == ("Width", "≥ 763.6 mm", "fail")


@pytest.mark.parametrize("typed", ["9,8", "9.8", " 9,8 mm ", 9.8])
def test_a_number_may_have_a_decimal_comma_and_its_unit(send, content, design, typed):
    content["members"][1]["thickness_mm"] = typed
    assert send("save/", version=1).status_code == 200
    design.refresh_from_db()
    assert design.content["members"][1]["thickness_mm"] == 9.8


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        ("spacing_mm", "-500", "at least 50 mm"),
        ("spacing_mm", "0,5", "Is it in mm?"),
        ("spacing_mm", "", "required"),
        ("thickness_mm", "1,2,3", "a number"),
        ("thickness_mm", "nan", "a number"),
        ("name", "", "required"),
        ("kind", "sail", "Unknown kind"),
    ],
)
def test_a_bad_cell_is_named_while_the_other_rows_keep_their_results(
    send, content, field, typed, message
):
    content["members"][0][field] = typed
    answer = send("trial/").json()
    assert message in answer["errors"]["0"][field]
    assert {n: row["verdict"] for n, row in answer["results"].items()} == {
        "1": "fail",
        "2": "missing",
    }


def test_the_second_member_of_a_name_does_not_borrow_the_pass_of_the_first(send, content):
    content["members"][1]["name"] = "Side"
    answer = send("trial/").json()
    assert "already taken" in answer["errors"]["1"]["name"]
    assert set(answer["results"]) == {"0", "2"}


def test_nothing_has_a_result_while_the_vessel_is_invalid(send, content):
    content["vessel"]["draught_m"] = "3"
    answer = send("trial/").json()
    assert "exceed the depth" in answer["errors"]["vessel"]["draught_m"]
    assert answer["results"] == {}


@pytest.mark.parametrize("members", [7, [{}] * 5001])
def test_members_that_are_no_list_or_too_many_are_refused_as_a_whole(send, members):
    answer = send("trial/", members=members).json()
    assert (list(answer["errors"]), answer["results"]) == (["design"], {})


def test_every_mend_that_is_offered_passes(send, content):
    offered = re.findall(r'data-mend="(.*?)"', send("member/", row=1).json()["html"])
    assert len(offered) == 2
    for mend in offered:
        mended = content["members"][1] | json.loads(html.unescape(mend))
        assert send("trial/", members=[mended]).json()["results"]["0"]["verdict"] == "pass"


def test_a_doubtful_print_shows_both_values(send, girder):
    details = send("member/", members=[girder], row=0).json()["html"]
    assert "has two readings" in details
    assert re.search(r"C = 3\.4, as printed: [\d.]+&nbsp;cm³, pass\. C = 34: [\d.]+", details)


def test_an_invalid_design_is_not_saved(send, content, design):
    content["members"][0]["spacing_mm"] = "-1"
    answer = send("save/", version=1)
    design.refresh_from_db()
    assert (answer.status_code, design.version) == (400, 1)
    assert "'Side', spacing_mm" in answer.json()["messages"][0]


def test_a_colleagues_save_is_not_overwritten_and_ones_own_can_become_a_copy(
    send, content, design, yard
):
    designs.save(design, content | {"members": []}, by=yard)
    refused = send("save/", version=1)
    assert (refused.status_code, refused.json()) == (409, {"version": 2})
    assert send("save/").status_code == 400
    assert send("save/?copy", version=1).json()["url"] != design.get_absolute_url()
    assert sorted(len(one.content["members"]) for one in Design.objects.all()) == [0, 3]


def test_a_name_stays_text(send, content, design, pages, yard):
    content["members"][0]["name"] = "</script><img src=x>"
    assert "<img" not in send("trial/").json()["overview"]
    assert send("save/", version=1).status_code == 200
    assert "<img src=x" not in pages(yard).get(design.get_absolute_url()).text


def test_only_the_kinds_that_fit_the_vessel_are_offered(send, content, monkeypatch):
    def out_of_place(ship):
        return "is for longer ships." if ship.length_m < 20 else ""

    monkeypatch.setattr(BOOK.kinds["pillar"], "out_of_place", out_of_place)
    assert set(BOOK.kinds) - set(send("trial/").json()["kinds"]) == {"pillar"}
    content["vessel"]["length_m"] = "21"
    assert set(send("trial/").json()["kinds"]) == set(BOOK.kinds)


def test_an_offer_that_follows_from_other_fields_is_shown(send):
    post = {"name": "Post", "kind": "pillar", "use": "weather", "material": "steel"}
    post |= {"spacing_mm": 2000, "span_m": 2, "supported_length_m": 2}
    post |= {"shape": "square", "outside_mm": 100, "wall_mm": 5}
    # 100² − 90² = 1,900 mm².
    assert send("trial/", members=[post]).json()["results"]["0"]["offered"] == "19 cm²"


@pytest.mark.parametrize(
    ("choice", "words"), [("III", "III"), ("grp", "GRP"), ("round_bilge", "Round bilge"), (2, "2")]
)
def test_a_choice_is_spelt_as_in_the_trade(choice, words):
    assert spelt(choice) == words


@pytest.mark.parametrize("case", sorted(CASES.glob("*.json")), ids=lambda case: case.stem)
def test_a_vessel_of_any_book_goes_from_the_form_to_the_grid_and_a_run(pages, yard, check, case):
    content, client = json.loads(case.read_text()), pages(yard)
    url = client.post(f"/designs/new/?book={content['rulebook']}", content["vessel"]).url
    design = Design.objects.get()
    assert client.get(url).status_code == 200

    members = design.content["members"] + [
        member | {"name": f"Case {n}"} for n, member in enumerate(content["members"])
    ]
    typed = {"vessel": as_typed(content["vessel"]), "members": list(map(as_typed, members))}
    answer = client.post(f"{url}trial/", typed, content_type="application/json").json()
    assert (answer["errors"], len(answer["results"])) == ({}, len(members))
    assert {member["kind"] for member in members} <= set(answer["kinds"])

    client.post(f"{url}save/", typed | {"version": 1}, content_type="application/json")
    design.refresh_from_db()
    assert design.content["members"] == members
    assert members[0]["name"] in client.get(check(design).get_absolute_url()).text


@pytest.mark.parametrize("book", books.installed().values(), ids=lambda book: book.id)
def test_every_field_of_every_kind_can_be_typed_in_exactly_one_place(book):
    for kind, described in grid.fields_of(book)["kinds"].items():
        fields = described["fields"]
        names = [f.get("figure", f["name"]) for f in fields]
        names += [f["notation"] for f in fields if "notation" in f]
        assert sorted(names) == sorted(book.kinds[kind].model_fields)


@pytest.mark.parametrize(
    ("book", "kind", "figure"),
    [
        ("tz-wooden-boats", "bolts", "diameter_mm"),
        ("tz-wooden-boats", "floor_bolts", "diameter_mm"),
        ("bki-yacht-2019", "rudder", "neck_mm"),
        ("bki-yacht-2019", "engine_seating", "web_mm"),
        ("bki-yacht-2019", "girder_flange", "effective_breadth_mm"),
        ("bki-yacht-2019", "cantilever", "effective_breadth_mm"),
    ],
)
def test_the_offer_cell_holds_a_scantling_and_not_one_of_its_inputs(book, kind, figure):
    assert grid.layout_of(books.installed()[book].kinds[kind]).figure == figure


@pytest.mark.parametrize(
    ("kind", "notation", "size"),
    [("stiffener_buckling", "profile", "thickness_mm"), ("composite_panel", "layup", "core_mm")],
)
def test_a_size_that_goes_with_a_profile_or_lay_up_has_a_cell_of_its_own(kind, notation, size):
    fields = grid.fields_of(books.installed()["bki-yacht-2019"])["kinds"][kind]["fields"]
    cells = {field["name"]: field for field in fields}
    assert (cells["offer"]["figure"], cells["offer"]["type"]) == (notation, "text")
    assert size in cells


def test_every_kind_reads_the_same_from_typed_text_and_shows_on_a_run(pages, yard, check):
    content = json.loads(EVERY_KIND.read_text())
    typed = list(map(as_typed, content["members"]))
    draft = drafts.read(BOOK, content["vessel"], typed, {})
    run = check(designs.create(content, by=yard))
    assert draft.summary.report == run.report
    client = pages(yard)
    shown = "".join(client.get(f"{run.get_absolute_url()}?page={n}").text for n in (1, 2, 3))
    assert shown.count('<details class="result"') == len(run.report.results)


@pytest.mark.parametrize(
    ("language", "typed", "read"),
    [
        ("en-gb", "1.200", 1.2),
        ("en-gb", "1,25", 1.25),
        ("en-gb", "1,200", "Is the comma a decimal mark? Write 1200 or 1.200."),
        ("id", "1,200", 1.2),
        ("id", "1.25", 1.25),
        ("id", "1.200", "Apakah titik itu tanda desimal? Tulis 1200 atau 1,200."),
        ("id", "1.200 m", "Apakah titik itu tanda desimal? Tulis 1200 atau 1,200."),
    ],
)
def test_a_mark_that_might_group_thousands_is_asked_about(language, typed, read):
    content = json.loads(EVERY_KIND.read_text())
    row = next(member for member in content["members"] if "span_m" in member)
    with translation.override(language):
        draft = drafts.read(BOOK, content["vessel"], [row | {"span_m": typed}], {})
    found = [member.span_m for member in draft.design.members]
    assert found + [problem.message for problem in draft.problems] == [read]
