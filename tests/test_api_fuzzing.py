"""No request makes the API fail. Schemathesis draws requests from Keelmark's own schema, and each
goes to the objects, and in the roles, of the route's row in access/."""

import json
import traceback
from contextlib import suppress
from datetime import timedelta
from importlib import import_module
from itertools import cycle
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlencode
from uuid import UUID

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import reverse
from drf_spectacular.generators import SchemaGenerator
from rest_framework.test import APIClient

from approval import projects
from tests.access.rows import PUBLIC
from tests.support.examples import examples

pytestmark = pytest.mark.lengthy

TABLES = sorted({path.stem for path in Path(__file__).with_name("access").glob("*.py")} - {"rows"})
VALID, INVALID = 5, 4
# A drawn request seldom gets past its first field. So these go, one at a time, into the request
# that got furthest. They are listed by a field's format, or else its type.
EDGES = {
    "string": ["a\0b", "\ud800", "²ß𝟗" * 100],
    "integer": [-1, 0, 2**31, 2**63 - 1, 10**400],
    "number": [0, 5e-324, -1e308, 1e308, "NaN", "inf", 10**400],
    "date": ["0001-01-01", "1900-01-01", "2199-12-31", "9999-12-31"],
    "date-time": ["0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00"],
    "uuid": [str(UUID(int=0)), -1],
    "object": [[], "text", {"name": "a\0b"}, {"\ud800": 1}, {"name": [{}], "length_m": 10**400}],
    "array": [[], [None], [[]], [{}], ["a\0b"]],
}
# For what is inside an object that the schema leaves to the rule book.
ODD = [None, [{}], "a\0b", 1e308]
NOT_OBJECTS = [b"[]", b"null", b"7", b"\xff", b"[" * 100_000]
# What an operation needs to succeed, where its schema cannot tell.
USUAL = {
    "api:projects-share": lambda _: {"username": "owner"},
    "api:adoptions-list": lambda _: {"reading": "deckhouse-sill", "option": ""},
    "api:designs-import": lambda _: {"file": b"Name,Kind\nKeel,keel"},
    "api:materials-list": lambda world: {
        field: getattr(world.material, field) for field in ("rulebook", "kind", "properties")
    },
    "api:materials-detail": lambda world: {"properties": world.material.properties},
    "api:notices-list": lambda world: {"details": world.notice.details},
    "api:labels-list": lambda world: {"figures": world.labels.figures},
    "api:measurements-specimens": lambda _: {"kind": "bending_test"},
    "api:trial-records-list": lambda _: {"content": {"weather": "Calm"}, "follows": 1},
    "api:ship-papers-list": lambda _: {"kind": "particulars"},
    "api:yard-approvals-list": lambda _: {"kind": "resin"},
}


@pytest.fixture(scope="module")
def schema():
    import schemathesis

    described = json.loads(json.dumps(SchemaGenerator().get_schema(public=True), default=str))
    return schemathesis.openapi.from_dict(described)


@pytest.mark.parametrize("name", TABLES)
def test_no_request_meets_a_server_error(
    name, schema, ready, approved, voyage, cast, work, pdf, api
):
    table = import_module(f"tests.access.{name}")
    projects.share(ready, "owner", by=cast.yard)
    world = SimpleNamespace(
        cast=cast, voyage=voyage, project=ready, revision=approved, work=work, pdf=pdf
    )
    getattr(table, "prepare", lambda world: None)(world)
    clients = {
        who: api(getattr(cast, who)) if who != "anonymous" else APIClient() for who in PUBLIC
    }

    trials = [
        Trial(schema, world, clients, row, method)
        for row in table.ROWS
        for method in row.methods.split()
        if row.name.startswith("api:")
    ]
    for trial in trials:
        trial.run()
    errors = [error for trial in trials for error in trial.errors.values()]
    assert not errors, "\n".join(errors)
    assert [trial.path for trial in trials if set(trial.statuses) <= {401, 403, 404}] == []


