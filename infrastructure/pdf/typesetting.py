"""HTML to PDF with WeasyPrint, which takes a second to import and so is imported late."""

import ctypes
import ctypes.util
import mimetypes
from collections.abc import Iterable
from contextlib import ExitStack
from html import escape
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import unquote, urlsplit

if TYPE_CHECKING:
    from pikepdf import Pdf

LIBRARIES = ("pango-1.0", "pangoft2-1.0", "harfbuzz-subset")
HOW_TO_INSTALL = """\
On Debian or Ubuntu:
    sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \\
        fonts-liberation fonts-dejavu-core fonts-wqy-microhei
On macOS:
    brew install pango harfbuzz
    export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"\
"""

FONTS = '"Liberation Sans", Arial, "DejaVu Sans", sans-serif'
FOOTER_WIDTH = 520
FOOTER_STYLE = f"""
    @page {{ size: {FOOTER_WIDTH}pt 200pt; margin: 0 }}
    body {{ margin: 0; font: 7.5pt/1.2 {FONTS}; color: #555; text-align: center }}
    div {{ position: relative; height: 200pt }}
    p {{ position: absolute; bottom: 20pt; width: 100%; margin: 0; overflow-wrap: anywhere }}
"""


class MissingLibraries(Exception):
    """The message says what to install."""


def require_libraries() -> None:
    """Raise `MissingLibraries` unless the system libraries that WeasyPrint needs can be loaded."""
    if missing := [name for name in LIBRARIES if not _can_load(name)]:
        raise MissingLibraries(
            f"Making PDF files needs system libraries that could not be loaded: "
            f"{', '.join(missing)}.\n{HOW_TO_INSTALL}"
        )


def typeset(html: str, *, assets: Path, variant: str | None = None) -> bytes:
    """Make a PDF; `variant` is WeasyPrint's `pdf_variant`, such as "pdf/a-3b".

    The HTML may use `data:` URLs and files inside `assets`, as `asset:css/print.css`. Any other
    URL is left out unfetched. A missing asset raises `FileNotFoundError`.
    """
    pdf: bytes = lay_out(html, assets=assets, variant=variant).write_pdf(pdf_variant=variant)
    return pdf


def lay_out(html: str, *, assets: Path | None = None, variant: str | None = None) -> Any:
    """The WeasyPrint document behind `typeset`, for a caller that measures it."""
    require_libraries()
    from weasyprint import HTML  # type: ignore[import-untyped]
    from weasyprint.text.fonts import FontConfiguration  # type: ignore[import-untyped]
    from weasyprint.urls import URLFetcher, URLFetcherResponse  # type: ignore[import-untyped]

    missing = []

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if assets is None or not url.startswith("asset:"):
                return super().fetch(url, headers)
            path = (assets / unquote(urlsplit(url).path)).resolve()
            if not path.is_relative_to(assets.resolve()):
                raise ValueError(f"{url} lies outside the assets.")
            if not path.is_file():
                missing.append(url)
            kind = mimetypes.guess_type(path)[0] or "application/octet-stream"
            return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": kind})

    source = HTML(string=html, url_fetcher=Fetcher(allowed_protocols={"data"}))
    document = source.render(font_config=FontConfiguration(), pdf_variant=variant)
    # WeasyPrint only logs these, and a certificate must not be issued without its stylesheet.
    if missing:
        raise FileNotFoundError(f"{', '.join(missing)} not found in {assets}.")
    return document


def merge(
    parts: Iterable[bytes], *, footer: str = "", numbering: str = "Page {number} of {count}"
) -> bytes:
    """Join typeset PDFs under the first one's title, and number the pages if there is a footer.

    Pass a generator, so that one batch is laid out at a time. The footer needs a bottom margin
    of 12 mm.
    """
    import pikepdf

    with ExitStack() as stack:
        batches = (stack.enter_context(pikepdf.open(BytesIO(part))) for part in parts)
        whole = next(batches, None)
        if whole is None:
            raise ValueError("There is nothing to merge.")
        for batch in batches:
            whole.add_pages_from(batch)
        if footer:
            _print_footers(whole, footer, numbering)
        output = BytesIO()
        whole.save(output)
    return output.getvalue()


def _print_footers(pdf: "Pdf", footer: str, numbering: str) -> None:
    import pikepdf

    from infrastructure.pdf.geometry import Geometry
    from infrastructure.pdf.overlay import Marking, Overlay, draw_form, import_form

    count = len(pdf.pages)
    lines = "".join(
        f"<div><p>{escape(footer)} · {numbering.format(number=number, count=count)}</p></div>"
        for number in range(1, count + 1)
    )
    overlay = Overlay(pdf)
    typeset_lines = lay_out(f"<style>{FOOTER_STYLE}</style>{lines}").write_pdf()
    with pikepdf.open(BytesIO(typeset_lines)) as footers:
        for page, line in zip(pdf.pages, footers.pages, strict=True):
            geometry = Geometry.of(page.obj)
            width, _ = geometry.size
            scale = min(1, width / FOOTER_WIDTH)
            centred = pikepdf.Matrix(scale, 0, 0, scale, (width - scale * FOOTER_WIDTH) / 2, 0)
            marking = Marking(draw_form("/Footer", centred @ geometry.from_display))
            overlay.cover(page.obj, geometry.box, {"/Footer": import_form(pdf, line)}, marking)


def _can_load(name: str) -> bool:
    if _loads(f"lib{name}.so.0") or _loads(f"lib{name}.0.dylib"):
        return True
    found = ctypes.util.find_library(name)
    return found is not None and _loads(found)


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True
