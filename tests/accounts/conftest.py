import re

import pytest
from django.test import Client

from accounts import administration
from accounts.models import AuditEntry


@pytest.fixture
def password():
    return "a long laminate schedule"


@pytest.fixture
def person(admin, password):
    """A reviewer with a password and an email address."""
    details = {"email": "Engineer@example.org", "password": password, "by": admin}
    return administration.add_person(admin.organisation, "eng", "Engineer", ["reviewer"], **details)


@pytest.fixture
def sign_in(password):
    """Sends the sign-in form from a new browser, which the answer has as `client`."""

    def send(username="eng", password=password, address="192.0.2.1", **fields):
        form = {"username": username, "password": password, **fields}
        return Client(REMOTE_ADDR=address).post("/sign-in/", form)

    return send


@pytest.fixture
def mailed_link(work, mailoutbox):
    def read():
        work("mail.")
        return re.search(r"http://\S+/password/\S+", mailoutbox[-1].body)[0]

    return read


@pytest.fixture
def trail():
    return lambda: [str(entry) for entry in AuditEntry.objects.all()]
