from datetime import date, timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from accounts.models import Society
from approval import comments
from infrastructure.errors import Refused


@pytest.fixture
def comment(revision, reviewer):
    return comments.add(revision, "Show the bonding.", by=reviewer)


def waiting_on(project):
    return [blocker.waiting_on for blocker in comments.outstanding(project)]


def test_a_comment_goes_back_and_forth_until_it_is_closed(comment, project, yard, reviewer):
    assert waiting_on(project) == ["yard"]
    comments.reply(comment, "See detail 3.", by=yard)
    assert waiting_on(project) == ["reviewer"]
    comments.reply(comment, "Detail 3 has no overlap.", by=reviewer)
    assert waiting_on(project) == ["yard"]
    comments.close(comment, by=reviewer)
    assert waiting_on(project) == []
    with pytest.raises(Refused, match="already settled"):
        comments.reply(comment, "One more thing.", by=yard)


def test_a_site_comment_is_the_surveyors_to_close(revision, comment, reviewer, surveyor):
    site = comments.add(revision, "Check the overlap.", by=reviewer, kind="site")
    assert site.number == 2
    for wrong, by in ((site, reviewer), (comment, surveyor)):
        with pytest.raises(PermissionDenied):
            comments.close(wrong, by=by)
    assert comments.close(site, by=surveyor).status == "closed"


def test_a_condition_of_class_no_longer_blocks(comment, project, certifier):
    with pytest.raises(ValidationError, match="after today"):
        comments.make_condition(comment, "Fit it.", date(2020, 1, 1), by=certifier)
    due = Society.current().today() + timedelta(days=30)
    comments.make_condition(comment, "Fit it.", due, by=certifier)
    assert waiting_on(project) == []


def test_markup_in_a_comment_stays_text(revision, reviewer, yard, pages):
    comments.add(revision, "<script>alert(1)</script>", by=reviewer)
    for url in (revision.get_absolute_url(), "/", revision.project.url("history")):
        page = pages(yard).get(url).text
        assert "&lt;script&gt;alert" in page
        assert "<script>alert" not in page


def test_a_reply_that_comes_too_late_keeps_its_words(comment, yard, reviewer, pages):
    comments.close(comment, by=reviewer)
    response = pages(yard).post(f"/comments/{comment.pk}/reply/", {"text": "A long answer."})
    assert response.status_code == 409
    assert "A long answer.</textarea>" in response.text
