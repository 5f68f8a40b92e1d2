"""The API's long lists: what they hold, how they are paged, and their count."""

import pytest
from django.core.files.base import ContentFile
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from approval import comments, corrections, decisions, projects, register, revisions, uploads
from approval.models import Document, Project
from approval.models.comments import Pin
from benchmarks import lists as benchmark
from certificates import events, issuing, replacing
from infrastructure import tallies
from infrastructure.paging import Pages
from keelmark.api.search import HitSerializer
from keelmark.demo.voyage import Voyage
from keelmark.search import finding
from keelmark.search.indexing import index_pages
from surveys import deviations
from tests.support import lists


@pytest.fixture(autouse=True)
def pages_of_three(monkeypatch):
    monkeypatch.setattr(Pages, "page_size", 3)


def follow(client, url, meanwhile=lambda: None):
    rows = []
    while url:
        page = client.get(url).json()
        rows += page["results"]
        url = page["next"]
        meanwhile()
    return rows


def add_drawings(project, numbers):
    drawings = [Document(project=project, number=number) for number in numbers]
    return Document.objects.bulk_create(drawings)


def listed_as_fetched(client, name):
    rows = follow(client, f"/api/v1/{name}/")
    assert rows == [client.get(f"/api/v1/{name}/{row['id']}/").json() for row in rows]
    return rows


def test_a_listed_drawing_is_as_it_is_when_fetched_alone(project, cast, pdf, api):
    yard, reviewer, received = cast.yard, cast.reviewer, uploads.receive(pdf())
    # What befell each revision; the one that then governs; and the state of the entry.
    histories = [
        ([], None, "not_submitted"),
        (["", ""], None, "under_review"),
        (["approved", ""], "A", "settled"),
        (["approved", "approved"], "B", "settled"),
        (["approved", "rejected"], "A", "settled"),
        (["rejected", "withdrawn"], None, "rejected"),
        (["", "withdrawn"], None, "under_review"),
        (["approved", "revoked"], None, "under_review"),
        (["revoked", "approved"], "B", "settled"),
    ]
    entries = list(project.entries.filter(purpose="approval"))
    for n, (history, _governing, _state) in enumerate(histories):
        drawing = register.add_document(project, str(n), "Plan", by=yard, entries=[entries[n]])
        for event in history:
            revision = revisions.add(drawing, received, by=yard, label="")
            if event == "withdrawn":
                corrections.withdraw(revision, "Wrong file.", by=yard)
            elif event:
                outcome = "approved" if event == "revoked" else event
                decision = decisions.decide(revision, outcome, by=reviewer, remark="Seen.")
            if event == "revoked":
                corrections.revoke(decision, "Wrong drawing.", by=reviewer)
    register.waive(entries[-1], "Not fitted.", by=reviewer)

    client = api(yard)
    drawings = listed_as_fetched(client, "documents")
    labels = {row["id"]: row["label"] for row in listed_as_fetched(client, "revisions")}
    states = {row["id"]: row["status"] for row in listed_as_fetched(client, "entries")}
    seen = [(labels.get(each["governing"]), states[each["entries"][0]]) for each in drawings]
    assert seen == [(governing, state) for _history, governing, state in histories]
    assert states[str(entries[-1].pk)] == "waived"


def test_a_listed_comment_is_as_it_is_when_fetched_alone(revision, cast, api):
    def note(name):
        return [ContentFile(name.encode(), f"{name}.txt")]

    reviewer, pin = cast.reviewer, Pin(1, 0.5, 0.25)
    raised = comments.add(revision, "Bond it.", by=reviewer, pin=pin, attachments=note("sketch"))
    comments.reply(raised, "Done.", by=cast.yard, attachments=note("photo"))
    comments.close(raised, by=reviewer, text="Thank you.")
    comments.add(revision, "A doubt.", by=reviewer, draft=True)
    comments.add(revision, "Round it.", by=reviewer)

    assert len(listed_as_fetched(api(reviewer), "comments")) == 3
    first, second = listed_as_fetched(api(cast.yard), "comments")
    assert [file["name"] for file in first["attachments"]] == ["sketch.txt"]
    assert [len(reply["attachments"]) for reply in first["replies"]] == [1, 0]
    assert (first["pin"]["y"], second["pin"], second["number"]) == (0.25, None, 2)
    assert api(cast.other_yard).get("/api/v1/comments/").json()["count"] == 0


def test_listed_projects_and_certificates_are_as_when_fetched_alone(ready, cast, particulars, api):
    first = issuing.issue(ready, "provisional", by=cast.surveyor)
    second = replacing.reissue(first, reason="A new name.", vessel="Elang", by=cast.surveyor)
    events.suspend(second, "Aground.", by=cast.certifier)
    Voyage(cast, "T2", cast.yard, **particulars).project.rests_on.add(ready)

    client = api(cast.reviewer)
    stages = [(row["stage"], row["rests_on"]) for row in listed_as_fetched(client, "projects")]
    assert stages == [("application", [str(ready.pk)]), ("suspended", [])]
    papers = listed_as_fetched(client, "certificates")
    told = [(row["status"], [each["event"] for each in row["events"]]) for row in papers]
    assert told == [("suspended", ["suspended"]), ("superseded", ["superseded"])]


