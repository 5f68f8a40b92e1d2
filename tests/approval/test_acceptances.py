"""A figure that the book lacks, and an acceptance taken back."""

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse

from approval import acceptances, calculation
from calculations import designs, runs
from infrastructure.errors import Refused

SOURCE = "Direct calculation DC-4, sheet 2"


@pytest.fixture
def web_frames(voyage, approved, yard, reviewer, work):
    """9.D.3 gives no figure for a web frame. One offers 500 cm³, and the other nothing."""
    content = voyage.check().content
    content["members"] += [
        {"name": "Web 4", "kind": "web_frame", "spacing_mm": 2000, "section_modulus_cm3": 500},
        {"name": "Web 8", "kind": "web_frame", "spacing_mm": 2000},
    ]
    run = runs.start(designs.save(voyage.project.design, content, by=yard), by=yard)
    work("calculations")
    run.refresh_from_db()
    submission = calculation.submit(voyage.project, run, by=yard)
    calculation.confirm(submission, [approved], by=reviewer)
    return [submission.open_results.get(subject__startswith=f"Web {n}, section") for n in (4, 8)]


def blockers(result):
    found = calculation.blockers(result.project)
    return [(b.text, b.waiting_on) for b in found if b.text.startswith(result.subject)]


def test_a_result_that_meets_the_entered_figure_is_accepted_until_that_is_revoked(
    web_frames, reviewer, certifier, pages, api
):
    stated, blank = web_frames
    with pytest.raises(Refused, match="offers no value"):
        acceptances.enter_figure(blank, 500, SOURCE, by=reviewer)
    for required, source in ((0, SOURCE), (float("nan"), SOURCE), (500, " ")):
        with pytest.raises(ValidationError):
            acceptances.enter_figure(stated, required, source, by=reviewer)

    page, url = pages(reviewer), reverse("enter-figure", args=[stated.pk])
    assert "Write 1200 or 1.200" in page.post(url, {"required": "1,200", "source": SOURCE}).text
    shown = page.post(url, {"required": "500,0", "source": SOURCE}, follow=True).text
    assert f"Meets the entered figure, minimum 500 cm³ (source: {SOURCE})." in shown
    assert blockers(stated) == []

    revoked = api(certifier).post(f"/api/v1/open-results/{stated.pk}/revoke/", {"reason": "Slip."})
    assert revoked.json()["acceptance"] is None
    assert blockers(stated) == [(f"{stated.subject}: referred, and not accepted.", "reviewer")]


def test_a_result_that_misses_the_entered_figure_has_failed(web_frames, reviewer, certifier, api):
    stated = web_frames[0]
    body = {"required": 500.1, "source": SOURCE}
    entered = api(reviewer).post(f"/api/v1/open-results/{stated.pk}/figure/", body).json()
    assert entered["entered_figures"][0].startswith("Misses the entered figure, minimum 500.1")
    assert blockers(stated) == [(f"{stated.subject}: fail, and not accepted.", "yard")]

    with pytest.raises(Refused, match="takes two people"):
        acceptances.enter_figure(stated, 400, "An easier source", by=reviewer)
    assert not acceptances.accept(stated, "Within the source's rounding.", by=reviewer).is_complete
    acceptances.second(stated, by=certifier)
    assert blockers(stated) == []


def test_no_entered_figure_replaces_one_that_the_book_gives(voyage, project, yard, reviewer):
    run = voyage.check({"Keel": {"width_mm": 700}})
    failed = calculation.submit(project, run, by=yard).open_results.get()
    with pytest.raises(Refused, match="only where the book gives none"):
        acceptances.enter_figure(failed, 600, SOURCE, by=reviewer)
