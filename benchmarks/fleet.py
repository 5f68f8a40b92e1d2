"""A society's records by the thousand projects, copied inside PostgreSQL from a few originals."""

import os
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db import connection, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import CharField, DateTimeField, Field, Model, TextField

from accounts import administration, tokens
from accounts.models import AuditEntry, AuditHead, Organisation, Registration, Role, User
from benchmarks import originals
from calculations import materials, readings
from certificates import keys
from certificates.models import BuilderCode
from infrastructure.models import Job
from keelmark import summaries
from keelmark.apps import keep_tallies
from keelmark.demo.cast import Cast
from keelmark.demo.composites import MATERIALS
from keelmark.models import Errand, Summary
from rulebooks import books

# Of every thousand projects, the oldest first.
MIX: dict[originals.Original, int] = {
    originals.classed: 900,
    originals.under_construction: 48,
    originals.in_plan_approval: 48,
    originals.applied_for: 4,
}
# The people who come with every thousand. Each yard and owner is an organisation.
TEAM = {Role.YARD: 20, Role.OWNER: 20, Role.REVIEWER: 5, Role.SURVEYOR: 5}
BOOK = "bki-frp-2021"

_SHARED = {"storedfile", "publickey", "policy", "counter", "buildercode", "material"}
# Many rows that no measured page reads: finished jobs, and the drawings at hand on each visit.
_LEFT_OUT = {"job", "inspection_drawings"}
_DERIVED = {"summary", "errand"}
_UNIQUE = {"project.number", "notification.key", "hullidentity.serial"}


@dataclass(frozen=True)
class Fleet:
    cast: Cast

    @classmethod
    def found(cls, cast: Cast) -> "Fleet":
        """The first thousand. The rows of each original are kept in a schema of its name."""
        _equip(cast.yard, cast)
        for original in MIX:
            before = {model: _keys(model) for model in _models()}
            original(cast)
            _execute(f"CREATE SCHEMA {original.__name__}")
            for model, old in before.items():
                table, key = model._meta.db_table, model._meta.pk.column
                rows = f"SELECT * FROM {table} WHERE {key}::text = ANY(%s)"
                new = [str(pk) for pk in _keys(model) - old]
                _execute(f"CREATE TABLE {original.__name__}.{table} AS {rows}", [new])
        _keep_house(cast)
        fleet = cls(cast)
        fleet.add(range(1))
        return fleet

    def add(self, thousands: range) -> None:
        with transaction.atomic():
            teams = {thousand: self._team(thousand) for thousand in thousands}
        start = 0
        for original, count in MIX.items():
            numbers = [1000 * t + start + n for t in thousands for n in range(count)]
            # The original itself is the first of its kind.
            _list_copies(original, [n for n in numbers if n != start], teams)
            start += count
        database = connections["default"]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(lambda model: self._fill(model, database.copy()), _largest_first()))
        AuditHead.objects.update(sequence=AuditEntry.objects.latest("pk").pk)
        keep_tallies("default")  # No trigger saw the copies.
        summaries.rebuild()  # As after an upgrade.
        for model in (User, Organisation, Registration, BuilderCode, Summary, Errand):
            _execute(f"VACUUM ANALYZE {model._meta.db_table}")

    def _fill(self, model: type[Model], database: BaseDatabaseWrapper) -> None:
        """One table's copies, on a thread and a connection of their own."""
        table, connections["default"] = model._meta.db_table, database
        with closing(database):
            # The copies refer to each other as the originals did, so their keys need no checking.
            _execute("SET session_replication_role = replica; SET maintenance_work_mem = '256MB'")
            # Building an index afterwards is several times quicker than adding to it row by row.
            unused = "UPDATE pg_index SET indisready = false, indisvalid = false"
            _execute(f"{unused} WHERE indrelid = '{table}'::regclass")
            for original in MIX:
                self._copy(model, original)
            _execute(f"REINDEX TABLE {table}")
            _execute(f"VACUUM ANALYZE {table}")

    def _team(self, thousand: int) -> dict[Role, list[User]]:
        """The cast are the first people of the first thousand."""
        admin = self.cast.admin

        def person(role: Role, n: int) -> User:
            if (thousand, n) == (0, 0):
                return getattr(self.cast, role.value)  # type: ignore[no-any-return]
            name, employer = f"{role.value}-{thousand}-{n}", admin.organisation
            if role in (Role.YARD, Role.OWNER):
                kind = Organisation.Kind(role)
                employer = administration.add_organisation(name, kind, by=admin, address="A quay")
            user = administration.add_person(employer, name, name, [role], by=admin)
            if role == Role.YARD:
                _equip(user, self.cast)
            return user

        return {role: [person(role, n) for n in range(count)] for role, count in TEAM.items()}

    def _copy(self, model: type[Model], original: originals.Original) -> None:
        meta = model._meta
        fields = [field for field in meta.concrete_fields if field is not meta.auto_field]
        columns = ", ".join(f'"{field.column}"' for field in fields)
        values = ", ".join(self._value(field, original) for field in fields)
        rows = f"SELECT * FROM {original.__name__}.{meta.db_table} WHERE copy.n > 0 OFFSET 0"
        source = f"SELECT {values} FROM {original.__name__}.copy, LATERAL ({rows}) AS old"
        _execute(f"INSERT INTO {meta.db_table} ({columns}) {source}")

    def _value(self, field: "Field[Any, Any]", original: originals.Original) -> str:
        """The SQL for a column of a copy."""
        old, name = f'old."{field.column}"', f"{field.model._meta.model_name}.{field.name}"
        if field.related_model in (User, Organisation) or field.name == "private_to":
            return f"CASE {old} {' '.join(self._stand_ins())} ELSE {old} END"
        if field.related_model is BuilderCode:
            theirs = f"yard_id = copy.yard_organisation AND rulebook = '{BOOK}'"
            return f"(SELECT id FROM {BuilderCode._meta.db_table} WHERE {theirs})"
        if field.db_type(connection) == "uuid":
            return f"(copy.prefix || substr({old}::text, 9))::uuid"
        if name == "auditentry.sequence":
            return "(SELECT max(sequence) FROM accounts_auditentry) + row_number() OVER ()"
        if name == "run.results":
            return "NULL"
        if name == "visitrequest.date" and original is originals.classed:
            return f"{old} - 1 - 4 * mod(copy.n, 1000)"
        if isinstance(field, DateTimeField):
            # Finished projects are spread over the last ten years, and the others over 17 hours.
            unit = "4 days" if original is originals.classed else "1 minute"
            return f"{old} - mod(copy.n, 1000) * interval '{unit}' - copy.n * interval '1 ms'"
        if isinstance(field, CharField | TextField) and (field.unique or name in _UNIQUE):
            return f"coalesce(nullif({old}, '') || '-' || copy.n, '')"
        if name in ("project.name", "project.hull_number", "document.number", "passage.text"):
            return f"replace({old}, '{originals.HULL}', copy.hull)"
        if name == "passage.words":
            return f"replace({old}, '{originals.HULL.lower()}', lower(copy.hull))"
        return old

    def _stand_ins(self) -> Iterator[str]:
        for role in TEAM:
            user = getattr(self.cast, role.value)
            yield f"WHEN '{user.pk}' THEN copy.{role.value}"
            yield f"WHEN '{user.organisation_id}' THEN copy.{role.value}_organisation"


