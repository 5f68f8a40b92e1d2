import pytest
from django.core.exceptions import ValidationError

from infrastructure.pages import Day


def test_what_no_field_may_hold_is_refused_by_name(yard, api, pages):
    program = api(yard)
    for body, field, cause in [
        (r'{"vessel": {"name": ["a\u0000"]}}', "vessel", "null character"),
        (r'{"vessel": {"\ud800": 1}}', "vessel", "surrogate"),
        (r'{"\ud800": 1}', "\ufffd", "surrogate"),
        (f'{{"content": {2**63}}}', "content", "too large"),
        ('{"content": [-1e999]}', "content", "too large"),
        ('{"content": ' + "[" * 50 + "]" * 50 + "}", "content", "nested too deeply"),
        ("[" * 100_000, "detail", "nested too deeply"),
        ("[]", "detail", "must be a JSON object"),
    ]:
        response = program.post("/api/v1/designs/", body, content_type="application/json")
        assert response.status_code == 400
        assert cause in str(response.json()[field])

    response = program.post("/api/v1/projects/", {"order_date": "9999-12-31"})
    assert response.json()["order_date"] == ["The year must be from 1900 to 2199."]
    assert "null character" in program.get("/api/v1/materials/?kind=%00").json()["detail"]
    assert pages(yard).get("/verify/a%00/").status_code == 400
    assert pages(yard).get("/search/?q=100%2500").status_code == 200


def test_a_form_refuses_a_year_typed_short():
    assert Day().clean("2026-01-05").year == 2026
    with pytest.raises(ValidationError, match="from 1900 to 2199"):
        Day().clean("0026-01-05")
