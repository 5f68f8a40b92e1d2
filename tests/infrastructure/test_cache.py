import os

import pytest

from infrastructure import cache
from infrastructure.errors import Refused


@pytest.fixture(autouse=True)
def folder(settings, tmp_path):
    settings.DATA_DIR = tmp_path
    return tmp_path / "cache"


def test_a_missing_file_is_ordered_once_and_again_if_the_order_is_lost(folder):
    orders = []

    def ask():
        return cache.get("a/1.png", lambda: orders.append(1))

    assert (ask(), ask(), len(orders)) == (None, None, 1)
    os.utime(folder / "a/1.png.ordered", (0, 0))
    assert (ask(), len(orders)) == (None, 2)
    with cache.making("a/1.png"):
        cache.put("a/1.png", b"Drawn")
    assert ask() == b"Drawn"


def test_a_failure_is_told_with_its_cause():
    with cache.making("a/1.png"):
        raise ValueError("Too complex.")
    with pytest.raises(Refused, match="Too complex"):
        cache.get("a/1.png", pytest.fail)


def test_the_oldest_files_make_room(folder):
    for name in "123":
        cache.put(f"a/{name}", bytes(10))
        os.utime(folder / "a" / name, (int(name), int(name)))
    cache.trim(25)
    assert [cache.has(f"a/{name}") for name in "123"] == [False, True, True]
