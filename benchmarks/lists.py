"""Every list of the API. They are taken from its schema, so that a new one is timed unasked."""

from collections.abc import Iterator
from typing import Any

from django.test import Client
from drf_spectacular.generators import SchemaGenerator

from accounts.models import User
from approval.models import Project
from keelmark.demo.cast import Cast


def paths() -> Iterator[str]:
    """Of each GET that answers in pages, and needs no parameter but a project's `{id}`."""
    generator: Any = SchemaGenerator
    for path, methods in generator().get_schema(public=True)["paths"].items():
        get = methods.get("get", {})
        is_paged = "/Paginated" in str(get.get("responses"))
        asked = (each for each in get.get("parameters", ()) if each["in"] == "query")
        if is_paged and not any(each.get("required") for each in asked):
            yield path


def visits(cast: Cast, project: Project) -> Iterator[tuple[str, tuple[User, str]]]:
    """Each list as the society gets it and as a yard does, unless it is refused or empty."""
    sides = {"society": (cast.reviewer, cast.admin), "yard": (cast.yard,)}
    for path in paths():
        name, url = path.removeprefix("/api/v1/").rstrip("/"), path.format(id=project.pk)
        found = [
            (f"API {name}, {side}", (user, url))
            for side, people in sides.items()
            if (user := next((each for each in people if _has_rows(each, url)), None))
        ]
        assert found, f"The fleet has no records for {path}."
        yield from found


def _has_rows(user: User, url: str) -> bool:
    client = Client(headers={"Host": "localhost"})
    client.force_login(user)
    response = client.get(url)
    assert response.status_code in (200, 403), (url, response.status_code)
    return bool(response.json().get("results"))
