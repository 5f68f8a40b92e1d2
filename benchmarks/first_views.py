"""A page's first view after an action on one of its projects."""

import statistics
from collections.abc import Iterator

from accounts.models import User
from approval import comments
from approval.models import Comment
from benchmarks.harness import Figure, Work, wall_seconds
from keelmark import summaries

ROUNDS = 15


def measure(pages: dict[str, Work], bare: Work, comment: Comment, by: User) -> Iterator[Figure]:
    """The action is a reply to an open comment, which leaves it open and the pages as long."""

    def first_view(page: Work, is_caught_up: bool) -> float:
        comments.reply(comment, "See the sketch.", by=by)
        if is_caught_up:
            summaries.catch_up(seconds=60)
        bare()
        return wall_seconds(page) / wall_seconds(bare, 5)

    for name, page in pages.items():
        for when, limit in (("after", 8), ("before", None)):
            ratios = [first_view(page, when == "after") for _ in range(ROUNDS)]
            yield Figure(f"{name}, first view {when} the worker", statistics.median(ratios), limit)
