"""A DXF drawing as vector PDF pages: each layout that is in use, and then model space."""

from collections import Counter
from pathlib import Path

import pikepdf
from ezdxf import recover
from ezdxf.addons.drawing.config import Configuration, ImagePolicy
from ezdxf.addons.drawing.frontend import Frontend
from ezdxf.addons.drawing.properties import LayoutProperties, Properties, RenderContext
from ezdxf.addons.drawing.recorder import Recorder
from ezdxf.colors import RGB
from ezdxf.document import Drawing
from ezdxf.entities.dimension import Dimension
from ezdxf.entities.dxfentity import DXFEntity
from ezdxf.entities.dxfgfx import DXFGraphic
from ezdxf.entities.insert import Insert
from ezdxf.filemanagement import readfile
from ezdxf.layouts.layout import Layout
from ezdxf.lldxf.const import DXFStructureError

from infrastructure.conversion import Unconvertible, check_page_count
from infrastructure.conversion.plotting import plot
from infrastructure.phrases import gettext as _

# A picture in a DXF is the path of another file, which must never be opened here.
CONFIGURATION = Configuration(image_policy=ImagePolicy.RECT)
# Colours are chosen for a black screen. One that is lighter than this is darkened for paper.
LIGHTEST = 0.45
OTHER_FILES = ("IMAGE", "OLE2FRAME", "PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY")


def add_layouts(pdf: pikepdf.Pdf, source: Path, max_pages: int) -> None:
    drawing = _read(source)
    before = _census(drawing)
    drawing.audit()
    unsound = before - _census(drawing)
    papers = [drawing.layouts.get(name) for name in drawing.layouts.names_in_taborder()]
    layouts = [layout for layout in papers if layout.is_any_paperspace and _is_in_use(layout)]
    check_page_count(len(layouts) + 1, max_pages)
    for layout in [*layouts, drawing.modelspace()]:
        recorder = Recorder()
        pen = _Pen(drawing, recorder)
        on_white = LayoutProperties.from_layout(layout)
        on_white.set_colors("#ffffff")
        pen.draw_layout(layout, layout_properties=on_white)
        if (recording := recorder.player()).bbox().has_data:
            plot(pdf, recording, _warning(pen.left_out + unsound))
    if not pdf.pages:
        raise Unconvertible(
            _("The DXF file has nothing in it that can be drawn. Send it as a PDF.")
        )


def _read(source: Path) -> Drawing:
    with source.open("rb") as file:
        file.seek(max(0, source.stat().st_size - 1024))
        if b"EOF" not in file.read():
            raise Unconvertible(_("The DXF file is damaged: its end is missing. Export it again."))
    try:
        drawing = readfile(source)
    except (DXFStructureError, OSError, ValueError):
        drawing, auditor = recover.readfile(source)
        if auditor.has_errors:
            raise
    # Some programs leave it to the reader to draw a dimension, and the audit would remove it.
    for entity in list(drawing.entitydb.values()):
        if isinstance(entity, Dimension) and entity.get_geometry_block() is None:
            entity.dxf.discard("geometry")
            entity.render()
    return drawing


def _census(drawing: Drawing) -> Counter[str]:
    return Counter(entity.dxftype() for block in drawing.blocks for entity in block)


def _is_in_use(layout: Layout) -> bool:
    """Every layout has one viewport, which is the paper itself."""
    return len(layout) > 1 or any(entity.dxftype() != "VIEWPORT" for entity in layout)


def _warning(left_out: Counter[str]) -> str:
    kinds = ", ".join(f"{count} {kind}" for kind, count in sorted(left_out.items()))
    return f"Not shown here: {kinds}. See the original DXF file." if kinds else ""


class _Pen(Frontend):
    """Draws legibly on white, and counts what it cannot draw."""

    def __init__(self, drawing: Drawing, recorder: Recorder) -> None:
        self.left_out: Counter[str] = Counter()
        super().__init__(RenderContext(drawing), recorder, CONFIGURATION)

    def override_properties(self, entity: DXFGraphic, properties: Properties) -> None:
        if entity.dxftype() != "HATCH" or not entity.dxf.solid_fill:
            properties.color = _darkened(properties.color)

    def draw_entity(self, entity: DXFGraphic, properties: Properties) -> None:
        block = entity.block() if isinstance(entity, Insert) else None
        if block is not None and block.block_record.is_xref and not len(block):
            self.left_out["XREF"] += 1
        elif entity.dxftype() in OTHER_FILES:
            self.left_out[entity.dxftype()] += 1
        super().draw_entity(entity, properties)

    def skip_entity(self, entity: DXFEntity, msg: str) -> None:
        if msg != "invisible" and entity.dxftype() not in OTHER_FILES:
            self.left_out[entity.dxftype()] += 1


def _darkened(colour: str) -> str:
    rgb = RGB.from_hex(colour)
    if rgb.luminance <= LIGHTEST:
        return colour
    return RGB(*(round(part * LIGHTEST / rgb.luminance) for part in rgb)).to_hex() + colour[7:]
