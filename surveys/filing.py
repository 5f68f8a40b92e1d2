"""Filing a whole inspection that was written on site, perhaps days ago and perhaps sent twice.

It is filed entirely or not at all. Whatever changed meanwhile is refused as a conflict, whose
`topic` the surveyor sends back in `accepted` to file the inspection in spite of it.
"""

import datetime
import hashlib
import json
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import asdict, dataclass, field
from functools import partial
from typing import Any
from uuid import UUID, uuid4

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import User
from approval.models import Project, Revision
from calculations.fields import Number
from calculations.wording import worded
from infrastructure.errors import Blocker, Refused, refuse_if_any
from infrastructure.locks import lock
from surveys import (
    attachments,
    checklist,
    conditions,
    figures,
    findings,
    inspections,
    measurements,
    milestones,
)
from surveys.checklist import Answered, Verdict
from surveys.models import Finding, Inspection

MAX_PHOTOS = 200


@dataclass(frozen=True)
class Raised:
    text: str
    clause: str = ""
    severity: str = Finding.Severity.MAJOR
    due: datetime.date | None = None


@dataclass(frozen=True)
class Captioned:
    id: UUID
    caption: str = ""


@dataclass(frozen=True)
class Notes:
    """All that the surveyor wrote, and what they had before them."""

    milestone: str
    date: datetime.date
    place: str
    result: str
    notes: str
    id: UUID = field(default_factory=uuid4)
    answers: Sequence[Answered] = ()
    findings: Sequence[Raised] = ()
    photos: Sequence[Captioned] = ()
    # Figures stay as they were typed, so that one which is rejected can still be kept.
    measurements: Sequence[dict[str, str]] = ()
    pasted: str = ""
    repair: str = ""
    conditions: dict[str, str] = field(default_factory=dict)
    # Of the page, or pages, on which they were typed.
    decimal_marks: Sequence[str] = ()
    sign_off: bool = False
    # The governing revisions and the sign-off that the surveyor saw. With no drawings given, the
    # inspection is written against the present state, and nothing can have changed.
    drawings: Sequence[UUID] | None = None
    seen_sign_off: UUID | None = None

    @property
    def fingerprint(self) -> str:
        content = json.dumps(asdict(self), default=str, sort_keys=True)
        return hashlib.sha256(content.encode()).hexdigest()


@transaction.atomic
def file(project: Project, notes: Notes, *, by: User, accepted: Collection[str] = ()) -> Inspection:
    require(by, "survey", project)
    lock(project)
    if filed := Inspection.objects.filter(pk=notes.id).first():
        if (filed.project, filed.surveyor, filed.fingerprint) != (project, by, notes.fingerprint):
            text = _("This was already filed with other content, as %(filed)s.") % {"filed": filed}
            raise Refused(Blocker(text, filed.get_absolute_url(), topic="filed"))
        return filed
    checklist.check(project, milestones.named(project, notes.milestone).key, notes.answers)
    conflicts = list(_changes(project, notes))
    inspection = _write(project, notes, by, conflicts)
    if project.is_under_way:
        for raised in notes.findings:
            findings.add(inspection, by=by, **asdict(raised))
        conflicts += _record_figures(inspection, notes)
    else:
        _keep_as_words(inspection, notes)
    refuse_if_any(conflict for conflict in conflicts if conflict.topic not in accepted)
    if notes.sign_off:
        try:
            milestones.sign_off(project, notes.milestone, by=by)
        except Refused as refusal:
            audit.record(by, "was refused the sign-off after", inspection, reason=str(refusal))
    return inspection


def _changes(project: Project, notes: Notes) -> Iterator[Blocker]:
    if project.cancelled_at:
        text = _("The project was cancelled: %(why)s") % {"why": project.cancellation}
        yield Blocker(text, project.get_absolute_url(), topic="cancelled")
    stage = milestones.progress(project)[notes.milestone]
    if notes.drawings is not None:
        yield from _changed_drawings(project, notes.drawings)
        if (signed := stage.sign_off) and signed.pk != notes.seen_sign_off:
            text = _("%(person)s signed off this stage meanwhile.") % {"person": signed.surveyor}
            yield Blocker(text, stage.url, topic=f"sign_off:{signed.pk}")
    standings = {s.clause.clause: s for s in checklist.standings(project, notes.milestone)}
    for mine in notes.answers:
        theirs = standings.get(mine.clause)
        if not theirs or mine.verdict == Verdict.NOT_SEEN:
            continue
        if theirs.verdict not in ("", Verdict.NOT_SEEN, mine.verdict, mine.seen):
            text = _(
                "%(clause)s: %(person)s answered “%(theirs)s”, and this inspection “%(mine)s”."
            )
            words = {"theirs": Verdict(theirs.verdict).label, "mine": Verdict(mine.verdict).label}
            text %= {"clause": mine.clause, "person": theirs.by, **words}
            topic = f"clause:{mine.clause}:{theirs.verdict}"
            yield Blocker(f"{text} {theirs.remark}".strip(), stage.url, topic=topic)


