"""Draw over a page, whatever state its own content leaves behind."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from pikepdf import Array, Dictionary, Matrix, Name, Object, Page, Pdf, Stream

from infrastructure.pdf.geometry import Box

_FORM = Name.Form


def content_streams(page: Dictionary) -> list[Stream]:
    contents = page.get("/Contents")
    if isinstance(contents, Stream):
        return [contents]
    if isinstance(contents, Array):
        return [part for part in contents if isinstance(part, Stream)]
    return []


def import_form(pdf: Pdf, page: Page) -> Object:
    """Copy a page of another file into `pdf` as a form XObject."""
    page.contents_coalesce()
    form = page.obj.Contents
    _make_form(form, page.mediabox, page.resources)
    return pdf.copy_foreign(form)


def draw_form(name: str, matrix: Matrix) -> bytes:
    """The operators that draw a named form. PDF numbers may not have an exponent."""
    numbers = " ".join(f"{number:.6f}" for number in matrix.shorthand)
    return f"q {numbers} cm {name} Do Q\n".encode()


class Marking(NamedTuple):
    """Operators for one page: a label, the outline of the label, and a tint across the page."""

    label: bytes
    outline: bytes = b""
    tint: bytes = b""


class Overlay:
    """Lays forms over the pages of one file, and never decodes their content.

    Wrapping the content in `q` and `Q` is not enough: one `q` or `Q` too many lets its transform
    or clip reach whatever is drawn next. So a lone stream becomes a form, which nothing leaks out
    of. Several streams cannot, so there the label is drawn first and clipped out of the rest.
    """

    def __init__(self, pdf: Pdf) -> None:
        # Each is made once, and shared by the pages that need it.
        self._stream = cache(pdf.make_stream)
        self._box = cache(lambda box: pdf.make_indirect(Array(box)))

    def cover(
        self, page: Dictionary, box: Box, forms: Mapping[str, Object], marking: Marking
    ) -> None:
        """Draw `marking`, whose operators may name `forms`, over the page's own content."""
        streams, resources = content_streams(page), _dictionary(page, "/Resources")
        # A stream with a subtype is a form already, as another page shares it.
        if len(streams) == 1 and "/Subtype" not in streams[0]:
            _make_form(streams[0], self._box(box), resources)
            page["/Resources"] = {"/XObject": {"/Original": streams[0], **forms}}
            page["/Contents"] = self._stream(b"q /Original Do Q\n" + marking.tint + marking.label)
            return
        named = _dictionary(resources, "/XObject")
        for name, form in forms.items():
            named[name] = form
        resources["/XObject"] = named
        page["/Resources"] = resources
        # Set before the first `q`, this clip is one that no `Q` can undo.
        left, bottom, right, top = box
        sheet = f"{left - 1:f} {bottom - 1:f} {right - left + 2:f} {top - bottom + 2:f} re "
        before = marking.label + sheet.encode() + marking.outline + b"W* n q\n"
        after = b"\nQ\n" + marking.tint
        page["/Contents"] = [self._stream(before), *streams, self._stream(after)]


def _dictionary(holder: Dictionary, key: str) -> Dictionary:
    found = holder.get(key)
    return found if isinstance(found, Dictionary) else Dictionary()


def _make_form(stream: Object, box: Object, resources: Dictionary) -> None:
    stream["/Subtype"] = _FORM
    stream["/BBox"] = box
    stream["/Resources"] = resources
