"""A day in a shed with no signal: Chromium at 390 px, with the network off."""

import json
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from playwright.sync_api import expect

from keelmark.demo.drawings import draw
from keelmark.demo.scantlings import sized
from tests.support.photos import heic, photo
from tests.support.servers import wait_for

VESSEL = json.loads((Path(__file__).parents[1] / "cases" / "frp-ship.json").read_text())["vessel"]
PHONE = {"viewport": {"width": 390, "height": 800}, "has_touch": True}
# A fresh demo's worker first stamps and prints the demo's own papers.
BACKLOG_SECONDS = 300
READY = "ready to work with no signal"


class Desk:
    """Someone who stays online, and works through the API."""

    def __init__(self, page):
        self.request = page.request
        self.day = self.get("inspections/day/")

    def get(self, path):
        answer = self.request.get(f"/api/v1/{path}").json()
        return answer["results"] if "count" in answer else answer

    def post(self, path, method="POST", **body):
        headers = {"X-CSRFToken": self.day["csrf_token"]}
        sent = {"multipart" if "file" in body else "data": body}
        response = self.request.fetch(f"/api/v1/{path}", method=method, headers=headers, **sent)
        assert response.ok, response.text()
        return response.json()


class Build:
    """A project with approved plans, an open site comment and a confirmed calculation."""

    def __init__(self, visit, name):
        names = ("yard", "reviewer", "surveyor")
        self.yard, self.reviewer, self.surveyor = (Desk(visit(name)) for name in names)
        yard, reviewer, self.name = self.yard, self.reviewer, name
        order = {"rulebook": "bki-frp-2021", "owner_name": "Owner", "order_date": "2026-01-05"}
        project = yard.post("projects/", particulars=VESSEL | {"name": name}, **order)
        self.id, design = project["id"], f"designs/{project['design']}/"
        staff = {"reviewer": reviewer.day["id"], "surveyor": self.surveyor.day["id"]}
        reviewer.post(f"projects/{self.id}/accept/", **staff)
        entries = [entry["id"] for entry in yard.get(f"entries/?project={self.id}")]
        plans = {"number": "1", "title": "Plans", "entries": entries}
        self.plans = yard.post("documents/", project=self.id, **plans)["id"]
        revision = self.approve("A", site_comment="Check the overlap at frame 12.")
        yard.post(design, "PUT", content=sized(yard.get(design)["content"]))
        run = yard.post(f"{design}runs/")["id"]
        wait_for(lambda: yard.get(f"runs/{run}/")["outcome"], BACKLOG_SECONDS)
        submission = yard.post("submissions/", project=self.id, run=run)["id"]
        reviewer.post(f"submissions/{submission}/confirm/", revisions=[revision])
        stamped = f"/api/v1/revisions/{revision}/stamped/"
        wait_for(lambda: yard.request.get(stamped).status == 200, BACKLOG_SECONDS)

    def approve(self, label, site_comment=""):
        pdf = draw("midship_section", VESSEL, number="1", title="Plans", revision=label, yard="Y")
        file = {"name": "plans.pdf", "mimeType": "application/pdf", "buffer": pdf}
        id = self.yard.post(f"documents/{self.plans}/revisions/", file=file, label=label)["id"]
        if site_comment:
            self.reviewer.post(f"revisions/{id}/comments/", text=site_comment, kind="site")
        self.reviewer.post(f"revisions/{id}/decision/", outcome="approved_with_comments")
        return id

    def has(self, records):
        return self.surveyor.get(f"{records}/?project={self.id}")


@pytest.fixture
def build(visit):
    return Build(visit, "Shed boat")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def says(page, text):
    expect(page.get_by_role("status")).to_contain_text(text)


def entry(page, build, title):
    return page.get_by_role("article").filter(has_text=build.name).filter(has_text=title)


def chosen(file):
    return {"name": file.name, "mimeType": "application/octet-stream", "buffer": file.read()}


def conclude(page, notes):
    page.get_by_label("What you saw").fill(notes)
    page.get_by_label("Satisfactory", exact=True).check()
    page.get_by_label("Sign off the stage too").check()


