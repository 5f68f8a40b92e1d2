"""What ezdxf has drawn, as the paths of a PDF page."""

import zlib
from collections.abc import Iterator
from io import BytesIO

import pikepdf
from ezdxf.addons.drawing import recorder
from ezdxf.colors import RGB
from ezdxf.math import Matrix44, Vec2
from ezdxf.npshapes import NumpyPath2d
from ezdxf.path.commands import Curve3To, Curve4To, LineTo

MM = 72 / 25.4
A1 = (841 * MM, 594 * MM)
MARGIN = 20 * MM
THINNEST_MM = 0.13


def plot(pdf: pikepdf.Pdf, recording: recorder.Player, warning: str) -> None:
    """Add an A1 page that the drawing is scaled to fill, with the warning at its foot."""
    box = recording.bbox()
    width, height = A1 if box.size.x >= box.size.y else A1[::-1]
    shrink = max(box.size.x / (width - 2 * MARGIN), box.size.y / (height - 2 * MARGIN)) or 1
    recording.transform(
        Matrix44.translate(-box.center.x, -box.center.y, 0)
        @ Matrix44.scale(1 / shrink)
        @ Matrix44.translate(width / 2, height / 2, 0)
    )
    page = pdf.add_blank_page(page_size=(width, height))
    content, deflater = BytesIO(), zlib.compressobj()
    for operators in _operators(page, recording, warning):
        content.write(deflater.compress(f"{operators}\n".encode()))
    content.write(deflater.flush())
    page.Contents = pdf.make_stream(content.getvalue(), Filter=pikepdf.Name.FlateDecode)


def _operators(page: pikepdf.Page, recording: recorder.Player, warning: str) -> Iterator[str]:
    yield "1 J 1 j"
    in_hand, opacities = None, {}
    for record, pen in recording.recordings():
        if (pen.color, pen.lineweight) != in_hand:
            in_hand = pen.color, pen.lineweight
            colour = " ".join(f"{part:.3f}" for part in RGB.from_hex(pen.color).to_floats())
            alpha = int(pen.color[7:] or "ff", 16)
            opacities[f"/A{alpha}"] = {"/ca": alpha / 255, "/CA": alpha / 255}
            weight = max(pen.lineweight, THINNEST_MM) * MM
            yield f"{colour} RG {colour} rg {weight:.2f} w /A{alpha} gs"
        yield from _shape(record)
    page.Resources = pikepdf.Dictionary(ExtGState=opacities)
    if warning:
        font = pikepdf.Dictionary(
            Type=pikepdf.Name.Font, Subtype=pikepdf.Name.Type1, BaseFont=pikepdf.Name.Helvetica
        )
        page.Resources.Font = pikepdf.Dictionary(Warning=font)
        page.Resources.ExtGState.Opaque = pikepdf.Dictionary(ca=1)
        text = warning.encode("ascii", "replace").hex()
        yield f"/Opaque gs .68 .14 .09 rg BT /Warning 24 Tf {MARGIN:.0f} 20 Td <{text}> Tj ET"


def _shape(record: recorder.DataRecord) -> Iterator[str]:
    match record:
        case recorder.PointsRecord() if points := record.points.vertices():
            # One point is a dot, two are a line, and more are a filled polygon.
            yield f"{_at(points[0])} m"
            yield from (f"{_at(point)} l" for point in points[1:] or points)
            yield "f*" if len(points) > 2 else "S"
        case recorder.SolidLinesRecord() if ends := record.lines.vertices():
            for start, end in zip(ends[::2], ends[1::2], strict=True):
                yield f"{_at(start)} m {_at(end)} l"
            yield "S"
        case recorder.PathRecord() if len(record.path):
            yield from _path(record.path)
            yield "S"
        case recorder.FilledPathsRecord() if paths := [p for p in record.paths if len(p)]:
            for path in paths:
                yield from _path(path)
            yield "f*"


def _path(path: NumpyPath2d) -> Iterator[str]:
    here = path.start
    yield f"{_at(here)} m"
    for step in path.commands():
        end = Vec2(step.end)
        if isinstance(step, Curve4To):
            yield f"{_at(Vec2(step.ctrl1), Vec2(step.ctrl2), end)} c"
        elif isinstance(step, Curve3To):
            # PDF has cubic curves alone, and this one is the same as the quadratic.
            yield f"{_at(here.lerp(step.ctrl, 2 / 3), end.lerp(step.ctrl, 2 / 3), end)} c"
        else:
            yield f"{_at(end)} {'l' if isinstance(step, LineTo) else 'm'}"
        here = end


def _at(*points: Vec2) -> str:
    return " ".join(f"{point.x:.3f} {point.y:.3f}" for point in points)
