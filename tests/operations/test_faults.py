"""Real processes are killed and starved, and nothing that was acknowledged is lost."""

import json
import os
import signal
import socket
import sqlite3
from contextlib import ExitStack, closing, suppress
from urllib.parse import urlsplit

import psutil
import pytest
import redis
import requests

from benchmarks.ships import ship
from tests.support.servers import serving, wait_for

pytestmark = pytest.mark.lengthy

JOBS = """
import json
from infrastructure.models import Job
print(json.dumps(list(Job.objects.values("task", "status", "attempts"))))
"""


def jobs(server):
    return json.loads(server.keelmark("manage", "shell", "--no-imports", "-c", JOBS).stdout)


def workers(server, queue=""):
    """The Celery processes that this server started, with their children."""
    found = []
    for child in psutil.Process(server.process.pid).children():
        if any(word.startswith(f"--queues={queue}") for word in child.cmdline()):
            found += [child, *child.children(recursive=True)]
    return found


def send(processes, number):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.send_signal(number)


def freeze_the_slow_worker(server):
    """Between two of its writes: one that stopped inside a write would keep SQLite's only lock."""
    with ExitStack() as held:
        if "DATABASE_URL" not in server.settings:
            database = sqlite3.connect(server.data / "keelmark.sqlite3", timeout=90)
            held.enter_context(closing(database)).execute("BEGIN IMMEDIATE")
        slow = workers(server, "slow")
        send(slow, signal.SIGSTOP)
        wait_for(lambda: not any(map(is_moving, slow)))
    return slow


def is_moving(process):
    try:
        return process.status() not in (psutil.STATUS_STOPPED, psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


def kill_the_worker_in_a_long_job(server, office):
    run = office.check(ship(150))
    office.post(f"runs/{run}/report/")
    wait_for(lambda: office.post(f"runs/{run}/report/")["status"] == "running")
    slow = freeze_the_slow_worker(server)
    office.check(ship(20))  # A check does not wait for the report.
    send(slow, signal.SIGKILL)
    assert office.pdf(f"runs/{run}/pdf/").startswith(b"%PDF")
    assert {"task": "calculations.print_report", "status": "done", "attempts": 2} in jobs(server)


def kill_the_server_in_an_upload(server, office):
    document, address = office.document("cut"), urlsplit(server.url)
    path = f"/api/v1/documents/{document}/revisions/"
    upload = requests.Request("POST", server.url, **office.drawing("cut", os.urandom(2**24)))
    prepared = upload.prepare()
    headers = {"Host": address.netloc, "Authorization": f"Token {office.tokens['yard']}"}
    lines = [f"POST {path} HTTP/1.1", *map(": ".join, {**headers, **prepared.headers}.items())]
    office.approve("just before")
    with socket.create_connection((address.hostname, address.port)) as connection:
        connection.sendall("\r\n".join([*lines, "", ""]).encode() + prepared.body[: 2**23])
        wait_for(lambda: list((server.data / "tmp").glob("*.upload*")))
        os.killpg(server.process.pid, signal.SIGKILL)
    return document


def empty_the_broker(server, office, own_redis):
    revision = office.submit("emptied")
    # A process that is stopped inside a write would hold its locks on PostgreSQL too.
    wait_for(
        lambda: all(job["status"] == "done" for job in jobs(server) if "mail" not in job["task"])
    )
    slow = freeze_the_slow_worker(server)
    office.decide(revision)
    if own_redis:
        redis.Redis.from_url(own_redis.url).flushall()
    else:
        for message in (server.data / "broker").glob("*.msg"):
            message.unlink(missing_ok=True)
    send(slow, signal.SIGKILL)


def stop_redis(office, own_redis):
    own_redis.stop()
    office.approve("no broker")
    assert office.health()["broker"] == "does not answer"
    own_redis.start()


def start_the_mail_server_late(office, smtp):
    def failed():
        return office.get("failed-jobs/", "admin")["results"]

    assert {job["task"] for job in wait_for(failed, 180)} == {"mail.send"}
    smtp.start()
    for job in failed():
        office.ask("POST", f"jobs/{job['id']}/retry/", "admin")
    wait_for(lambda: smtp.received, 180)


def fill_the_disk(server, office, disk):
    revision, document = office.submit("before full"), office.document("full")
    upload = office.drawing("full", os.urandom(2**21))
    with suppress(OSError), (disk / "ballast").open("wb", buffering=0) as ballast:
        while True:
            ballast.write(bytes(2**20))
    refused = office.ask("POST", f"documents/{document}/revisions/", **upload)
    assert (refused.status_code, "disk is full" in refused.json()["detail"]) == (507, True)
    assert office.health()["disk"] == "is full"
    # With the database on another disk this is acknowledged, and its stamp has to wait.
    body = {"outcome": "approved"}
    decided = office.ask("POST", f"revisions/{revision}/decision/", "reviewer", json=body)
    (disk / "ballast").unlink()
    if not decided.ok:
        office.decide(revision)
    office.post(f"documents/{document}/revisions/", **upload)


@pytest.mark.parametrize("stack", ["embedded", "postgresql and redis"])
def test_every_acknowledged_action_outlives_the_faults(
    stack, request, tmp_path, small_disk, smtp, office
):
    settings, own_redis = {"KEELMARK_SMTP_URL": smtp.url}, None
    if stack != "embedded":
        own_redis = request.getfixturevalue("own_redis")
        settings["REDIS_URL"] = own_redis.url
        settings["DATABASE_URL"] = request.getfixturevalue("postgresql_url")
    (tmp_path / "data").symlink_to(small_disk)

    with serving(tmp_path, **settings) as server:
        office = office(server.url, server.keelmark)
        kill_the_worker_in_a_long_job(server, office)
        cut_off = kill_the_server_in_an_upload(server, office)

    with serving(tmp_path, **settings) as server:
        office.url = server.url
        listed = office.get("revisions/")["results"]
        assert cut_off not in [revision["document"] for revision in listed]
        empty_the_broker(server, office, own_redis)
        if own_redis:
            stop_redis(office, own_redis)
        start_the_mail_server_late(office, smtp)
        assert office.has_lost_nothing()
        fill_the_disk(server, office, small_disk)

        assert office.has_lost_nothing()
        wait_for(lambda: {job["status"] for job in jobs(server)} == {"done"}, 300)
        stamps = [job for job in jobs(server) if job["task"] == "approval.stamp"]
        assert len(stamps) == len(office.stamped)
        actions = [entry["action"] for entry in office.get("audit/", "admin")["results"]]
        assert actions.count("signed the PDF of") == len(office.stamped)
        ids = [message["Message-ID"] for _, message in smtp.received]
        assert len(ids) == len(set(ids))
        assert server.keelmark("verify-audit").returncode == 0
        wait_for(lambda: office.health()["status"] == "ok")
