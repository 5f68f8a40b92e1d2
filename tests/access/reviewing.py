from django.core.files.base import ContentFile

from approval import calculation, comments, revisions
from tests.access.rows import PARTIES, REVIEWER, SOCIETY, Row, general, listed, step

ROWS = [
    Row("decide-several", "project", REVIEWER),
    Row("decision-stamped", "decision", PARTIES),
    Row("sheet-tile", "revision 1 1 0 0", PARTIES),
    Row("sheet-thumbnail", "revision 1", PARTIES),
    Row("sheet-changes", "newer 1 revision 1", PARTIES),
    Row("export-comments", "project", PARTIES),
    Row("send-drafts", "revision", REVIEWER),
    Row("edit-comment", "draft", REVIEWER, SOCIETY),
    Row("delete-comment", "draft", REVIEWER, SOCIETY),
    Row("send-comment", "draft", REVIEWER, SOCIETY),
    Row("comment-attachment", "attachment", PARTIES),
    Row("comment-attachment", "draft_attachment", SOCIETY, SOCIETY),
    Row("comment-on-result", "open_result", REVIEWER),
    Row("api:revisions-sheet", "revision", PARTIES),
    Row("api:revisions-thumbnail", "revision", PARTIES),
    Row("api:revisions-changes", "newer", PARTIES),
    Row("api:revisions-overlay", "newer", PARTIES),
    Row("api:revisions-checklist", "revision", PARTIES),
    step("revisions-send-drafts", "revision", REVIEWER),
    general("api:revisions-decide-several", REVIEWER, "POST"),
    Row("api:comments-detail", "draft", SOCIETY, SOCIETY),
    Row("api:comments-detail", "draft", REVIEWER, SOCIETY, "PATCH DELETE"),
    step("comments-send", "draft", REVIEWER, seen_by=SOCIETY),
    general("api:comments-export"),
    *listed("comment-attachments", "attachment"),
    Row("api:comment-attachments-file", "attachment", PARTIES),
    Row("api:comment-attachments-file", "draft_attachment", SOCIETY, SOCIETY),
    step("open-results-comment", "open_result", REVIEWER),
]


def prepare(world):
    cast, revision = world.cast, world.revision

    def comment(**options):
        sketch = ContentFile(b"A sketch", "sketch.txt")
        return comments.add(revision, "Why?", by=cast.reviewer, attachments=[sketch], **options)

    world.decision = revision.decision
    world.attachment = comment().attachments.get()
    world.draft = comment(draft=True)
    world.draft_attachment = world.draft.attachments.get()
    world.newer = revisions.submit(revision.document, world.pdf(), by=cast.yard)
    run = world.voyage.check({"Keel": {"thickness_mm": 5}})
    world.open_result = calculation.submit(world.project, run, by=cast.yard).open_results.first()
