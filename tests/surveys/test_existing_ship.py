import pytest

from approval import projects
from certificates import issuing
from infrastructure.errors import Refused
from surveys import measurements, milestones


@pytest.fixture
def voyage(voyage, particulars):
    first = voyage.project
    voyage.project = projects.apply(
        first.book,
        particulars,
        by=voyage.yard,
        owner_name=first.owner_name,
        order_date=first.order_date,
        scheme="existing_ship",
    )
    return voyage


def test_a_ship_not_built_under_survey_is_measured_and_gets_no_construction_mark(
    voyage, project, approved, surveyor
):
    voyage.settle_calculation([approved])
    with pytest.raises(Refused, match="cannot be waived"):
        milestones.waive(project, "scantlings", "It looks sound.", by=surveyor)
    visits = {m.key: voyage.inspect(m.key, days_ago=1) for m in project.scheme.milestones}
    with pytest.raises(Refused, match="Bottom is not measured: spacing, thickness"):
        voyage.sign_off("scantlings")
    sizes = measurements.measurable(project)
    rows = [size | {"value": size["approved"]} for size in sizes if size["approved"]]
    measurements.record(visits["scantlings"], rows, by=surveyor)
    for key in visits:
        voyage.sign_off(key)
    certificate = issuing.issue(project, by=surveyor, character="A1")
    assert certificate.content["notation"] == "A1 FRP"
