import io
import json
from unittest.mock import patch

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from approval import calculation
from calculations.models import Run
from certificates import issuing


def rerun(*options):
    output = io.StringIO()
    try:
        call_command("rerun", *options, stdout=output)
    except SystemExit as stop:
        return stop.code, output.getvalue()
    return 0, output.getvalue()


def as_if_an_older_book_had_passed(run):
    """Make the keel 700 mm wide in a stored run, and leave its results as they were."""
    next(m for m in run.content["members"] if m["name"] == "Keel")["width_mm"] = 700
    Run.objects.filter(pk=run.pk).update(content=run.content)


def test_a_changed_verdict_names_its_project_certificate_and_result(ready, voyage, cast):
    certificate = issuing.issue(ready, by=cast.surveyor)
    assert rerun() == (0, "Approved designs: 1. Would change: 0.\n")
    as_if_an_older_book_had_passed(calculation.current(ready).run)
    # A later calculation does not take the certificate's place.
    later = calculation.submit(ready, voyage.check(), by=cast.yard)
    calculation.confirm(later, [ready.documents.get().latest], by=cast.reviewer)

    with CaptureQueriesContext(connection) as queries:
        status, text = rerun("--format", "json")
    assert all(query["sql"].lstrip().startswith("SELECT") for query in queries)
    answer = json.loads(text)
    [changed] = answer["changed"]
    assert (status, answer["checked"], changed["calculation"]) == (1, 2, 1)
    assert [each["number"] for each in changed["certificates"]] == [certificate.number]
    assert changed["outcome"] == {"before": "pass", "now": "fail"}
    [result] = changed["results"]
    assert (result["member"], result["now"]["verdict"]) == ("Keel", "fail")
    text = rerun()[1]
    assert f"{ready}, calculation 1: pass -> fail" in text
    assert f"Certificate {certificate.number} (valid)" in text
    assert "Keel, width" in text


def test_a_design_that_is_not_confirmed_is_left_out(project, voyage):
    as_if_an_older_book_had_passed(voyage.submit_calculation().run)
    assert rerun() == (0, "Approved designs: 0. Would change: 0.\n")


def test_a_design_that_cannot_be_checked_counts_as_changed(voyage, revision):
    voyage.settle_calculation([revision])
    with patch("rulebooks.engine.check", side_effect=ZeroDivisionError):
        status, text = rerun()
    assert (status, "The check failed: ZeroDivisionError" in text) == (1, True)
    run = Run.objects.get()
    run.content["members"][0]["retired_field"] = 1
    Run.objects.update(content=run.content)
    status, text = rerun()
    assert (status, "no longer parses" in text, "retired_field" in text) == (1, True, True)


def test_an_empty_installation_is_an_error_and_not_a_clean_bill(db):
    with pytest.raises(CommandError, match="No society"):
        rerun()
