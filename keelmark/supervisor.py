"""Keeps the web server and the worker running as child processes."""

import contextlib
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence

# A child that ends sooner than this, several times over, will not do better on another try.
STEADY_SECONDS = 10
MAX_FALSE_STARTS = 3
GRACE_SECONDS = 8


class Child:
    def __init__(self, command: Sequence[str]) -> None:
        self.command = command
        self.false_starts = 0
        self._start()

    def _start(self) -> None:
        self.process = subprocess.Popen(self.command, stdin=subprocess.DEVNULL)
        self.started = time.monotonic()

    def keep_running(self) -> bool:
        if self.process.poll() is None:
            return True
        steady = time.monotonic() - self.started > STEADY_SECONDS
        self.false_starts = 0 if steady else self.false_starts + 1
        if self.false_starts >= MAX_FALSE_STARTS:
            print(f"keelmark: {' '.join(self.command)} keeps stopping.", file=sys.stderr)
            return False
        self._start()
        return True


def supervise(
    commands: Sequence[Sequence[str]], *, is_ready: Callable[[], bool], announcement: str
) -> int:
    """Run until told to stop, restarting a child that dies."""
    stop = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stop.set())
    children = [Child(command) for command in commands]
    announced = False
    try:
        while not stop.wait(0.2):
            if not all(child.keep_running() for child in children):
                return 1
            if not announced and is_ready():
                print(announcement, flush=True)
                announced = True
        return 0
    finally:
        _stop([child.process for child in children])


def _stop(processes: list[subprocess.Popen[bytes]]) -> None:
    # SIGQUIT makes Celery abandon a long job, which the sweeper sends again after the next start.
    for number in (signal.SIGTERM, signal.SIGQUIT, signal.SIGKILL):
        deadline = time.monotonic() + GRACE_SECONDS
        for process in processes:
            process.send_signal(number)
        for process in processes:
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(max(0, deadline - time.monotonic()))
