"""The memory that the viewer's pictures take, on the largest sheets."""

import random
import resource
import sys
import zlib
from collections.abc import Iterator
from pathlib import Path

import pikepdf
from pikepdf import Name

from benchmarks.harness import Bench, Figure, fresh_worker
from infrastructure import files
from infrastructure.pdf.comparison import Page, compare
from infrastructure.pdf.raster import render_page

A0 = (3370, 2384)
A0_AT_300_DPI = (14043, 9933)
LINES = 200_000


def measure(bench: Bench) -> Iterator[Figure]:
    with files.scratch() as folder:
        sheets = {
            f"A0 of {LINES:,} lines": _plotted(folder / "a0.pdf", A0),
            "14,400 pt square": _plotted(folder / "largest.pdf", (14400, 14400)),
            "A0 colour scan at 300 dpi": _scanned(folder / "scan.pdf"),
        }
        for name, path in sheets.items():
            with fresh_worker() as fresh:
                peak = fresh.submit(_peak_megabytes, path).result()
            yield Figure(f"Sheet, tile and overlay: {name}", peak, 500, unit="MB")


def _peak_megabytes(path: Path) -> float:
    """Each picture is drawn in a child process, and this is the largest of them."""
    render_page(path, 1, longest_side=2048)
    render_page(path, 1, longest_side=2048, region=(0.5, 0.5, 1 / 8, 1 / 8))
    compare(Page(path, 1), Page(path, 1))
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def _plotted(path: Path, size: tuple[int, int]) -> Path:
    chance = random.Random(1)
    starts = ((chance.randrange(size[0]), chance.randrange(size[1])) for _ in range(LINES))
    content = "".join(f"{x} {y} m {x + 20} {y + 9} l S\n" for x, y in starts)
    with pikepdf.new() as pdf:
        pdf.add_blank_page(page_size=size).obj.Contents = pdf.make_stream(content.encode())
        pdf.save(path)
    return path


def _scanned(path: Path) -> Path:
    width, height = A0_AT_300_DPI
    packer, row = zlib.compressobj(1), (b"\xf0\xee\xe0" * 30 + b"\0\0\0") * (width // 31)
    packed = b"".join(packer.compress(row) for _ in range(height)) + packer.flush()
    with pikepdf.new() as pdf:
        scan = pdf.make_stream(
            packed,
            Subtype=Name.Image,
            Filter=Name.FlateDecode,
            Width=width,
            Height=height,
            ColorSpace=Name.DeviceRGB,
            BitsPerComponent=8,
        )
        page = pdf.add_blank_page(page_size=A0).obj
        page["/Resources"] = {"/XObject": {"/Scan": scan}}
        page["/Contents"] = pdf.make_stream(b"%d 0 0 %d 0 0 cm /Scan Do" % A0)
        pdf.save(path)
    return path
