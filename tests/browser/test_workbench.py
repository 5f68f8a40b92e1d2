"""The grid, in Chromium. The requirements are worked in tests/calculations/conftest.py."""

import json

import pytest
from playwright.sync_api import expect

MEMBERS = [
    {"name": "Side", "kind": "side_shell", "spacing_mm": 500, "thickness_mm": 10},
    {"name": "Bottom", "kind": "bottom_shell", "spacing_mm": 500, "thickness_mm": 9},
    {"name": "Bulkhead", "kind": "bulkhead", "spacing_mm": 500, "head_m": 2.25},
]


@pytest.fixture
def bench(visit, particulars):
    """Opens the workbench on a new design."""

    def open_design(members=MEMBERS, **options):
        page = visit("yard", **options)
        content = {"format": 1, "rulebook": "bki-frp-2021", "vessel": particulars}
        file = json.dumps(content | {"members": members}).encode()
        page.goto("/designs/upload/")
        page.get_by_label("File").set_input_files(
            {"name": "boat.json", "mimeType": "application/json", "buffer": file}
        )
        page.get_by_role("button", name="Upload").click()
        expect(verdicts(page).first).to_have_text("Pass")
        return page

    return open_design


def verdicts(page):
    return page.locator(".lines .verdict")


def offer(page, name):
    return page.get_by_label(f"Thickness of {name}", exact=True)


def names(page):
    return page.locator(".lines .name input").evaluate_all("all => all.map(one => one.value)")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_a_design_is_mended_and_run_from_the_keyboard(bench):
    page = bench()
    offer(page, "Side").click()
    press(page, "ArrowDown")
    page.keyboard.type("9,8\n")
    expect(offer(page, "Bulkhead")).to_be_focused()
    page.keyboard.type("77")
    press(page, "Escape")
    expect(offer(page, "Bulkhead")).to_have_value("")
    page.keyboard.type("95")
    press(page, "F2", "ArrowLeft", ".", "Shift+Tab")
    expect(offer(page, "Bulkhead")).to_have_value("9.5")
    expect(page.get_by_label("Spacing of Bulkhead")).to_be_focused()
    expect(verdicts(page)).to_have_text(["Pass"] * 3)

    press(page, "Control+Enter", "Tab")
    expect(page.locator("#panel-fields-offer")).to_be_focused()
    press(page, "Escape", "Control+d")
    assert names(page) == ["Side", "Bottom", "Bulkhead", "Bulkhead 2"]
    press(page, "Control+ArrowUp", "Control+-")
    assert names(page) == ["Bottom", "Bulkhead", "Bulkhead 2"]
    press(page, "Control+z")
    expect(offer(page, "Side")).to_have_value("10")

    page.get_by_role("button", name="Run the check").click()
    expect(page.locator(".result .verdict")).to_have_text(["Pass"] * 4)


def test_a_laminate_is_drawn_and_one_click_mends_it(bench):
    page = bench()
    page.get_by_label("Failing first").check()
    assert names(page) == ["Bottom", "Bulkhead", "Side"]
    offer(page, "Bottom").fill("CSM300 + 3x(CSM450 + WR800)")
    expect(page.locator(".sketch")).to_contain_text("4050 g/m² of glass")
    page.get_by_role("button", name="Add 2x(CSM450 + WR800)").click()
    expect(offer(page, "Bottom")).to_have_value("CSM300 + 5x(CSM450 + WR800)")
    expect(verdicts(page)).to_have_text(["Pass", "Missing", "Pass"])


def test_a_changed_row_never_shows_the_pass_of_what_it_was(bench):
    page, held = bench(), []
    page.route("**/trial/", lambda route: held.append(route))
    with page.expect_request("**/trial/"):
        offer(page, "Side").fill("12")
    with page.expect_request("**/member/"):
        offer(page, "Side").fill("1")
    # The answer for 12 mm comes only now.
    with page.expect_request("**/trial/"):
        held[0].continue_()
    assert verdicts(page).all_inner_texts() == ["Not checked", "Fail", "Missing"]
    page.unroute("**/trial/")
    expect(verdicts(page).first).to_have_text("Fail")

    page.context.set_offline(True)
    page.locator("#vessel summary").click()
    page.get_by_label("Draught").fill("1,2")
    assert verdicts(page).all_inner_texts() == ["Not checked"] * 3
    expect(page.get_by_text("The server cannot be reached")).to_be_visible()
    page.context.set_offline(False)
    # 15 × 0.5 × √(1.2 + 0.416) = 9.5341 mm.
    expect(page.locator(".lines .required").first).to_have_text("≥ 9.535 mm")


def test_typing_that_cannot_be_saved_survives_a_reload_and_a_colleague(bench, visit):
    page = bench()
    spacing = page.get_by_label("Spacing of Side")
    spacing.fill("0,45")
    expect(spacing).to_have_attribute("aria-invalid", "true")
    expect(verdicts(page)).to_have_text(["Invalid", "Fail", "Missing"])
    page.get_by_role("button", name="Run the check").click()
    expect(page.get_by_text("This cannot be saved yet")).to_be_visible()
    page.reload()
    expect(spacing).to_have_value("0,45")

    colleague = visit("yard")
    colleague.goto(page.url)
    offer(colleague, "Bottom").fill("11")
    press(colleague, "Control+s")
    expect(colleague.locator("#save-state")).to_have_text("Saved")

    spacing.fill("450")
    press(page, "Control+s")
    expect(page.locator("#conflict")).to_be_visible()
    page.reload()
    expect(page.locator("#conflict")).to_be_visible()
    page.get_by_role("button", name="Save mine as a new design").click()
    page.wait_for_url(lambda url: url != colleague.url)
    expect(spacing).to_have_value("450")
    page.goto(colleague.url)
    expect(offer(page, "Bottom")).to_have_value("11")
    expect(spacing).to_have_value("500")


def test_cells_from_a_spreadsheet_fill_down_and_add_rows(bench):
    page = bench()
    page.locator(".lines .name input").last.click()
    page.evaluate(
        """text => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          const paste = new ClipboardEvent("paste", { clipboardData, bubbles: true });
          document.activeElement.dispatchEvent(paste);
        }""",
        "Aft\tSide shell\t500\t\t9,3\r\nFore\tside_shell\t500\t\t9,2\r\n",
    )
    expect(verdicts(page)).to_have_text(["Pass", "Fail", "Pass", "Fail"])
    assert names(page) == ["Side", "Bottom", "Aft", "Fore"]


def test_two_thousand_members_can_be_worked_on_a_phone(bench):
    members = [MEMBERS[0] | {"name": f"Side {n}"} for n in range(1999)] + [MEMBERS[1]]
    page = bench(members, viewport={"width": 390, "height": 800})
    assert len(names(page)) < 50
    assert page.evaluate("document.documentElement.scrollWidth") == 390
    offer(page, "Side 0").click()
    press(page, "Control+ArrowDown")
    expect(offer(page, "Bottom")).to_be_in_viewport()
    expect(verdicts(page).last).to_have_text("Fail")
    page.locator("#panel").get_by_label("Spacing").fill("450")
    expect(verdicts(page).last).to_have_text("Pass")
