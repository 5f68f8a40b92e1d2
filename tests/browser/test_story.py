"""The main job in Chromium, on the demo's real server and worker."""

import json
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from keelmark.demo.drawings import draw
from keelmark.demo.scantlings import sized
from rulebooks import books
from rulebooks.designs import parse_vessel
from tests.support.servers import wait_for

CASE_FILE = Path(__file__).parents[1] / "cases" / "frp-ship.json"
VESSEL = json.loads(CASE_FILE.read_text())["vessel"]


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).first.click()


def tab(page, project, name):
    page.goto(project)
    page.get_by_role("navigation", name="Project").get_by_role("link", name=name).click()


def sees(page, text):
    expect(page.locator("main")).to_contain_text(text)


def drawing(label):
    pdf = draw("midship_section", VESSEL, number="S-1", title="Plans", revision=label, yard="Yard")
    return {"name": f"plans {label}.pdf", "mimeType": "application/pdf", "buffer": pdf}


def mended_design():
    book = books.installed()["bki-frp-2021"]
    members = book.usual_members(parse_vessel(book.vessel, VESSEL))
    content = sized({"format": 1, "rulebook": book.id, "vessel": VESSEL, "members": members})
    return {
        "name": "d.json",
        "mimeType": "application/json",
        "buffer": json.dumps(content).encode(),
    }


@pytest.fixture
def read(text_of):
    """The text of the PDF behind a link, once the worker has made it."""

    def fetch(page, link):
        url = page.get_by_role("link", name=link).first.get_attribute("href")
        wait_for(lambda: page.request.get(url).status != 202)
        return text_of(page.request.get(url).body())

    return fetch


def test_a_ship_goes_from_application_to_provisional_certificate(visit, read):
    yard, admin, reviewer = visit("yard"), visit("admin"), visit("reviewer")
    surveyor = visit("surveyor", viewport={"width": 390, "height": 800})

    project = apply(yard)
    admin.goto(project)
    follow(admin, "Accept and assign")
    press(admin, "Accept application")
    sees(admin, "Waiting on the yard")

    check_scantlings(yard, project)
    approve_drawing(yard, reviewer, project)
    assert "APPROVED" in read(reviewer, "Stamped copy").upper()
    finish_plan_approval(reviewer, project)
    assert "Plan approval is complete" in read(reviewer, re.compile(r"-R1"))

    tab(surveyor, project, "Certificate")
    sees(surveyor, "Sea trials: not signed off")
    survey(surveyor, yard, project)

    tab(surveyor, project, "Certificate")
    follow(surveyor, "Issue the provisional class certificate")
    press(surveyor, "Issue certificate")
    expect(surveyor.locator("[aria-current=step]")).to_have_text("Provisional class")
    paper = read(surveyor, "Open the certificate")
    assert "Story boat" in paper
    assert "20.4 m" in paper

    public = visit()
    public.goto(surveyor.get_by_role("link", name="Public verification page").get_attribute("href"))
    sees(public, "This certificate is valid")
    sees(public, "Story boat")


def apply(yard):
    follow(yard, "Apply for class")
    typed = {"Vessel's name": "Story boat", "Owner": "An owner", "Order date": "2026-01-05"}
    typed |= {"Length (m)": "35", "Breadth (m)": "5,21", "Depth (m)": "2.46"}
    for label, value in (typed | {"Draught (m)": "1.5", "Speed (kn)": "22"}).items():
        yard.get_by_label(label, exact=True).fill(value)
    press(yard, "Send application")
    sees(yard, "under 35 m")
    yard.get_by_label("Length (m)").fill("20.4")
    press(yard, "Send application")
    sees(yard, "Waiting on the society")
    return yard.url


def check_scantlings(yard, project):
    def run(file):
        tab(yard, project, "Calculation")
        follow(yard, "Open the design")
        follow(yard, "Import a file")
        yard.get_by_label("File", exact=True).set_input_files(file)
        press(yard, "Import")
        press(yard, "Run the check")
        yard.wait_for_url("/runs/*/")

    run(CASE_FILE)
    # 13.B.1 for the collision bulkhead: 12 × 1.25 × 0.56 × √1.87 = 11.487 mm, and 10.1 is offered.
    result = yard.locator(".result").filter(has_text="13.B.1").filter(has_text="11.49").first
    expect(result).to_contain_text(re.compile(r"11\.49.*10\.1.*Fail.*1\.25.*0\.56.*1\.87", re.S))

    run(mended_design())
    follow(yard, "Submit to the society")
    press(yard, "Submit to the society")
    sees(yard, "The calculation is submitted")


