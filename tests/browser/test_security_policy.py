"""The content security policy stops what a user sent, and nothing of Keelmark's own."""

from tests.support.crawling import kinds_of_page

SCRIPT = "<script>window.ran = true</script>"


def test_each_kind_of_page_loads_with_a_clean_console(visit):
    seen, complaints = set(), []

    def note(said):
        if said.type in ("warning", "error"):
            complaints.append(f"{said.page.url}: {said.text}")

    for username in (None, "yard", "reviewer", "surveyor", "certifier", "admin"):
        page = visit(username)
        page.on("console", note)
        for kind, path, answer in kinds_of_page(page):
            assert "script-src 'self'" in answer.headers["content-security-policy"], path
            if kind not in seen:
                seen.add(kind)
                page.goto(path)
                if path == "/api/docs/":
                    page.locator(".opblock").first.wait_for()
    assert {"/api/docs/", "/on-site/", "/revisions/*/", "/designs/*/", "/verify/*"} <= seen
    assert complaints == []


def test_a_script_that_reached_a_page_would_not_run(visit):
    page = visit()
    page.goto("/sign-in/")
    with page.expect_console_message(lambda said: "Content Security Policy" in said.text):
        page.evaluate(
            "html => document.body.append(document.createRange().createContextualFragment(html))",
            SCRIPT,
        )
    assert page.evaluate("window.ran") is None
