"""A project at each stage, with 40 drawings, made through the services for `fleet` to copy."""

import io
from collections.abc import Callable
from itertools import cycle
from typing import Any

from django.core.files import File
from django.core.files.base import ContentFile
from django.utils import timezone

from approval import (
    calculation,
    comments,
    decisions,
    projects,
    reports,
    revisions,
    transmittals,
    uploads,
)
from approval.matching import Proposal
from approval.models import Outcome, Revision, StagedFile
from benchmarks import site_records
from keelmark.demo.cast import Cast
from keelmark.demo.classed import give_class
from keelmark.demo.drawings import draw
from keelmark.demo.voyage import Voyage
from keelmark.models import Notification, Transcript, Unread
from keelmark.search.indexing import index_pages

DRAWINGS = 40
IN_A_TRANSMITTAL = 5
# Stands in names and drawing numbers, where each copy gets a hull number of its own.
HULL = "00000X"
SIZE: dict[str, Any] = {
    "length_m": 16.0,
    "breadth_m": 4.5,
    "depth_m": 2.2,
    "draught_m": 1.1,
    "speed_kn": 20.0,
}
NOTES = "All dimensions in millimetres. Laminate to the approved schedule. Do not scale. Sheet 1."


def applied_for(cast: Cast) -> Voyage:
    return Voyage(cast, HULL, cast.yard, name=f"Workboat {HULL}", **SIZE)


def in_plan_approval(cast: Cast) -> Voyage:
    """Of the drawings, 34 are approved, 2 rejected with a comment, and 4 under review."""
    boat, submitted = _with_drawings(cast)
    _approve(boat, submitted[:34])
    for revision in submitted[34:36]:
        comment = comments.add(revision, "Show the bonding to the shell.", by=cast.reviewer)
        decisions.decide(revision, Outcome.REJECTED, by=cast.reviewer)
    comments.reply(comment, "The next revision will have it.", by=cast.yard)
    boat.submit_calculation()
    _stage(boat, submitted[34], f"{HULL}-134 rev B.pdf")
    return _read(boat, but=3)


def under_construction(cast: Cast) -> Voyage:
    boat = _approved(cast)
    first, second = boat.project.scheme.milestones[:2]
    site_records.visit(boat, first.key, days_ago=30)
    boat.sign_off(first.key)
    site_records.visit(boat, second.key, 3, finding="Voids in the bottom laminate at frame 6.")
    return _read(boat, but=3)


def classed(cast: Cast) -> Voyage:
    boat = _approved(cast)
    for milestone in boat.project.scheme.milestones:
        site_records.visit(boat, milestone.key, days_ago=1)
        if milestone.key == "moulding":
            site_records.measure(boat)
        boat.sign_off(milestone.key)
    site_records.finish(boat)
    give_class(boat.project, cast)
    return _read(boat, but=0)


Original = Callable[[Cast], Voyage]


def _with_drawings(cast: Cast) -> tuple[Voyage, list[Revision]]:
    boat = applied_for(cast)
    boat.accept()
    projects.share(boat.project, cast.owner.username, by=cast.yard)
    vessel = SIZE | {"name": "Workboat"}
    pdf = draw("midship_section", vessel, number="1", title="Hull", revision="A", yard="Yard")
    received = uploads.receive(File(io.BytesIO(pdf), "drawing.pdf"))
    entries = cycle(boat.project.entries.all())
    for first in range(0, DRAWINGS, IN_A_TRANSMITTAL):
        files = {}
        for n, entry in zip(range(first, first + IN_A_TRANSMITTAL), entries, strict=False):
            proposal = Proposal(None, f"{HULL}-{100 + n}", entry.title, "A", [entry])
            files[_stage(boat, received, received.name)] = proposal
        transmittals.send(boat.project, files, by=cast.yard)
    # The first calculation fails, and leaves its open results.
    thin = {"Keel": {"thickness_mm": 5}}
    calculation.submit(boat.project, boat.check(thin), by=cast.yard)
    submitted = Revision.objects.filter(document__project=boat.project)
    return boat, list(submitted.order_by("document__number"))


def _stage(boat: Voyage, like: uploads.Received | Revision, name: str) -> StagedFile:
    """As `transmittals.stage`, without reading the same PDF again."""
    return boat.project.staged_files.create(
        file=like.file, filename=name, format=like.format, pages=like.pages, uploaded_by=boat.yard
    )


def _approve(boat: Voyage, submitted: list[Revision]) -> None:
    """One drawing in eight takes a comment and a second revision."""
    yard, reviewer = boat.cast.yard, boat.cast.reviewer
    for n, revision in enumerate(submitted):
        if n % 8 == 7:
            text, sketch = "Dimension the bulkhead from the stem.", ContentFile(b"x", "sketch.txt")
            comment = comments.add(revision, text, by=reviewer, attachments=[sketch])
            decisions.decide(revision, Outcome.REJECTED, by=reviewer)
            received = uploads.Received(revision.file, revision.filename, revision.pages)
            submitted[n] = revisions.add(revision.document, received, by=yard, label="B")
            comments.reply(comment, "Revision B has the dimension.", by=yard)
            comments.close(comment, by=reviewer)
        decisions.decide(submitted[n], Outcome.APPROVED, by=reviewer)


def _approved(cast: Cast) -> Voyage:
    boat, submitted = _with_drawings(cast)
    _approve(boat, submitted)
    boat.settle_calculation(submitted[:2])
    reports.issue(boat.project, by=cast.reviewer)
    return boat


def _read(boat: Voyage, but: int) -> Voyage:
    """The worker has read each sheet, and people all `but` the latest notifications."""
    for revision in Revision.objects.filter(document__project=boat.project):
        Transcript.objects.create(revision=revision)
        index_pages(revision, [f"{revision.document} {NOTES}"])
    Unread.objects.all().delete()
    older = list(Notification.objects.filter(project=boat.project).values_list("pk", flat=True))
    Notification.objects.filter(pk__in=older[but:]).update(read_at=timezone.now())
    return boat
