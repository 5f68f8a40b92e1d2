from approval.models import Revision
from infrastructure import files, jobs

# Past these, a long booklet is read in the original.
SHEETS_SHOWN = 30
SHEET_PIXELS = 2400


@jobs.task("approval.render_sheets")
def render_sheets(revision: Revision) -> None:
    from infrastructure.pdf.raster import render_pages

    numbers = range(1, min(revision.pages, SHEETS_SHOWN) + 1)
    images = render_pages(revision.file.path, numbers, longest_side=SHEET_PIXELS)
    for number, image in zip(numbers, images, strict=True):
        revision.sheets.get_or_create(number=number, defaults={"image": files.store(image)})
