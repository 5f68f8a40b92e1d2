"""The grid, in Chromium. The requirements are worked in tests/calculations/conftest.py."""

import json
import re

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
    # From 6.828 mm, a mat and a roving give 8.87 mm, and another mat 9.925 mm.
    added = "CSM450 + WR800 + CSM450"
    page.get_by_role("button", name=f"Add {added}").click()
    expect(offer(page, "Bottom")).to_have_value(f"CSM300 + 3x(CSM450 + WR800) + {added}")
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


def test_a_wooden_boat_is_offered_wooden_members_and_sized_by_its_timber(visit):
    page = visit("yard")
    page.goto("/designs/new/")
    page.get_by_role("link", name="Fishing Vessels").click()
    page.wait_for_url("**/?book=bki-fishing-2022")
    sizes = {"hull_length_m": 16, "waterline_length_m": 14, "breadth_m": 4, "depth_m": 1.6}
    sizes |= {"keel_depth_m": 0.1, "draught_m": 0.9, "speed_kn": 10, "displacement_t": 17}
    for name, typed in (sizes | {"name": "Kayu"}).items():
        page.locator(f"[name={name}]").fill(str(typed))
    page.get_by_label("Hull material").select_option(label="Wood")
    page.get_by_label("Category").select_option(label="III")
    page.get_by_role("button", name="Start the design").click()
    expect(verdicts(page).first).to_have_text("Missing")
    expect(page.locator("#vessel-line")).to_contain_text("Category III")

    page.get_by_label("Kind of member to add").select_option(label="Planking")
    page.get_by_role("button", name="Add", exact=True).click()
    row = page.locator(".line[aria-selected=true]")
    expect(row).to_contain_text("Spacing: Is required")
    row.locator(".spacing_mm input").fill("400")
    row.locator(".offer input").fill("10")
    expect(row.locator(".verdict")).to_have_text("Fail")
    before = row.locator(".required").inner_text()
    page.locator("#panel").get_by_label("Density").fill("450")
    expect(row.locator(".verdict")).to_have_text("Fail")
    expect(row.locator(".required")).not_to_have_text(before)
    page.get_by_role("button", name="Increase the thickness").click()
    # Its other sizes are still to be given.
    expect(row.locator(".verdict")).to_have_text(re.compile("Pass|Missing"))

    page.locator("#vessel summary").click()
    page.get_by_label("Hull material").select_option(label="GRP")
    expect(row).to_contain_text("is for a hull of wood")
    expect(page.locator("#new-kind [value=planking]")).to_be_disabled()


def test_a_spreadsheet_is_previewed_imported_and_copied_for_a_sister_ship(bench):
    page = bench()
    page.get_by_role("link", name="Import a file").click()
    file = "Name;Kind;Spacing (mm);Thickness (mm)\n=1+1;Side shell;500;9,3\n".encode("utf-16")
    page.get_by_label("File").set_input_files(
        {"name": "members.csv", "mimeType": "text/csv", "buffer": file}
    )
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_text("3 of the present members will be removed")).to_be_visible()
    page.get_by_role("button", name="Replace the members").click()
    expect(verdicts(page)).to_have_text(["Pass"])

    page.get_by_text("Export or copy").click()
    page.get_by_role("link", name="Copy for a sister ship").click()
    page.get_by_label("Name of the sister ship").fill("Adik")
    page.get_by_role("button", name="Copy the design").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Adik")
    expect(offer(page, "=1+1")).to_have_value("9.3")
