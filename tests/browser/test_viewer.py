"""The viewer, pins and overlay in Chromium, on A0 sheets."""

import re
from io import BytesIO
from uuid import uuid4

import pikepdf
import pytest
from PIL import Image
from playwright.sync_api import expect

A0 = (3370, 2384)
# In the middle, hairlines 1 pt apart: grey in a picture of the whole sheet.
HATCH = b"".join(b"%d 1142 .5 100 re f " % x for x in range(1635, 1735))
COMMON = b"8 w 100 100 3170 2184 re S " + HATCH
# Boxes a tenth of the sheet each way, centred on (0.25, 0.25) and (0.75, 0.75) from the top left.
REMOVED, ADDED = b"674 1669 337 238 re f", b"2359 477 337 238 re f"
WINDOW = {"viewport": {"width": 1280, "height": 800}}


def booklet(*sheets):
    content = BytesIO()
    with pikepdf.new() as pdf:
        for sheet in sheets:
            pdf.add_blank_page(page_size=A0).obj.Contents = pdf.make_stream(sheet)
        pdf.save(content)
    return {"name": "hull.pdf", "mimeType": "application/pdf", "buffer": content.getvalue()}


@pytest.fixture(scope="module")
def token(demo_server):
    return demo_server.token("yard")


@pytest.fixture
def submit(visit, token):
    """Submits the next revision of a new drawing, and gives its address."""
    yard = visit(extra_http_headers={"Authorization": f"Token {token}"}).request
    projects = yard.get("/api/v1/projects/").json()["results"]
    project = next(each for each in projects if each["stage"] == "plan_approval")
    fields = {"project": project["id"], "number": uuid4().hex[:8], "title": "Shell expansion"}
    document = yard.post("/api/v1/documents/", data=fields).json()

    def send(*sheets):
        url = f"/api/v1/documents/{document['id']}/revisions/"
        response = yard.post(url, multipart={"file": booklet(*sheets)}, timeout=90_000)
        return f"/revisions/{response.json()['id']}/"

    return send


def settle(page):
    expect(page.locator(".stage:not([aria-busy]) .layer img").first).to_be_attached()


def on_screen(page, x, y):
    paper = page.locator(".paper").bounding_box()
    return paper["x"] + x * paper["width"], paper["y"] + y * paper["height"]


def pixels(page, x, y, across=1):
    left, top = on_screen(page, x, y)
    clip = {"x": round(left), "y": round(top), "width": across, "height": 1}
    row = Image.open(BytesIO(page.screenshot(clip=clip))).convert("RGB")
    return [row.getpixel((column, 0)) for column in range(across)]


def test_an_a0_sheet_is_paged_panned_and_sharp_when_close(visit, submit):
    page = visit("reviewer", **WINDOW)
    page.goto(submit(COMMON, ADDED))
    settle(page)
    expect(page.locator(".thumbnails img")).to_have_count(2)

    for _ in range(9):
        page.keyboard.press("+")
    expect(page.locator(".layer.new img").nth(1)).to_be_attached()
    expect(page.locator(".stage [role=status]")).to_be_empty()
    greys = [red for red, _green, _blue in pixels(page, 0.5, 0.499, across=40)]
    assert max(greys) - min(greys) > 135

    x, y = on_screen(page, 0.5, 0.5)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 120, y + 40)
    page.mouse.up()
    assert on_screen(page, 0.5, 0.5) == pytest.approx((x - 120, y + 40), abs=1)
    page.keyboard.press("0")
    expect(page.get_by_label("Zoom", exact=True)).to_have_text("100 %")

    page.keyboard.press("PageDown")
    expect(page.locator(".thumbnails [aria-current]")).to_have_text("2")
    settle(page)
    assert pixels(page, 0.75, 0.75) == [(0, 0, 0)]


def test_a_pin_stays_on_its_spot_from_draft_to_the_next_revision(visit, submit):
    page, yard = visit("reviewer", **WINDOW), visit("yard", **WINDOW)
    first = submit(COMMON + REMOVED)
    page.goto(first)
    settle(page)
    page.keyboard.press("c")
    page.mouse.move(*on_screen(page, 0.2, 0.2))
    page.mouse.down()
    page.mouse.move(*on_screen(page, 0.3, 0.35))
    page.mouse.up()
    page.keyboard.type("Show the bonding.")
    page.locator("#composer").get_by_label("Clause").fill("5.F.1.1")
    page.keyboard.press("Control+Enter")
    expect(page.locator("a.pin[data-status=draft]")).to_have_count(1)

    settle(page)
    for key in ("c", "Enter"):
        page.keyboard.press(key)
    page.keyboard.type("Name the resin.")
    page.keyboard.press("Control+Enter")
    expect(page.locator("a.pin[data-status=draft]")).to_have_count(2)
    yard.goto(first)
    expect(yard.locator("#comments")).to_contain_text("There are no comments")

    page.keyboard.press("d")
    page.get_by_role("radio", name="Rejected").check()
    page.get_by_role("button", name="Record decision").click()
    expect(page.locator("a.pin[data-status=open]")).to_have_count(2)

    yard.goto(submit(COMMON))
    settle(yard)
    yard.keyboard.press("n")
    expect(yard.locator(".thread.selected")).to_contain_text("Show the bonding.")
    box, point = (pin.bounding_box() for pin in yard.locator("a.pin").all())
    corners = box["x"], box["y"], box["x"] + box["width"], box["y"] + box["height"]
    expected = *on_screen(yard, 0.2, 0.2), *on_screen(yard, 0.3, 0.35)
    assert corners == pytest.approx(expected, abs=6)
    assert (point["x"], point["y"]) == pytest.approx(on_screen(yard, 0.5, 0.5), abs=2)


def test_an_overlay_shows_removed_lines_red_and_added_lines_blue(visit, submit):
    page = visit("reviewer", **WINDOW)
    submit(COMMON + REMOVED, COMMON)
    page.goto(submit(COMMON + ADDED))
    settle(page)
    page.keyboard.press("o")
    listed = page.locator("#changes li")
    expect(listed).to_have_text(["Removed, top left", "Added, bottom right"])
    settle(page)
    assert pixels(page, 0.25, 0.25)[0] == pytest.approx((230, 30, 20), abs=8)
    assert pixels(page, 0.75, 0.75)[0] == pytest.approx((0, 100, 255), abs=8)
    assert pixels(page, 0.75, 0.25)[0] == (255, 255, 255)

    listed.get_by_role("button").first.click()
    expect(page.get_by_label("Zoom", exact=True)).to_have_text(re.compile(r"^4\d\d %"))
    page.get_by_role("button", name="Sheet 2", exact=True).click()
    expect(listed).to_have_text(["Removed, the whole sheet"])
