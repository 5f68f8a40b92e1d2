import os
import shutil
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import billiard
import pytest

from infrastructure import sandbox


def run(function, *args, seconds=20, megabytes=100):
    return sandbox.run(function, *args, seconds=seconds, megabytes=megabytes)


def test_the_call_is_made_in_another_process_without_django():
    assert run(os.getppid) == os.getpid()
    assert run(eval, "'django' in __import__('sys').modules") is False


def test_large_arguments_and_results_pass_whole():
    assert run(bytes.upper, b"ab" * 2_000_000) == b"AB" * 2_000_000


def test_what_the_child_prints_does_not_spoil_its_answer():
    assert run(os.write, 1, b"noise") == 5


def test_an_error_in_the_child_is_raised_in_the_parent():
    with pytest.raises(ValueError, match="twelve"):
        run(int, "twelve")


def test_a_call_that_hangs_is_stopped():
    with pytest.raises(sandbox.TimedOut, match=r"longer than 0\.2 seconds"):
        run(time.sleep, 60, seconds=0.2)


@pytest.mark.parametrize("has_proc", [sandbox.HAS_PROC, False], ids=["native", "ps"])
def test_a_call_that_swells_is_stopped(monkeypatch, has_proc):
    if not has_proc and not shutil.which("ps"):
        pytest.skip("ps is not installed")
    monkeypatch.setattr(sandbox, "HAS_PROC", has_proc)
    with pytest.raises(sandbox.OutOfMemory, match="more than 60 MB"):
        run(exec, "import time; held = b'x' * 120_000_000; time.sleep(60)", megabytes=60)


def test_a_killed_child_is_a_crash():
    with pytest.raises(sandbox.Crashed, match="Killed"):
        run(signal.raise_signal, signal.SIGKILL)


def test_a_child_that_leaves_without_answering_is_a_crash():
    with pytest.raises(sandbox.Crashed, match="exit status 0"):
        run(sys.exit, 0)


def test_threads_each_get_their_own_answer():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda n: run(pow, n, 2), range(4))) == [0, 1, 4, 9]


def test_a_daemonic_celery_process_can_use_the_sandbox():
    worker = billiard.Process(target=lambda: os._exit(run(pow, 2, 3)), daemon=True)
    worker.start()
    worker.join(20)
    assert worker.exitcode == 8