@pytest.mark.slow
def test_every_list_gives_each_person_what_they_get_by_fetching_its_rows(voyage, cast, pdf, api):
    lists.fill(voyage, pdf)
    # A design's and a run's content is left out of their lists.
    heavy = {"designs-list": {"content"}, "runs-list": {"content", "results"}}
    alone = {"rulebooks-list", "signing-keys-list"}
    urls = lists.urls(voyage.project).items()
    urls = {name: url for name, url in urls if name.endswith("-list") and name not in alone}
    for user in (cast.yard, cast.admin, cast.other_yard):
        client = api(user)
        for name, url in urls.items():
            if (first := client.get(url)).status_code == 403:
                continue
            rows = follow(client, url)
            ids = [row.get("id") or row.get("revision") or row["sequence"] for row in rows]
            assert len(set(ids)) == len(ids) == first.json()["count"], name
            for id, row in list(zip(ids, rows, strict=True))[-8:]:
                fetched = client.get(f"{url}{id}/").json()
                assert row == {k: v for k, v in fetched.items() if k not in heavy.get(name, ())}


def test_a_listed_submission_is_confirmed_only_while_that_stands(voyage, approved, cast, api, pdf):
    def confirmed():
        return [row["is_confirmed"] for row in listed_as_fetched(api(cast.yard), "submissions")]

    def after(change):
        with transaction.atomic():
            change()
            seen = confirmed()
            transaction.set_rollback(True)
        return seen

    project = voyage.project
    voyage.settle_calculation([approved])
    assert confirmed() == [True]
    assert after(voyage.submit_calculation) == [True, False]
    assert after(lambda: voyage.check({"Keel": {"thickness_mm": 50}})) == [False]
    assert after(lambda: revisions.submit(approved.document, pdf(), by=cast.yard)) == [False]
    faster = project.particulars | {"speed_kn": 21.0}
    assert after(lambda: Project.objects.update(particulars=faster)) == [False]


def test_a_listed_deviation_is_as_it_is_when_fetched_alone(voyage, approved, cast, api, pdf):
    def states():
        return [row["status"] for row in listed_as_fetched(api(cast.yard), "deviations")]

    moved = voyage.inspect("moulding", 1, finding="The frame is moved.").findings.get()
    deviations.send_back(moved, approved.document, by=cast.surveyor)
    assert states() == ["open"]
    for outcome, state in (("rejected", "open"), ("approved", "settled")):
        revision = revisions.submit(approved.document, pdf(), by=cast.yard)
        assert states() == ["under_review"]
        decisions.decide(revision, outcome, by=cast.reviewer, remark="Seen.")
        assert states() == [state]


def test_the_benchmark_finds_every_list(application):
    timed = {path.format(id=application.pk) for path in benchmark.paths()}
    assert timed >= set(lists.urls(application).values())


def test_a_yards_next_page_is_found_and_counted_at_once(project, yard, api):
    def queries(url):
        with CaptureQueriesContext(connection) as captured:
            return client.get(url).json(), len(captured)

    client, drawings = api(yard), add_drawings(project, "ABCDEF")
    client.get("/api/v1/documents/")
    first, for_the_first = queries("/api/v1/documents/")
    second, for_the_second = queries(first["next"])
    assert [row["number"] for row in second["results"]] == list("DEF")
    assert (second["count"], second["next"], for_the_second) == (6, None, for_the_first)
    Document.objects.filter(pk__in=[each.pk for each in drawings[3:]]).delete()
    emptied = client.get(first["next"]).json()
    assert (emptied["count"], emptied["results"]) == (3, [])


def test_reviews_are_filtered_by_their_assignee(revision, cast, colleague, api):
    def listed(user):
        rows = follow(api(cast.admin), f"/api/v1/reviews/?open=true&assignee={user.pk}")
        return [(row["revision"], row["assignee_name"]) for row in rows]

    assert listed(cast.reviewer) == [(str(revision.pk), cast.reviewer.name)]
    assert listed(colleague) == []
    for user, count in ((cast.yard, 1), (cast.other_yard, 0)):
        page = api(user).get("/api/v1/reviews/?open=true").json()
        assert page["count"] == len(page["results"]) == count


