import multiprocessing
from unittest import mock

import pytest
from django.test import Client, RequestFactory

from infrastructure import rates


@pytest.fixture(autouse=True)
def clock(settings, tmp_path):
    """Three requests a minute behind one proxy, on a clock that stands still."""
    settings.DATA_DIR, settings.PUBLIC_RATE, settings.PROXIES = tmp_path, 3, 1
    with mock.patch.object(rates, "time") as time:
        time.time.return_value = 1_800_000_000
        yield time.time


def caller(address):
    return Client(headers={"X-Forwarded-For": address})


def test_an_address_that_asks_too_fast_waits_and_nobody_else_does(yard, api, clock):
    eager = caller("192.0.2.1")
    answers = [eager.get(path) for path in ("/register/", "/verify/X/", "/sign-in/", "/register/")]
    assert [answer.status_code for answer in answers] == [200, 404, 200, 429]
    assert answers[-1]["Retry-After"] == "20"
    assert "Too many" in eager.get("/api/schema/").json()["detail"]
    assert caller("192.0.2.2, 192.0.2.1").get("/register/").status_code == 429

    assert eager.get("/healthz?only=database").status_code == 200
    signed_in = api(yard).get("/api/v1/projects/", headers={"X-Forwarded-For": "192.0.2.1"})
    assert signed_in.status_code == 200
    assert caller("192.0.2.2").get("/register/").status_code == 200
    assert {Client().get("/verify/").status_code for _ in range(5)} == {200}

    clock.return_value += 20
    assert [eager.get("/register/").status_code for _ in range(2)] == [200, 429]


@pytest.mark.parametrize(
    ("proxies", "forwarded", "expected"),
    [
        (0, "192.0.2.1", "198.51.100.9"),
        (1, "", "198.51.100.9"),
        (1, "127.0.0.1, 192.0.2.1", "192.0.2.1"),
        (2, "127.0.0.1, 192.0.2.1, 203.0.113.5", "192.0.2.1"),
        (1, "192.0.2.1:50123", "192.0.2.1"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (1, "[2001:db8:0:1:2:3:4:5]:443", "2001:db8:0:1::/64"),
        (1, "unknown", "0.0.0.0"),
    ],
)
def test_only_the_proxies_word_is_taken_for_the_address(settings, proxies, forwarded, expected):
    settings.PROXIES = proxies
    request = RequestFactory().get("/", REMOTE_ADDR="198.51.100.9", HTTP_X_FORWARDED_FOR=forwarded)
    assert rates.client(request) == expected


def test_processes_share_one_allowance(settings):
    settings.PUBLIC_RATE = 100
    with multiprocessing.get_context("fork").Pool(3) as pool:
        assert pool.map(rates.spend, ["192.0.2.1"] * 300, 10).count(0) == 100


def test_counts_that_cannot_be_kept_stop_nobody(tmp_path):
    (tmp_path / "rates").mkdir()
    assert [rates.spend("192.0.2.1") for _ in range(5)] == [0] * 5
