import copy
import io
from datetime import date
from itertools import cycle, islice

import pikepdf
import pypdfium2
import pytest
import zxingcpp
from django.core.exceptions import ValidationError
from django.core.files import File
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from PIL import Image, PngImagePlugin

from approval import projects
from certificates import conditions, issuing, layout, policy, tasks
from infrastructure.errors import Refused
from infrastructure.models import Counter, StoredFile
from infrastructure.pdf import signing
from tests.support.clock import at


def logo():
    notes, content = PngImagePlugin.PngInfo(), io.BytesIO()
    notes.add_text("Comment", "Private note")
    Image.new("RGBA", (2000, 1000), "#a9853c80").save(content, "PNG", pnginfo=notes)
    content.seek(0)
    return File(content, "logo.png")


def printed(certificate, work):
    work("certificates")
    certificate.refresh_from_db()
    return certificate.file.path.read_bytes()


def test_the_pdf_is_a_signed_pdf_a_of_what_stood_at_issue(ready, cast, work, text_of, particulars):
    stored = policy.set_logo(logo(), by=cast.admin).logo
    policy.change(by=cast.admin, classed_wording="It is <b>sound</b> and classed")
    with at(2027, 1, 10):
        conditions.impose(ready, "Second bilge pump.", date(2027, 4, 1), by=cast.surveyor)
        terms = {"character": "A100", "restrictions": "Lakes only.", "remarks": "Twin screw."}
        certificate = issuing.issue(ready, "final", by=cast.certifier, **terms)
    projects.amend(ready, by=cast.yard, particulars=particulars | {"name": "Renamed"})
    policy.change(by=cast.admin, classed_wording="Other words")
    content = printed(certificate, work)

    for words in (
        *("Test Boat", "Length 16 m", "✠ A100 FRP", "It is <b>sound</b>", "10 January 2032"),
        *("Lakes only.", "Second bilge pump. due 1 Apr 2027", "Twin screw.", "SPECIMEN"),
        *("Periodic survey 1 10 Oct 2027 to 10 Apr 2028", certificate.tracking_number),
    ):
        assert words in text_of(content)
    assert signing.verify(certificate.file.path, [certificate.signed_with.pem])
    (code,) = zxingcpp.read_barcodes(pypdfium2.PdfDocument(content)[0].render(scale=2).to_pil())
    assert code.text == f"http://127.0.0.1:8000/verify/{certificate.tracking_number}/"
    assert b"Private note" not in stored.path.read_bytes()

    with pikepdf.open(io.BytesIO(content)) as pdf:
        assert (pdf.open_metadata().pdfa_status, pdf.pdf_version) == ("2B", "1.7")
        assert "/Version" not in pdf.Root
        assert "/ID" in pdf.trailer
        (intent,) = pdf.Root.OutputIntents
        assert intent.S == "/GTS_PDFA1"
        assert intent.DestOutputProfile.read_bytes()[36:40] == b"acsp"
        objects = [o for o in pdf.objects if isinstance(o, pikepdf.Dictionary | pikepdf.Stream)]
        fonts = [o for o in objects if o.get("/Type") == "/FontDescriptor"]
        assert fonts
        assert all("/FontFile2" in font or "/FontFile3" in font for font in fonts)
        images = [o for o in objects if o.get("/Subtype") == "/Image"]
        assert {(image.Width, bool(image.get("/Interpolate"))) for image in images} == {
            (640, False)
        }
        # PDF/A wants an annotation printable and not hidden, and with an appearance if it has area.
        (widget,) = pdf.pages[0].Annots
        assert (widget.F & 0b100100111, list(widget.Rect)) == (0b100, [0, 0, 0, 0])


