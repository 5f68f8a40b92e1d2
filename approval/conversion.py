"""The PDF in which a revision is viewed and stamped."""

from approval.models import Format, Revision
from infrastructure.models import StoredFile


def pdf_of(revision: Revision) -> StoredFile | None:
    """The original for a PDF, and None for a file that cannot be viewed. Call it in the worker."""
    return revision.file if revision.format == Format.PDF else None
