"""A review in progress: drafts pinned to the sheet, which the yard does not see yet."""

from accounts.models import User
from approval import comments
from approval.models import Revision
from approval.models.comments import Pin

# On the midship section.
FRAME, KEEL = Pin(1, 0.135, 0.24, 0.06, 0.17), Pin(1, 0.38, 0.545)


def draft_comments(midship_section: Revision, reviewer: User) -> None:
    text = "Check on site that the keel laminate runs unbroken from end to end."
    comments.add(
        midship_section, text, by=reviewer, kind="site", clause="7.B.1.1", pin=KEEL, draft=True
    )
