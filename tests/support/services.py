"""Services of a test's own, on loopback."""

import os
import shutil
import socket
import subprocess
from pathlib import Path

import pytest

from tests.support.servers import free_port, lacks, wait_for

ROOT = Path(__file__).parents[2]


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Redis:
    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        command = ["redis-server", "--port", str(self.port), "--bind", "127.0.0.1", "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_for(lambda: listens(self.port))

    def stop(self):
        self.process.kill()
        self.process.wait()


@pytest.fixture
def own_redis(tmp_path):
    if not shutil.which("redis-server"):
        lacks("redis-server is not installed.")
    server = Redis(tmp_path)
    server.start()
    yield server
    server.stop()


@pytest.fixture
def redis_url(own_redis):
    return own_redis.url


@pytest.fixture
def postgresql_url():
    if not (shutil.which("initdb") or list(Path("/usr/lib/postgresql").glob("*/bin/initdb"))):
        lacks("PostgreSQL's server is not installed.")
    # The cluster lives until its standard input is closed.
    command = [ROOT / "scripts" / "with-postgresql", "sh", "-c", 'echo "$DATABASE_URL"; cat']
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as cluster:
        yield cluster.stdout.readline().decode().strip()


@pytest.fixture
def small_disk(tmp_path):
    """A folder on a disk of 200 MB."""
    folder, sudo = tmp_path / "disk", ["sudo", "-n"] if os.geteuid() else []
    folder.mkdir()
    mount = [*sudo, "mount", "-t", "tmpfs", "-o", "size=200m", "tmpfs", folder]
    if not shutil.which(mount[0]) or subprocess.run(mount, check=False).returncode:
        lacks("Mounting a small disk needs Linux and root.")
    yield folder
    subprocess.run([*sudo, "umount", "--lazy", folder], check=True)
