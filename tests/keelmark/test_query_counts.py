"""The everyday pages and lists take the same number of queries however much there is."""

from collections import Counter
from itertools import product

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from approval import comments, decisions, projects, register, revisions, uploads
from keelmark import summaries
from keelmark.demo.voyage import Voyage
from keelmark.search.indexing import index_pages
from tests.support import lists

LISTS = ("projects", "entries", "documents", "revisions", "decisions", "comments", "reviews")
LISTS += ("inspections", "findings", "certificates", "notifications", "inbox")


def test_more_projects_and_drawings_take_no_more_queries(voyage, cast, particulars, pages, pdf):
    yard, reviewer, received = cast.yard, cast.reviewer, uploads.receive(pdf())

    def begin(boat):
        boat.accept()
        projects.share(boat.project, cast.owner.username, by=yard)
        add_work(boat, 0)

    def add_work(boat, first):
        entries = boat.project.entries.all()[first : first + 3]
        for n, outcome in enumerate(("approved", "rejected", "")):
            drawing = register.add_document(
                boat.project, f"{first + n}", "Bulkhead", by=yard, entries=[entries[n]]
            )
            revision = revisions.add(drawing, received, by=yard, label="A")
            index_pages(revision, ["Bulkhead at frame 6"])
            if outcome != "approved":
                comment = comments.add(revision, "Bond the bulkhead.", by=reviewer)
            if outcome:
                decisions.decide(revision, outcome, by=reviewer)
        comments.reply(comment, "Done.", by=yard)
        comments.add(revision, "A draft.", by=reviewer, draft=True)
        boat.inspect("moulding", 1, finding="Voids.")

    def count(user, url):
        with CaptureQueriesContext(connection) as captured:
            assert clients[user].get(url).status_code == 200
        return len(captured)

    def counts():
        """Right after an action, and once the worker has caught up with it."""
        early = {visit: count(*visit) for visit in [(yard, "/"), (yard, urls[0])]}
        summaries.catch_up(seconds=60)
        return early, {visit: count(*visit) for visit in visits}

    clients = {user: pages(user) for user in vars(cast).values() if user != cast.other_yard}
    urls = [voyage.project.url("project"), voyage.project.url("drawings"), "/projects/"]
    urls += ["/search/?q=bulkhead", "/api/v1/search/?q=bulkhead"]
    urls += [f"/api/v1/{name}/" for name in LISTS]
    visits = [(user, "/") for user in clients]
    visits += [(user, url) for user in (yard, reviewer) for url in urls]

    begin(voyage)
    before = counts()
    add_work(voyage, 3)
    begin(Voyage(cast, "T2", yard, **particulars))
    assert counts() == before


@pytest.mark.slow
def test_no_list_of_the_api_takes_more_queries_for_more_rows(voyage, cast, particulars, api, pdf):
    clients = {role: api(getattr(cast, role)) for role in ("yard", "admin")}
    urls = lists.urls(voyage.project)

    def counts():
        """The queries that each list takes for each person, and the most rows that it has."""
        queries, rows = {}, Counter()
        for (role, client), (name, url) in product(clients.items(), urls.items()):
            with CaptureQueriesContext(connection) as captured:
                response = client.get(url)
            assert response.status_code in (200, 403), name
            queries[name, role] = len(captured)
            rows[name] = max(rows[name], len(response.json().get("results", ())))
        return queries, rows

    lists.fill(voyage, pdf)
    counts()  # Some caches are filled on first use.
    before, fewer = counts()
    lists.fill(Voyage(cast, "T2", cast.yard, designer=voyage.designer, **particulars), pdf)
    projects.stop_sharing(voyage.project, by=cast.yard)
    after, more = counts()
    assert after == before
    # A list that has not grown has shown nothing, unless it was a page long already.
    unproven = {name for name in urls if not (0 < fewer[name] < more[name] or fewer[name] >= 20)}
    assert unproven == {"rulebooks-list"}