def test_only_the_issued_pdf_passes_the_public_comparison(provisional, final, work, settings):
    content, earlier = printed(final, work), printed(provisional, work)
    kept = StoredFile.objects.count()
    settings.FILE_UPLOAD_MAX_MEMORY_SIZE, settings.FILE_UPLOAD_TEMP_DIR = 0, "/nowhere"

    def compare(file, certificate=final):
        client, url = Client(enforce_csrf_checks=True), f"/verify/{certificate.tracking_number}/"
        with at(2027, 3, 2):
            return client.post(url, {"pdf": SimpleUploadedFile("a.pdf", file)} if file else {})

    assert "This file is the PDF that was issued" in compare(content).text
    for position in (0, len(content) // 2, len(content) - 1):
        changed = bytearray(content)
        changed[position] ^= 1
        assert "This file is not the PDF" in compare(bytes(changed)).text
    assert "This file is not the PDF" in compare(content + b"\n").text
    assert "genuine PDF of another certificate" in compare(earlier).text
    assert "But the certificate is now superseded" in compare(earlier, provisional).text
    assert compare(bytes(6 * 2**20)).status_code == 413
    assert compare(None).status_code == 400
    assert StoredFile.objects.count() == kept
    assert final.project.owner_name not in compare(content).text


def test_a_tracking_number_is_found_as_people_copy_it(ready, surveyor):
    typed = issuing.issue(ready, by=surveyor).tracking_number.lower().replace("-", " ")
    assert "is valid" in Client().get("/verify/", {"number": typed.replace("0", "o")}, True).text
    assert Client().get("/verify/AAAA-AAAA-AAAA-AAAA/").status_code == 404


def test_the_fullest_certificates_that_are_let_through_fit_two_pages(final, admin, text_of):
    logo_id = policy.set_logo(logo(), by=admin).logo_id
    usual = final.content | {"logo": logo_id, "remarks": "Some."}
    lengths = {"society": 100, "vessel": 120, "owner": 200, "wording": 300, "terms": 300}
    for word, first, second in [
        ("W", "en-gb", ""),
        ("pound ", "en-gb", ""),
        ("dubbed@WWWWWWWWWWWWWWWWWWWW ", "en-gb", ""),
        ("pound ", "id", "en-gb"),
        ("pound ", "en-gb", "id"),
    ]:

        def text(length, word=word):
            return "".join(islice(cycle(word), length))

        final.content = copy.deepcopy(usual) | {"language": first, "second_language": second}
        if word == "W":
            final.content |= {key: text(length // 2) for key, length in lengths.items()}
        listed = final.content["conditions"]
        while layout.height(final.content) <= layout.ROOM:
            listed.append({"number": len(listed) + 1, "text": text(170), "due": "2027-09-30"})
        listed.pop()
        while layout.height(final.content) <= layout.ROOM:
            final.content["restrictions"] += "\nx"
        final.content["restrictions"] = final.content["restrictions"][:-2]
        pdf = tasks.typeset(final)
        assert len(pypdfium2.PdfDocument(pdf)) == 2
        assert "Renewal survey" in text_of(pdf)


def test_a_certificate_that_would_not_fit_is_refused_before_a_number_is_taken(ready, surveyor):
    with pytest.raises(Refused, match="past two pages"):
        issuing.issue(ready, by=surveyor, remarks="A line.\n" * 100)
    assert not Counter.objects.filter(name__startswith="certificate").exists()


def test_a_logo_must_be_a_raster_image(admin):
    drawing = File(io.BytesIO(b"<svg xmlns='http://www.w3.org/2000/svg'/>"), "logo.svg")
    with pytest.raises(ValidationError, match=r"logo\.svg: This is not a PNG"):
        policy.set_logo(drawing, by=admin)


def test_survey_windows_cannot_overlap(admin, api, pages):
    refused = api(admin).patch("/api/v1/certification/policy/", {"survey_window_months": 6})
    assert "half the interval" in refused.json()["survey_window_months"][0]
    form = pages(admin).get("/admin/certificates/").context["form"]
    typed = {name: form[name].value() for name in form.fields} | {"validity_months": 48}
    assert pages(admin).post("/admin/certificates/", typed).status_code == 302
    saved = api(admin).get("/api/v1/certification/policy/").json()
    assert (saved["validity_months"], saved["survey_window_months"]) == (48, 3)
