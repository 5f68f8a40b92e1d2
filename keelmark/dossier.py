"""A project's dossier: all of its record that one person may see, as the members of a ZIP."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from django.apps import apps
from django.db.models import Model, QuerySet
from django.http import StreamingHttpResponse
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.http import content_disposition_header

from accounts import audit
from accounts.models import Society, User
from approval.models import Project
from calculations.designs import as_file
from calculations.models import Run
from infrastructure import archives
from infrastructure.archives import Member
from infrastructure.languages import ENGLISH, active
from infrastructure.models import StoredFile


@dataclass(frozen=True)
class Shelf:
    """Where the files in one field of a model go, and what each is called."""

    folder: str
    model: str
    field: str
    name: Callable[[Any], str]


SHELVES = [
    Shelf("drawings", "approval.Revision", "file", lambda r: f"{r} - {r.filename}"),
    Shelf("drawings/stamped", "approval.Decision", "file", lambda d: d.filename),
    Shelf("transmittals", "approval.Transmittal", "file", lambda t: t.filename),
    Shelf("comments", "approval.Attachment", "file", lambda a: f"{a.comment} - {a.name}"),
    Shelf("calculations", "calculations.CalculationReport", "file", lambda r: r.filename),
    Shelf("reports", "approval.ApprovalReport", "file", lambda r: f"{r}.pdf"),
    Shelf("surveys", "surveys.SurveyPaper", "file", lambda p: p.filename),
    Shelf("surveys", "surveys.ShipPaper", "file", lambda p: p.filename),
    Shelf("surveys/attachments", "surveys.Attachment", "original", lambda a: a.name),
    Shelf("certificates", "certificates.Certificate", "file", lambda c: f"{c.number}.pdf"),
    Shelf("certificates", "certificates.LabelSet", "file", lambda labels: f"{labels}.pdf"),
]

# Every other field that holds a stored file, and why the dossier does without it.
LEFT_OUT = {
    "approval.StagedFile.file": "the yard's own until it is submitted, and then a revision",
    "approval.Conversion.source": "a revision's file",
    "approval.Conversion.pdf": "made from the original for viewing",
    "surveys.Attachment.file": "reduced from the original",
    "surveys.Attachment.small": "reduced from the original",
    "certificates.Policy.logo": "the society's, not a project's",
}

# Each model that is written out, and the way from it to its project.
RECORDS = {
    "approval.Project": "pk",
    "approval.Entry": "project",
    "approval.Document": "project",
    "approval.Transmittal": "project",
    "approval.Revision": "document__project",
    "approval.Decision": "revision__document__project",
    "approval.Comment": "project",
    "approval.Reply": "comment__project",
    "approval.Attachment": "comment__project",
    "approval.Submission": "project",
    "approval.Confirmation": "submission__project",
    "approval.OpenResult": "submission__project",
    "approval.Acceptance": "project",
    "approval.EnteredFigure": "project",
    "approval.ClauseSignature": "project",
    "approval.ApprovalReport": "project",
    "surveys.Inspection": "project",
    "surveys.Answer": "inspection__project",
    "surveys.Photo": "inspection__project",
    "surveys.Attachment": "project",
    "surveys.Correction": "inspection__project",
    "surveys.Measurement": "inspection__project",
    "surveys.Replacement": "inspection__project",
    "surveys.ConditionReading": "inspection__project",
    "surveys.WitnessedTest": "inspection__project",
    "surveys.Shortfall": "project",
    "surveys.Finding": "project",
    "surveys.FindingReply": "finding__project",
    "surveys.Deviation": "project",
    "surveys.Reliance": "project",
    "surveys.LotExamination": "project",
    "surveys.TrialRecord": "project",
    "surveys.SignOff": "project",
    "certificates.Certificate": "project",
    "certificates.Notice": "project",
    "certificates.HullIdentity": "project",
    "certificates.LabelSet": "project",
    "certificates.Event": "certificate__project",
    "certificates.Condition": "project",
    "certificates.Clearance": "condition__project",
    "certificates.PeriodicSurvey": "project",
    "certificates.Endorsement": "survey__project",
}
TO_PROJECT = RECORDS | {
    "calculations.CalculationReport": "run__design__project",
    "surveys.SurveyPaper": "project",
    "surveys.ShipPaper": "project",
}

# A dossier is handed on, so it holds no draft or trial, even of the person who downloads it.
ON_RECORD: dict[str, dict[str, Any]] = {
    "approval.Comment": {"number__isnull": False},
    "approval.Reply": {"comment__number__isnull": False},
    "approval.Attachment": {"comment__number__isnull": False},
    "calculations.CalculationReport": {"run__is_submitted": True},
}


def download(project: Project, user: User) -> StreamingHttpResponse:
    """Call this once it is known that the user may see the project."""
    name = archives.safe_name(f"{project} dossier.zip")
    headers = {
        "Content-Disposition": content_disposition_header(True, name) or "",
        "Cache-Control": "private, no-store",
    }
    content = archives.stream(members(project, user, active()))
    return StreamingHttpResponse(content, "application/zip", headers=headers)


def members(project: Project, user: User, language: str = ENGLISH) -> Iterator[Member]:
    """The language is the README's. It is passed in, as this runs after the view has returned."""
    unmade = []
    for shelf in SHELVES:
        for row in _rows(shelf.model, project, user).select_related(shelf.field):
            if stored := getattr(row, shelf.field):
                yield Member(shelf.folder, shelf.name(row), stored)
            else:
                unmade.append(f"{shelf.folder}/{archives.safe_name(shelf.name(row))}")

    runs = Run.objects.visible_to(user).filter(design__project=project, is_submitted=True)
    for run in runs.iterator(chunk_size=1):
        yield Member("calculations", f"run {run.number} design.json", [as_file(run.content)])
        yield Member("calculations", f"run {run.number} results.json", [_json(run.results)])

    for label in RECORDS:
        rows = _rows(label, project, user)
        if rows.exists():
            name = f"{rows.model._meta.app_label} {rows.model._meta.verbose_name}.json"
            yield Member("records", name, _array(_described(rows)))

    trail = audit.trail_for(user).filter(project_id=project.pk, private_to=None).order_by("pk")
    yield Member("", "audit trail.json", _array(trail.values().iterator()))

    society = Society.current()
    certificates = [(c, c.status_on(society.today())) for c in project.certificates.all()]
    context = {"project": project, "user": user, "society": society, "unmade": unmade}
    with translation.override(language):
        contents = render_to_string(
            "keelmark/dossier.txt", context | {"certificates": certificates}
        )
    yield Member("", "README.txt", [contents.encode()])


