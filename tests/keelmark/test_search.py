import io
from importlib import import_module

import pikepdf
import pytest
from django.apps import apps
from django.core.files import File

from approval import comments, projects, revisions
from infrastructure.models import Job
from keelmark.models import Transcript, Unread
from keelmark.search import finding, fulltext
from keelmark.search.indexing import index_pages
from keelmark.search.words import snippet
from keelmark.tasks import search


def found(query, user):
    """All that matches, having checked that the first page begins with the same."""
    passages, first = list(finding.find(query, by=user)), {}
    for passage in passages:
        first[passage.kind] = [*first.get(passage.kind, []), passage.pk][:3]
    assert finding.first_of_each_kind(query, 3, by=user) == first
    return [str(passage) for passage in passages]


def booklet(*texts):
    content = io.BytesIO()
    font = {"/Type": pikepdf.Name.Font, "/Subtype": pikepdf.Name.Type1}
    font["/BaseFont"] = pikepdf.Name.Helvetica
    with pikepdf.new() as document:
        for text in texts:
            page = document.add_blank_page()
            page.Resources = pikepdf.Dictionary(Font=pikepdf.Dictionary(F=pikepdf.Dictionary(font)))
            page.Contents = document.make_stream(f"BT /F 12 Tf 50 500 Td ({text}) Tj ET".encode())
        document.save(content)
    content.seek(0)
    return File(content, "booklet.pdf")


def test_text_inside_a_pdf_is_read_once_and_found_on_its_page(project, yard, work, api, pages):
    file = booklet("Contents", "", "The Skeg is 40 mm <thick>")
    revision = revisions.submit_drawing(project, file, by=yard, number="9", title="Booklet")
    for _ in range(2):
        search.catch_up()
        work("search")
    assert Job.objects.filter(task="search.read_text").count() == 1
    [hit] = api(yard).get("/api/v1/search/?q=skeg").json()["results"]
    assert (hit["title"], hit["snippet"]) == ("9 revision A, page 3", "The Skeg is 40 mm <thick>")
    assert hit["url"] == f"/revisions/{revision.pk}/#page=3"
    assert "The <mark>Skeg</mark> is 40 mm &lt;thick&gt;" in pages(yard).get("/search/?q=skeg").text


def test_case_accents_and_order_do_not_matter(revision, yard):
    index_pages(revision, ["GADING Ø12 – rév.B, ШПАНГОУТ, Straße, ﬂange 12.5 mm", "5 of 12"])
    for query in ("ø12 gading", "RÉV", "re\u0301v", "rev", "шпанг", "STRASSE", "flange", "12.5"):
        assert found(query, yard) == ["200 revision A, page 1"], query
    assert found("gading keel", yard) == []
    assert found("12", yard) == ["200 revision A, page 1", "200 revision A, page 2"]


def test_projects_drawings_and_threads_are_found_as_they_now_read(revision, cast):
    project = revision.project
    comment = comments.add(revision, "Show the bonding.", by=cast.reviewer)
    comments.reply(comment, "Overlaminated.", by=cast.yard)
    projects.amend(project, by=cast.yard, particulars=project.particulars | {"name": "Élang"})
    assert found("elang", cast.yard) == found(project.number, cast.yard) == [str(project)]
    assert found("test boat", cast.yard) == []
    assert found("midship 200", cast.yard) == ["200 Midship section"]
    assert found("bonding overlam", cast.yard) == ["Comment 1"]


def test_search_finds_no_draft_and_nothing_of_another_yard(revision, cast):
    comments.add(revision, "Midship doubts.", by=cast.reviewer, draft=True)
    index_pages(revision, ["Midship"])
    public = ["200 revision A, page 1", "200 Midship section"]
    assert found("midship", cast.yard) == found("midship", cast.reviewer) == public
    assert found("midship", cast.other_yard) == found("midship", cast.owner) == []
    assert found("test boat", cast.other_yard) == []
    decided = revision.comments.all()
    comments.send_drafts(revision, by=cast.reviewer)
    assert found("doubts", cast.yard) == [str(decided.get()).capitalize()]


@pytest.mark.parametrize("query", ["", "%", '"', "' & !", "a* OR NEAR(", "\1", "x" * 200, "⒈ ½ ŉ"])
def test_a_query_is_only_words(query, application, yard, pages):
    response = pages(yard).get("/search/", {"q": query})
    assert (response.status_code, response.context["sections"]) == (200, [])


def test_a_long_query_is_refused(yard, pages, api):
    assert pages(yard).get("/search/", {"q": "x" * 201}).status_code == 400
    assert "200 characters" in api(yard).get("/api/v1/search/", {"q": "x" * 201}).text


def test_many_matches_are_paged(revision, yard, pages):
    index_pages(revision, ["Frame"] * 60)
    client = pages(yard)
    first = client.get("/search/?q=frame").text
    assert (first.count("#page="), "more than 8" in first, "Show all" in first) == (8, True, True)
    assert "more than 50" in client.get("/search/?q=frame&kind=page&page=x").text
    assert "Page 2 of 2" in client.get("/search/?q=frame&kind=page&page=999999999").text
    last = client.get("/search/?q=frame&kind=page&page=2").text
    assert (last.count("#page="), "#page=60" in last) == (10, True)


@pytest.mark.parametrize("reach", [1, 4, 5, 8, 9])
def test_matches_older_than_the_latest_passages_are_found(reach, revision, cast, monkeypatch):
    monkeypatch.setattr(fulltext, "REACH", (reach, reach))
    texts = ["Keel a", "Deck", "Bilgekeel", "Keelson", "Deck", "Keel", "Keel", "Skeg 12.5 aft"]
    index_pages(revision, texts)
    for user in (cast.yard, cast.reviewer):
        assert [title[-1] for title in found("keel", user)] == ["1", "4", "6", "7"]
        assert found("skeg 12.", user) == ["200 revision A, page 8"]
        assert found("a", user) == ["200 revision A, page 1"]
    assert found("skeg", cast.other_yard) == []


def test_a_hit_is_shown_without_a_query_of_its_own(revision, cast, django_assert_num_queries):
    comments.add(revision, "Test the bonding.", by=cast.reviewer)
    index_pages(revision, ["Test"])
    ids = [each.pk for word in ("test", "midship") for each in finding.find(word, by=cast.yard)]
    with django_assert_num_queries(1):
        passages = [hit.passage for hit in finding.hits(ids, "test")]
        assert len({(str(p), str(p.project), p.get_absolute_url()) for p in passages}) == 4


def test_revisions_that_were_unread_at_an_upgrade_are_read(revision, approved):
    Transcript.objects.create(revision=approved)
    Unread.objects.all().delete()
    import_module("keelmark.migrations.0003_list_the_unread").list_the_unread(apps, None)
    assert Unread.objects.get().revision == revision
    search.catch_up()
    assert (revision.transcript.job.task, Unread.objects.count()) == ("search.read_text", 0)


def test_a_snippet_is_whole_words_around_the_match():
    pieces = snippet("before " * 50 + "Keelson " + "after " * 50, ["keel"])
    text = "".join(piece.text for piece in pieces)
    assert [piece.text for piece in pieces if piece.is_match] == ["Keelson"]
    assert text.startswith("… before ")
    assert text.endswith(" after …")
    assert len(text) < 230
