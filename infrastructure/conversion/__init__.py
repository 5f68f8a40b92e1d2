"""PDFs made from DXF drawings and from pictures.

The modules here parse users' files, so they are imported in the sandbox's child alone.
"""

from pathlib import Path

from infrastructure import sandbox
from infrastructure.pdf.reading import MEGABYTES
from infrastructure.phrases import gettext as _

SECONDS = 120


class Unconvertible(Exception):
    """The message names the cause, in words for the person who sent the file."""


def convert(source: Path, format: str, target: Path, *, max_pages: int) -> int:
    """Write a dxf, png, jpeg or tiff file as a PDF, and return how many pages that has."""
    try:
        return sandbox.run(
            _convert, source, format, target, max_pages, seconds=SECONDS, megabytes=MEGABYTES
        )
    except sandbox.Crashed as error:
        raise Unconvertible(
            _("The file could not be read and may be damaged. %(error)s") % {"error": error}
        ) from error
    except sandbox.SandboxError as error:
        raise Unconvertible(
            _("The file is too complex to show. %(error)s Send it as a PDF.") % {"error": error}
        ) from error


def check_page_count(count: int, max_pages: int) -> None:
    if count > max_pages:
        raise Unconvertible(
            _("The file has more pages than the limit of %(pages)s. Split it into smaller files.")
            % {"pages": max_pages}
        )


def _convert(source: Path, format: str, target: Path, max_pages: int) -> int:
    import pikepdf

    with pikepdf.new() as pdf:
        try:
            if format == "dxf":
                from infrastructure.conversion.dxf import add_layouts

                add_layouts(pdf, source, max_pages)
            else:
                from infrastructure.conversion.pictures import add_pictures

                add_pictures(pdf, source, format, max_pages)
        except (Unconvertible, MemoryError, ImportError):
            raise
        except Exception as error:
            # Neither ezdxf nor Pillow keeps to one kind of error for a broken file.
            raise Unconvertible(
                _("The %(format)s file is damaged and cannot be read. Export it again.")
                % {"format": format.upper()}
            ) from error
        pdf.save(target, deterministic_id=True)
        return len(pdf.pages)
