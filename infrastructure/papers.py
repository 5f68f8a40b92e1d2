"""PDFs made from the application's own templates. Call these in the worker."""

from typing import Any

from django.conf import settings
from django.template.loader import render_to_string

from infrastructure.pdf.typesetting import typeset


def print_paper(template: str, context: dict[str, Any], *, variant: str | None = None) -> bytes:
    return typeset(render_to_string(template, context), assets=settings.ASSETS_DIR, variant=variant)
