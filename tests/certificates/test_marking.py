"""A wooden boat's way from the notice of build to her labels."""

from datetime import date, timedelta

import pytest
from django.core.exceptions import ValidationError

from approval import projects
from certificates import events, issuing, labels, marking
from infrastructure.errors import Refused
from keelmark.demo import wooden
from keelmark.demo.voyage import Voyage
from rulebooks.tz_wooden_boats import BOOK
from rulebooks.tz_wooden_boats.marking import HULL_NUMBERING


def waiting(project):
    return [blocker.text for blocker in marking.blockers(project)]


@pytest.mark.parametrize(
    ("started", "model_year", "number"),
    [
        (date(1990, 7, 1), 1991, "ABC2AB41G091"),  # Figure 22
        (date(2029, 12, 31), 2030, "ABC2AB41L930"),
        (date(2005, 9, 1), 2005, "ABC2AB41I505"),
    ],
)
def test_the_number_is_composed_as_the_book_shows(started, model_year, number):
    assert HULL_NUMBERING.compose("ABC", "2AB41", started, model_year) == number


@pytest.mark.parametrize(
    "serial", ["2AB4", "2AB411", "2AI41", "2AO41", "2aq41", "2A-41", "2Aß1", "２AB41"]
)
def test_a_malformed_serial_is_not_read(serial):
    assert HULL_NUMBERING.serial.read(serial) is None


def test_a_boat_goes_from_notice_to_labels_through_the_pages(cast, pages, work, text_of):
    boat = wooden.applied_for(cast, wooden.boatyard(cast))
    project, today = boat.project, boat.today
    yard, certifier = pages(cast.yard), pages(cast.certifier)
    wooden.build(boat)
    assert project.submissions.get().run.outcome == "pass"
    with pytest.raises(Refused, match=r"notice of build is not given.*no builder's code"):
        issuing.issue(project, "build", by=cast.certifier)

    notice = wooden.NOTICE | {"starts_on": today, "ends_on": today - timedelta(days=1)}
    refused = yard.post(project.url("give-notice"), notice)
    assert (refused.status_code, "Zanzibar Channel" in refused.text) == (400, True)
    assert yard.post(project.url("give-notice"), notice | {"ends_on": today}).status_code == 302
    hull = {"serial": "2ab41", "started_on": date(2024, 7, 9), "model_year": 2025}
    assert yard.post(project.url("number-hull"), hull).status_code == 409
    assert certifier.post(project.url("issue-builder-code"), {"code": "abc"}).status_code == 302
    assert yard.post(project.url("number-hull"), hull | {"serial": "2AB42"}).status_code == 302
    assert yard.post(project.url("number-hull"), hull).status_code == 302
    page = yard.get(project.url("marking")).text
    assert "ABC2AB41G425" in page
    assert "Construction had started before the first notice" in page

    figures = wooden.LIMITS | {"model": "<b>Mashua</b>", "source": "Loading trial 7"}
    assert certifier.post(project.url("issue-labels"), figures).status_code == 409
    certificate = issuing.issue(project, "build", by=cast.certifier)
    verified = yard.get(f"/verify/{certificate.tracking_number}/").text
    assert f"<dd>{certificate.content['identification']}</dd>" in verified
    assert yard.post(project.url("number-hull"), hull).status_code == 409
    assert certifier.post(project.url("issue-labels"), figures | {"source": " "}).status_code == 400
    assert certifier.post(project.url("issue-labels"), figures).status_code == 302
    assert "Loading trial 7" in yard.get(project.url("marking")).text

    work("certificates.print")
    printed = text_of(yard.get(project.label_sets.get().get_absolute_url()).getvalue())
    # 60 kW is 80.46 hp.
    for words in (
        "CONFORMITY LABEL",
        "CAPACITY LABEL",
        "ABC0001",
        "ABC2AB41G425",
        "(ABC)",
        "<b>Mashua</b>",
        "6000 kg",
        "6 persons",
        "60 kW (80.4 hp)",
        "Loading trial 7",
    ):
        assert words in printed
    paper = text_of(yard.get(certificate.get_absolute_url()).getvalue())
    assert "ABC2AB41G425" in paper
    assert "Draft Tanzania Standard" in paper

    events.suspend(certificate, "Aground.", by=cast.certifier)
    with pytest.raises(Refused, match="valid certificate"):
        labels.issue(project, wooden.LIMITS, by=cast.certifier, model="Mashua", source="Trial")


def test_codes_and_serials_are_unique_and_a_notice_needs_a_certified_yard(cast, api):
    premises = wooden.boatyard(cast)
    first, second = (wooden.applied_for(cast, premises) for _ in range(2))
    wooden.identify(first)
    yard, today, project = api(cast.yard), first.today, second.project

    hull = {
        "project": project.pk,
        "serial": "wb012",
        "started_on": "2024-01-05",
        "model_year": 2024,
    }
    for field, value in (("serial", "wb012"), ("model_year", 24), ("started_on", "2999-01-01")):
        assert list(yard.post("/api/v1/hull-numbers/", hull | {field: value}).json()) == [field]
    numbered = yard.post("/api/v1/hull-numbers/", hull | {"serial": "WB013"})
    assert numbered.json()["number"] == "SBYWB013A424"

    notice = {"project": project.pk, "starts_on": today, "ends_on": today}
    wrong = yard.post("/api/v1/notices/", notice | {"details": wooden.NOTICE | {"power_kw": -1}})
    assert list(wrong.json()) == ["power_kw"]
    given = yard.post("/api/v1/notices/", notice | {"details": wooden.NOTICE})
    assert given.json()["certificates"] == [premises.certificates.get().number]
    assert waiting(project) == []
    projects.amend(project, by=cast.yard, particulars=wooden.BOAT | {"length_m": 13})
    assert "Give it again" in waiting(project)[0]

    rival = Voyage(cast, "R1", cast.other_yard, book=BOOK.id, **wooden.BOAT)
    rival.accept()
    with pytest.raises(Refused, match="the application names none"):
        wooden.identify(rival)
    with pytest.raises(ValidationError, match="already issued"):
        marking.issue_code(rival.project, "sby", by=cast.certifier)
    with pytest.raises(Refused, match="already has the code SBY"):
        marking.issue_code(project, "NEW", by=cast.certifier)


def test_new_labels_replace_the_old_until_the_boatyard_loses_its_certificate(cast, api):
    project, certifier = wooden.labelled(cast), api(cast.certifier)
    body = {"project": project.pk, "model": "Mashua 12", "source": "Second trial"}
    body["figures"] = wooden.LIMITS | {"maximum_occupants": 5}
    assert certifier.post("/api/v1/labels/", body).json()["number"] == "SBY0002"
    assert project.label_sets.first().content["replaces"] == "SBY0001"
    events.withdraw(project.rests_on.get().certificates.get(), "Closed.", by=cast.certifier)
    assert certifier.post("/api/v1/labels/", body).status_code == 409


def test_a_book_that_asks_for_none_of_it_has_none(project, yard, pages):
    assert waiting(project) == []
    assert pages(yard).get(project.url("marking")).status_code == 404
    with pytest.raises(Refused, match="does not ask"):
        marking.number_hull(project, by=yard, serial="2AB41", started_on=date.min, model_year=1)
