from io import BytesIO

from PIL import Image

from approval import clauses, revisions
from approval.tasks import sheets as worker


def test_a_tile_is_202_until_the_worker_has_drawn_it(revision, yard, api):
    url = f"/api/v1/revisions/{revision.pk}/sheet/?level=1&column=1"
    assert api(yard).get(url).status_code == 202
    worker.draw_tile(str(revision.pk), 1, 1, 1, 0)
    assert Image.open(BytesIO(api(yard).get(url).content)).width == 2048
    assert api(yard).get(f"{url}&row=2").status_code == 404


def test_a_sheet_that_the_older_revision_lacks_is_added_whole(revision, yard, pdf, api):
    newer = revisions.submit(revision.document, pdf(pages=2), by=yard)
    found = api(yard).get(f"/api/v1/revisions/{newer.pk}/changes/?page=2&old={revision.pk}")
    assert found.json()["changes"] == [{"kind": "added", "region": [0, 0, 1, 1]}]


def test_the_checklist_beside_a_drawing_is_signed_in_place(revision, reviewer, pages, api):
    project, url = revision.project, f"/api/v1/revisions/{revision.pk}/checklist/"
    first, *others = api(reviewer).get(url).json()
    assert 0 < len(others) < len(clauses.applicable(project)) / 2
    ticked = {"clauses": first["clause"], "conclusion": "complies", "remark": "As drawn."}
    back = revision.get_absolute_url()
    assert pages(reviewer).post(f"{project.url('clauses')}?next={back}", ticked).url == back
    signed = [line["clause"] for line in api(reviewer).get(url).json() if line["signed_by"]]
    assert signed == [first["clause"]]
