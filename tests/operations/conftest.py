import io

import pikepdf
import pytest
import requests

from tests.support.servers import wait_for

POPULATE = """
from accounts.models import User
from keelmark.demo import cast, voyage
people = cast.create()
User.objects.filter(username="yard").update(email="yard@example.org")
size = dict(length_m=16, breadth_m=4.5, depth_m=2.2, draught_m=1.1, speed_kn=20)
voyage.Voyage(people, "T1", people.yard, name="Test Boat", **size).accept()
"""


class Office:
    """A yard and its society at work on one project, over HTTP."""

    def __init__(self, url, keelmark):
        made = keelmark("manage", "shell", "--no-imports", "-c", POPULATE)
        assert made.returncode == 0, made.stderr
        self.url, self.stamped = url, {}
        self.tokens = {
            n: keelmark("token", n).stdout.strip() for n in ("yard", "reviewer", "admin")
        }
        (self.project,) = self.get("projects/")["results"]

    def ask(self, method, path, user="yard", **options):
        headers = {"Authorization": f"Token {self.tokens[user]}"}
        url = f"{self.url}/api/v1/{path}"
        return requests.request(method, url, headers=headers, timeout=120, **options)

    def get(self, path, user="yard"):
        return self._content(self.ask("GET", path, user))

    def post(self, path, user="yard", **options):
        return self._content(self.ask("POST", path, user, **options))

    def _content(self, response):
        assert response.ok, response.text
        return response.json()

    def document(self, number):
        body = {"project": self.project["id"], "number": number, "title": f"Drawing {number}"}
        return self.post("documents/", json=body)["id"]

    def drawing(self, number, padding=b""):
        content = io.BytesIO()
        with pikepdf.new() as pdf:
            pdf.add_blank_page().Contents = pdf.make_stream(b"% " + number.encode())
            pdf.Root.Padding = pdf.make_stream(padding)
            pdf.save(content, compress_streams=False)
        return {"files": {"file": (f"{number}.pdf", content.getvalue())}, "data": {"label": "A"}}

    def submit(self, number):
        upload = self.drawing(number)
        revision = self.post(f"documents/{self.document(number)}/revisions/", **upload)["id"]
        self.stamped[revision] = upload["files"]["file"][1]
        return revision

    def decide(self, revision):
        self.post(f"revisions/{revision}/decision/", "reviewer", json={"outcome": "approved"})

    def approve(self, number):
        self.decide(self.submit(number))

    def check(self, content):
        design = self.post("designs/", json={"content": content})
        run = self.post(f"designs/{design['id']}/runs/")["id"]
        wait_for(lambda: self.get(f"runs/?design={design['id']}")["results"][0]["outcome"])
        return run

    def pdf(self, path):
        def made():
            response = self.ask("GET", path)
            assert response.ok, response.text
            return response.status_code == 200 and response.content

        return wait_for(made, 600)

    def has_lost_nothing(self):
        for revision, original in self.stamped.items():
            assert self.ask("GET", f"revisions/{revision}/file/").content == original
            assert self.pdf(f"revisions/{revision}/stamped/").startswith(b"%PDF")
        return True

    def health(self):
        try:
            return requests.get(f"{self.url}/healthz", timeout=30).json()
        except requests.ConnectionError:
            return {"status": "down"}


@pytest.fixture
def office():
    return Office
