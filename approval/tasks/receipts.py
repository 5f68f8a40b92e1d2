from django.utils import timezone
from django.utils.translation import gettext as _

from accounts import languages, signed_papers
from accounts.models import Society
from approval.models import Transmittal
from infrastructure import jobs
from infrastructure.papers import print_paper


@jobs.task("approval.print_receipt", language=languages.of_society)
def print_receipt(transmittal: Transmittal) -> None:
    society = Society.current()
    context = {
        "society": society.name,
        "society_address": society.address,
        "specimen": society.is_demo,
        "transmittal": transmittal,
        "revisions": transmittal.contents,
    }
    with timezone.override(society.zone):
        pdf = print_paper("approval/receipt_pdf.html", context)
    signed_papers.keep(transmittal, pdf, reason=_("Receipt for drawings"))
