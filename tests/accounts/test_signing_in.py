import hmac
import re
from base64 import b32decode
from types import SimpleNamespace

import pytest
from django.test import Client
from django.utils import timezone

from accounts import administration, tokens
from accounts.models import Attempt, User
from tests.support.clock import at

NOON = (2027, 1, 1, 12)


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
            assert answers == [200] * 10 + [429]
        assert "Try again in 15 minutes" in sign_in().text
        assert sign_in(address="192.0.2.2").status_code == 302
    assert trail().count("Keelmark paused sign-in for Engineer") == 1
    assert "nobody" not in str(list(Attempt.objects.values()))
    with at(*NOON, 16):
        assert sign_in().status_code == 302


def test_wrong_passwords_from_many_addresses_pause_the_account(person, sign_in):
    for number in range(30):
        sign_in(password="wrong", address=f"192.0.2.{number}")
    assert sign_in(address="198.51.100.1").status_code == 429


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
    assert app.recovery[0] not in str(list(User.objects.values()))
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
