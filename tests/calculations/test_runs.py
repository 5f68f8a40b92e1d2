"""A run's page, its comparison with another, and the readings that it is made under."""

import re

from django.utils.html import strip_tags

from calculations import designs, runs
from calculations.models import Adoption
from calculations.summaries import Summary
from rulebooks.bki_frp_2021 import BOOK

READING = "bulkhead-girder-coefficient"


def words_of(page):
    return " ".join(strip_tags(page.text.replace("</span>", " </span>")).split())


def test_the_page_waits_for_the_worker_then_shows_each_result_and_its_steps(
    pages, yard, design, work
):
    client = pages(yard)
    url = client.post(f"{design.get_absolute_url()}runs/").url
    assert 'hx-trigger="every 1s"' in client.get(url).text
    work()
    page = client.get(url)
    assert "hx-trigger" not in page.text
    assert "7.C.2 Required ≥ 9.727 mm Offered 9 mm 108 % Fail" in words_of(page)
    assert "15.8 · a · sqrt(T + 0.026 · L)" in page.text
    assert "15.8 × 0.5 × sqrt(1.1 + 0.026 × 16)" in page.text
    assert "Collision bulkhead 13.A.1" in words_of(page)


def test_a_long_run_comes_a_page_at_a_time_and_can_show_only_what_does_not_pass(
    pages, yard, content, check
):
    sides = [content["members"][0] | {"name": f"Side {n}"} for n in range(100)]
    run = check(designs.create(content | {"members": [*sides, content["members"][1]]}, by=yard))

    def members(query=""):
        return re.findall("<h3>(.*)</h3>", pages(yard).get(run.get_absolute_url() + query).text)

    assert len(members()) == 40
    assert members("?open") == ["Bottom"]
    assert members("?q=SIDE+99") == ["Side 99"]


def test_each_part_of_the_midship_section_shows_its_worst_member(content, yard, check):
    content["members"].append(content["members"][0] | {"name": "Thin side", "thickness_mm": 9.5})
    run = check(designs.create(content, by=yard))
    parts = Summary.of(BOOK, run.content, run.report).midship
    assert [(part.zone, part.result.member, part.band.label) for part in parts] == [
        ("bottom", "Bottom", "Fails"),
        ("side", "Thin side", "90 to 100 %"),
    ]


def test_the_society_sees_a_submitted_run_and_nothing_else_of_its_design(
    pages, api, reviewer, yard, design, content, run, check
):
    runs.disclose(run)
    content["vessel"]["name"] = "Secret successor"
    later = check(designs.save(design, content, by=yard))
    client, url = pages(reviewer), run.get_absolute_url()
    page = client.get(url).text
    listed = api(reviewer).get("/api/v1/runs/")
    assert "Run 1 of Test Boat" in page
    assert [one["id"] for one in listed.json()["results"]] == [str(run.pk)]
    for secret in (str(design.pk), str(later.pk), "Secret successor", "has changed since"):
        assert secret not in page + listed.text
    assert client.get(f"{url}comparison/?with={later.pk}").status_code == 404
    assert client.get(f"{url}comparison/").url == url
    asked = api(reviewer).get(f"/api/v1/runs/{run.pk}/comparison/?before={later.pk}")
    assert asked.status_code == 404


def test_two_runs_differ_in_what_was_given_and_in_what_was_found(
    pages, api, yard, design, content, run, check
):
    content["members"][1]["thickness_mm"] = 10
    later = check(designs.save(design, content, by=yard))
    page = words_of(pages(yard).get(f"{later.get_absolute_url()}comparison/"))
    assert "BottomChangedThickness 9 mm → 10 mm" in page
    assert "Fail 9 mm against ≥ 9.727 mm Pass 10 mm against ≥ 9.727 mm" in page
    found = api(yard).get(f"/api/v1/runs/{later.pk}/comparison/?before={run.pk}").json()
    assert [(r["before"]["verdict"], r["after"]["verdict"]) for r in found["results"]] == [
        ("fail", "pass")
    ]
    assert "The design has changed since" in pages(yard).get(run.get_absolute_url()).text


def test_an_adopted_reading_settles_later_runs_and_leaves_earlier_ones(
    pages, admin, yard, content, girder, check
):
    design = designs.create(content | {"members": [girder]}, by=yard)
    earlier = check(design)
    url, strict = f"/rules/{BOOK.id}/readings/", BOOK.reading(READING).options[1].key
    assert pages(admin).post(f"{url}{READING}/", {"option": strict}).status_code == 400
    pages(admin).post(f"{url}{READING}/", {"option": strict, "reason": "A misplaced point."})
    later = check(design)
    earlier.refresh_from_db()
    assert [r["verdict"] for r in earlier.results["results"]] == ["referred"]
    assert [r["verdict"] for r in later.results["results"]] == ["fail"]
    assert "(adopted by the society)" in pages(yard).get(later.get_absolute_url()).text
    assert "A misplaced point." in pages(yard).get(url).text

    pages(admin).post(f"{url}{READING}/", {"option": "", "reason": "Asked the publisher."})
    assert (check(design).adopted, Adoption.objects.count()) == ({}, 2)


def test_the_register_page_lists_every_clause_and_can_be_narrowed(pages, owner):
    def clauses(query=""):
        return re.findall('<tr id="(.*?)"', pages(owner).get(f"/rules/{BOOK.id}/{query}").text)

    assert clauses() == [clause.clause for clause in BOOK.clauses]
    assert "7.C.1" in clauses("?status=computed")
    assert "7.C.1" not in clauses("?status=checklist")
    assert pages(owner).get("/rules/no-such-book/").status_code == 404


def test_a_register_is_in_the_books_order_and_says_where_a_clause_is_confirmed(pages, owner):
    page = pages(owner).get("/rules/bki-yacht-2019/").text
    clauses = re.findall('<tr id="(.*?)"', page)
    assert clauses[0].startswith("1.A.")
    chapters = [int(re.split("[. ]", each)[2]) for each in clauses if each.startswith("2.C.")]
    assert chapters == sorted(chapters)
    assert chapters[-1] >= 10
    assert '<td class="muted">Plan review</td>' in page
    assert ">None<" not in page