@pytest.mark.parametrize("name", ["entries", "documents", "revisions", "decisions", "reviews"])
def test_a_list_across_projects_holds_only_ones_own(name, project, cast, particulars, pdf, api):
    def listed(user, query=""):
        url = f"/api/v1/{name}/?{query}"
        ids = [row.get("id") or row["revision"] for row in follow(api(user), url)]
        for page in ("1", "last"):
            assert api(user).get(f"{url}&page={page}").json()["count"] == len(ids)
        return sorted(ids)

    other = Voyage(cast, "T2", cast.other_yard, **particulars)
    other.accept()
    received = uploads.receive(pdf())
    for each, yard, count in ((project, cast.yard, 4), (other.project, cast.other_yard, 2)):
        for number in range(count):
            drawing = register.add_document(each, str(number), "Plan", by=yard)
            revision = revisions.add(drawing, received, by=yard, label="A")
            decisions.decide(revision, "rejected", by=cast.reviewer, remark="Seen.")

    ours = listed(cast.reviewer, f"project={project.pk}")
    theirs = listed(cast.reviewer, f"project={other.project.pk}")
    assert len(ours) >= 4
    assert (listed(cast.yard), listed(cast.other_yard), listed(cast.owner)) == (ours, theirs, [])
    projects.share(other.project, cast.owner.username, by=cast.other_yard)
    assert listed(cast.owner) == theirs


def test_a_listed_hit_is_as_the_schema_describes_it(revision, reviewer, api):
    index_pages(revision, ["Midship frame"])
    comments.add(revision, "Midship bonding?", by=reviewer)
    ids = finding.find("midship", by=reviewer).values_list("pk", flat=True)
    described = HitSerializer(finding.hits(ids, "midship"), many=True).data
    assert [hit["kind"] for hit in described][:2] == ["comment", "page"]
    assert follow(api(reviewer), "/api/v1/search/?q=midship") == described


def test_search_says_when_it_has_stopped_counting(project, cast, api):
    for number in range(8):
        register.add_document(project, str(number), "Skeg", by=cast.yard)
    for user in (cast.yard, cast.reviewer):
        client, url = api(user), "/api/v1/search/?q=skeg"
        pages = [client.get(f"{url}&page={page}").json() for page in (1, 2, 3, "last")]
        counts = [(page["count"], page["count_is_exact"]) for page in pages]
        assert counts == [(4, False), (7, False), (8, True), (8, True)]
        assert [hit["title"][0] for hit in follow(client, url)] == list("76543210")
        assert client.get(f"{url}&page=4").status_code == 404
    assert api(cast.other_yard).get(url).json()["count"] == 0


def test_following_next_gives_each_row_once_while_others_arrive_before_it(project, reviewer, api):
    add_drawings(project, "BCDEFGH")
    arriving = iter(range(9))
    rows = follow(
        api(reviewer), "/api/v1/documents/", lambda: add_drawings(project, [f"A{next(arriving)}"])
    )
    assert "".join(row["number"] for row in rows) == "BCDEFGH"


def test_rows_that_tie_in_the_order_are_each_given_once(application, reviewer, api):
    ids, application.design = {str(application.pk)}, None
    for _ in range(7):
        application.pk = None
        ids.add(str(Project.objects.bulk_create([application])[0].pk))
    rows = follow(api(reviewer), "/api/v1/projects/")
    assert sorted(row["id"] for row in rows) == sorted(ids)


def test_pages_can_be_asked_for_by_number_and_followed_back(project, yard, api):
    def page(url):
        body = api(yard).get(url).json()
        return "".join(row["number"] for row in body["results"]), body

    add_drawings(project, "ABCDEFG")
    url = f"/api/v1/documents/?project={project.pk}"
    shown, first = page(url)
    assert (shown, first["count"], first["previous"]) == ("ABC", 7, None)
    shown, second = page(first["next"])
    assert (shown, second["count"], page(second["previous"])[0]) == ("DEF", 7, "ABC")
    assert page(first["next"].replace("page=2", "page=3"))[0] == page(f"{url}&page=last")[0] == "G"
    assert page(f"{url}&page=2&after=nonsense")[0] == "DEF"
    for beyond in ("4", "0", "x"):
        assert api(yard).get(f"{url}&page={beyond}").status_code == 404


def test_the_count_of_a_whole_table_follows_every_change(project, cast, api):
    def counts():
        users = (cast.reviewer, cast.other_yard)
        return [api(user).get("/api/v1/documents/").json()["count"] for user in users]

    add_drawings(project, "ABCDE")
    assert counts() == [5, 0]
    Document.objects.filter(number__in="AB").delete()
    add_drawings(project, "F")
    assert counts() == [4, 0]
    assert tallies.count(Document.objects.values("title").distinct()) == 1


if connection.vendor == "postgresql":

    @pytest.mark.django_db(transaction=True)
    def test_writers_do_not_wait_for_each_other_to_be_counted(project):
        add = (
            "INSERT INTO approval_document (id, created_at, number, title, project_id) "
            "VALUES (gen_random_uuid(), now(), %s, '', %s)"
        )
        writers = [connection.copy() for _ in range(3)]
        for number, writer in enumerate(writers):
            writer.cursor().execute("BEGIN; SET LOCAL lock_timeout = '5s'")
            writer.cursor().execute(add, [str(number), project.pk])
        assert tallies.count(Document.objects.all()) == 0
        for writer, end in zip(writers, ("ROLLBACK", "COMMIT", "COMMIT"), strict=True):
            writer.cursor().execute(end)
            writer.close()
        add_drawings(project, "A")
        assert tallies.count(Document.objects.all()) == 3
