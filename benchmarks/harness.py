"""What every benchmark shares: a scratch installation, the bare page, and a fair way to time."""

import json
import os
import statistics
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING, Any

import django
from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.core.management import call_command
from django.test import Client, RequestFactory

from keelmark.datadir import DataDirectory

if TYPE_CHECKING:
    from accounts.models import User
    from keelmark.demo.cast import Cast

Work = Callable[[], object]
_CSRF = "benchmark".ljust(32, "0")


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    # The most that it may be. A figure without a limit is only reported.
    limit: float | None = None
    detail: str = ""
    unit: str = "×"

    @property
    def is_missed(self) -> bool:
        return self.limit is not None and self.value > self.limit

    def __str__(self) -> str:
        verdict = "MISSES" if self.is_missed else "within"
        target = "" if self.limit is None else f"{verdict} {self.limit:g}"
        return f"{self.name:<58}{self.value:>8.2f} {self.unit:<3}{target:<12}{self.detail}"


@dataclass(frozen=True)
class Bench:
    """An installation with the demo's people and no projects. Its jobs wait to be run by hand."""

    cast: "Cast"
    application: WSGIHandler

    def request(self, user: "User", path: str, body: Any = None) -> Work:
        """A signed-in GET, or a POST of JSON, through all the middleware but no socket."""
        client = Client()
        client.force_login(user)
        client.cookies[settings.CSRF_COOKIE_NAME] = _CSRF
        factory = RequestFactory(headers={"Host": "localhost", "X-CSRFToken": _CSRF})
        factory.cookies = client.cookies
        method, content = ("GET", "") if body is None else ("POST", json.dumps(body))

        def send() -> bytes:
            environ = factory.generic(method, path, content, "application/json").environ
            response: Any = self.application(environ, lambda *_: None)  # type: ignore[arg-type]
            assert response.status_code == 200, (path, response.status_code)
            received = b"".join(response)
            response.close()
            return received

        return send

    def bare_page(self) -> Work:
        return self.request(self.cast.yard, "/bare/")


@contextmanager
def installation(database_url: str = "") -> Iterator[Bench]:
    """On SQLite, or in the empty database of a throwaway server."""
    with tempfile.TemporaryDirectory(prefix="keelmark-benchmarks-") as folder:
        DataDirectory(Path(folder)).activate()
        # Never the database, broker, bucket or mail server of a real installation.
        ours = ("KEELMARK_S3_BUCKET", "KEELMARK_SMTP_URL", "KEELMARK_PUBLIC_URL")
        for name in ("DATABASE_URL", "REDIS_URL", *ours):
            os.environ.pop(name, None)
        if database_url:
            os.environ["DATABASE_URL"] = database_url
        django.setup()
        settings.ROOT_URLCONF = "benchmarks.bare"
        call_command("migrate", verbosity=0)
        from keelmark.demo import cast

        yield Bench(cast.create(), WSGIHandler())


def fresh_worker() -> ProcessPoolExecutor:
    """A process whose peak memory is its own. On Linux, a spawned one starts with its parent's."""
    return ProcessPoolExecutor(1, get_context("forkserver"), initializer=django.setup)


def cpu_seconds(work: Work, times: int = 1) -> float:
    """Processor time, which other programs on the machine disturb less than they do the clock."""
    start = time.process_time()
    for _ in range(times):
        work()
    return (time.process_time() - start) / times


def wall_seconds(work: Work, times: int = 1) -> float:
    """Time by the clock, which counts the work of a database server too."""
    start = time.perf_counter()
    for _ in range(times):
        work()
    return (time.perf_counter() - start) / times


def ratio(
    name: str,
    work: Work,
    base: Work,
    *,
    limit: float | None = None,
    rounds: int = 15,
    seconds: Callable[[Work, int], float] = cpu_seconds,
) -> Figure:
    """The median of `work` over the median of `base`, timed by turns once both are warm.

    What is quick is repeated within a turn, so that it is not timed on the other's cold caches.
    """
    pair = [(one, _times_to_a_turn(one, seconds)) for one in (work, base)]
    turns = [[seconds(one, times) for one, times in pair] for _ in range(rounds)]
    ours, theirs = (statistics.median(column) for column in zip(*turns, strict=True))
    return Figure(name, ours / theirs, limit, f"{1000 * ours:.1f} ms / {1000 * theirs:.2f} ms")


def _times_to_a_turn(work: Work, seconds: Callable[[Work, int], float]) -> int:
    """Warms the work too. What takes seconds is not run again just to learn that it is slow."""
    if seconds(work, 1) > 2:
        return 1
    return max(1, round(0.1 / seconds(work, 1)))
