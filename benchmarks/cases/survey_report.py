"""A survey report with a hundred photos from a phone."""

import io
import resource
import sys
from collections.abc import Iterator
from uuid import UUID

from django.core.files import File
from PIL import Image, ImageDraw

from benchmarks.cases.verification import SIZE
from benchmarks.harness import Bench, Figure, fresh_worker
from keelmark.demo.voyage import Voyage
from surveys import attachments, filing, reports
from surveys.models.visits import SurveyPaper
from surveys.tasks.reports import print_report

PHOTOS, PIXELS = 100, (4032, 3024)


def measure(bench: Bench) -> Iterator[Figure]:
    surveyor = bench.cast.surveyor
    boat = Voyage(bench.cast, "P1", bench.cast.yard, name="Photographed boat", **SIZE)
    boat.accept()
    sent = [attachments.receive(boat.project, file, by=surveyor) for file in _photos()]
    photos = [filing.Captioned(photo.pk, photo.name) for photo in sent]
    notes = filing.Notes("moulding", boat.today, "Shed", "satisfactory", "Sound.", photos=photos)
    paper = reports.of_inspection(filing.file(boat.project, notes, by=surveyor), by=surveyor)
    with fresh_worker() as worker:
        own, child = worker.submit(_print, paper.pk).result()
    paper.refresh_from_db()
    assert paper.file
    detail = f"from {sum(photo.original.size for photo in sent) / 1e6:.0f} MB of photos"
    yield Figure("Survey report with 100 photos", paper.file.size / 1e6, 15, detail, "MB")
    detail = f"{own:.0f} MB, and {child:.0f} MB in its child"
    yield Figure("Peak memory to reduce and print them", own + child, 600, detail, "MB")


def _photos() -> Iterator[File[bytes]]:
    """Twelve megapixels of coloured grain, which compresses worse than any hull. No two are the
    same, or the PDF would hold just one."""
    grain = [Image.effect_noise((PIXELS[0] // 6, PIXELS[1] // 6), 60) for _ in "RGB"]
    picture = Image.merge("RGB", grain).resize(PIXELS)
    for number in range(PHOTOS):
        ImageDraw.Draw(picture).rectangle((40 * number, 0, 40 * number + 30, 400), "white")
        content = io.BytesIO()
        picture.save(content, "JPEG", quality=85)
        content.seek(0)
        yield File(content, f"IMG_{number:04}.jpg")


def _print(id: UUID) -> list[float]:
    """The worker's task: the most megabytes that its process, and any child of it, ever held."""
    print_report(SurveyPaper.objects.get(pk=id))
    unit = 2**20 if sys.platform == "darwin" else 2**10
    whose = (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    return [resource.getrusage(who).ru_maxrss / unit for who in whose]