def _equip(yard: User, cast: Cast) -> None:
    """What a yard has apart from its projects: enough for 20 yards to fill a page of each list."""
    firm = yard.organisation
    asked = {"yard_name": firm.name, "address": firm.address, "name": yard.name}
    for book in books.installed():
        code = f"Y{BuilderCode.objects.count()}"
        BuilderCode.objects.create(yard=firm, rulebook=book, code=code, issued_by=cast.certifier)
        Registration.objects.create(email=f"{code}@yard.test", status="approved", **asked)
    materials.add(books.installed()["bki-yacht-2019"], "ply", MATERIALS["ply"][0], by=yard)
    tokens.issue(yard)


def _keep_house(cast: Cast) -> None:
    """A row for each of the society's lists that no project adds to."""
    readings.adopt(books.installed()[BOOK], "deckhouse-sill", "", "As printed.", by=cast.admin)
    keys.in_use()
    failed = Job.objects.filter(status=Job.Status.QUEUED).earliest("created_at")
    Job.objects.filter(pk=failed.pk).update(status=Job.Status.FAILED, error="The disk was full.")


def _list_copies(
    original: originals.Original, numbers: list[int], teams: dict[int, dict[Role, list[User]]]
) -> None:
    """The original's table `copy` has a row for each copy to make, with its people."""
    people = ", ".join(f"{role.value} uuid, {role.value}_organisation uuid" for role in TEAM)
    name = f"{original.__name__}.copy"
    _execute(f"DROP TABLE IF EXISTS {name}")
    _execute(f"CREATE TABLE {name} (n integer, prefix text, hull text, {people})")
    with connection.cursor() as cursor, cursor.copy(f"COPY {name} FROM STDIN") as table:
        for n in numbers:
            users = [team[n % len(team)] for team in teams[n // 1000].values()]
            ids = [id for user in users for id in (user.pk, user.organisation_id)]
            # An odd multiplier scatters the ids, as random ones are scattered.
            table.write_row([n, f"{n * 2654435761 % 2**32:08x}", f"{n:05}X", *ids])


def _models() -> list[type[Model]]:
    return [
        model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.model_name not in _SHARED | _LEFT_OUT | _DERIVED
        and (model is AuditEntry or model._meta.app_label not in ("accounts", "auth", "sessions"))
        and model._meta.app_label != "contenttypes"
    ]


def _largest_first() -> list[type[Model]]:
    """So that no thread is left to finish a large table alone."""
    return sorted(_models(), key=lambda model: -model._base_manager.count())


def _keys(model: type[Model]) -> set[object]:
    return set(model._base_manager.values_list("pk", flat=True))


def _execute(sql: str, parameters: list[Any] | None = None) -> None:
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
