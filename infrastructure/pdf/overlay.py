"""Draw over a page, whatever state its own content leaves behind."""

import zlib
from collections.abc import Mapping

from pikepdf import Array, Dictionary, Matrix, Name, Object, Page, Pdf, Stream

from infrastructure.pdf.geometry import Box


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


class Overlay:
    """Lays forms over the pages of one file.

    Each page's content becomes a form too. Wrapping it in `q` and `Q` is not enough: one `q` or
    `Q` too many lets its transform or clip reach whatever is drawn next.
    """

    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        self._originals: dict[object, Stream] = {}
        self._contents: dict[bytes, Stream] = {}

    def cover(
        self, page: Dictionary, box: Box, forms: Mapping[str, Object], operators: bytes
    ) -> None:
        """Run `operators`, which may draw `forms` by name, after the page's own content."""
        if operators not in self._contents:
            self._contents[operators] = self.pdf.make_stream(b"q /Original Do Q\n" + operators)
        original = self._original(page, box)
        page["/Resources"] = {"/XObject": {"/Original": original, **forms}}
        page["/Contents"] = self._contents[operators]

    def _original(self, page: Dictionary, box: Box) -> Stream:
        streams = content_streams(page)
        resources = page.get("/Resources")
        if not isinstance(resources, Dictionary):
            resources = Dictionary()
        key = (box, resources.unparse(), *(stream.objgen for stream in streams))
        if key not in self._originals:
            if len(streams) == 1 and "/Subtype" not in streams[0]:
                form = streams[0]  # Converted where it lies, so its data is never decoded.
            else:
                form = self._joined(streams)
            _make_form(form, box, resources)
            self._originals[key] = form
        return self._originals[key]

    def _joined(self, streams: list[Stream]) -> Stream:
        packer = zlib.compressobj(level=1)
        parts = [packer.compress(stream.read_bytes() + b"\n") for stream in streams]
        return self.pdf.make_stream(b"".join([*parts, packer.flush()]), Filter=Name.FlateDecode)


def _make_form(stream: Object, box: Box | Array, resources: Dictionary) -> None:
    stream["/Subtype"] = Name.Form
    stream["/BBox"] = box
    stream["/Resources"] = resources
