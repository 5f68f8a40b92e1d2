import re
from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.template import Context, Template
from django.test import Client
from django.utils import translation

from accounts import administration, audit, languages
from accounts.models import AuditEntry
from approval import comments
from calculations.fields import Number
from infrastructure import jobs
from infrastructure.papers import print_paper
from infrastructure.pdf.artwork import Stamp, make_artwork
from infrastructure.pdf.inspection import UnreadablePdf, inspect
from infrastructure.retelling import retold
from keelmark.models import Mail, Notification
from keelmark.tasks import mail


def language_of(page):
    return re.search(r'<html lang="([\w-]+)"', page.text)[1]


def test_the_browser_decides_until_a_person_chooses_and_the_choice_follows_them(yard, pages, api):
    for accepted, expected in {"id-ID,en;q=0.5": "id", "en-US": "en-gb", "sw": "en-gb"}.items():
        page = Client(headers={"Accept-Language": accepted}).get("/sign-in/")
        assert language_of(page) == expected

    visitor = Client()
    assert 'value="id" lang="id">Bahasa Indonesia' in visitor.get("/register/").text
    assert visitor.post("/language/", {"language": "xx"}).status_code == 400
    assert visitor.post("/language/?next=//example.org", {"language": "id"}).url == "/"
    page = visitor.post("/language/?next=/register/", {"language": "id"}, follow=True)
    assert "Register kapal" in page.text

    yard.set_password("a long enough phrase")
    yard.save()
    visitor.post("/sign-in/", {"username": "yard", "password": "a long enough phrase"})
    elsewhere = pages(yard)
    assert "Kotak masuk" in elsewhere.get("/").text
    assert "Tidak ada apa pun di sini" in elsewhere.get("/nowhere/").text
    assert translation.get_language() == "en-gb"

    refused = api(yard).put("/api/v1/language/", {}, headers={"Accept-Language": "id"})
    assert refused.json() == {"language": ["This field is required."]}
    assert api(yard).put("/api/v1/language/", {"language": ""}).status_code == 200
    assert language_of(elsewhere.get("/")) == "en-gb"


def test_only_figures_that_ask_for_it_get_a_decimal_comma():
    template = Template(
        '<i x="{{ x }}" y="{{ x|floatformat:1 }}">{{ x|number }} {{ big|number }} '
        '{{ "1.5 to 2.25, in 7.2.1 and 13.B.1."|decimals }} {{ on|day }}</i>'
    )
    with translation.override("id"):
        shown = template.render(Context({"x": 1.25, "big": 1200.0, "on": date(2027, 5, 3)}))
    assert shown == '<i x="1.25" y="1.3">1,25 1200 1,5 to 2,25, in 7.2.1 and 13.B.1. 3 Mei 2027</i>'


@pytest.mark.parametrize(("language", "own", "other"), [("en-gb", ".", ","), ("id", ",", ".")])
def test_a_mark_that_may_be_grouping_thousands_is_asked_about(language, own, other):
    field = Number()
    with translation.override(language):
        assert [field.clean(typed) for typed in ("1,2", "1.2", f"1{own}200")] == [1.2] * 3
        assert field.clean(f"0{other}125") == 0.125
        assert field.clean(field.prepare_value(1.025)) == 1.025
        with pytest.raises(ValidationError, match=f"1200 .* 1{own}200"):
            field.clean(f"1{other}200")
        with pytest.raises(ValidationError):
            field.clean("1.200,5")


def test_each_person_hears_in_their_language_and_the_trail_stays_english(
    revision, cast, work, mailoutbox, pages
):
    cast.yard.email = "yard@example.org"
    cast.yard.save()
    languages.choose("id", by=cast.yard)
    comments.add(revision, "Show the bonding.", by=cast.reviewer)
    paper = Mail.objects.create(user=cast.yard)
    Notification.objects.filter(user=cast.yard).update(mail=paper)
    jobs.enqueue(mail.send, paper)
    work("mail")
    assert "Untuk menonaktifkan email ini" in mailoutbox[-1].body
    languages.choose("en-gb", by=cast.yard)
    assert "raised comment 1" in pages(cast.yard).get("/notifications/").text

    with translation.override("id"):
        administration.change_settings(by=cast.admin, language="id")
        comment = comments.add(revision, "And the hat.", by=cast.reviewer)
    entry = AuditEntry.objects.get(subject_id=comment.pk)
    assert (entry.action, entry.subject) == ("raised", "comment 2")
    assert not list(audit.faults())
    AuditEntry.objects.filter(pk=entry.pk).update(subject_translations='{"id": "lain"}')
    assert list(audit.faults()) == [f"Audit entry {entry.pk} was altered."]


def test_a_file_reader_objects_in_the_readers_language_even_from_the_sandbox(pdf, tmp_path):
    (tmp_path / "two.pdf").write_bytes(pdf(pages=2).read())
    with translation.override("id"), pytest.raises(UnreadablePdf, match="terlalu banyak halaman"):
        inspect(tmp_path / "two.pdf", max_pages=1)


def test_names_in_latin_and_cjk_scripts_print_on_papers_and_stamps(text_of, caplog):
    name = "Đóng tàu Łódź Şile 海洋船厂 臺灣 さくら造船 한빛조선"
    paper = print_paper("paper.html", {"society": name}, variant="pdf/a-2b")
    stamp = make_artwork(Stamp("Approved", "good", name, ())).pdf
    for pdf in (paper, stamp):
        assert name.replace(" ", "") in text_of(pdf).replace(" ", "")
    # WeasyPrint says so when it draws an empty box for a character.
    assert ".notdef" not in caplog.text


def test_why_a_job_failed_is_told_in_the_readers_language_whichever_it_ran_in():
    english = "The PDF is too complex to read. It took longer than 20 seconds."
    with translation.override("id"):
        indonesian = retold(english)
        assert retold("550 No such mailbox.") == "550 No such mailbox."
    assert "terlalu rumit" in indonesian
    assert "20 detik" in indonesian
    assert retold(indonesian) == retold(english) == english


def test_a_page_that_refuses_a_request_outright_is_in_the_persons_language(yard, pages, settings):
    languages.choose("id", by=yard)
    settings.MAX_UPLOAD_MB = 0
    page = pages(yard).post("/designs/upload/", {"text": "x" * 2**20})
    assert (page.status_code, language_of(page)) == (413, "id")
    assert language_of(pages(yard).get("/?q=%00")) == "id"
