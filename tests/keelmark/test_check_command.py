import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from keelmark.cli import main

CASE = Path(__file__).parents[1] / "cases" / "frp-ship.json"
# The sea head is T + 0.026 L = 2.25 m, so this side shell needs 15 × 0.5 × 1.5 = 11.25 mm (7.C.1).
VESSEL = {"length_m": 25, "breadth_m": 6, "depth_m": 3, "draught_m": 1.6, "speed_kn": 12}
SIDE = {"name": "Side", "kind": "side_shell", "spacing_mm": 500}


@pytest.fixture
def design(tmp_path):
    def write(**fields):
        path = tmp_path / "design.json"
        data = {"format": 1, "rulebook": "bki-frp-2021", "vessel": VESSEL | {"name": "Sample"}}
        path.write_text(json.dumps(data | {"members": [SIDE | fields]}))
        return path

    return write


@pytest.fixture
def keelmark(capsys):
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


@pytest.mark.parametrize(
    ("thickness", "status", "outcome"),
    [(11.25, 0, "pass"), (11, 1, "fail"), (None, 3, "incomplete")],
)
def test_the_exit_status_tells_the_outcome(keelmark, design, thickness, status, outcome):
    code, out, err = keelmark("check", design(thickness_mm=thickness), "--format", "json")
    report = json.loads(out)
    (result,) = report["results"]
    assert (code, report["outcome"], err) == (status, outcome, "")
    assert (result["required"], result["offered"]) == (pytest.approx(11.25), thickness)
    assert {"member", "quantity", "clause", "verdict", "steps", "readings"} <= set(result)


def test_the_text_has_a_row_for_each_result_what_is_lacking_and_a_summary(keelmark, design):
    _, out, _ = keelmark("check", design(thickness_mm=11.2499))
    rows = [line.split() for line in out.splitlines()]
    assert ["FAIL", "Side", "thickness_mm", "11.25", "11.2499", "mm", "7.C.1"] in rows
    assert "keel" in out.partition("the design lacks")[2].lower()
    assert out.splitlines()[-1].startswith("FAIL: 0 pass, 1 fail, 0 referred, 0 missing.")
    assert "sqrt" not in out


def test_steps_show_the_numbers_put_in(keelmark, design):
    _, out, _ = keelmark("check", design(), "--steps")
    assert "15 × 0.5 × sqrt(1.6 + 0.026 × 25) = 11.25 mm" in out
    assert "No value is offered." in out


def test_a_doubtful_print_is_shown_under_both_readings(keelmark):
    _, out, _ = keelmark("check", CASE)
    assert "Two readings of 13.B.2.5" in out
    assert "Readings of doubtful prints" in out


def test_a_schedule_replaces_the_members_even_if_they_are_bad(keelmark, design, tmp_path):
    schedule = tmp_path / "members.csv"
    schedule.write_text("name;kind;spacing_mm;thickness_mm\nTopside;side_shell;500;11,5")
    code, out, _ = keelmark("check", design(spacing_mm=-1), "--members", schedule, "--format=json")
    assert (code, [result["member"] for result in json.loads(out)["results"]]) == (0, ["Topside"])


def test_a_bad_schedule_is_named_with_its_cell(keelmark, design, tmp_path):
    schedule = tmp_path / "members.csv"
    schedule.write_text("name;kind;spacing_mm\nTopside;side_shell;wide")
    code, out, err = keelmark("check", design(), "--members", schedule)
    assert (code, out) == (2, "")
    assert err.startswith(f"{schedule}: row 2 'Topside', cell C2, spacing_mm: must be a number")


def test_a_bad_design_is_named_with_its_field(keelmark, design):
    path = design(spacing_mm=-450)
    message = f"{path}: member 1 'Side', spacing_mm: must be at least 50 mm, not -450.\n"
    assert keelmark("check", path) == (2, "", message)


@pytest.mark.parametrize(
    ("name", "cause"),
    [("absent", "No such file"), (".", "Is a directory"), ("huge", "5 MB"), ("\udcff", "No such")],
    ids=ascii,
)
def test_a_file_that_cannot_be_read_is_bad_input(keelmark, design, tmp_path, name, cause):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(2**30)
    for words in ([tmp_path / name], [design(), "--members", tmp_path / name]):
        code, out, err = keelmark("check", *words)
        assert (code, out) == (2, "")
        assert err.startswith(str(tmp_path))
        assert cause in err


def run(*words, script="", **options):
    script = f"import sys, keelmark.cli; status = keelmark.cli.main(); {script}sys.exit(status)"
    command = [sys.executable, "-c", script, *map(str, words)]
    return subprocess.run(command, stderr=subprocess.PIPE, check=False, **options)


def test_a_plain_terminal_will_do_and_django_is_never_loaded(design, tmp_path):
    schedule = tmp_path / "members.csv"
    schedule.write_text("name,kind,spacing_mm\nCôté,side_shell,500", encoding="utf-8")
    done = run(
        *("check", design(), "--members", schedule, "--steps"),
        script="assert 'django' not in sys.modules; ",
        stdout=subprocess.PIPE,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert (done.returncode, done.stderr) == (3, b"")
    assert b"15 * 0.5 * sqrt" in done.stdout


def test_a_closed_pipe_keeps_the_exit_status_and_prints_no_traceback(design):
    reader, writer = os.pipe()
    os.close(reader)
    done = run("check", design(thickness_mm=12), stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_rules_lists_the_books(keelmark):
    assert "bki-frp-2021" in keelmark("rules")[1]
    listed = json.loads(keelmark("rules", "--format", "json")[1])["rulebooks"]
    assert "bki-frp-2021" in [book["id"] for book in listed]


def test_rules_gives_a_books_clause_register(keelmark):
    code, out, _ = keelmark("rules", "bki-frp-2021", "--format", "json")
    clauses = json.loads(out)["clauses"]
    assert code == 0
    assert {clause["status"] for clause in clauses} == {"computed", "checklist", "referred"}
    text = keelmark("rules", "bki-frp-2021")[1]
    assert all(clause["clause"] in text and clause["subject"] in text for clause in clauses)


def test_an_unknown_book_gets_the_nearest_name(keelmark):
    message = "unknown rule book 'bki-frp'. Did you mean 'bki-frp-2021'?\n"
    assert keelmark("rules", "bki-frp") == (2, "", message)
