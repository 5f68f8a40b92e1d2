"""What the originals gain on site: visits with their papers, measurements and markings."""

from datetime import timedelta
from typing import Any

from approval.models import Revision
from certificates.models import BuilderCode, HullIdentity
from keelmark.demo import measured
from keelmark.demo.voyage import Voyage
from surveys import filing, findings, reports, requests, ship_papers, shortfalls
from surveys.models import Inspection

PHOTOS_A_VISIT = 2


def visit(boat: Voyage, milestone: str, days_ago: int, finding: str = "") -> None:
    """Asked for, confirmed, filed with photos, and printed."""
    project, surveyor, place = boat.project, boat.cast.surveyor, boat.project.yard.name
    asked = requests.ask(project, milestone, by=boat.yard, date=boat.today, place=place)
    requests.confirm(asked, by=surveyor)
    # No list opens a photo, so the drawings' file stands in for it.
    file = Revision.objects.filter(document__project=project).earliest("created_at").file
    sent = {"original": file, "media_type": "image/jpeg", "sent_by": surveyor}
    photos = [project.attachments.create(name=f"{n}.jpg", **sent) for n in range(PHOTOS_A_VISIT)]
    notes = filing.Notes(
        milestone=milestone,
        date=boat.today - timedelta(days=days_ago),
        place=place,
        result=Inspection.Result.SATISFACTORY,
        notes="Attended, and compared the work with the approved drawings.",
        findings=[filing.Raised(finding)] if finding else [],
        photos=[filing.Captioned(photo.pk, "The work as found") for photo in photos],
    )
    reports.of_inspection(filing.file(project, notes, by=surveyor), by=surveyor)


def measure(boat: Voyage) -> None:
    """A frame bay is too wide, which is accepted, and the drawings of five details are redone."""
    project, cast = boat.project, boat.cast
    measured.measure(boat)
    for shortfall in project.shortfalls.outstanding():
        if not shortfalls.accept(shortfall, "The shell is thick.", by=cast.reviewer).is_complete:
            shortfalls.second(shortfall, by=cast.certifier)
    for finding in project.findings.outstanding():
        findings.close(finding, "Accepted as built.", by=cast.surveyor)
    for drawing in project.documents.filter(revisions__sequence=2):
        project.deviations.create(
            finding=finding, document=drawing, after=1, raised_by=cast.surveyor
        )


def finish(boat: Voyage) -> None:
    """The FRP book has no lots or markings, so those are written straight into their tables."""
    project, cast, today = boat.project, boat.cast, boat.today
    ship_papers.issue(project, "particulars", by=cast.surveyor)
    sample = {"sample_size": 2, "acceptance_number": 0, "nonconforming": 0}
    project.lot_examinations.create(
        number=1, inspection=project.inspections.latest("number"), surveyor=cast.surveyor, **sample
    )
    days = dict.fromkeys(("starts_on", "ends_on", "given_on"), today)
    stated: dict[str, Any] = {"details": {}, "particulars": project.particulars, "certificates": []}
    project.notices.create(given_by=boat.yard, **stated, **days)
    HullIdentity.objects.create(
        project=project,
        number="HIN",
        builder_code=BuilderCode.objects.get(yard=project.yard, rulebook=project.rulebook),
        serial="1",
        started_on=today,
        model_year=today.year,
    )
    figures = {"persons": 12, "load_kg": 1800, "power_kw": 736}
    project.label_sets.create(number="L", figures=figures, content={}, issued_by=cast.certifier)
