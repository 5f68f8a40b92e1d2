from datetime import timedelta

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.db.models import F

from accounts.models import User
from approval import comments, projects
from infrastructure import jobs
from infrastructure.mail import settings_from
from infrastructure.models import Job
from keelmark import inbox, notifications
from keelmark.models import Mail, Notification
from keelmark.tasks import mail
from tests.support.mail import parsed


@pytest.fixture
def server(smtp, settings):
    for name, value in settings_from(smtp.url).items():
        setattr(settings, name, value)
    return smtp


@pytest.fixture
def addressed(cast):
    for user in (cast.yard, cast.reviewer):
        user.email = f"{user.username}@example.org"
        user.save()


def after_a_lull():
    Notification.objects.update(created_at=F("created_at") - mail.LULL)
    mail.gather()


def test_a_burst_of_actions_is_one_mail(revision, addressed, reviewer, work, mailoutbox):
    for number in range(1, 21):
        comments.add(revision, f"Point {number}.", by=reviewer)
    mail.gather()
    assert not Mail.objects.exists()
    after_a_lull()
    mail.gather()
    work("mail")
    [message] = mailoutbox
    assert message.to == ["yard@example.org"]
    assert message.subject == "Test Boat: Demo reviewer raised comment 20, and 19 more"
    assert all(f"> Point {number}." in message.body for number in range(1, 21))
    assert f"http://127.0.0.1:8000/projects/{revision.project_id}/comments/" in message.body


def test_a_steady_trickle_does_not_hold_mail_back_for_ever(addressed, yard):
    notifications.notify([yard], "Old", "/", key="old")
    Notification.objects.update(created_at=F("created_at") - mail.LONGEST_WAIT)
    notifications.notify([yard], "New", "/", key="new")
    mail.gather()
    assert Mail.objects.get().notifications.count() == 2


def test_a_dead_server_loses_nothing(server, addressed, cast, work):
    notifications.notify([cast.yard], "Survey due.", "/", key="survey")
    after_a_lull()
    job = Job.objects.get()
    jobs.run(str(job.pk))
    [tray] = inbox.trays(cast.admin)
    assert (tray.title, tray.items[0].url) == ("Failed jobs", f"/jobs/{job.pk}/retry/")
    mail.retry()
    assert Job.objects.get().status == "failed"

    server.start()
    minute = timedelta(minutes=1)
    Job.objects.update(created_at=F("created_at") - minute, touched_at=F("touched_at") - minute)
    mail.retry()
    work("mail")
    mail.send(Mail.objects.get())
    [(recipients, message)] = server.received
    assert (recipients, message["Subject"]) == (["<yard@example.org>"], "Survey due.")


def test_users_text_stays_text(server, revision, addressed, cast, work):
    server.start()
    User.objects.filter(pk=cast.reviewer.pk).update(name="Ané\r\nBcc: x@example.org =?utf-8?q?A?=")
    cast.reviewer.refresh_from_db()
    comments.add(revision, "Ø12 <b>&</b>\n.\nQUIT\n" + "long " * 100, by=cast.reviewer)
    after_a_lull()
    work("mail")
    [(recipients, message)] = server.received
    assert (recipients, message["Bcc"]) == (["<yard@example.org>"], None)
    assert "Ané Bcc: x@example.org = ?utf-8?q?A?= raised" in message["Subject"]
    assert message.get_content_type() == "text/plain"
    assert "> Ø12 <b>&</b>\r\n> .\r\n> QUIT" in message.get_content()


def test_without_a_server_mail_is_a_file(addressed, yard, settings, tmp_path, work):
    settings.MAIL_DIR = tmp_path / "mail"
    settings.EMAIL_BACKEND = settings_from("")["EMAIL_BACKEND"]
    notifications.notify([yard], "Gading Ø12", "/", key="one")
    after_a_lull()
    work("mail")
    [file] = settings.MAIL_DIR.iterdir()
    message = parsed(file.read_bytes())
    assert (file.suffix, message["Subject"]) == (".eml", "Gading Ø12")
    assert message["From"].addresses[0].display_name == "Meridian Register of Small Craft"


def test_no_mail_goes_to_whoever_turned_it_off_or_has_read_the_news(addressed, cast, pages):
    pages(cast.yard).post("/notifications/mail/", {})
    notifications.notify([cast.yard, cast.reviewer, cast.owner], "News", "/", key="news")
    notifications.mark_read(cast.reviewer)
    after_a_lull()
    assert not Mail.objects.exists()
    assert Notification.objects.count() == 3


def test_waiting_mail_is_dropped_when_its_project_goes_out_of_sight(
    project, cast, work, mailoutbox
):
    User.objects.filter(pk=cast.owner.pk).update(email="owner@example.org")
    projects.share(project, "owner", by=cast.yard)
    after_a_lull()
    projects.stop_sharing(project, by=cast.yard)
    work("mail")
    assert (Mail.objects.count(), mailoutbox) == (1, [])


def test_the_url_names_the_server_and_its_encryption():
    found = settings_from("smtp+starttls://desk%40example.org:p%2Fss@mail.example.org")
    assert (found["EMAIL_HOST_USER"], found["EMAIL_HOST_PASSWORD"]) == ("desk@example.org", "p/ss")
    assert (found["EMAIL_PORT"], found["EMAIL_USE_TLS"], found["EMAIL_USE_SSL"]) == (
        587,
        True,
        False,
    )


@pytest.mark.parametrize(
    "url", ["mail.example.org", "http://h:25", "smtps://u:secret/x@h", "smtp://u:secret@h"]
)
def test_a_bad_url_is_refused_without_repeating_its_password(url):
    with pytest.raises(ImproperlyConfigured, match="KEELMARK_SMTP_URL") as refusal:
        settings_from(url)
    assert "secret" not in str(refusal.value)