def approve_drawing(yard, reviewer, project):
    yard.goto(f"{project}drawings/new/")
    yard.get_by_label("Drawing number").fill("S-1")
    yard.get_by_label("Title").fill("All plans")
    for box in yard.locator("input[name=entries]").all():
        box.check()
    file = yard.locator("input[type=file]")
    file.set_input_files(drawing("A") | {"buffer": b"Not a drawing."})
    press(yard, "Submit for review")
    sees(yard, "not a PDF")
    file.set_input_files(drawing("A"))
    press(yard, "Submit for review")

    reviewer.goto("/")
    reviewer.get_by_role("link", name="S-1 revision A: All plans").click()
    expect(reviewer.locator(".stage img")).to_be_visible()
    reviewer.get_by_label("Comment", exact=True).fill("Show how the bulkhead is bonded.")
    press(reviewer, "Add comment")
    decide(reviewer, "Rejected")

    yard.goto("/")
    yard.get_by_role("link", name="S-1 revision A: All plans").click()
    yard.get_by_label("Reply to comment 1").fill("Revision B has the detail.")
    press(yard, "Answer")
    follow(yard, "Submit a new revision")
    yard.locator("input[type=file]").set_input_files(drawing("B"))
    press(yard, "Submit for review")

    reviewer.goto("/")
    reviewer.get_by_role("link", name="S-1 revision B: All plans").click()
    press(reviewer, "Close comment")
    decide(reviewer, "Approved")


def decide(reviewer, outcome):
    reviewer.get_by_role("radio", name=outcome, exact=True).check()
    press(reviewer, "Record decision")
    sees(reviewer, "Your decision is recorded")


def sign_for_clauses(page):
    if page.get_by_label("Tick all").count():
        page.get_by_label("Tick all").check()
        page.locator("#clauses").get_by_label("Remark").fill("Seen and found in order.")
        press(page, "Sign for the ticked clauses")
        sees(page, "Your signature is recorded")


def finish_plan_approval(reviewer, project):
    tab(reviewer, project, "Calculation")
    follow(reviewer, "Confirm against drawings")
    reviewer.get_by_label("S-1 revision B").check()
    press(reviewer, "Confirm")
    tab(reviewer, project, "Clauses")
    sees(reviewer, "Stability")
    sign_for_clauses(reviewer)
    tab(reviewer, project, "Drawings")
    follow(reviewer, "Issue a report")
    press(reviewer, "Issue report")


def survey(surveyor, yard, project):
    for milestone in books.installed()["bki-frp-2021"].schemes[0].milestones:
        stage = f"{project}surveys/{milestone.key}/"
        surveyor.goto(stage)
        follow(surveyor, "Log a brief visit")
        surveyor.get_by_label("What you saw").fill("As drawn.")
        surveyor.get_by_label("Satisfactory", exact=True).check()
        press(surveyor, "Sign and log")
        sees(surveyor, "The inspection is logged")
        if milestone.key == "moulding":
            follow(surveyor, "Raise a finding")
            surveyor.get_by_label("What must be put right").fill("Voids at frame 8.")
            press(surveyor, "Raise finding")
            expect(surveyor.get_by_role("button", name="Sign off this stage")).to_have_count(0)
            yard.goto(stage)
            yard.get_by_label("Reply to finding 1").fill("Laid up again.")
            press(yard, "Answer")
            surveyor.reload()
            surveyor.get_by_label("Reply to finding 1").fill("Tapped, and sound.")
            press(surveyor, "Verify and close")
            sees(surveyor, "The finding is closed")
        if milestone.key == "sea_trials":
            follow(surveyor, "Machinery and trials")
            for result in surveyor.locator("select[name$=result]").all():
                result.select_option("satisfactory")
            press(surveyor, "Record")
            surveyor.goto(stage)
        sign_for_clauses(surveyor)
        press(surveyor, "Sign off this stage")
        sees(surveyor, "The stage is signed off")