class Trial:
    """One operation. Every request is rolled back, so that all meet the same records."""

    def __init__(self, schema, world, clients, row, method):
        self.clients, self.row, self.method = clients, row, method
        self.path = reverse(row.name, args=[named(world, word) for word in row.args.split()])
        self.operation = schema.find_operation_by_path(method, self.path)
        self.components = schema.raw_schema["components"]["schemas"]
        self.fields = self.described_fields()
        self.real = real_values(world) | {k: named(world, v) for k, v in row.body.items()}
        self.usual = USUAL.get(row.name, lambda _: {})(world) if method != "GET" else {}
        self.statuses, self.errors = [], {}

    def run(self):
        from schemathesis import GenerationMode

        roles = cycle(sorted(self.row.allowed or PUBLIC))
        valid = self.drawn(GenerationMode.POSITIVE, VALID)
        plain = self.plain({"properties": self.fields, "required": self.required})
        plain |= self.usual
        fuller = [plain | {name: self.sound(each, name)} for name, each in self.fields.items()]
        sound = [plain, *(fields for fields in fuller if fields != plain), *valid]
        tried = [(fields, next(roles)) for fields in sound]
        best, who = min(tried, key=lambda request: self.send(*request))
        for fields in self.drawn(GenerationMode.NEGATIVE, INVALID):
            self.send(fields, next(roles))
        for other in sorted(PUBLIC - {who}):
            self.send(best, other)
        for fields in self.at_edges(best, self.fields):
            self.send(fields, who)
        for body in NOT_OBJECTS if self.method != "GET" else []:
            self.send(body, who)

    def described_fields(self):
        definition = self.operation.definition.raw
        if content := definition.get("requestBody", {}).get("content"):
            body = self.resolved(next(iter(content.values()))["schema"])
            self.required = body.get("required", [])
            return body.get("properties", {})
        query = [each for each in definition.get("parameters", []) if each["in"] == "query"]
        self.required = [each["name"] for each in query if each.get("required")]
        return {each["name"]: each["schema"] for each in query}

    def resolved(self, field):
        field = (field.get("allOf") or field.get("oneOf") or [field])[0]
        return self.components[field["$ref"].split("/")[-1]] if "$ref" in field else field

    def drawn(self, mode, count):
        from hypothesis.errors import Unsatisfiable
        from schemathesis.core.control import SkipTest

        fixed = {each.name: str(UUID(int=0)) for each in self.operation.path_parameters}
        strategy = self.operation.as_strategy(generation_mode=mode, path_parameters=fixed)
        # Some operations take nothing, or nothing that can be wrong.
        with suppress(Unsatisfiable, SkipTest):
            cases = examples(strategy, count) if self.fields else []
            drawn = [case.body if self.operation.body else case.query or {} for case in cases]
            return [self.with_real_ids(each) for each in drawn if isinstance(each, dict)]
        return []

    def with_real_ids(self, value, name=""):
        if isinstance(value, dict):
            return {key: self.with_real_ids(inner, key) for key, inner in value.items()}
        if isinstance(value, list):
            return [self.with_real_ids(inner, name) for inner in value]
        is_id = isinstance(value, str) and len(value) == 36
        return self.real.get(name, value) if is_id else value

    def plain(self, field, name=""):
        """What a person might well send."""
        field = self.resolved(field)
        if "properties" in field:
            required = field.get("required", [])
            return {key: self.plain(field["properties"][key], key) for key in required}
        if "items" in field:
            return [self.plain(field["items"], name)]
        if "enum" in field:
            return self.real[name] if self.real.get(name) in field["enum"] else field["enum"][0]
        return self.real.get(name, self.real.get(f"any {kind_of(field)}", "Text"))

    def sound(self, field, name):
        return self.usual.get(name) or self.plain(field, name)

    def at_edges(self, sound, fields):
        for name, field in fields.items():
            field = self.resolved(field)
            values = [] if "enum" in field else list(EDGES.get(kind_of(field), []))
            inner = self.resolved(field.get("items", field))
            for changed in self.at_edges(self.plain(inner), inner.get("properties", {})):
                values.append([changed] if "items" in field else changed)
            if "properties" not in field and isinstance(free := self.sound(field, name), dict):
                values += [free | {key: odd} for key in list(free)[:4] for odd in ODD]
            yield from (sound | {name: value} for value in values)

    def send(self, fields, who):
        request = self.encoded(fields)
        try:
            with transaction.atomic():
                response = self.clients[who].generic(self.method, *request)
                response.getvalue()
                transaction.set_rollback(True)
            assert response.status_code < 500
            status = response.status_code
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            ours = [frame for frame in frames if "site-packages" not in frame.filename][-1]
            place, status = f"{ours.filename}:{ours.lineno}", 500
            asked = f"{who}: {self.operation.label} {fields!a:.300}"
            self.errors.setdefault((place, type(error)), f"{asked}\n  {place} {error!a:.200}")
        self.statuses.append(status)
        return status

    def encoded(self, fields):
        if isinstance(fields, bytes):
            return self.path, fields, "application/json"
        if not self.operation.body:
            return (f"{self.path}?{urlencode(fields, doseq=True, errors='surrogatepass')}",)
        if any(isinstance(part, bytes) for value in fields.values() for part in parts(value)):
            form = {name: list(map(form_part, parts(value))) for name, value in fields.items()}
            form = {ascii(name)[1:-1]: value for name, value in form.items()}
            return self.path, encode_multipart(BOUNDARY, form), MULTIPART_CONTENT
        return self.path, json.dumps(fields, default=repr), "application/json"


