"""`keelmark serve` and its fellow commands, as real processes."""

import json
import os
import re
import signal
import socket
import sqlite3
import subprocess
import sys
import urllib.request
from contextlib import closing
from pathlib import Path

import pytest
import redis

from keelmark.datadir import DataDirectory
from tests.support.servers import clean_environment, free_port, serving, wait_for

CASE = json.loads((Path(__file__).parents[1] / "cases" / "frp-ship.json").read_text())


def call(server, token, path, body=None):
    headers = {"Authorization": f"Token {token}", "Content-Type": "application/json"}
    data = None if body is None else json.dumps(body).encode()
    with urllib.request.urlopen(
        urllib.request.Request(f"{server.url}/api/v1/{path}", data, headers)
    ) as response:
        return json.load(response)


def check_through_the_worker(server, token):
    design = call(server, token, "designs/", {"content": CASE})
    run = call(server, token, f"designs/{design['id']}/runs/", {})
    return wait_for(lambda: call(server, token, f"runs/{run['id']}/")["outcome"])


def refusal(*words):
    command = [sys.executable, "-m", "keelmark", *map(str, words)]
    ended = subprocess.run(
        command, env=clean_environment(), capture_output=True, text=True, check=False, timeout=60
    )
    assert ended.returncode == 2
    assert "Traceback" not in ended.stderr
    return ended.stderr


def test_the_demo_has_its_projects_and_a_working_worker(demo_server):
    token = demo_server.token("yard")
    projects = call(demo_server, token, "projects/")["results"]
    assert {"plan_approval", "construction", "provisional"} <= {p["stage"] for p in projects}
    others = call(demo_server, demo_server.token("other-yard"), "projects/")["results"]
    assert not {p["id"] for p in projects} & {p["id"] for p in others}
    assert check_through_the_worker(demo_server, token) == "fail"
    assert demo_server.keelmark("verify-audit").returncode == 0
    assert f"running at {demo_server.url}/" in demo_server.log.read_text()


def test_a_real_installation_checks_through_redis_and_is_never_a_demo(tmp_path, redis_url):
    with serving(tmp_path, REDIS_URL=redis_url) as server:
        link = wait_for(lambda: re.search(r"http://\S+/set-up/\S+", server.log.read_text()))[0]
        assert "Set up Keelmark" in urllib.request.urlopen(link).read().decode()
        answers = "A Society\nAS\nUTC\nchief\na long laminate schedule\n"
        assert server.keelmark("manage", "setup", input=answers).returncode == 0
        chief = server.token("chief")
        yard = call(server, chief, "organisations/", {"name": "A yard", "kind": "yard"})
        person = {"organisation": yard["id"], "username": "y", "name": "Y", "roles": ["yard"]}
        call(server, chief, "people/", person)

        assert check_through_the_worker(server, server.token("y")) == "fail"
        assert redis.Redis.from_url(redis_url).info("commandstats")["cmdstat_lpush"]["calls"] > 0
        assert "Try a role" not in urllib.request.urlopen(f"{server.url}/sign-in/").read().decode()

        server.process.send_signal(signal.SIGTERM)
        assert server.process.wait(60) == 0
        with pytest.raises(ConnectionRefusedError):
            socket.create_connection(("127.0.0.1", int(server.url.rpartition(":")[2])))
        wait_for(lambda: has_ended(server.process.pid))

    assert "real installation" in refusal("serve", "--demo", "--data-dir", server.data)
    assert "no active user 'nobody'" in refusal("token", "nobody", "--data-dir", server.data)
    with closing(sqlite3.connect(server.data / "keelmark.sqlite3")) as database, database:
        database.execute("UPDATE accounts_auditentry SET action = 'x' WHERE sequence = 2")
    verified = server.keelmark("verify-audit")
    assert (verified.returncode, verified.stdout) == (1, "Audit entry 2 was altered.\n")


def has_ended(group):
    try:
        os.killpg(group, 0)
    except ProcessLookupError:
        return True
    return False


def test_the_demo_listens_on_loopback_only(tmp_path):
    assert "loopback" in refusal("serve", "--demo", "--host", "0.0.0.0", "--data-dir", tmp_path)


def test_a_port_in_use_is_named(tmp_path):
    port = free_port()
    with socket.create_server(("127.0.0.1", port)):
        assert f"port {port}" in refusal("serve", "--port", port, "--data-dir", tmp_path)


def test_a_mistyped_data_directory_is_not_created(tmp_path):
    assert "no installation" in refusal("verify-audit", "--data-dir", tmp_path / "typo")
    assert not DataDirectory(tmp_path / "typo").path.exists()
