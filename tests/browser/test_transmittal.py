"""Dropping many files at once, in Chromium."""

import pytest
from playwright.sync_api import expect

DROP = """files => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of Object.entries(files))
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
    document.querySelector(".drop-zone").dispatchEvent(event);
}"""


@pytest.fixture
def project_url(chromium, demo_server, particulars):
    """An accepted project with drawing T-200, made through the API."""
    context = chromium.new_context(base_url=f"{demo_server.url}/api/v1/")
    tokens = {user: demo_server.token(user) for user in ("yard", "admin")}

    def call(user, path, **data):
        headers = {"Authorization": f"Token {tokens[user]}"}
        method = "POST" if data else "GET"
        response = context.request.fetch(path, method=method, data=data or None, headers=headers)
        assert response.ok, response.text()
        return response.json()

    facts = {"rulebook": "bki-frp-2021", "owner_name": "Owner", "order_date": "2026-01-05"}
    project = call("yard", "projects/", particulars=particulars, **facts)["id"]
    people = {person["username"]: person["id"] for person in call("admin", "people/")["results"]}
    staff = {role: people[role] for role in ("reviewer", "surveyor")}
    call("admin", f"projects/{project}/accept/", **staff)
    call("yard", "documents/", project=project, number="T-200", title="Midship section")
    context.close()
    return f"/projects/{project}/"


def test_a_bad_file_and_a_dropped_connection_lose_none_of_the_others(visit, project_url, pdf):
    page = visit("yard")
    page.goto(f"{project_url}drawings/submit/")
    page.route("**/stage/", lambda route: route.abort(), times=1)
    files = {
        "T-100 General arrangement rev A.pdf": pdf().read(),
        "T-200 rev C.pdf": pdf(2).read(),
        "T-300 Rudder.pdf": b"This is no drawing.",
        "T-400 Mast.dwg": b"AC1032",
        "Thumbs.db": b"picked by mistake",
    }
    page.evaluate(DROP, {name: list(content) for name, content in files.items()})

    rows, failed = page.locator(".staged"), page.locator("#uploads .errorlist")
    expect(rows).to_have_count(3)
    expect(failed).to_contain_text(["did not get through", "T-300 Rudder.pdf: "])
    page.get_by_role("button", name="Try again").click()
    expect(rows).to_have_count(4)
    page.get_by_role("button", name="Remove Thumbs.db").click()
    expect(rows).to_have_count(3)

    section = rows.filter(has_text="T-200 rev C.pdf")
    expect(section.locator("option:checked").first).to_have_text(
        "Revision of T-200 Midship section"
    )
    rows.filter(has_text="Mast.dwg").get_by_label("Title").fill("Signal mast")
    page.get_by_role("button", name="Submit for review").click()

    expect(page.get_by_role("heading", name="-T001")).to_be_visible()
    expect(page.locator("tbody th")).to_have_text(
        ["T-100 General arrangement", "T-200 Midship section", "T-400 Signal mast"]
    )
    expect(page.locator("td[data-label=Revision]")).to_have_text(["A", "C", "A"])
