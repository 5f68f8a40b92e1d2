import io

import pikepdf
import pytest
from django.core.files import File

from approval import comments, projects, revisions
from infrastructure.models import Job
from keelmark.search import finding
from keelmark.search.indexing import index_pages
from keelmark.search.words import snippet
from keelmark.tasks import search


def found(query, user):
    return [str(passage) for passage in finding.find(query, by=user)]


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
    assert client.get("/search/?q=frame").text.count("#page=") == 8
    last = client.get("/search/?q=frame&kind=page&page=2").text
    assert (last.count("#page="), "#page=60" in last) == (10, True)


def test_a_snippet_is_whole_words_around_the_match():
    pieces = snippet("before " * 50 + "Keelson " + "after " * 50, ["keel"])
    text = "".join(piece.text for piece in pieces)
    assert [piece.text for piece in pieces if piece.is_match] == ["Keelson"]
    assert text.startswith("… before ")
    assert text.endswith(" after …")
    assert len(text) < 230
