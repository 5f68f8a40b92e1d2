"""axe-core finds nothing serious on any kind of page, at a desk or on a phone."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.crawling import kinds_of_page

USERS = (None, "yard", "reviewer", "surveyor", "certifier", "admin", "owner")
# These differ most by role, so each role's is examined. Any other is examined once.
OF_EACH_ROLE = {"/", "/projects/*/", "/projects/*/drawings/", "/revisions/*/"}
# Swagger UI draws this page.
NOT_OURS = {"/api/docs/"}
RUN = "axe.run({resultTypes: ['violations']}).then(found => found.violations)"


def serious_findings(page):
    expect(page.locator("[aria-busy=true]")).to_have_count(0)
    # What the browser's driver evaluates is not subject to the content security policy.
    page.evaluate(Axe().axe_script)
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 800})
        for rule in page.evaluate(RUN):
            if rule["impact"] in ("serious", "critical"):
                node = rule["nodes"][0]
                yield f"{rule['id']} at {width} px: {node['html']} {node['failureSummary']}"


def test_no_page_has_a_serious_finding(visit):
    seen, findings = set(), []
    for username in USERS:
        page = visit(username, reduced_motion="reduce")
        for kind, path, _answer in kinds_of_page(page):
            if kind in OF_EACH_ROLE or kind not in seen | NOT_OURS:
                seen.add(kind)
                page.goto(path)
                findings += [f"{username}, {kind}: {text}" for text in serious_findings(page)]
    assert not findings, "\n".join(findings)
    assert OF_EACH_ROLE | {"/sign-in/", "/on-site/", "/designs/*/", "/verify/*"} <= seen


def test_a_field_without_a_label_would_be_found(visit):
    page = visit()
    page.goto("/sign-in/")
    page.evaluate("document.querySelector('main').append(document.createElement('input'))")
    assert [text.split(":")[0] for text in serious_findings(page)] == [
        "label at 1280 px",
        "label at 390 px",
    ]
