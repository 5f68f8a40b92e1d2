from datetime import date

import pypdfium2
from django.utils import translation

from accounts import administration
from certificates import conditions, issuing, tasks
from tests.support.clock import at


def test_a_bilingual_certificate_keeps_the_languages_it_was_issued_in(ready, cast, text_of):
    administration.change_settings(by=cast.admin, language="id", bilingual_certificates=True)
    with at(2027, 1, 10), translation.override("en-gb"):
        conditions.impose(ready, "Second bilge pump.", date(2027, 4, 1), by=cast.surveyor)
        certificate = issuing.issue(ready, "final", by=cast.certifier, restrictions="Lakes only.")
    administration.change_settings(by=cast.admin, language="en-gb", bilingual_certificates=False)

    pdf = tasks.typeset(certificate)
    assert len(pypdfium2.PdfDocument(pdf)) == 2
    text = text_of(pdf)
    assert "Sertifikat Klas Certificate of Class".casefold() in text.casefold()
    assert "Pembatasan / Restrictions" in text
    assert text.index("10 Januari 2032") < text.index("10 January 2032")
    assert text.count("Lakes only.") == 1
