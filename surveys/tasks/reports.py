from base64 import b64encode

from accounts import languages, signed_papers
from infrastructure import jobs
from infrastructure.papers import print_paper
from surveys.models.visits import SurveyPaper
from surveys.tasks.photos import reduce_photo


@jobs.task("surveys.print_report", language=languages.of_society)
def print_report(paper: SurveyPaper) -> None:
    photos = list(paper.inspection.photos.select_related("attachment")) if paper.inspection else []
    shown = []
    for done, photo in enumerate(photos):
        reduce_photo(photo.attachment)  # Its own job may be further back in the queue.
        assert photo.attachment.small
        shown.append((photo, b64encode(photo.attachment.small.path.read_bytes()).decode()))
        jobs.report_progress(done, len(photos))
    context = {**paper.heading, "paper": paper, "photos": shown}
    signed_papers.keep(paper, print_paper("surveys/report_pdf.html", context), reason=paper.title)
