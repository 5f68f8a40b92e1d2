"""Call a function in a child process, under limits of time and memory.

The child is a fresh interpreter, so it can be started from a thread or from a daemonic Celery
process. It contains a parser that hangs, swells or crashes; it has the same rights as its parent.
"""

import math
import os
import pickle
import signal
import subprocess
import sys
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryFile
from typing import TypeVar, cast

from infrastructure import phrases
from infrastructure.phrases import gettext as _

T = TypeVar("T")

HAS_PROC = sys.platform == "linux"
POLL_SECONDS = 0.01 if HAS_PROC else 0.1


class SandboxError(Exception):
    """The child ended without an answer."""


class TimedOut(SandboxError):
    pass


class OutOfMemory(SandboxError):
    pass


class Crashed(SandboxError):
    pass


def run(function: Callable[..., T], *args: object, seconds: float, megabytes: int) -> T:
    """Return `function(*args)`, or raise what it raises.

    The function must be importable by name, and its arguments and result must pickle.
    """
    with TemporaryFile() as call, TemporaryFile() as answer, TemporaryFile() as log:
        pickle.dump((function, args, seconds), call)
        call.seek(0)
        with subprocess.Popen(
            [sys.executable, "-P", "-c", f"from {__name__} import _serve; _serve()"],
            stdin=call,
            stdout=answer,
            stderr=log,
            env={
                **os.environ,
                "PYTHONPATH": os.pathsep.join(sys.path),
                phrases.VARIABLE: phrases.language(),
            },
        ) as child:
            try:
                status = _watch(child, seconds, megabytes)
            finally:
                child.kill()
        answer.seek(0)
        if status != 0 or not answer.peek(1):
            cause = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            crash = Crashed(_("The process stopped unexpectedly (%(cause)s).") % {"cause": cause})
            log.seek(max(0, log.seek(0, os.SEEK_END) - 2000))
            crash.add_note(log.read().decode(errors="replace"))
            raise crash
        result, error = pickle.load(answer)
    if isinstance(error, MemoryError):
        raise OutOfMemory(
            _("It needed more than %(megabytes)s MB of memory.") % {"megabytes": megabytes}
        ) from error
    if error is not None:
        raise error
    return cast(T, result)


def _watch(child: subprocess.Popen[bytes], seconds: float, megabytes: int) -> int:
    # Not RLIMIT_AS: macOS ignores it, and PDFium answers a refused allocation by leaving
    # an image out of the page without a word.
    deadline = time.monotonic() + seconds
    while child.poll() is None and time.monotonic() < deadline:
        if _resident_bytes(child.pid) > megabytes * 2**20:
            raise OutOfMemory(
                _("It needed more than %(megabytes)s MB of memory.") % {"megabytes": megabytes}
            )
        time.sleep(POLL_SECONDS)
    if child.returncode is None:
        raise TimedOut(_("It took longer than %(seconds)g seconds.") % {"seconds": seconds})
    return child.returncode


def _resident_bytes(pid: int) -> int:
    if HAS_PROC:
        try:
            pages = Path(f"/proc/{pid}/statm").read_text().split()[1]
        except (FileNotFoundError, ProcessLookupError):
            return 0
        return int(pages) * os.sysconf("SC_PAGE_SIZE")
    listing = subprocess.run(["ps", "-o", "rss=", "-p", str(pid)], capture_output=True)
    return int(listing.stdout.strip() or 0) * 1024


def _serve() -> None:
    """The child's side: the call comes on standard input, the answer goes to standard output."""
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)  # Whatever a library prints must not mix with the answer.
        function, args, seconds = pickle.load(sys.stdin.buffer)
        signal.alarm(math.ceil(seconds) + 1)  # Ends a child whose parent was killed.
        try:
            outcome = pickle.dumps((function(*args), None))
        except Exception as error:
            error.add_note(f"In the child process:\n{traceback.format_exc()}")
            outcome = pickle.dumps((None, error))
        answer.write(outcome)