def _changed_drawings(project: Project, seen: Sequence[UUID]) -> Iterator[Blocker]:
    governing = inspections.governing(project)
    lapsed = Revision.objects.filter(document__project=project, pk__in=seen).exclude(
        document__in=[revision.document_id for revision in governing]
    )
    for revision in [*(r for r in governing if r.pk not in seen), *lapsed]:
        if revision in governing:
            text = _("%(revision)s governs now, and was not among the drawings taken along.")
        else:
            text = _("%(revision)s is no longer approved.")
        url, topic = revision.get_absolute_url(), f"drawing:{revision.pk}"
        yield Blocker(text % {"revision": revision}, url, topic=topic)


def _write(project: Project, notes: Notes, by: User, conflicts: list[Blocker]) -> Inspection:
    photos = attachments.named(project, [p.id for p in notes.photos], by=by, field="photos")
    if len(photos) > MAX_PHOTOS or not all(photo.is_photo for photo in photos):
        text = _("An inspection takes up to %(count)d JPEG, PNG or HEIC photos.")
        raise ValidationError({"photos": text % {"count": MAX_PHOTOS}})
    inspection = inspections.write(
        project,
        notes.milestone,
        by=by,
        date=notes.date,
        place=notes.place,
        result=notes.result,
        notes=notes.notes,
        drawings=notes.drawings,
        id=notes.id,
        fingerprint=notes.fingerprint,
        conflicts=[conflict.text for conflict in conflicts],
    )
    checklist.record(inspection, notes.answers)
    for number, (photo, given) in enumerate(zip(photos, notes.photos, strict=True), 1):
        inspection.photos.create(number=number, attachment=photo, caption=given.caption)
    if notes.answers or photos:
        audit.record(
            by,
            "recorded the answers and photos of",
            inspection,
            answers=[[a.clause, a.verdict, a.remark] for a in notes.answers],
            photos=attachments.hashes(photos),
        )
    return inspection


def _record_figures(inspection: Inspection, notes: Notes) -> Iterator[Blocker]:
    """Figures that are rejected become a finding, as nobody knows that they would have passed."""
    steps: dict[str, tuple[Callable[[], object], str]] = {
        "measurements": (partial(_measure, inspection, notes), _measured_words(notes)),
        "conditions": (partial(_note_conditions, inspection, notes), _condition_words(notes)),
    }
    for topic, (step, words) in steps.items():
        if not words:
            continue
        try:
            with transaction.atomic():
                step()
        except (ValidationError, Refused) as error:
            cause = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
            with official():
                text = _("These figures could not be checked against the rules. %(cause)s")
            findings.add(inspection, f"{text % {'cause': cause}}\n{words}", by=inspection.surveyor)
            yield Blocker(cause, topic=topic)


def _measure(inspection: Inspection, notes: Notes) -> None:
    rows: list[dict[str, Any]] = [
        row | {"value": _number(row["member"], row["value"], notes)} for row in notes.measurements
    ]
    if notes.pasted.strip():
        rows += measurements.parse(inspection.project, notes.pasted, notes.decimal_marks)
    measurements.record(inspection, rows, by=inspection.surveyor, repair=notes.repair)


def _note_conditions(inspection: Inspection, notes: Notes) -> None:
    subjects = {known.key: worded(known.subject) for known in inspection.project.scheme.conditions}
    values = {
        key: _number(subjects.get(key, key), text, notes) for key, text in notes.conditions.items()
    }
    conditions.record(inspection, values, by=inspection.surveyor)


def _number(subject: str, text: str, notes: Notes) -> float:
    if not figures.agreed_mark(notes.decimal_marks) and (question := figures.doubt(text)):
        raise ValidationError(f"{subject}: {question}")
    try:
        return float(Number().clean(text))
    except ValidationError as error:
        raise ValidationError(f"{subject}, “{text}”: {error.messages[0]}") from None


def _keep_as_words(inspection: Inspection, notes: Notes) -> None:
    """A cancelled project takes no finding and reruns no rule, but the record is not lost."""
    parts = [f"{raised.clause} {raised.text}".strip() for raised in notes.findings]
    if text := "\n".join(filter(None, [*parts, _measured_words(notes), _condition_words(notes)])):
        inspection.corrections.create(author=inspection.surveyor, text=text)
        audit.record(inspection.surveyor, "added to", inspection, text=text)


def _measured_words(notes: Notes) -> str:
    typed = [f"{row['member']}, {row['field']}: {row['value']}" for row in notes.measurements]
    return "\n".join([*typed, notes.pasted, notes.repair]).strip()


def _condition_words(notes: Notes) -> str:
    return "\n".join(f"{key}: {text}" for key, text in notes.conditions.items())
