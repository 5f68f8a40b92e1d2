import hmac
import re
from base64 import b32decode
from contextlib import contextmanager
from types import SimpleNamespace
from unittest import mock

import pytest
from axes.models import AccessAttempt
from django.contrib.auth import authenticate
from django.test import Client
from django.utils import timezone
from django_otp.plugins.otp_static.models import StaticToken

from accounts import administration, joining, tokens
from accounts.models import Authenticator, User
from tests.support import clock

NOON = (2027, 1, 1, 12)


@contextmanager
def at(*moment):
    """The libraries' clocks are stopped too."""
    with (
        clock.at(*moment) as now,
        mock.patch("axes.handlers.proxy.now", now),
        mock.patch("django_otp.plugins.otp_totp.models.time", time=now().timestamp),
    ):
        yield


def app_code(key, seconds=None):
    """What an authenticator app shows, by RFC 6238."""
    step = int(timezone.now().timestamp() if seconds is None else seconds) // 30
    digest = hmac.digest(key, step.to_bytes(8), "sha1")
    return f"{(int.from_bytes(digest[digest[-1] % 16 :][:4]) & 0x7FFFFFFF) % 10**6:06}"


def test_the_tests_own_app_agrees_with_the_rfc():
    assert app_code(b"12345678901234567890", 1111111109) == "081804"


def set_up_app(browser, password):
    page = browser.get("/account/two-step/").text
    key = b32decode(re.search(r"<code>([A-Z2-7 ]+)</code>", page)[1].replace(" ", ""))
    page = browser.post("/account/two-step/", {"code": app_code(key), "present": password}).text
    return SimpleNamespace(key=key, recovery=re.findall(r"<code>([\w-]+)</code>", page))


@pytest.fixture
def app(person, sign_in, password):
    with at(*NOON):
        return set_up_app(sign_in().client, password)


@pytest.fixture
def gets_in(sign_in):
    def with_code(code):
        browser = sign_in().client
        browser.post("/second-step/", {"code": code})
        return browser.get("/").status_code == 200

    return with_code


def test_ten_wrong_passwords_pause_that_address_but_not_the_owner(person, sign_in, trail):
    with at(*NOON):
        for username in ("eng", "nobody"):
            answers = [sign_in(username, "wrong").status_code for _ in range(11)]
            assert answers == [200] * 9 + [429] * 2
        assert "Try again in 15 minutes" in sign_in().text
        assert sign_in(address="192.0.2.2").status_code == 302
    assert trail().count("Keelmark paused sign-in for Engineer") == 1
    assert not re.search("nobody|wrong", str(list(AccessAttempt.objects.values())))
    with at(*NOON, 14):
        assert sign_in(password="wrong").status_code == 429
    with at(*NOON, 16):
        assert sign_in().status_code == 302


def test_wrong_passwords_from_many_addresses_pause_the_account(person, sign_in):
    for number in range(30):
        sign_in(password="wrong", address=f"192.0.2.{number}")
    assert sign_in(address="198.51.100.1").status_code == 429
    joining.choose_password(joining.reset_link(person), "chopped strand mat")
    assert sign_in(password="chopped strand mat").status_code == 302


def test_signing_in_forgives_an_address_only_its_tries_at_that_account(person, sign_in):
    for _ in range(9):
        sign_in(password="wrong", address="2001:db8::1")
    for number in range(90):
        sign_in(f"guess{number}", address=f"2001:db8::{number}")
    assert sign_in(address="2001:db8::1").status_code == 302
    answers = [sign_in(f"more{number}", address="2001:db8::1").status_code for number in range(10)]
    assert answers == [200] * 9 + [429]
    assert sign_in(address="2001:db8::2").status_code == 429
    assert sign_in(address="2001:db8:1::1").status_code == 302


def test_a_pause_that_begins_while_a_password_is_hashed_refuses_it(person, sign_in):
    def overtaken(request, **credentials):
        user = authenticate(request, **credentials)
        for _ in range(10):
            authenticate(request, username="eng", password="wrong")
        return user

    with mock.patch("accounts.passwords.authenticate", overtaken):
        answer = sign_in()
    assert answer.status_code == 429
    assert answer.client.get("/").status_code == 302


def test_the_account_pages_count_wrong_passwords_and_keep_none(person, sign_in):
    browser = sign_in().client
    typed = {"present": "secret guess", "password": "secret new one", "again": "secret new one"}
    answers = [browser.post("/account/password/", typed).status_code for _ in range(10)]
    assert answers == [400] * 9 + [429]
    assert "secret" not in str(list(AccessAttempt.objects.values()))


def test_a_password_alone_opens_nothing_and_each_code_works_once(app, sign_in, gets_in, trail):
    with at(*NOON, 5):
        browser = sign_in(next="/projects/").client
        assert browser.get("/").status_code == 302
        assert browser.get("/api/v1/projects/").status_code == 401
        code = app_code(app.key)
        assert browser.post("/second-step/", {"code": f"{code[:3]} {code[3:]}"}).url == "/projects/"
        assert browser.get("/").status_code == 200
        assert not gets_in(code)
    with at(*NOON, 6):
        late = app_code(app.key)
    with at(*NOON, 7):
        assert not gets_in(late)
    with at(*NOON, 6, 45):
        assert gets_in(late)

    assert len(set(app.recovery)) == 10
    stored = str([*Authenticator.objects.values(), *StaticToken.objects.values()])
    assert app.key.hex() not in stored
    assert app.recovery[0][:4] + app.recovery[0][5:9] not in stored.replace("-", "")
    assert gets_in(app.recovery[0].upper())
    assert not gets_in(app.recovery[0])
    assert "Engineer used a recovery code of Engineer" in trail()


