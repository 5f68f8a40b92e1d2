"""The calculation report."""

import pytest
from django.utils import translation

from accounts.models import Society
from calculations import designs, printing, readings, runs, tasks
from calculations.models import CalculationReport
from calculations.templatetags.scantlings import without_repeats
from infrastructure import jobs
from infrastructure.errors import Refused
from infrastructure.models import Job


def test_the_report_has_the_results_the_steps_the_readings_and_what_was_not_checked(
    api, yard, admin, content, girder, check, work, text_of, monkeypatch
):
    Society.objects.update(is_demo=True)
    content["members"][0]["name"] = "<b>Side</b>"
    design = designs.create(content | {"members": [*content["members"], girder]}, by=yard)
    reading = design.book.reading("bulkhead-girder-coefficient")
    readings.adopt(design.book, reading.key, reading.options[1].key, "A misprint.", by=admin)
    client, url = api(yard), f"/api/v1/runs/{check(design).pk}/"
    readings.adopt(design.book, reading.key, reading.options[1].key, "Afterthought.", by=admin)
    progress = []
    monkeypatch.setattr(printing, "STEPS_TO_A_BATCH", 10)
    monkeypatch.setattr(printing, "ROWS_TO_A_BATCH", 3)
    monkeypatch.setattr(jobs, "report_progress", lambda *step: progress.append(step))

    assert client.get(f"{url}pdf/").status_code == 409
    assert client.post(f"{url}report/").status_code == client.get(f"{url}pdf/").status_code == 202
    work()
    text = text_of(client.get(f"{url}pdf/").getvalue())

    for expected in (
        "The design does not meet the rules.",
        "No classification society has validated these calculations.",
        "Midship section",
        "<b>Side</b> Thickness 7.C.1 ≥ 9.235 mm 10 mm 92 % Pass",
        "Thickness, 7.C.2: required ≥ 9.727 mm, offered 9 mm. Fail",
        "1.1 + 0.026 × 16",
        "The society has adopted: C = 34. A misprint.",
        "13.A.1 Collision bulkhead",
        "SPECIMEN",
    ):
        assert expected in text
    untouched, by_hand = text.split("this design touched")[1].split("Clauses that are not computed")
    assert "7.B.1.2 " in untouched
    assert "7.C.2 " not in untouched
    assert "Stability" in by_hand
    assert text.count(": required ") == 4
    assert len(progress) >= 5
    assert progress == [(n, len(progress)) for n in range(len(progress))]


def test_a_report_is_made_once(run, yard, work, monkeypatch):
    made = []
    monkeypatch.setattr(printing, "print_run", lambda *given: made.append(given) or b"%PDF")
    assert runs.order_report(run, by=yard) == runs.order_report(run, by=yard)
    work()
    tasks.print_report(CalculationReport.objects.get())
    assert len(made) == Job.objects.filter(task="calculations.print_report").count() == 1


def test_each_reader_gets_the_report_in_their_language(run, yard, work, text_of):
    english = runs.order_report(run, by=yard)
    with translation.override("id"):
        assert run.paper == english
        indonesian = runs.order_report(run, by=yard)
        assert run.paper == indonesian != english
    work()
    text = text_of(run.papers.get(language="id").file.path.read_bytes())
    for expected in ("Desain tidak memenuhi peraturan.", "≥ 9,727 mm", "1,1 + 0,026 × 16"):
        assert expected in text
    assert "7.C.2" in text
    assert "Halaman 1 dari" in text


def test_an_unfinished_run_has_no_report(design, yard):
    with pytest.raises(Refused, match="not finished"):
        runs.order_report(runs.start(design, by=yard), by=yard)


def test_a_step_that_two_results_share_is_printed_once_and_none_is_lost(content, yard, check):
    frame = {"name": "Frame", "kind": "frame", "spacing_mm": 500, "span_m": 2, "height_m": 0.3}
    frame |= {"profile": "hat 100x60x6", "plate_mm": 8}
    results = check(designs.create(content | {"members": [frame]}, by=yard)).report.results
    printed = [step for _, steps in without_repeats(results) for step in steps]
    assert [step.symbol for step in printed].count("z_NA") == 1
    assert all(step in printed for result in results for step in result.steps)
