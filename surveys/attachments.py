"""Taking in the photos of an inspection, and the evidence that answers a finding."""

from collections.abc import Sequence
from pathlib import Path, PurePath
from typing import Any
from uuid import UUID, uuid4

from django.core.exceptions import ValidationError
from django.core.files import File
from django.db import transaction
from django.http import FileResponse
from django.utils.translation import gettext as _

from accounts.access import Action, require
from accounts.models import Role, User
from approval.models import Project
from infrastructure import files, jobs, pictures
from infrastructure.errors import Refused
from infrastructure.locks import lock
from surveys.models.attachments import Attachment
from surveys.tasks.photos import reduce_photo

MAX_MB = 50
PHOTO_SUFFIXES = {".jpg", ".jpeg", ".png", ".heic", ".heif"}


def sending(user: User) -> Action:
    return "submit" if user.has_role(Role.YARD) else "survey"


def receive(
    project: Project, file: File[Any], *, by: User, id: UUID | None = None, photo: bool = False
) -> Attachment:
    """Store a file for an inspection or a reply to name. Sent again with its `id`, it is kept once.

    It must be a picture if `photo` or its name says so. This is slow, so hold no lock.
    """
    require(by, sending(by), project)
    name = PurePath(file.name or "file").name[-255:]
    try:
        if not file.size:
            raise ValidationError(_("The file is empty."))
        if file.size > MAX_MB * 2**20:
            raise ValidationError(_("The limit for a file is %(mb)d MB.") % {"mb": MAX_MB})
        with files.staged(file) as path:
            media_type = _media_type(path, photo or PurePath(name).suffix.lower() in PHOTO_SUFFIXES)
            original = files.keep(path)
    except ValidationError as error:
        raise ValidationError({"file": f"{name}: {error.message}"}) from None
    with transaction.atomic():
        attachment, is_new = Attachment.objects.get_or_create(
            id=id or uuid4(),
            defaults={
                "project": lock(project),
                "original": original,
                "name": name,
                "media_type": media_type,
                "sent_by": by,
            },
        )
        if (attachment.project, attachment.original, attachment.sent_by) != (project, original, by):
            raise Refused(_("%(name)s: another file was sent with the same id.") % {"name": name})
        if is_new and attachment.is_photo:
            jobs.enqueue(reduce_photo, attachment)
    return attachment


def named(project: Project, ids: Sequence[UUID], *, by: User, field: str) -> list[Attachment]:
    """The files that a person has sent to this project, in the order of their ids."""
    found = project.attachments.filter(sent_by=by).in_bulk(ids)
    if missing := [str(id) for id in ids if id not in found]:
        text = _("These files have not arrived: %(ids)s.") % {"ids": ", ".join(missing)}
        raise ValidationError({field: text})
    return [found[id] for id in ids]


def hashes(attachments: Sequence[Attachment]) -> list[str]:
    """For the audit trail, which then vouches for the originals."""
    return [attachment.original_id for attachment in attachments]


def respond_with_original(attachment: Attachment) -> FileResponse:
    """Always a download: nothing that a user sent runs in the browser."""
    return files.respond(attachment.original, attachment.name, attachment.media_type, inline=False)


def _media_type(path: Path, is_photo: bool) -> str:
    try:
        return pictures.inspect(path) if is_photo else "application/octet-stream"
    except pictures.UnreadablePicture as error:
        raise ValidationError(str(error)) from None
