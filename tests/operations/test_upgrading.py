"""Someone who set up two-step sign-in under release 0.1.0 keeps their app and recovery codes."""

import json
from pathlib import Path

import pytest

from keelmark.backups import archive
from tests.support.servers import run_keelmark

KEPT = Path(__file__).with_name("backups") / "0.1.0.zip"
# What that release stored, under that backup's secret key, for the key and the codes in SIGNS_IN.
ENROLLED = {
    "totp_seed": "5e" * 32,
    "totp_last_step": 60_000_000,
    "recovery_hashes": [
        "7b0d2412ddb019d53150b16ea73751565ab3becf8e86e76b17178db34d422bba",
        "83ea50b3dbe3d08a81bf66fe59f59ca0f3512021b4ad93e0a5d90dbbdcc38191",
    ],
}
SIGNS_IN = """
from base64 import b32decode
from unittest import mock
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from accounts import two_step
from accounts.models import User

user = User.objects.get(has_two_step=True)
app = TOTP(b32decode("ZIXQKICJMXDPTLUXYZRPAL7Z7USSJGFO"), 6, hashes.SHA1(), 30)
spent, fresh = (app.generate(step * 30).decode() for step in (60_000_000, 60_000_001))
with mock.patch("time.time", return_value=60_000_001 * 30):
    for code in (spent, fresh, "hu4k-7ee1-mast", "hu4k-7ee1-mast"):
        print(two_step.accepts(user, code, address=""))
print(user.username, two_step.recovery_codes_left(user))
"""


@pytest.fixture
def enrolled(tmp_path):
    """The kept backup, with its first person enrolled."""
    path = tmp_path / "enrolled.zip"
    with (
        archive.opened(KEPT) as old,
        path.open("wb") as file,
        archive.created(file, old.manifest.model_copy(deep=True)) as new,
    ):
        for name in old.manifest.members:
            lines = old.zip.read(name).splitlines(keepends=True)
            if name == "tables/accounts.user":
                row = dict(zip(*map(json.loads, lines[:2]), strict=True)) | ENROLLED
                lines[1] = json.dumps(list(row.values())).encode() + b"\n"
            new.add(name, lines)
    return path


def restores(backup, data, **settings):
    restored = run_keelmark("restore", backup, data=data, **settings)
    assert (restored.returncode, restored.stderr) == (0, "")
    tried = run_keelmark("manage", "shell", "--no-imports", "-c", SIGNS_IN, data=data, **settings)
    assert tried.stdout.split() == ["False", "True", "True", "False", "reviewer", "1"], tried.stderr


@pytest.mark.lengthy
def test_an_authenticator_comes_through_a_restore(enrolled, tmp_path):
    restores(enrolled, tmp_path / "data")


@pytest.mark.lengthy
def test_also_into_a_migrated_postgresql_and_never_back(enrolled, tmp_path, postgresql_url):
    there = {"data": tmp_path / "data", "DATABASE_URL": postgresql_url}
    assert run_keelmark("manage", "migrate", **there).returncode == 0
    restores(enrolled, **there)
    back = run_keelmark("manage", "migrate", "accounts", "0001", **there)
    assert "would turn off two-step sign-in" in back.stderr
