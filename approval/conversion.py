"""The PDF in which a revision is viewed and stamped."""

from approval.models import Conversion, Format, Revision
from infrastructure.models import StoredFile


def pdf_of(revision: Revision) -> StoredFile | None:
    """The original for a PDF, the PDF made from a DXF or a picture, and None for any other file.

    That PDF is made at upload, as only converting a file shows that all of it can be read.
    """
    if not revision.is_viewable:
        return None
    if revision.format == Format.PDF:
        return revision.file
    return Conversion.objects.get(source=revision.file_id).pdf
