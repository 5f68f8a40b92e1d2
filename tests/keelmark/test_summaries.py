"""What is kept for the everyday pages never differs from what the records say."""

import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import astuple
from datetime import timedelta
from unittest import mock

import pytest
from django.core.management import call_command
from django.db import OperationalError, connection, transaction
from django.db.models import QuerySet

from accounts.models import Society
from approval import comments, decisions, listing, projects
from approval.models import Comment, Document, Project, Revision
from calculations import designs
from certificates import conditions, readiness
from keelmark import errands, flags, inbox, stages, summaries
from keelmark.demo import projects as demo
from keelmark.demo import thermoplastic
from keelmark.demo.classed import give_class
from keelmark.demo.voyage import Voyage
from keelmark.models import Errand, Summary
from surveys import approvals, deviations, findings
from tests.support.clock import at

LINE = ("tray", "addressee", "barred", "texts", "url", "since", "due", "until")


def catch_up():
    summaries.catch_up(seconds=60)


def lines(rows):
    return sorted(
        [json.dumps(getattr(row, name), default=str, sort_keys=True) for name in LINE]
        for row in rows
    )


def waiting(project):
    """The blockers that its page is given."""
    project = Project.objects.select_related("summary").get(pk=project.pk)
    return [blocker.text for blocker in summaries.work_of(project, Society.current().today())]


def texts(user):
    return [item.text for tray in inbox.trays(user) for item in tray.items]


def compare_with_the_records():
    for flag in flags.FLAGS:
        rows = flag.model.objects.all()
        assert set(rows.filter(**{flag.name: True})) == set(flag.query(rows)), flag.name
    for project in Project.objects.under_way().select_related("summary"):
        summary, batch = project.summary, errands.Batch([project])
        if summary.is_stale:
            assert summary.blockers == {}
            continue
        assert summary.blockers["en-gb"] == [list(astuple(b)) for b in readiness.work(project)]
        assert lines(Errand.objects.filter(project=project)) == lines(errands.derive(batch))
        assert summary.is_building == bool(stages.building(batch))
        assert summary.under_review == [str(review.pk) for review in batch.reviews]


@pytest.fixture
def watched(db, monkeypatch):
    """After each transaction, compares what it left standing, and then does the worker's part."""
    leave, depth, compared = transaction.Atomic.__exit__, len(connection.atomic_blocks), []

    def leave_and_compare(*arguments):
        leave(*arguments)
        if len(connection.atomic_blocks) == depth:
            with mock.patch.object(transaction.Atomic, "__exit__", leave):
                compare_with_the_records()
                compared.append(Summary.objects.filter(is_stale=False).count())
                if stale := summaries.stale(Project.objects.all()):
                    summaries.refresh(stale)
                for project in Project.objects.under_way().filter(pk__in=stale):
                    waiting(project)
                    shown = [line for group in listing.lines(project).values() for line in group]
                    unsettled = project.entries.unsettled().values_list("pk", flat=True)
                    assert {line.id for line in shown if not line.is_settled} == set(unsettled)

    monkeypatch.setattr(transaction.Atomic, "__exit__", leave_and_compare)
    yield
    assert any(compared)


@pytest.mark.slow
def test_no_action_from_application_to_class_leaves_a_wrong_summary(
    voyage, approved, cast, watched
):
    voyage.settle_calculation([approved])
    for milestone in voyage.project.scheme.milestones:
        voyage.inspect(milestone.key, days_ago=1), voyage.sign_off(milestone.key)
    give_class(voyage.project, cast)


@pytest.mark.lengthy
@pytest.mark.parametrize(
    "story",
    [
        *(demo.fishing.in_class, thermoplastic.series, demo.wooden.labelled),
        *(demo.yachts.aluminium_motor_yacht, demo._under_construction, demo._in_plan_approval),
    ],
)
def test_nor_does_any_in_the_demo(story, cast, watched):
    story(cast)


def test_the_first_view_after_the_worker_derives_nothing(revision, cast, pages):
    cast.yard.language = "id"
    cast.yard.save()
    comments.add(revision, "Bonding?", by=cast.reviewer)
    catch_up()
    with (
        mock.patch.object(readiness, "work", side_effect=AssertionError),
        mock.patch.object(errands, "derive", side_effect=AssertionError),
    ):
        overview = revision.project.url("project")
        assert "Design comment 1 on 200 is open." in pages(cast.reviewer).get(overview).text
        assert "Komentar 1: Bonding?" in pages(cast.yard).get("/").text
        assert "comment 1" not in pages(cast.yard).get(overview).text.lower()


def test_a_view_before_the_worker_shows_the_action(revision, cast, pages):
    catch_up()
    reviewer, overview = pages(cast.reviewer), revision.project.url("project")
    assert "Under review" in reviewer.get(overview).text
    decisions.decide(revision, "rejected", by=cast.reviewer, remark="Too light.")
    page = reviewer.get(overview).text
    assert "Under review" not in page
    assert "200 revision A: Midship section" not in texts(cast.reviewer)
    assert "200 revision A: Midship section" in texts(cast.yard)


def test_what_was_derived_before_an_action_is_not_kept_after_it(revision, cast):
    def overtaken(derive):
        def run(subject):
            found = derive(subject)
            comments.add(revision, "Bonding?", by=cast.reviewer)
            return found

        return run

    with mock.patch.object(errands, "derive", overtaken(errands.derive)):
        assert "Comment 1: Bonding?" not in texts(cast.yard)
    assert "Comment 1: Bonding?" in texts(cast.yard)
    with mock.patch.object(readiness, "work", overtaken(readiness.work)):
        waiting(revision.project)
    assert "Design comment 2 on 200 is open." in waiting(revision.project)