def lose_first_answer(page, path):
    """The request arrives and is acted on, but the phone never hears of it."""

    def cut(route):
        route.fetch()
        route.abort()

    page.route(f"**/api/v1/{path}/", cut, times=1)


def test_a_days_inspections_survive_no_signal_a_broken_sync_and_a_lapsed_sign_in(visit, build):
    phone = visit("surveyor", **PHONE)
    take_along(phone, build)

    phone.context.set_offline(True)
    phone.goto("/on-site/")
    says(phone, "No connection")
    member = inspect_moulding(phone, build)
    entry(phone, build, "Tightness").get_by_role("link").click()
    conclude(phone, "No leak.")
    press(phone, "Sign and send")
    expect(entry(phone, build, "Tightness")).to_contain_text("Waiting to send")
    assert build.has("inspections") == []

    phone.context.clear_cookies()
    phone.context.set_offline(False)
    says(phone, "You are signed out")
    sign_in(phone, "yard")
    says(phone, "This page is for surveyors")
    expect(entry(phone, build, "Moulding")).to_have_count(0)

    phone.context.clear_cookies()
    lose_first_answer(phone, "inspections")
    sign_in(phone, "surveyor")
    says(phone, "No connection")
    assert len(build.has("inspections")) == 1
    phone.reload()
    says(phone, READY)
    press(phone, "Sync now")
    says(phone, READY)

    expect(entry(phone, build, "Tightness")).to_contain_text("stage signed off")
    expect(entry(phone, build, "Moulding")).to_contain_text("the stage was not signed off")
    filed = {inspection["milestone"]: inspection for inspection in build.has("inspections")}
    assert len(build.has("inspections")) == len(build.has("survey-files")) == 2
    assert [photo["caption"] for photo in filed["moulding"]["photos"]] == ["Frame 8", ""]
    voids, *shortfalls = build.has("findings")
    assert (voids["text"], voids["severity"]) == ("Voids at frame 8.", "critical")
    assert sum(finding["text"].startswith(member) for finding in shortfalls) == 1
    expect(entry(phone, build, "Moulding")).to_contain_text("as built 2.5 mm")
    assert [signed["milestone"] for signed in build.has("sign-offs")] == ["tightness_tests"]

    settle_a_conflict(phone, build)


def test_pasted_readings_and_conditions_wait_offline_and_a_bad_row_is_named(visit):
    build, phone = Build(visit, "Gauged boat"), visit("surveyor", **PHONE)
    phone.goto(f"/projects/{build.id}/surveys/moulding/")
    phone.get_by_role("link", name="Inspect on site").click()
    pasted = phone.get_by_label("Paste from a spreadsheet")
    expect(pasted).to_be_visible()
    says(phone, READY)

    phone.context.set_offline(True)
    pasted.fill("Bottom\tthickness_mm\t20,5\nSide\tthickness_mm\tthick")
    phone.locator("#conditions summary").click()
    phone.get_by_label("Temperature while laminating").fill("12,5")
    conclude(phone, "A cold morning.")
    press(phone, "Sign and send")
    expect(entry(phone, build, "Moulding")).to_contain_text("Waiting to send")

    phone.context.set_offline(False)
    expect(entry(phone, build, "Moulding")).to_contain_text("Needs your decision")
    entry(phone, build, "Moulding").get_by_role("link").click()
    expect(phone.get_by_role("alert").filter(has_text="Row 2")).to_contain_text("'thick'")
    pasted.fill("Bottom\tthickness_mm\t20,5\nSide\tthickness_mm\t18")
    press(phone, "Sign and send")
    # 5.A.7.1 wants at least 15 °C.
    expect(entry(phone, build, "Moulding")).to_contain_text("was 12.5 °C")
    assert sorted(row["value"] for row in build.has("measurements")) == [18, 20.5]


