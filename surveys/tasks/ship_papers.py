from accounts import languages, signed_papers
from infrastructure import jobs
from infrastructure.papers import print_paper
from surveys.models import ShipPaper


@jobs.task("surveys.print_ship_paper", language=languages.of_society)
def print_ship_paper(paper: ShipPaper) -> None:
    title = paper.get_kind_display()
    context = {"number": paper.number, "title": title, **paper.content}
    signed_papers.keep(paper, print_paper(f"surveys/{paper.kind}_pdf.html", context), reason=title)
