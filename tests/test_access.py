"""Every route, tried by every role, by another yard and by the public. The table is in access/."""

from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, resolve, reverse
from rest_framework.test import APIClient

from approval import projects
from tests.access.rows import PUBLIC

TABLES = {
    path.stem: import_module(f"tests.access.{path.stem}")
    for path in sorted(Path(__file__).with_name("access").glob("*.py"))
    if path.stem != "rows"
}


def routes(patterns, namespace=""):
    """Each route's name, with each method that it is known to serve."""
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else namespace
            yield from routes(pattern.url_patterns, inner)
            continue
        view = pattern.callback
        served = getattr(view, "actions", None) or dir(getattr(view, "cls", None))
        methods = [m for m in ("get", "post", "put", "patch", "delete") if m in served]
        for method in methods or [""]:
            yield f"{namespace}{pattern.name}", method.upper()


def test_every_route_has_a_row():
    rows = [row for table in TABLES.values() for row in table.ROWS]
    covered = {(row.name, method) for row in rows for method in ["", *row.methods.split()]}
    assert set(routes(get_resolver().url_patterns)) - covered == set()


@pytest.mark.slow
@pytest.mark.parametrize("table", TABLES)
def test_each_route_lets_through_only_those_in_its_row(
    table, ready, approved, voyage, cast, work, pdf, pages, api
):
    projects.share(ready, "owner", by=cast.yard)
    world = SimpleNamespace(
        cast=cast, voyage=voyage, project=ready, revision=approved, work=work, pdf=pdf
    )
    getattr(TABLES[table], "prepare", lambda world: None)(world)

    def named(word):
        found = getattr(world, word, word) if isinstance(word, str) else word
        return str(found.pk) if hasattr(found, "pk") else found

    wrong = []
    for who in sorted(PUBLIC):
        user = getattr(cast, who, None)
        browser, program = (pages(user), api(user)) if user else (Client(), APIClient())
        cookies = browser.cookies.output(header="", sep=";")
        for row in TABLES[table].ROWS:
            url = reverse(row.name, args=[named(word) for word in row.args.split()])
            body = {field: named(value) for field, value in row.body.items()}
            for method in row.methods.split():
                with transaction.atomic():
                    if row.name.startswith("api:"):
                        options = {"data": body} | ({} if method == "GET" else {"format": "json"})
                        response = getattr(program, method.lower())(url, **options)
                    else:
                        browser.cookies.load(cookies)
                        response = getattr(browser, method.lower())(url, body)
                    transaction.set_rollback(True)
                got, expected = outcome(response), expectation(row, who, url)
                if got != expected:
                    wrong.append(f"{who}: {method} {row.name} gave {got}, not {expected}")
                elif got == "through" and row.name.endswith("-list") and method == "GET":
                    wrong += leaks(response, who, row, ready)
    assert wrong == []


def outcome(response):
    if response.streaming:
        response.getvalue()
    status = response.status_code
    if status == 401 or "/sign-in/?next=" in response.get("Location", ""):
        return "sign in"
    return "through" if status in (200, 201, 202, 204, 302, 400, 409) else status


def expectation(row, who, url):
    if who in row.allowed:
        return "through"
    is_public = not getattr(resolve(url).func, "login_required", True) and "/api/" not in url
    if who == "anonymous" and not is_public:
        return "sign in"
    return 403 if who in row.seen_by else 404


def leaks(response, who, row, project):
    secrets = [str(project.pk), str(project.design_id), project.name, project.yard.name]
    if who == "other_yard" and any(secret in response.text for secret in secrets):
        return [f"{row.name} shows the other yard this yard's work"]
    return []
