"""Real processes: `keelmark serve`, and the services that a laptop may lack."""

import os
import signal
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import pytest


def lacks(reason):
    """Skip on a laptop, but fail in CI, where everything is installed."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "Waited too long."
        time.sleep(0.1)
    return result


def clean_environment(**settings):
    """The environment of a user's shell, without what the test run has set for itself."""
    ours = ("DJANGO_", "KEELMARK_", "DATABASE_URL", "REDIS_URL")
    return {k: v for k, v in os.environ.items() if not k.startswith(ours)} | settings


def run_keelmark(*words, data, input=None, **settings):
    command = [sys.executable, "-m", "keelmark", *words, "--data-dir", data]
    environment = clean_environment(**settings)
    return subprocess.run(command, env=environment, input=input, capture_output=True, text=True)


@dataclass
class Server:
    url: str
    data: Path
    settings: dict
    process: subprocess.Popen
    log: Path

    def keelmark(self, *words, **options):
        return run_keelmark(*words, data=self.data, **options, **self.settings)

    def token(self, username):
        return self.keelmark("token", username).stdout.strip()

    def answers(self):
        assert self.process.poll() is None, self.log.read_text()
        try:
            urllib.request.urlopen(f"{self.url}/healthz", timeout=5).close()
        except OSError:
            return False
        return True


@contextmanager
def serving(folder, *flags, **settings):
    port, environment = free_port(), clean_environment(**settings)
    command = [sys.executable, "-m", "keelmark", "serve", *flags]
    command += ["--port", str(port), "--data-dir", folder / "data"]
    with (folder / "log").open("a") as log:
        process = subprocess.Popen(
            command, env=environment, stdout=log, stderr=log, start_new_session=True
        )
    server = Server(f"http://127.0.0.1:{port}", folder / "data", settings, process, folder / "log")
    try:
        wait_for(server.answers, 300)
        yield server
    except Exception as error:
        error.add_note(f"The server's log ends:\n{server.log.read_text()[-20_000:]}")
        raise
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


LEFT_OUT = {"lengthy": "It starts a browser or servers.", "slow": "It is slow."}


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="also the slow, browser and server tests")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    everything = config.getoption("all") or os.environ.get("CI")
    for item in items:
        if "demo_server" in item.fixturenames:
            # In one process, so that the demo starts once.
            item.add_marker(pytest.mark.xdist_group("demo"))
        if {"demo_server", "chromium", "redis_url"} & set(item.fixturenames):
            item.add_marker(pytest.mark.lengthy)
        for marker, why in LEFT_OUT.items():
            if item.get_closest_marker(marker) and not everything:
                item.add_marker(pytest.mark.skip(f"{why} Run it with: make test ARGS=--all"))


@pytest.fixture(scope="session")
def demo_server(tmp_path_factory):
    """One demo with its worker. Tests share it, so each works on a project or design of its own."""
    with serving(tmp_path_factory.mktemp("demo"), "--demo") as server:
        yield server
