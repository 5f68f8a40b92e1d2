"""Fixtures for every test. Each project fixture is the one before it, taken a step further."""

import copy
import io
import json

import pikepdf
import pytest
from django.core.files import File
from django.test import Client
from rest_framework.test import APIClient

from accounts import administration, tokens
from accounts.models import Role
from approval import decisions, revisions
from approval.models import Outcome
from infrastructure import jobs
from infrastructure.models import Job
from keelmark.demo import cast as demo_cast
from keelmark.demo.scantlings import sized
from keelmark.demo.voyage import Voyage

pytest_plugins = [f"tests.support.{name}" for name in ("servers", "services", "mail", "browser")]

_SIZED = {}
PARTICULARS = {
    "name": "Test Boat",
    "length_m": 16.0,
    "breadth_m": 4.5,
    "depth_m": 2.2,
    "draught_m": 1.1,
    "speed_kn": 20.0,
}


@pytest.fixture
def particulars():
    return dict(PARTICULARS)


@pytest.fixture
def cast(db):
    """The society, two yards and an owner, with a user in each role."""
    return demo_cast.create()


def _member_of_cast(name):
    return pytest.fixture(name=name)(lambda cast: getattr(cast, name))


yard = _member_of_cast("yard")
other_yard = _member_of_cast("other_yard")
owner = _member_of_cast("owner")
reviewer = _member_of_cast("reviewer")
surveyor = _member_of_cast("surveyor")
certifier = _member_of_cast("certifier")
admin = _member_of_cast("admin")


@pytest.fixture
def colleague(admin):
    """A second reviewer."""
    return administration.add_person(
        admin.organisation, "colleague", "Second reviewer", [Role.REVIEWER], by=admin
    )


@pytest.fixture
def voyage(cast, particulars):
    """Takes the project along through the services. It has only been applied for."""
    return Voyage(cast, "T1", cast.yard, designer=_sized_once, **particulars)


def _sized_once(content):
    key = json.dumps(content)
    if key not in _SIZED:
        _SIZED[key] = sized(content)
    return copy.deepcopy(_SIZED[key])


@pytest.fixture
def application(voyage):
    return voyage.project


@pytest.fixture
def project(voyage):
    voyage.accept()
    return voyage.project


@pytest.fixture
def pdf():
    """Makes an upload of blank sheets."""

    def make(pages=1, name="drawing.pdf"):
        content = io.BytesIO()
        with pikepdf.new() as document:
            for _ in range(pages):
                document.add_blank_page(page_size=(842, 595))
            document.save(content)
        content.seek(0)
        return File(content, name)

    return make


@pytest.fixture
def revision(project, yard, pdf):
    """Revision A of the midship section, under review."""
    entries = list(project.entries.filter(key="midship_section"))
    return revisions.submit_drawing(
        project, pdf(), by=yard, number="200", title="Midship section", entries=entries
    )


@pytest.fixture
def approved(project, yard, reviewer, pdf):
    """One approved revision that covers the whole register."""
    entries = list(project.entries.all())
    revision = revisions.submit_drawing(
        project, pdf(), by=yard, number="001", title="Everything", entries=entries
    )
    decisions.decide(revision, Outcome.APPROVED, by=reviewer)
    return revision


@pytest.fixture
def ready(voyage, approved):
    """The project with nothing outstanding."""
    voyage.settle_calculation([approved])
    for milestone in voyage.project.scheme.milestones:
        voyage.inspect(milestone.key, days_ago=1)
        voyage.sign_off(milestone.key)
    return voyage.project


@pytest.fixture
def work(db):
    """Does the waiting jobs, or those of one task, as the worker would. None may fail."""

    def run(task=""):
        while job := Job.objects.filter(status="queued", task__startswith=task).first():
            jobs.run(str(job.pk))
            job.refresh_from_db()
            assert job.status == "done", job.error

    return run


@pytest.fixture
def pages(db):
    """A client that is signed in as the user."""

    def sign_in(user):
        client = Client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def api(db):
    """A client that carries the user's token and sends JSON."""

    def authorise(user):
        client = APIClient(headers={"Authorization": f"Token {tokens.issue(user)}"})
        client.default_format = "json"
        return client

    return authorise


@pytest.fixture
def text_of():
    """The text of a PDF, as PDFium reads it, on one line."""
    import pypdfium2

    def read(content):
        document = pypdfium2.PdfDocument(content)
        try:
            return " ".join(" ".join(p.get_textpage().get_text_range() for p in document).split())
        finally:
            document.close()

    return read
