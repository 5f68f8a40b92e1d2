"""The stamped copy of 50 sheets, before it is signed."""

from collections.abc import Iterator
from functools import partial
from io import BytesIO
from pathlib import Path

import pikepdf

from benchmarks.harness import Bench, Figure, cpu_seconds, ratio
from infrastructure import files
from infrastructure.pdf.stamping import Stamp, make_artwork, write_copy
from keelmark.demo.drawings import draw

PAGES = 50
VESSEL = {"name": "Elang", "length_m": 19.4, "breadth_m": 5.1, "depth_m": 2.4, "draught_m": 1.25}
MARK = Stamp("Approved", "good", "A society", ("1 Elang", "200 revision B", "A reviewer, a day"))


def measure(bench: Bench) -> Iterator[Figure]:
    artwork = make_artwork(MARK)
    with files.scratch() as folder:
        source, target = folder / "source.pdf", folder / "target.pdf"
        for streams in (1, 8):
            _write_booklet(source, streams)
            yield ratio(
                f"Stamping {PAGES} pages of {streams} stream(s) / open and save",
                partial(write_copy, source, target, artwork, [], None),
                partial(_open_and_save, source, target),
                limit=4,
            )
    seconds = cpu_seconds(partial(make_artwork, MARK), 5)
    yield Figure("Typesetting the stamp, once for any number of pages", 1000 * seconds, unit="ms")


def _write_booklet(path: Path, streams: int) -> None:
    """Each sheet's content is cut into `streams`, as CAD plotters cut it."""
    with pikepdf.new() as booklet:
        for number in range(PAGES):
            sheet = draw(
                "midship_section", VESSEL, number=str(number), title="Hull", revision="B", yard="Y"
            )
            with pikepdf.open(BytesIO(sheet)) as single:
                booklet.pages.extend(single.pages)
                lines = single.pages[0].obj.Contents.read_bytes().splitlines(keepends=True)
            step = len(lines) // streams + 1
            parts = (b"".join(lines[at : at + step]) for at in range(0, len(lines), step))
            booklet.pages[-1].obj["/Contents"] = [booklet.make_stream(part) for part in parts]
        booklet.save(path)


def _open_and_save(source: Path, target: Path) -> None:
    with pikepdf.open(source) as pdf:
        pdf.save(target)