def _rows(label: str, project: Project, user: User) -> QuerySet[Any]:
    rows: Any = apps.get_model(label)._default_manager.all()
    if hasattr(rows, "visible_to"):
        rows = rows.visible_to(user)
    if label == "surveys.Attachment":
        rows = rows.exclude(photos=None, replies=None)
    wanted = {TO_PROJECT[label]: project.pk, **ON_RECORD.get(label, {})}
    found: QuerySet[Any] = rows.filter(**wanted).order_by("created_at")
    return found


def _described(rows: QuerySet[Any]) -> Iterator[dict[str, Any]]:
    """Each row's fields. What it refers to has an id and a name, and a file is its SHA-256."""

    @cache
    def reference(model: type[Model], pk: object) -> dict[str, object]:
        return {"id": pk, "name": str(model._base_manager.get(pk=pk))}

    meta = rows.model._meta
    for row in rows.prefetch_related(*(field.name for field in meta.many_to_many)).iterator(200):
        described = {}
        for field in (each for each in meta.fields if each.serialize or each.primary_key):
            value, model = field.value_from_object(row), field.related_model
            is_plain = value is None or model in (None, StoredFile)
            described[field.name] = value if is_plain else reference(model, value)
        for field in meta.many_to_many:
            linked = field.value_from_object(row)
            described[field.name] = [reference(field.related_model, each.pk) for each in linked]
        yield described


def _array(items: Iterable[Any]) -> Iterator[bytes]:
    yield b"["
    for index, item in enumerate(items):
        yield (b",\n" if index else b"\n") + _json(item)
    yield b"\n]\n"


def _json(value: Any) -> bytes:
    return json.dumps(value, default=str, ensure_ascii=False, indent=1).encode()
