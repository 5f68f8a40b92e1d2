from base64 import b64encode

import segno
from django.db import transaction
from django.utils import translation
from django.utils.translation import gettext as _

from accounts import languages, signed_papers
from certificates import keys
from certificates.models import Certificate, LabelSet
from infrastructure import jobs
from infrastructure.languages import ENGLISH
from infrastructure.models import StoredFile
from infrastructure.papers import print_paper


@jobs.task("certificates.print")
def print_certificate(certificate: Certificate) -> None:
    key = signed_papers.usable_key()
    signed = signed_papers.sign(typeset(certificate), key, reason=certificate.content["title"])
    with transaction.atomic():
        public = keys.remember(key)
        if signed_papers.attach(certificate, signed, key):
            Certificate.objects.filter(pk=certificate.pk).update(signed_with=public)


def typeset(certificate: Certificate) -> bytes:
    content = certificate.content
    context = {**content, "certificate": certificate, "qr": _qr(content["verification_url"])}
    context["gives_class"] = certificate.project.scheme.gives_class
    if content["logo"]:
        png = StoredFile.objects.get(pk=content["logo"]).path.read_bytes()
        context["logo"] = f"data:image/png;base64,{b64encode(png).decode()}"
    with translation.override(content.get("language", ENGLISH)):
        return print_paper("certificates/certificate_pdf.html", context, variant="pdf/a-2b")


@jobs.task("certificates.print_labels", language=languages.of_society)
def print_labels(issued: LabelSet) -> None:
    context = {**issued.content, "issued": issued, "qr": _qr(issued.content["verification_url"])}
    pdf = print_paper("certificates/labels_pdf.html", context)
    signed_papers.keep(issued, pdf, reason=_("Labels %(number)s") % {"number": issued.number})


def _qr(url: str) -> str:
    return segno.make(url, error="m", micro=False).svg_data_uri()
