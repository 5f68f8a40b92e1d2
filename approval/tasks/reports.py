from django.utils.translation import gettext as _

from accounts import languages, signed_papers
from approval.models import ApprovalReport
from infrastructure import jobs
from infrastructure.papers import print_paper


@jobs.task("approval.print_report", language=languages.of_society)
def print_report(report: ApprovalReport) -> None:
    pdf = print_paper("approval/report_pdf.html", {"number": report.number, **report.content})
    signed_papers.keep(report, pdf, reason=_("Plan approval report"))
