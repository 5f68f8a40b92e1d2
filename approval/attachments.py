"""Files that come with a comment or a reply. They are kept and handed back, but never opened."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.files import File
from django.http import FileResponse
from django.utils.translation import gettext as _

from approval.models.comments import Attachment, Comment, Reply
from infrastructure import files
from infrastructure.middleware import too_large

MAX_FILES = 10

Uploads = Sequence[File[Any]]


def receive(uploads: Uploads) -> list[Attachment]:
    """Store the files. This is slow, so call it before taking any lock."""
    if len(uploads) > MAX_FILES:
        message = _("Attach at most %(count)d files at a time.") % {"count": MAX_FILES}
        raise ValidationError({"attachments": message})
    received = []
    for upload in uploads:
        name = PurePath(upload.name or "attachment").name[-255:]
        if upload.size > settings.MAX_UPLOAD_MB * 2**20:
            raise ValidationError({"attachments": f"{name}: {too_large()}"})
        with files.staged(upload) as path:
            received.append(Attachment(file=files.keep(path), name=name))
    return received


def attach(received: list[Attachment], comment: Comment, reply: Reply | None = None) -> None:
    for attachment in received:
        attachment.comment, attachment.reply = comment, reply
        attachment.save()


def hashes(attachments: Sequence[Attachment]) -> list[str]:
    """For the audit trail."""
    return [f"{attachment.file_id} {attachment.name}" for attachment in attachments]


def respond(attachment: Attachment) -> FileResponse:
    """Always as a download, so that no browser runs what is in it."""
    return files.respond(attachment.file, attachment.name, "application/octet-stream", inline=False)
