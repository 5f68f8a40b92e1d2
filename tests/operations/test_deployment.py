"""The container files, checked without Docker: statically, and by running their commands."""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import boto3
import pytest
import yaml
from moto.server import ThreadedMotoServer

from benchmarks.ships import ship
from tests.support.servers import clean_environment, free_port, run_keelmark, wait_for

ROOT = Path(__file__).parents[2]
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
OURS = {name: service for name, service in SERVICES.items() if "build" in service}


def test_no_container_runs_as_root_or_unwatched_or_keeps_records_in_itself():
    dockerfile = (ROOT / "Dockerfile").read_text()
    assert re.findall("^USER (.+)", dockerfile, re.M) == ["10001"]
    assert all((ROOT / source).exists() for source in re.findall(r"^COPY (\S+)", dockerfile, re.M))
    for name, service in SERVICES.items():
        assert service.get("user", "10001" if name in OURS else "root") != "root"
        assert name == "migrate" or service["healthcheck"]["test"][0] == "CMD"
        assert set(service.get("depends_on", ())) <= set(SERVICES)
        volumes = {volume.partition(":")[0] for volume in service.get("volumes", ())}
        assert volumes <= set(COMPOSE["volumes"])
        assert volumes or name == "redis"
        assert name == "web" or "ports" not in service


def test_djangos_deployment_check_is_clean(tmp_path):
    words = ("manage", "check", "--deploy", "--fail-level", "WARNING")
    checked = run_keelmark(*words, data=tmp_path, KEELMARK_PUBLIC_URL="https://class.example.org")
    assert checked.returncode == 0, checked.stderr


@pytest.fixture
def s3():
    port = free_port()
    server = ThreadedMotoServer("127.0.0.1", port, verbose=False)
    server.start()
    settings = {
        "AWS_ENDPOINT_URL": f"http://127.0.0.1:{port}",
        "AWS_ACCESS_KEY_ID": "testing",
        "AWS_SECRET_ACCESS_KEY": "testing",
        "AWS_DEFAULT_REGION": "us-east-1",
        "AWS_EC2_METADATA_DISABLED": "true",
        "KEELMARK_S3_BUCKET": "records/files",
    }
    bucket = boto3.resource(
        "s3",
        "us-east-1",
        endpoint_url=settings["AWS_ENDPOINT_URL"],
        aws_access_key_id="testing",
        aws_secret_access_key="testing",
    ).create_bucket(Bucket="records")
    yield bucket, settings
    server.stop()


@pytest.mark.lengthy
def test_the_containers_commands_make_a_working_installation_on_s3(
    tmp_path, postgresql_url, redis_url, s3, office
):
    (bucket, settings), port, data = s3, str(free_port()), tmp_path / "data"
    settings = OURS["web"]["environment"] | settings
    settings |= {"DATABASE_URL": postgresql_url, "REDIS_URL": redis_url}
    settings |= {"KEELMARK_PUBLIC_URL": f"http://127.0.0.1:{port}"}
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = clean_environment(**settings, KEELMARK_DATA_DIR=str(data), PATH=path)

    def here(command):
        return [word.replace("8000", port).replace("0.0.0.0", "127.0.0.1") for word in command]

    def succeeds(command):
        return not subprocess.run(here(command), env=environment, capture_output=True).returncode

    def keelmark(*words):
        return run_keelmark(*words, data=data, **settings)

    services = dict(OURS)
    assert succeeds(services.pop("migrate")["command"])
    assert not succeeds(services["worker"]["healthcheck"]["test"][1:])
    with ExitStack() as running:
        log = running.enter_context((tmp_path / "log").open("a"))
        for service in services.values():
            command = here(service["command"])
            process = subprocess.Popen(command, env=environment, stderr=log, start_new_session=True)
            running.callback(process.wait)
            running.callback(os.killpg, process.pid, signal.SIGKILL)
        for service in services.values():
            wait_for(lambda test=service["healthcheck"]["test"]: succeeds(test[1:]), 180)

        office = office(settings["KEELMARK_PUBLIC_URL"], keelmark)
        office.check(ship(20))
        office.approve("100")
        assert office.has_lost_nothing()
        for copy in (data / "files").glob("*/*"):
            copy.unlink()
        assert office.has_lost_nothing()
        assert office.health()["status"] == "ok"

    logged = [json.loads(line) for line in (tmp_path / "log").read_text().splitlines()]
    assert any(line.get("status") == 201 and line["method"] == "POST" for line in logged)
    assert keelmark("backup", tmp_path / "backup.zip").returncode == 0
    assert run_keelmark("restore", tmp_path / "backup.zip", data=tmp_path / "local").returncode == 0
    next(iter(bucket.objects.all())).put(Body=b"Not what was stored")
    assert "is damaged" in keelmark("verify-audit").stdout
