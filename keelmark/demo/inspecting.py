"""An inspection as it comes from a phone: answers, a photo, and a finding that is answered."""

import io
from datetime import timedelta
from typing import Any

from django.core.files import File
from PIL import Image, ImageDraw, ImageFilter

from keelmark.demo.voyage import Voyage
from rulebooks.procedure import Status
from surveys import attachments, checklist, filing, findings
from surveys.checklist import Answered, Verdict
from surveys.models import Inspection

SIZE, TOW = (960, 720), 24
VOIDS = [(400, 310, 470, 350), (500, 370, 545, 400), (430, 400, 460, 420)]


def moulding_with_voids(boat: Voyage) -> Inspection:
    project, surveyor = boat.project, boat.cast.surveyor
    clauses = [standing.clause for standing in checklist.standings(project, "moulding")]
    seen = [clause.clause for clause in clauses if clause.status != Status.REFERRED][:4]
    before = attachments.receive(project, _laminate("IMG_0412.jpg", VOIDS), by=surveyor)
    voids = "Air voids in the bottom laminate between frames 8 and 10, port side."
    notes = filing.Notes(
        milestone="moulding",
        date=boat.today - timedelta(days=4),
        place=project.yard.name,
        result=Inspection.Result.SATISFACTORY,
        notes="Attended the lay-up of the shell, and compared it with the laminate schedule.",
        answers=[Answered(clause, Verdict.COMPLIES) for clause in seen],
        findings=[filing.Raised(voids, due=boat.today + timedelta(days=10))],
        photos=[filing.Captioned(before.pk, "Voids at frame 9, port side")],
    )
    inspection = filing.file(project, notes, by=surveyor)
    after = attachments.receive(project, _laminate("Frame 9 repaired.jpg", []), by=boat.yard)
    text = "Ground out to sound laminate and laid up again."
    findings.reply(inspection.findings.get(), text, by=boat.yard, evidence=[after.pk])
    return inspection


def _laminate(name: str, voids: list[tuple[int, int, int, int]]) -> File[Any]:
    """A drawing of woven roving, which stands in for a photograph."""
    picture = Image.new("RGB", SIZE, "#7d7a45")
    pen = ImageDraw.Draw(picture)
    for x in range(0, SIZE[0], TOW):
        for y in range(0, SIZE[1], TOW):
            if (x + y) // TOW % 2:
                pen.rounded_rectangle((x - 2, y + 2, x + TOW + 2, y + TOW - 2), 6, "#b3ae72")
            else:
                pen.rounded_rectangle((x + 2, y - 2, x + TOW - 2, y + TOW + 2), 6, "#9d9960")
    for void in voids:
        pen.ellipse(void, "#e9e7d2")
    picture = picture.filter(ImageFilter.GaussianBlur(2))
    pen = ImageDraw.Draw(picture)
    if voids:
        pen.ellipse((340, 260, 610, 470), outline="#b3261e", width=7)
    pen.text((30, 660), "SPECIMEN", "white", font_size=36)
    content = io.BytesIO()
    picture.save(content, "JPEG")
    content.seek(0)
    return File(content, name)