def test_five_wrong_codes_pause_the_account_and_the_second_step_expires(app, sign_in, gets_in):
    with at(*NOON, 5):
        waiting = sign_in().client
        assert not any(gets_in("wrong") for _ in range(5))
        assert waiting.post("/second-step/", {"code": app_code(app.key)}).status_code == 429
    with at(*NOON, 21):
        assert waiting.post("/second-step/", {"code": app_code(app.key)}).url == "/sign-in/"
        assert gets_in(app_code(app.key))


def test_each_further_wrong_code_doubles_the_pause(app, sign_in, gets_in, trail):
    with at(*NOON, 5):
        assert not any(gets_in("wrong") for _ in range(4))
        assert gets_in(app.recovery[0])
        assert not any(gets_in("wrong") for _ in range(5))
        assert not gets_in(app.recovery[1])
    with at(*NOON, 21):
        assert not gets_in("wrong")
        assert "in 30 minutes" in sign_in().client.post("/second-step/", {"code": "1"}).text
    with at(*NOON, 52):
        assert gets_in(app.recovery[1])
    assert trail().count("Keelmark paused sign-in for Engineer") == 2


def test_a_wrong_code_sets_nothing_up(person, sign_in, password):
    browser = sign_in().client
    assert browser.post("/account/two-step/", {"code": "x", "present": password}).status_code == 400
    assert not Authenticator.objects.exists()
    set_up_app(browser, password)
    assert "You have 10 recovery codes left." in browser.get("/account/").text


def test_a_society_can_require_it_and_an_administrator_reset_it(
    person, admin, yard, pages, api, sign_in, password
):
    browser, elsewhere, office = sign_in().client, sign_in().client, api(admin)
    assert office.patch("/api/v1/society/", {"two_step_required_of": "staff"}).status_code == 200
    assert browser.get("/projects/").url == "/account/two-step/"
    assert browser.post("/api/v1/tokens/").status_code == 403
    assert browser.get("/register/").status_code == 200
    assert pages(yard).get("/projects/").status_code == 200

    assert set_up_app(browser, "wrong").recovery == []
    set_up_app(browser, password)
    assert browser.get("/projects/").status_code == 200
    assert elsewhere.get("/projects/").url.startswith("/sign-in/")

    reset = office.post(f"/api/v1/people/{person.pk}/reset-two-step/", {"reason": "Phone sank."})
    assert reset.status_code == 200
    assert browser.get("/projects/").url.startswith("/sign-in/")
    assert sign_in().client.get("/projects/").url == "/account/two-step/"
    office.patch("/api/v1/society/", {"two_step_required_of": "everyone"})
    assert pages(yard).get("/projects/").url == "/account/two-step/"


def test_changing_what_guards_the_account_takes_the_password(app, person, pages, gets_in, password):
    browser = pages(User.objects.get(pk=person.pk))
    new = {"password": "chopped strand mat", "again": "chopped strand mat"}
    for page in ("two-step/codes", "two-step/stop", "password"):
        assert "not your password" in browser.post(f"/account/{page}/", new | {"present": "x"}).text
    page = browser.post("/account/two-step/codes/", {"present": password}).text
    assert not gets_in(app.recovery[0])
    assert gets_in(re.search(r"<code>(.+?)</code>", page)[1])
    browser.post("/account/two-step/stop/", {"present": password})
    browser.post("/account/password/", new | {"present": password})
    person.refresh_from_db()
    assert not person.has_two_step
    assert person.check_password(new["password"])
    assert browser.get("/").status_code == 200


def test_sessions_and_tokens_do_not_come_back_with_the_person(person, admin, sign_in, api, trail):
    browser, program = sign_in().client, api(person)
    for is_active in (False, True):
        administration.change_person(
            person, by=admin, name=person.name, roles=person.roles, is_active=is_active
        )
    assert browser.get("/").status_code == 302
    assert program.get("/api/v1/projects/").status_code == 401
    assert "Engineer signed in as Engineer" in trail()
    assert sign_in().status_code == 302


def test_one_token_is_revoked_and_the_others_go_on(yard, api, pages):
    program = api(yard)
    key = program.post("/api/v1/tokens/", {"name": "CAD"}).json()["key"]
    cad = Client(headers={"Authorization": f"Token {key}"})
    listed = cad.get("/api/v1/tokens/").json()["results"]
    assert program.delete(f"/api/v1/tokens/{listed[1]['id']}/").status_code == 204
    assert cad.get("/api/v1/tokens/").status_code == 401
    assert program.get("/api/v1/tokens/").status_code == 200

    tokens.issue(yard, "Spare")
    pages(yard).post(f"/account/tokens/{listed[0]['id']}/revoke/")
    assert [token.name for token in yard.tokens.all()] == ["Spare"]
