"""Where mail goes: to an SMTP server named by a URL or, with none, into a folder."""

import os
import re
from collections.abc import Sequence
from email.generator import BytesGenerator
from email.utils import formataddr
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import Any
from urllib.parse import unquote, urlsplit
from uuid import UUID

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend

PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


def settings_from(url: str) -> dict[str, Any]:
    """Django's mail settings. An error never repeats the URL, which can hold a password."""
    if not url:
        return {"EMAIL_BACKEND": f"{__name__}.FolderBackend"}
    try:
        parts = urlsplit(url)
        port = parts.port or PORTS[parts.scheme]
        if parts.scheme not in PORTS or not parts.hostname or parts.query or parts.fragment:
            raise ValueError
    except (KeyError, ValueError):
        raise ImproperlyConfigured(
            "KEELMARK_SMTP_URL must be smtp://, smtp+starttls:// or smtps://, then "
            "USER:PASSWORD@HOST:PORT, with the user and password percent-encoded."
        ) from None
    if parts.password and parts.scheme == "smtp":
        raise ImproperlyConfigured(
            "KEELMARK_SMTP_URL would send its password in the clear. "
            "Use smtp+starttls:// or smtps://."
        )
    return {
        "EMAIL_BACKEND": "django.core.mail.backends.smtp.EmailBackend",
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": port,
        "EMAIL_HOST_USER": unquote(parts.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(parts.password or ""),
        "EMAIL_USE_TLS": parts.scheme == "smtp+starttls",
        "EMAIL_USE_SSL": parts.scheme == "smtps",
    }


def message(id: UUID, sender: str, to: str, subject: str, body: str) -> EmailMessage:
    headers = {
        # The same at each attempt, so that a mailbox can drop a message that came twice.
        "Message-ID": f"<{id}@{urlsplit(settings.PUBLIC_URL).hostname}>",
        "Auto-Submitted": "auto-generated",
    }
    origin = formataddr((header_text(sender), settings.DEFAULT_FROM_EMAIL))
    return EmailMessage(header_text(subject), body, origin, [to], headers=headers)


def header_text(text: str) -> str:
    """One line, with nothing that a mail program would decode as an encoded word."""
    printable = "".join(c if c.isprintable() else " " for c in text)
    return " ".join(printable.split()).replace("=?", "= ?")


class FolderBackend(BaseEmailBackend):
    """Writes an .eml file named for the message's id, so that sending twice leaves one."""

    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        folder = Path(settings.MAIL_DIR)
        folder.mkdir(mode=0o700, exist_ok=True)
        for message in (each.message() for each in email_messages):
            name = re.sub(r"[^\w.-]", "", message["Message-ID"].partition("@")[0])
            with NamedTemporaryFile(dir=folder, prefix=".", delete=False) as draft:
                BytesGenerator(draft, mangle_from_=False).flatten(message, linesep="\r\n")
                draft.flush()
                os.fsync(draft.fileno())
            Path(draft.name).replace(folder / f"{name}.eml")
        return len(email_messages)
