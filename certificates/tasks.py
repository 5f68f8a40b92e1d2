import segno

from accounts import signed_papers
from certificates.models import Certificate
from infrastructure import jobs
from infrastructure.papers import print_paper


@jobs.task("certificates.print")
def print_certificate(certificate: Certificate) -> None:
    code = segno.make(certificate.content["verification_url"], error="m", micro=False)
    context = {**certificate.content, "certificate": certificate, "qr": code.svg_data_uri()}
    pdf = print_paper("certificates/certificate_pdf.html", context)
    signed_papers.keep(certificate, pdf, reason=certificate.content["title"])
