"""What a stamp says and how it looks."""

from dataclasses import dataclass
from html import escape
from typing import Literal

from infrastructure.pdf.typesetting import FONTS, lay_out
from infrastructure.phrases import gettext as _

Tone = Literal["good", "caution", "bad", "neutral"]

INKS: dict[Tone, str] = {
    "good": "#14663a",
    "caution": "#8f5200",
    "bad": "#b01e1e",
    "neutral": "#1f4679",
}

# In points. The stamp hangs from the top of a page that is taller than it can grow.
WIDTH = 230
PAGE_HEIGHT = 5000
WATERMARK_WIDTH, WATERMARK_HEIGHT = 600, 120
POINTS_PER_PIXEL = 0.75
MAX_LINE = 400

STYLE = f"""
    @page {{ size: {WIDTH}pt {PAGE_HEIGHT}pt; margin: 0 }}
    @page watermark {{ size: {WATERMARK_WIDTH}pt {WATERMARK_HEIGHT}pt }}
    body {{ margin: 0; font: 9pt/1.3 {FONTS}; font-variant-ligatures: none }}
    #stamp {{ border: 1.8pt solid; border-radius: 4pt; padding: 5pt 8pt 6pt;
              background: rgb(255 255 255 / 90%); overflow-wrap: anywhere }}
    p {{ margin: 0 }}
    .society {{ font-weight: bold; text-align: center }}
    .outcome {{ font-size: 15pt; font-weight: bold; line-height: 1.15; text-align: center;
                margin: 4pt 0 5pt; padding: 4pt 0; border: solid; border-width: 0.7pt 0 }}
    .line {{ color: #1a1a1a }}
    #watermark {{ page: watermark; font-size: 100pt; font-weight: bold; white-space: nowrap;
                  line-height: {WATERMARK_HEIGHT - 1}pt; text-align: center;
                  color: rgb(110 110 110 / 16%) }}
"""


@dataclass(frozen=True)
class Stamp:
    outcome: str
    tone: Tone
    society: str
    lines: tuple[str, ...]
    specimen: bool = False


@dataclass(frozen=True)
class Artwork:
    """A PDF whose first page holds the stamp and whose second, if any, the watermark."""

    pdf: bytes
    height: float


def make_artwork(mark: Stamp) -> Artwork:
    paragraphs = [
        _paragraph("society", mark.society),
        _paragraph("outcome", mark.outcome),
        *(_paragraph("line", line) for line in mark.lines),
    ]
    watermark = '<p id="watermark">SPECIMEN</p>' if mark.specimen else ""
    document = lay_out(
        f'<style>{STYLE}</style><div id="stamp" style="color: {INKS[mark.tone]}">'
        f'{"".join(paragraphs)}</div><div id="end"></div>{watermark}'
    )
    if "end" not in document.pages[0].anchors:
        raise ValueError(_("The text is too long for a stamp."))
    bottom = document.pages[0].anchors["end"][1]
    return Artwork(document.write_pdf(), bottom * POINTS_PER_PIXEL)


def _paragraph(role: str, text: str) -> str:
    if len(text) > MAX_LINE:
        text = text[: MAX_LINE - 1] + "…"
    return f'<p class="{role}">{escape(text)}</p>'
