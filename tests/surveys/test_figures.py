"""1.200 is a thousand times more in Indonesian than in English, and 1,200 the reverse."""

import pytest
from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils import translation

from accounts import administration
from surveys import conditions, measurements, reports
from surveys.models import Measurement


def test_a_pasted_figure_is_read_only_with_the_readers_own_mark(ready):
    def pasted(language, spacing, thickness):
        with translation.override(language):
            text = f"Bottom\tspacing\t{spacing}\nBottom\tthickness\t{thickness}"
            return [row["value"] for row in measurements.parse(ready, text)]

    assert pasted("id", "1.200", "9,5") == pasted("en-gb", "1,200", "9.5") == [1200, 9.5]
    assert pasted("id", "510.5", "9.5") == pasted("en-gb", "510,5", "9,5") == [510.5, 9.5]
    for language, question in (("id", "1,2 atau 1200"), ("en-gb", "1.2 or 1200")):
        foreign = "9.5" if language == "id" else "9,5"
        for spacing in ("1.200", "1,200"):
            for thickness in ("9", foreign):
                with pytest.raises(ValidationError, match=question):
                    pasted(language, spacing, thickness)


def test_a_figure_typed_on_site_is_not_read_by_another_languages_mark(ready, voyage, surveyor, api):
    def send(value, marks):
        visit = {"project": ready.pk, "milestone": "moulding", "date": voyage.today}
        words = {"place": "Shed 2", "notes": "Gauged.", "result": "satisfactory"}
        reading = {"member": "Bottom", "field": "thickness_mm", "value": value}
        body = visit | words | {"measurements": [reading], "decimal_marks": marks}
        return api(surveyor).post("/api/v1/inspections/", body)

    for marks in ([","], [",", "."]):
        assert "could be 9.95 or 9950" in send("9.950", marks).text
    assert not Measurement.objects.exists()
    assert send("9.950", ["."]).status_code == send("9,95", [","]).status_code == 201
    assert [row.value for row in Measurement.objects.all()] == [9.95, 9.95]


def test_pages_are_in_the_readers_language_and_records_in_the_societys(ready, cast, pages):
    visit, browser = ready.inspections.get(milestone="moulding"), pages(cast.surveyor)
    browser.cookies["django_language"] = "id"
    address, typed = reverse("measure", args=[visit.pk]), {"what_1": "thickness_mm:Bottom"}
    assert "9500" in browser.post(address, typed | {"value_1": "9.500"}).text
    page = browser.post(address, typed | {"value_1": "9,500"}, follow=True).text
    assert "Temuan 1" in page
    assert "<strong>9,5</strong>" in page
    assert "as built 9.5 mm" in ready.findings.get().text
    with translation.override("id"):
        assert "What the surveyor saw" in reports.of_inspection(visit, by=cast.yard).body

    administration.change_settings(by=cast.admin, language="id")
    (cold,) = conditions.record(visit, {"temperature_c": 14.9}, by=cast.surveyor)
    assert "14,9 °C. Buku peraturan mensyaratkan paling sedikit" in cold.finding.text
