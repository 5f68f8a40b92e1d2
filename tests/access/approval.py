from approval import calculation, comments, reports
from tests.access.rows import (
    ADMIN,
    APPLICATIONS,
    CERTIFIER,
    PARTIES,
    REVIEWER,
    SURVEYOR,
    YARD,
    YARDS,
    Row,
    general,
    listed,
    step,
)

OF_PROJECT = {"project": "project"}

ROWS = [
    general("apply", YARDS),
    Row("amend", "project", YARD),
    Row("accept", "project", APPLICATIONS),
    Row("assign", "project", APPLICATIONS),
    Row("cancel", "project", APPLICATIONS),
    Row("share", "project", YARD | ADMIN),
    Row("stop-sharing", "project", YARD | ADMIN),
    Row("drawings", "project", PARTIES),
    Row("submit-drawing", "project", YARD),
    Row("add-entry", "project", YARD | REVIEWER),
    Row("waive-entry", "entry", REVIEWER),
    Row("issue-report", "project", REVIEWER),
    Row("approval-report", "report", PARTIES),
    Row("document", "document", PARTIES),
    Row("submit-revision", "document", YARD),
    Row("revision", "revision", PARTIES),
    Row("decide", "revision", REVIEWER),
    Row("revision-file", "revision", PARTIES),
    Row("revision-stamped", "revision", PARTIES),
    Row("sheet", "revision 1", PARTIES),
    Row("comments", "project", PARTIES),
    Row("add-comment", "revision", REVIEWER),
    Row("reply-to-comment", "comment", YARD | REVIEWER),
    Row("close-comment", "comment", REVIEWER),
    Row("close-comment", "site_comment", SURVEYOR),
    Row("make-condition", "comment", REVIEWER | SURVEYOR | CERTIFIER),
    Row("calculation", "project", PARTIES),
    Row("submit-calculation", "project", YARD),
    Row("confirm-calculation", "submission", REVIEWER),
    Row("accept-result", "open_result", REVIEWER),
    Row("enter-figure", "open_result", REVIEWER),
    Row("revoke-acceptance", "open_result", REVIEWER | CERTIFIER),
    Row("second-result", "open_result", REVIEWER | CERTIFIER),
    Row("clauses", "project", PARTIES, methods="GET"),
    Row("clauses", "project", REVIEWER, methods="POST"),
    *listed("entries", "entry"),
    step("entries-list", "", YARD | REVIEWER, body=OF_PROJECT),
    step("entries-waive", "entry", REVIEWER),
    *listed("documents", "document"),
    step("documents-list", "", YARD | REVIEWER, body=OF_PROJECT),
    step("documents-revisions", "document", YARD),
    *listed("revisions", "revision"),
    step("revisions-decision", "revision", REVIEWER),
    step("revisions-comments", "revision", REVIEWER),
    Row("api:revisions-file", "revision", PARTIES),
    Row("api:revisions-stamped", "revision", PARTIES),
    *listed("comments", "comment"),
    step("comments-reply", "comment", YARD | REVIEWER),
    step("comments-close", "comment", REVIEWER),
    step("comments-close", "site_comment", SURVEYOR),
    step("comments-condition", "comment", REVIEWER | SURVEYOR | CERTIFIER),
    *listed("submissions", "submission"),
    step("submissions-list", "", YARD, body=OF_PROJECT),
    step("submissions-confirm", "submission", REVIEWER),
    *listed("open-results", "open_result"),
    step("open-results-accept", "open_result", REVIEWER),
    step("open-results-figure", "open_result", REVIEWER),
    step("open-results-revoke", "open_result", REVIEWER | CERTIFIER),
    step("open-results-second", "open_result", REVIEWER | CERTIFIER),
    *listed("approval-reports", "report"),
    step("approval-reports-list", "", REVIEWER, body=OF_PROJECT),
    Row("api:approval-reports-pdf", "report", PARTIES),
]


def prepare(world):
    project, cast = world.project, world.cast
    world.entry, world.document = project.entries.first(), world.revision.document
    world.comment = comments.add(world.revision, "Show the bonding.", by=cast.reviewer)
    world.site_comment = comments.add(world.revision, "Check it.", by=cast.reviewer, kind="site")
    run = world.voyage.check({"Keel": {"thickness_mm": 5}})
    world.submission = calculation.submit(project, run, by=cast.yard)
    world.open_result = world.submission.open_results.first()
    world.report = reports.issue(project, by=cast.reviewer)
    world.work("approval.render_sheets")