def test_a_changed_design_and_a_withdrawn_approval_outdate_it(ready, yard, surveyor):
    catch_up()
    assert waiting(ready) == []
    shop = ready.yard.approvals.get(kind="workshop")
    approvals.withdraw(shop, "No heating.", by=surveyor, effective=shop.valid_from)
    assert waiting(ready) == ["Workshop: no approval is valid for this build (3.A.2)."]
    design = ready.design
    designs.save(design, design.content | {"members": design.content["members"][1:]}, by=yard)
    assert "The design has changed since the calculation was submitted." in waiting(ready)
    assert texts(yard) == ["Check the scantlings and submit them"]


def test_so_does_the_calendar(voyage, project, surveyor):
    def on(days):
        return at(*(voyage.today + timedelta(days)).timetuple()[:3])

    term = {"valid_from": voyage.today + timedelta(2), "valid_until": voyage.today + timedelta(3)}
    approvals.record(project.yard, project.rulebook, "workshop", "Shed", by=surveyor, **term)
    conditions.impose(project, "Fit a pump.", voyage.today + timedelta(5), by=surveyor)
    no_shop = "Workshop: no approval is valid for this build (3.A.2)."
    overdue, seen = "Condition of class 1 is overdue.", []
    for days in range(1, 7):
        with on(days):
            seen.append([text for text in waiting(project) if text in (no_shop, overdue)])
    assert seen == [[no_shop], [], [], [no_shop], [no_shop], [no_shop, overdue]]


def test_only_the_gates_say_that_a_certificate_can_be_issued(voyage, ready, cast, pages):
    def says_ready():
        return "The certificate can be issued" in pages(cast.yard).get(ready.url("project")).text

    assert says_ready()
    voyage.inspect("moulding", 1, finding="Voids.")
    Summary.objects.update(is_stale=False, blockers={"en-gb": []})
    assert not says_ready()


def test_the_page_asks_for_a_drawing_that_the_boat_differs_from(voyage, approved, cast, pages):
    finding = voyage.inspect("moulding", 1, finding="Frames moved.").findings.get()
    deviations.send_back(finding, approved.document, by=cast.surveyor)
    findings.reply(finding, "See the drawing.", by=cast.yard)
    page = pages(cast.yard).get(voyage.project.url("project")).text
    assert "001 Everything: needs a revision, as the boat differs (finding 1)." in page


def test_errands_follow_the_team_and_end_with_the_project(revision, cast, colleague):
    catch_up()
    projects.assign(revision.project, by=cast.admin, reviewer=colleague, surveyor=cast.surveyor)
    assert (texts(cast.reviewer), texts(colleague)[0]) == ([], "200 revision A: Midship section")
    projects.cancel(revision.project, "Order lost.", by=cast.admin)
    assert texts(colleague) == texts(cast.yard) == []


def test_pages_show_when_nothing_can_be_written(revision, cast, pages):
    reviewer = pages(cast.reviewer)
    with mock.patch.object(QuerySet, "update", side_effect=OperationalError("disk is full")):
        assert "200 revision A" in reviewer.get("/").text
        assert "No calculation is submitted." in reviewer.get(revision.project.url("project")).text
    assert Summary.objects.get().is_stale


def test_migrating_derives_what_is_lacking_or_of_another_release(revision, cast):
    for spoil in (
        lambda rows: rows.delete(),
        lambda rows: rows.update(release="0.0.1", is_stale=False, blockers={"en-gb": []}),
    ):
        Errand.objects.all().delete()
        spoil(Summary.objects.all())
        summaries.after_migrating(plan=[])
        assert not Summary.objects.get().is_stale
        assert texts(cast.reviewer)[0] == "200 revision A: Midship section"
        assert "No calculation is submitted." in waiting(revision.project)


def test_the_command_derives_anew_what_was_edited_by_hand(revision, cast):
    catch_up()
    Document.objects.update(title="Frames")
    call_command("summarise")
    assert texts(cast.reviewer)[0] == "200 revision A: Frames"


def test_the_inbox_shows_the_oldest_applications_and_links_to_the_rest(cast, particulars, pages):
    for n in range(3):
        Voyage(cast, f"T{n}", cast.yard, **particulars | {"name": f"Boat {n}"})
    with mock.patch("keelmark.views.inbox.APPLICATIONS", 2):
        short, whole = (pages(cast.admin).get(url) for url in ("/", "/?all"))
    assert [item.project_name for item in short.context["trays"][0].items] == ["Boat 0", "Boat 1"]
    assert '<a href="?all">1 more</a>' in short.text
    assert whole.text.count("Application from") == 3


@pytest.mark.django_db(transaction=True)
def test_actions_pages_and_the_worker_at_once_leave_it_true(revision, cast):
    def repeat(step):
        try:
            for _ in range(4):
                step()
        finally:
            connection.close()

    def comment():
        comments.add(Revision.objects.get(), "Bonding?", by=cast.reviewer)
        # Whoever has acted sees it at once, whatever the others are in the middle of.
        last = Comment.objects.latest("number").number
        assert f"Comment {last}: Bonding?" in texts(cast.yard)
        assert f"Design comment {last} on 200 is open." in waiting(revision.project)

    steps = [comment, catch_up, lambda: texts(cast.reviewer), lambda: waiting(revision.project)]
    with ThreadPoolExecutor(len(steps)) as pool:
        list(pool.map(repeat, steps))
    catch_up()
    assert not Summary.objects.get().is_stale
    compare_with_the_records()
