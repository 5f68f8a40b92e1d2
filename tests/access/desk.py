from approval import revisions
from keelmark import notifications
from keelmark.models import Notification
from tests.access.rows import (
    ADMIN,
    APPLICATIONS,
    PARTIES,
    SIGNED_IN,
    SOCIETY,
    YARD,
    Row,
    general,
    listed,
    step,
)

ROWS = [
    general("workload", SOCIETY),
    general("desk", SOCIETY, args="reviewer"),
    general("review-period", ADMIN),
    Row("disciplines", "project", APPLICATIONS),
    Row("reassign-review", "pending", APPLICATIONS),
    general("notifications"),
    general("read-notifications"),
    general("mail-choice"),
    Row("notification", "notification", YARD, YARD),
    general("search"),
    general("api:workload", SOCIETY),
    general("api:review-period"),
    general("api:review-period", ADMIN, "PUT"),
    Row("api:projects-disciplines", "project", PARTIES),
    step("projects-disciplines", "project", APPLICATIONS),
    *listed("reviews", "pending"),
    step("reviews-reassign", "pending", APPLICATIONS),
    *listed("notifications", "notification", YARD),
    step("notifications-read", "notification", YARD, seen_by=YARD),
    general("api:notifications-read-all", SIGNED_IN, "POST"),
    general("api:mail-choice", SIGNED_IN, "GET PUT"),
    general("api:search"),
]


def prepare(world):
    world.reviewer = world.cast.reviewer
    world.pending = revisions.submit(world.revision.document, world.pdf(), by=world.cast.yard)
    notifications.notify([world.cast.yard], "News", "/", key="news")
    world.notification = Notification.objects.get(key="news")
