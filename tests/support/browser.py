"""Chromium, on the demo server. Browser tests reach the database only through its pages and API."""

import os
import shutil

import pytest

from tests.support.servers import lacks

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


@pytest.fixture(scope="module")
def chromium():
    # Playwright keeps an event loop in this thread, and Django's ORM will not run beside one, so
    # the browser does not outlive its module.
    from playwright.sync_api import expect, sync_playwright

    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        lacks("Chromium is not on the PATH or in $CHROMIUM.")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


@pytest.fixture
def visit(chromium, demo_server):
    """Opens a window as a demo user, or as the public. A script error fails the test."""
    contexts, errors = [], []

    def open_window(username=None, **options):
        context = chromium.new_context(base_url=demo_server.url, **options)
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", lambda error: errors.append(str(error)))
        if username:
            page.goto("/sign-in/")
            page.locator(f"form[action='/sign-in/{username}/'] button").click()
            page.wait_for_url("/")
        return page

    yield open_window
    for context in contexts:
        context.close()
    assert errors == []