def take_along(phone, build):
    """One stage comes with the day's agenda, and one is picked from its page."""
    soon = str(datetime.now(UTC).date() + timedelta(days=2))
    asked = {"project": build.id, "milestone": "moulding", "date": soon, "place": "Shed 2"}
    request = build.yard.post("visit-requests/", **asked)
    build.surveyor.post(f"visit-requests/{request['id']}/confirm/")
    phone.goto(f"/projects/{build.id}/surveys/tightness_tests/")
    phone.get_by_role("link", name="Inspect on site").click()
    phone.get_by_role("link", name="All inspections on this phone").click()
    expect(entry(phone, build, "Moulding")).to_contain_text("Shed 2")
    says(phone, READY)


def inspect_moulding(phone, build):
    entry(phone, build, "Moulding").get_by_role("link").click()
    expect(phone.get_by_text("Check the overlap at frame 12.")).to_be_visible()
    phone.get_by_text("Approved drawings").first.click()
    expect(phone.get_by_text("On this phone.", exact=True)).to_be_visible()

    clause = phone.locator("[data-slot=checklist] fieldset").first
    clause.get_by_label("Does not comply").check()
    clause.get_by_label("What must be put right").fill("Voids at frame 8.")
    clause.get_by_label("Severity").select_option("critical")
    press(phone, "Add a measurement")
    pack = build.surveyor.get(f"inspections/pack/?project={build.id}&milestone=moulding")
    member = next(size["member"] for size in pack["measurable"] if size["field"] == "thickness_mm")
    phone.get_by_label("Member", exact=True).fill(member)
    phone.get_by_role("combobox", name="Dimension").select_option("thickness_mm")
    phone.get_by_label("Measured", exact=True).fill("2,5")
    conclude(phone, "Hull in the mould.")
    phone.get_by_label("Add photos").set_input_files([chosen(photo()), chosen(heic())])
    expect(phone.get_by_label("Caption")).to_have_count(2)
    phone.get_by_label("Caption").first.fill("Frame 8")
    assert phone.evaluate("document.documentElement.scrollWidth") == 390

    phone.reload()
    expect(phone.get_by_label("Caption").first).to_have_value("Frame 8")
    expect(phone.get_by_label("Measured", exact=True)).to_have_value("2,5")
    expect(clause.get_by_label("Does not comply")).to_be_checked()
    phone.get_by_alt_text("hull.jpg").scroll_into_view_if_needed()
    expect(phone.get_by_alt_text("hull.jpg")).to_have_js_property("naturalWidth", 120)
    press(phone, "Sign and send")
    expect(entry(phone, build, "Moulding")).to_contain_text("Waiting to send")
    return member


def sign_in(phone, username):
    phone.goto("/sign-in/")
    phone.locator(f"form[action='/sign-in/{username}/'] button").click()
    phone.wait_for_url("/")
    phone.goto("/on-site/")


def settle_a_conflict(phone, build):
    phone.goto(f"/projects/{build.id}/surveys/sea_trials/")
    phone.get_by_role("link", name="Inspect on site").click()
    conclude(phone, "22 knots.")
    says(phone, READY)
    phone.context.set_offline(True)
    phone.get_by_label("Add photos").set_input_files(chosen(photo(colour="green")))
    press(phone, "Sign and send")
    says(phone, "No connection")
    build.approve("B")

    # A photo's upload is cut off on its way.
    phone.route("**/api/v1/survey-files/", lambda route: route.abort(), times=1)
    with phone.expect_event("requestfailed", lambda request: "survey-files" in request.url):
        phone.context.set_offline(False)
    press(phone, "Sync now")
    trials = entry(phone, build, "Sea trials")
    expect(trials).to_contain_text("Needs your decision")
    assert len(build.has("inspections")) == 2
    trials.get_by_role("link").click()
    expect(phone.get_by_role("alert")).to_contain_text("revision B governs now")
    press(phone, "File it as written")
    expect(trials).to_contain_text("Filed")
    last = build.has("inspections")[-1]
    assert (last["notes"], len(last["photos"]), len(last["conflicts"])) == ("22 knots.", 1, 1)
