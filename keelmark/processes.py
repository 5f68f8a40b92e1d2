"""The processes of an installation. `serve` and the containers start the same ones."""

import sys

_CELERY = [sys.executable, "-P", "-m", "celery", "--quiet", "--app=keelmark.celery"]


def web(host: str, port: int, workers: int = 2) -> list[str]:
    return [
        *(sys.executable, "-P", "-m", "granian", "keelmark.wsgi:application", "--interface=wsgi"),
        *(f"--host={host}", f"--port={port}", f"--workers={workers}", "--blocking-threads=4"),
        *("--respawn-failed-workers", "--workers-kill-timeout=5", "--no-ws", "--log-level=warning"),
    ]


def worker(workers: int = 2) -> list[str]:
    """Checks, mail and the viewer's tiles: what somebody is waiting for."""
    return _worker("quick,sheets", workers)


def pdf_worker(workers: int = 2) -> list[str]:
    return _worker("slow", workers)


def scheduler() -> list[str]:
    return [*_CELERY, "beat"]


def _worker(queues: str, workers: int) -> list[str]:
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    return [*_CELERY, "worker", f"--queues={queues}", f"--concurrency={workers}", *quiet]
