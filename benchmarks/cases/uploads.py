"""The memory that the largest upload adds to a real web process. It reads /proc, so needs Linux."""

import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection
from itertools import takewhile
from pathlib import Path

import pikepdf
from django.conf import settings

from accounts import tokens
from approval import register
from benchmarks.cases.verification import SIZE
from benchmarks.harness import Bench, Figure
from infrastructure import files
from keelmark.demo.voyage import Voyage

MB = 2**20


def measure(bench: Bench) -> Iterator[Figure]:
    yard = bench.cast.yard
    boat = Voyage(bench.cast, "U1", yard, name="Scanned Boat", **SIZE)
    boat.accept()
    document = register.add_document(boat.project, "U1-100", "Scans", by=yard)
    url, token = f"/api/v1/documents/{document.pk}/revisions/", tokens.issue(yard)
    with files.scratch() as folder, _web_server() as (worker, port):
        # A small upload first, so that importing the application is not counted.
        _upload(port, url, token, _scans(folder / "small.pdf", pages=1))
        before = _megabytes(worker, "VmRSS")
        large = _scans(folder / "large.pdf", pages=settings.MAX_UPLOAD_MB)
        _upload(port, url, token, large)
        added = _megabytes(worker, "VmHWM") - before
        detail = f"a PDF of {large.stat().st_size / MB:.0f} MB, to a process of {before:.0f} MB"
    yield Figure("Memory that an upload adds to the web process", added, 50, detail, "MB")


def _scans(path: Path, pages: int) -> Path:
    """Each page is just under a megabyte of noise."""
    with pikepdf.new() as pdf:
        for _ in range(pages):
            scan = pdf.make_stream(
                os.urandom(1023 * 1024),
                Subtype=pikepdf.Name.Image,
                Width=1023,
                Height=1024,
                ColorSpace=pikepdf.Name.DeviceGray,
                BitsPerComponent=8,
            )
            page = pdf.add_blank_page()
            page.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(Scan=scan))
            page.Contents = pdf.make_stream(b"612 0 0 792 0 0 cm /Scan Do")
        pdf.save(path, compress_streams=False)
    return path


@contextmanager
def _web_server() -> Iterator[tuple[str, int]]:
    """Granian on the bench's installation: the process id of its one worker, and its port."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "granian", "keelmark.wsgi:application", "--interface=wsgi"]
    command += [f"--port={port}", "--blocking-threads=4", "--workers-kill-timeout=5"]
    environment = os.environ | {"PYTHONUNBUFFERED": "1"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            log = takewhile(lambda line: "Started worker" not in line, server.stdout or ())
            (worker,) = re.findall(r"worker-1 with PID: (\d+)", "".join(log))
            _wait_for(port)
            yield worker, port
        finally:
            server.terminate()
            server.communicate()


def _wait_for(port: int) -> None:
    """A worker is announced before it has loaded the application and begun to listen."""
    for _ in range(600):
        with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
            return
        time.sleep(0.1)


def _upload(port: int, url: str, token: str, path: Path) -> None:
    head = b'--edge\r\nContent-Disposition: form-data; name="file"; filename="scans.pdf"\r\n\r\n'
    tail = b"\r\n--edge--\r\n"
    headers = {
        "Authorization": f"Token {token}",
        "Content-Type": "multipart/form-data; boundary=edge",
        "Content-Length": str(len(head) + path.stat().st_size + len(tail)),
    }
    with closing(HTTPConnection("127.0.0.1", port)) as connection, path.open("rb") as file:
        connection.request("POST", url, head, headers)
        connection.send(file)
        connection.send(tail)
        response = connection.getresponse()
        assert response.status == 201, response.read()


def _megabytes(pid: str, measure: str) -> float:
    (kilobytes,) = re.findall(rf"{measure}:\s*(\d+) kB", Path(f"/proc/{pid}/status").read_text())
    return int(kilobytes) / 1024
