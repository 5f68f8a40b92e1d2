"""Fifty people at work on a real `keelmark serve`. It reads /proc, so needs Linux."""

import json
import os
import random
import re
import socket
import statistics
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any

from django.conf import settings
from django.test import Client

from accounts import tokens
from accounts.models import AuditEntry, User
from approval.models import Comment, Project, Reply, Revision
from benchmarks.fleet import Fleet
from benchmarks.harness import Bench, Figure

USERS, SECONDS = 50, 60
# Five people to a project, so that their writes meet on its lock and its comment numbers.
PROJECTS = 10
MOST_ROUNDS, LONGEST_PAUSE, TIMEOUT = 200, 1.0, 60
_WRITTEN = "Under load"


@dataclass
class Person:
    """Reads pages with a session, and writes through the API with a token."""

    reads: list[str]
    writes_to: str
    headers: dict[str, str]
    acknowledged: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    waits: list[float] = field(default_factory=list)

    def work(self, number: int, port: int, until: float) -> None:
        chance = random.Random(number)
        for turn in range(MOST_ROUNDS):
            time.sleep(chance.uniform(0, LONGEST_PAUSE))
            if time.monotonic() > until:
                return
            if (turn + number) % 3:
                self._ask(port, chance.choice(self.reads))
            elif self._ask(port, self.writes_to, text := f"{_WRITTEN} {number}.{turn}"):
                self.acknowledged.append(text)

    def _ask(self, port: int, path: str, text: str = "") -> bool:
        method, body = ("POST", json.dumps({"text": text})) if text else ("GET", None)
        start = time.monotonic()
        try:
            with closing(HTTPConnection("127.0.0.1", port, timeout=TIMEOUT)) as connection:
                connection.request(method, path, body, self.headers)
                response = connection.getresponse()
                response.read()
            problem = "" if response.status in (200, 201) else f"status {response.status}"
        except (OSError, HTTPException) as error:
            problem = repr(error)
        self.waits.append(time.monotonic() - start)
        if problem:
            self.errors.append(f"{method} {path}: {problem}")
        return not problem


def measure(bench: Bench) -> Iterator[Figure]:
    Fleet.found(bench.cast)
    yield from under_load()


def under_load() -> Iterator[Figure]:
    projects = list(Project.objects.filter(comments__status="open")[:PROJECTS])
    people = [_person(projects[n % PROJECTS], reviews=n < USERS * 0.6) for n in range(USERS)]
    with _serving() as (server, port), ThreadPoolExecutor(USERS) as pool:
        until = time.monotonic() + SECONDS
        for job in [pool.submit(each.work, n, port, until) for n, each in enumerate(people)]:
            job.result()
        peaks = [_peak_megabytes(pid) for pid in _web_processes(server)]

    errors = [error for person in people for error in person.errors]
    waits = [wait for person in people for wait in person.waits]
    detail = f"of {len(waits):,} requests. {errors[0] if errors else ''}"
    yield Figure(f"Errors with {USERS} users for {SECONDS} s", len(errors), 0, detail, "")
    written = [text for person in people for text in person.acknowledged]
    assert written, "No write was acknowledged."
    yield Figure("Writes lost or doubled", _astray(written), 0, f"of {len(written):,}", "")
    detail = ", ".join(f"{peak:.0f}" for peak in peaks)
    yield Figure("Peak memory of the largest web process", max(peaks), 200, detail, "MB")
    detail = f"19 in 20 within {statistics.quantiles(waits, n=20)[-1]:.1f} s"
    yield Figure("Median wait for an answer", statistics.median(waits), None, detail, "s")


def _person(project: Project, *, reviews: bool) -> Person:
    """A reviewer raises comments on a drawing, and a yard's designer answers one."""
    user: Any = project.reviewer if reviews else project.applied_by
    if reviews:
        revision = Revision.objects.filter(document__project=project).pending()[0]
        writes_to = f"/api/v1/revisions/{revision.pk}/comments/"
    else:
        writes_to = f"/api/v1/comments/{project.comments.filter(status='open')[0].pk}/reply/"
    reads = [project.url(page) for page in ("project", "drawings", "comments")]
    reads += ["/", f"/search/?q={project.hull_number}", "/api/v1/projects/"]
    return Person(reads, writes_to, _credentials(user))


def _credentials(user: User) -> dict[str, str]:
    client, name = Client(), settings.SESSION_COOKIE_NAME
    client.force_login(user)
    return {
        "Cookie": f"{name}={client.cookies[name].value}",
        "Authorization": f"Token {tokens.issue(user)}",
        "Content-Type": "application/json",
    }


def _astray(acknowledged: list[str]) -> int:
    """How many are not exactly once in the records, and exactly once in the audit trail."""
    kept: Counter[str] = Counter()
    for rows in (Comment.objects.all(), Reply.objects.all()):
        kept.update(rows.filter(text__startswith=_WRITTEN).values_list("text", flat=True))
    entries = AuditEntry.objects.filter(details__contains=_WRITTEN)
    audited = Counter(json.loads(entry.details)["text"] for entry in entries)
    return sum((kept[text], audited[text]) != (1, 1) for text in acknowledged)


@contextmanager
def _serving() -> Iterator[tuple[int, int]]:
    """`keelmark serve` on the bench's installation: its process id, and its port."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "keelmark", "serve", f"--port={port}"]
    environment = os.environ | {"PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        deadline = threading.Timer(5 * TIMEOUT, server.terminate)
        deadline.start()
        try:
            if not any("is running at" in line for line in server.stdout or ()):
                raise RuntimeError("The server did not start.")
            yield server.pid, port
        finally:
            deadline.cancel()
            server.terminate()
            server.communicate()


def _web_processes(server: int) -> list[int]:
    """Granian, and its workers."""
    (granian,) = (pid for pid in _children(server) if "granian" in _proc(pid, "cmdline"))
    return [granian, *_children(granian)]


def _children(pid: int) -> list[int]:
    listed = subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, check=True)
    return [int(child) for child in listed.stdout.split()]


def _peak_megabytes(pid: int) -> float:
    (kilobytes,) = re.findall(r"VmHWM:\s*(\d+) kB", _proc(pid, "status"))
    return int(kilobytes) / 1024


def _proc(pid: int, name: str) -> str:
    return Path(f"/proc/{pid}/{name}").read_text()