def kind_of(field):
    return (
        field["format"]
        if field.get("format") in {*EDGES, "binary"}
        else field.get("type", "object")
    )


def parts(value):
    return value if isinstance(value, list) else [value]


def form_part(value):
    if isinstance(value, bytes):
        return SimpleUploadedFile("upload.csv", value)
    return str(value).encode(errors="surrogatepass")


def named(world, word):
    found = getattr(world, word, word) if isinstance(word, str) else word
    return str(found.pk) if hasattr(found, "pk") else found


def real_values(world):
    """By a field's name, or else its kind."""
    project, cast = world.project, world.cast
    records = {
        **vars(world),
        **dict.fromkeys(["revisions", "old", "citable_in"], world.revision),
        **dict.fromkeys(["run", "before"], project.design.runs.first()),
        **dict.fromkeys(["yard", "organisation"], project.yard),
        **dict.fromkeys(["reviewer", "assignee", "hull"], cast.reviewer),
        **dict.fromkeys(["surveyor", "author"], cast.surveyor),
        "design": project.design,
        "document": world.revision.document,
        "entries": project.entries.first(),
        "inspection": getattr(world, "inspection", project.inspections.first()),
        "materials": getattr(world, "material", None),
        "approvals": getattr(world, "approval", None),
    }
    return {name: str(each.pk) for name, each in records.items() if hasattr(each, "pk")} | {
        **dict.fromkeys(["vessel", "particulars"], project.design.content["vessel"]),
        "content": project.design.content,
        "version": type(project.design).objects.get(pk=project.design_id).version,
        "rulebook": project.rulebook,
        "values": {"temperature_c": 25},
        "milestone": "moulding",
        "due": (world.voyage.today + timedelta(days=30)).isoformat(),
        "member": "Keel",
        "field": "thickness_mm",
        "email": "person@example.org",
        "any date": world.voyage.today.isoformat(),
        "any uuid": str(UUID(int=1)),
        "any binary": b"Number,Title\n300,Deck",
        "any integer": 1,
        "any number": 10,
        "any boolean": False,
        "any object": {},
    }
