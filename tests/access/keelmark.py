from datetime import timedelta

from django.utils import timezone

from infrastructure.models import Pulse
from tests.access.rows import (
    ADMIN,
    APPLICATIONS,
    OWNER,
    PARTIES,
    PUBLIC,
    REVIEWER,
    SURVEYOR,
    YARD,
    YARDS,
    Row,
    general,
    listed,
    step,
)

ROWS = [
    general("inbox"),
    general("projects"),
    Row("project", "project", PARTIES),
    Row("history", "project", PARTIES),
    Row("dossier", "project", PARTIES, methods="GET"),
    Row("api:dossier", "project", PARTIES),
    Row("retry-job", "job", PARTIES - OWNER),
    general("health", PUBLIC),
    general("system", ADMIN),
    general("api:failed-jobs", ADMIN),
    general("schema", PUBLIC, "GET"),
    general("api-docs", PUBLIC, "GET"),
    general("api:inbox"),
    step("retry-job", "job", PARTIES - OWNER),
    *listed("projects", "project"),
    general("api:projects-list", YARDS, "POST"),
    Row("api:projects-detail", "project", YARD, methods="PATCH"),
    step("projects-accept", "project", APPLICATIONS),
    step("projects-assign", "project", APPLICATIONS),
    step("projects-cancel", "project", APPLICATIONS),
    step("projects-share", "project", YARD | ADMIN),
    step("projects-stop-sharing", "project", YARD | ADMIN),
    step("projects-sign-clauses", "project", REVIEWER, body={"clauses": ["1.C.2"]}),
    step(
        "projects-sign-clauses", "project", SURVEYOR, body={"clauses": [], "milestone": "moulding"}
    ),
    Row("api:projects-clauses", "project", PARTIES),
    Row("api:projects-milestones", "project", PARTIES),
    Row("api:projects-readiness", "project", PARTIES),
    Row("api:projects-history", "project", PARTIES),
]


def prepare(world):
    for queue in ("quick", "slow"):
        # It must stay recent, however long a slow machine takes over the table.
        Pulse.objects.create(queue=queue, at=timezone.now() + timedelta(hours=1))
    world.job = world.revision.job
