from unittest import mock

import pytest
from django.apps import apps
from django.utils import timezone

from calculations import designs, runs
from infrastructure import files, jobs
from infrastructure.models import Job, Processed

done = []


@jobs.task("tests.note")
def note(project):
    if project.hull_number == "broken":
        raise OSError("The disk is full.")
    done.append(project.pk)


@pytest.fixture
def job(application):
    done.clear()
    return jobs.enqueue(note, application)


def stall(job, **fields):
    Job.objects.filter(pk=job.pk).update(
        touched_at=timezone.now() - 2 * jobs.STALLED_AFTER, **fields
    )


def swept():
    with mock.patch.object(jobs.run, "apply_async") as send:
        jobs.sweep()
    return [call.args[0][0] for call in send.call_args_list]


def test_a_job_that_is_delivered_twice_runs_once(job):
    jobs.run(str(job.pk))
    jobs.run(str(job.pk))
    assert done == [job.subject_id]


def test_the_action_succeeds_while_the_broker_is_away(
    application, django_capture_on_commit_callbacks
):
    with (
        mock.patch.object(jobs.run, "apply_async", side_effect=ConnectionError),
        django_capture_on_commit_callbacks(execute=True),
    ):
        job = jobs.enqueue(note, application)
    stall(job)
    assert swept() == [str(job.pk)]


def test_only_a_silent_job_is_sent_again(job):
    Job.objects.update(status="running", attempts=1)
    assert swept() == []
    stall(job)
    assert swept() == [str(job.pk)]
    jobs.run(str(job.pk))
    assert done == [job.subject_id]


def test_unhurried_jobs_are_left_to_the_sweeper_a_few_at_a_time(
    project, yard, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks() as sent, jobs.unhurried(first=("tests.note",)):
        urgent = jobs.enqueue(note, project)
        copies = [designs.create(project.design.content, by=yard) for _ in range(6)]
        later = [runs.start(design, by=yard).job for design in copies]
    assert sent == []
    assert swept() == [str(job.pk) for job in (urgent, *later[:1:-1])]


def test_a_job_that_keeps_killing_its_worker_fails(job):
    stall(job, status="running", attempts=jobs.MAX_ATTEMPTS)
    assert swept() == []
    assert Job.objects.get().status == "failed"


def test_a_failure_keeps_its_cause_and_can_be_retried(job, application, yard, pages, work):
    type(application).objects.update(hull_number="broken")
    jobs.run(str(job.pk))
    assert "The disk is full." in pages(yard).get(f"/jobs/{job.pk}/retry/").text
    type(application).objects.update(hull_number="mended")
    pages(yard).post(f"/jobs/{job.pk}/retry/")
    work()
    assert done == [job.subject_id]


def test_a_page_shows_its_failed_job_with_a_retry_button(project, yard, pages):
    run = runs.start(project.design, by=yard)
    run.jobs.update(status="failed", error="Out of memory.")
    page = pages(yard).get(run.get_absolute_url()).text
    assert "Out of memory." in page
    assert f"/jobs/{run.job.pk}/retry/" in page


def test_an_administrator_retries_a_yards_private_job_without_reading_it(project, cast, pages, api):
    run = runs.start(project.design, by=cast.yard)
    run.jobs.update(status="failed", error="Secret hull form.")
    admin, retry = pages(cast.admin), f"/jobs/{run.job.pk}/retry/"
    shown = admin.get("/admin/system/").text
    assert retry in shown
    assert run.get_absolute_url() not in shown
    assert project.name not in shown
    assert "Secret" not in shown + admin.get(retry).text
    listed = api(cast.admin).get("/api/v1/failed-jobs/").json()["results"]
    assert [(job["task"], job["error"]) for job in listed] == [("calculations.check", "")]
    admin.post(retry)
    assert run.job.status == "queued"


def test_the_system_page_links_to_what_a_failed_job_is_for(revision, cast, pages):
    revision.jobs.update(status="failed", error="Out of memory.")
    assert f'href="{revision.get_absolute_url()}"' in pages(cast.admin).get("/admin/system/").text


def test_the_list_of_failed_jobs_gives_the_causes_that_are_in_sight(revision, project, cast, api):
    private = runs.start(project.design, by=cast.yard)
    private.jobs.update(status="failed", error="Secret hull form.")
    revision.jobs.update(status="failed", error="Out of memory.")
    listed = api(cast.admin).get("/api/v1/failed-jobs/").json()["results"]
    assert sorted(job["error"] for job in listed) == ["", "Out of memory."]


def test_whatever_can_have_a_job_says_who_sees_it():
    subjects = [model for model in apps.get_models() if issubclass(model, Processed)]
    assert subjects
    assert [m for m in subjects if not hasattr(m._default_manager, "visible_to")] == []


def test_a_file_is_named_by_its_hash_and_damage_is_found(db):
    stored = files.store(b"abc")
    # The SHA-256 of "abc", from FIPS 180-2.
    assert stored.sha256.startswith("ba7816bf8f01cfea414140de5dae2223")
    assert files.store(b"abc") == stored
    assert list(files.faults()) == []
    stored.path.unlink()
    assert "missing" in next(files.faults())
    stored.path.write_bytes(b"abd")
    assert "damaged" in next(files.faults())
