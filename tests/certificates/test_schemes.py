"""A type, its lots and its builder's quality system, under the thermoplastic book."""

from datetime import date

import pytest
from django.core.exceptions import ValidationError

from accounts import administration
from approval import projects, reports, schemes
from certificates import events, issuing, layout, periodic, readiness, replacing
from infrastructure.errors import Refused
from keelmark.demo import thermoplastic as demo
from keelmark.demo.voyage import Voyage
from keelmark.stages import stage_of
from surveys import findings, lots, measurements
from tests.support.clock import at

APPLY = f"/projects/new/?rulebook={demo.BOOK.id}"
UNITS = [f"K-{n}" for n in range(1, 11)]


def waiting(project):
    return " ".join(blocker.text for blocker in readiness.blockers(project))


def points(member, *values):
    return [{"member": member, "field": "thickness_mm", "value": value} for value in values]


@pytest.fixture
def approved_type(cast):
    """Issued on 10 January 2027, with a restriction in the certifier's own words."""
    with at(2027, 1, 10, 5):
        project = demo.tested_prototype(cast).project
        wording = f"{project.vessel.restrictions()}\nNot for towing."
        return issuing.issue(project, "type", by=cast.certifier, restrictions=wording)


def test_a_hull_that_passed_by_rounding_must_measure_the_full_thickness(cast, pages):
    boat = demo.approved_design(cast)
    project, surveyor = boat.project, cast.surveyor
    warning = "the mean of 20 points must reach the full required thickness"
    run = project.submissions.get().run
    for url in (project.url("calculation"), run.get_absolute_url()):
        assert warning in pages(cast.yard).get(url).text
    assert warning in reports.issue(project, by=cast.reviewer).content["calculation"]["warnings"][0]
    assert "Welding record: none is recorded." in waiting(project)
    assert "Bottom is not measured" in waiting(project)

    visit = demo.surveyed(boat)
    measurements.record(
        visit, points("Bottom", *[15] * 20) + points("Side", *[12] * 19), by=surveyor
    )
    assert "Side: thickness is measured at 19 of 20 points." in waiting(project)
    assert not project.findings.exists()
    measurements.record(visit, points("Side", 12), by=surveyor)
    # 0.72 × 0.45 × sqrt(42 / 50.25) × 41 = 12.145, which the design's 12 met only by rounding.
    assert "mean thickness" in project.findings.get().text
    with pytest.raises(Refused, match="Side, mean thickness"):
        boat.sign_off("completion")
    assert "Side, thickness at 20 points" in pages(surveyor).get(project.url("as-built")).text


def test_a_one_off_vessel_gets_its_product_certificate_once_it_measures_up(
    cast, pages, work, text_of, monkeypatch
):
    monkeypatch.setitem(demo.WORKBOAT, "design_owner", "Sample Design Office")
    boat = demo.approved_design(cast, "one_off", "K-1")
    project, surveyor, certifier = boat.project, cast.surveyor, cast.certifier
    visit = demo.surveyed(boat)
    with pytest.raises(Refused, match="Bottom is not measured"):
        issuing.issue(project, "product", by=certifier)

    # 0.85 × 0.72 × 0.35 × sqrt(101.5 / 50.25) × 41 = 12.48, the thinnest that the bottom may be.
    readings = points("Bottom", 12.5, *[15] * 19) + points("Side", *[12.15] * 20)
    measurements.record(visit, readings, by=surveyor)
    assert not project.findings.exists()
    with pytest.raises(Refused, match="sea trials"):
        issuing.issue(project, "product", by=certifier)
    demo.sign_off(boat)
    with pytest.raises(ValidationError, match="state its restrictions"):
        issuing.issue(project, "product", by=certifier, restrictions=" ")
    required = project.vessel.restrictions()
    milder = required.replace("at most", "about")
    with pytest.raises(ValidationError, match=r"must stay.*in waves of at most"):
        issuing.issue(project, "product", by=certifier, restrictions=milder)
    typed = required.replace("\n", " \r\n") + "\r\nNot for towing."
    certificate = issuing.issue(project, "product", by=certifier, restrictions=typed)
    with pytest.raises(ValidationError, match=r"must stay.*in waves of at most"):
        replacing.reissue(certificate, "Tidier.", by=certifier, restrictions="Not for towing.")

    assert stage_of(project) == "completed"
    work("certificates")
    certificate.refresh_from_db()
    printed = text_of(pages(cast.yard).get(certificate.get_absolute_url()).getvalue())
    yard = cast.yard.organisation
    for words in ("Product Certificate", demo.BOOK.title, yard.name, yard.address, "K-1"):
        assert words in printed
    assert "in waves of at most 2 m" in printed
    assert "Heat softens" in printed
    assert "Design owner Sample Design Office" in printed


def test_a_lot_is_certified_on_its_sample_only_while_its_type_is_approved(
    approved_type, cast, pages, api, work, text_of
):
    assert approved_type.valid_until == date(2032, 1, 10)
    surveyor, certifier = cast.surveyor, cast.certifier
    with at(2027, 6, 1, 5):
        lot = demo.lot_of(approved_type.project, cast, UNITS)
        project, visit = lot.project, demo.surveyed(lot)
        assert project.design is None
        assert "The units are not examined." in waiting(project)

        sample = {"sample_size": 3, "acceptance_number": 0, "nonconforming": 1, "remark": "K-2"}
        sent = api(surveyor).post("/api/v1/lot-examinations/", sample | {"inspection": visit.pk})
        assert (sent.status_code, sent.data["is_accepted"]) == (201, False)
        findings.close(project.findings.get(), "Rewelded.", by=surveyor)
        with pytest.raises(Refused, match="The lot is not accepted"):
            lot.sign_off("completion")
        with pytest.raises(ValidationError, match="examine all 10"):
            lots.examine(visit, by=surveyor, **sample | {"nonconforming": 0})
        with pytest.raises(ValidationError, match="each must conform"):
            lots.examine(visit, by=surveyor, **sample | {"sample_size": 10, "acceptance_number": 1})
        whole = {"sample_size": 10, "acceptance_number": 0, "nonconforming": 0}
        assert pages(surveyor).post(f"/inspections/{visit.pk}/lot/", whole).status_code == 302
        demo.sign_off(lot)

        events.suspend(approved_type, "A weld failed in service.", by=certifier)
        with pytest.raises(Refused, match="is suspended, so nothing is issued under it"):
            issuing.issue(project, "product", by=certifier)
        events.reinstate(approved_type, "It was not of this type.", by=certifier)
    with at(2032, 1, 11, 5), pytest.raises(Refused, match="is expired"):
        issuing.issue(project, "product", by=certifier)

    with at(2027, 6, 2, 5):
        certificate = issuing.issue(project, "product", by=certifier)
        assert stage_of(project) == "completed"
        work("certificates")
        certificate.refresh_from_db()
        printed = text_of(pages(cast.yard).get(certificate.get_absolute_url()).getvalue())
        for words in ("K-1, K-2", approved_type.number, "design owned by", "Not for towing."):
            assert words in printed
        assert "in waves of at most 2 m" in printed
        assert "Heat softens" in printed
        assert "Cold makes" not in printed
        assert cast.yard.organisation.address in printed
        longest = ["W" * (schemes.MAX_LOT_LENGTH // schemes.MAX_UNITS)] * schemes.MAX_UNITS
        assert layout.height(certificate.content | {"units": longest}) < layout.ROOM - 30

        events.withdraw(approved_type, "The builder has closed the line.", by=certifier)
        with pytest.raises(Refused, match="is withdrawn"):
            replacing.reissue(certificate, "Sold.", by=certifier, owner="New owner")
        public = pages(cast.other_yard).get(f"/verify/{certificate.tracking_number}/").text
        assert "This certificate is valid" in public
        assert "which is now withdrawn" in public
        for user in (cast.yard, surveyor):
            client = pages(user)
            for page in (
                "project",
                "drawings",
                "clauses",
                "milestones",
                "as-built",
                "certificates",
            ):
                assert client.get(project.url(page)).status_code == 200
            assert client.get(project.url("calculation")).url == project.url("project")


def test_a_quality_system_is_audited_yearly_and_rests_on_its_types(approved_type, cast, pages):
    with at(2027, 3, 1, 5):
        application = {"scheme": "production_verification", "hull_number": ""}
        works = Voyage(
            cast, "Q", cast.yard, book=demo.BOOK.id, application=application, name="Shop"
        )
        works.accept()
        demo.approve(works, "Quality manual")
        surveys = pages(cast.surveyor).get(works.project.url("milestones")).text
        assert "Audit of the quality system" in surveys
        assert "ship particulars" not in surveys
        works.inspect("audit", days_ago=1)
        works.sign_off("audit")
        with pytest.raises(Refused, match="the application names none"):
            issuing.issue(works.project, "quality_system", by=cast.certifier)
        projects.amend(works.project, by=cast.yard, rests_on=[approved_type.project])
        certificate = issuing.issue(works.project, "quality_system", by=cast.certifier)
    audits = list(certificate.surveys.all())
    assert [(str(audit), audit.closes) for audit in audits] == [
        *((f"audit {n}", date(2027 + n, 6, 1)) for n in range(1, 5)),
        ("renewal audit", date(2032, 3, 1)),
    ]
    with at(2032, 2, 1, 5):
        for audit in audits:
            periodic.endorse(audit, by=cast.surveyor, date=audit.opens, place="Shop")
        with pytest.raises(Refused, match=f"{approved_type.number} is expired"):
            replacing.renew(certificate, "Five years.", by=cast.certifier)


def test_a_lot_is_applied_for_under_the_yards_own_type_and_takes_its_particulars(cast, pages, api):
    client, common = pages(cast.yard), {"owner_name": "Owner", "order_date": "2026-01-01"}
    assert "scheme=product_verification" in client.get(APPLY).text
    typed = demo.WORKBOAT | common | {"scheme": "type_approval"}
    assert client.post(f"{APPLY}&scheme=type_approval", typed).status_code == 302
    basis = cast.yard.organisation.projects.get()

    url, lot = f"{APPLY}&scheme=product_verification", common | {"scheme": "product_verification"}
    form = lot | {"name": "Lot 1", "units": "K-1\r\n\r\n K-2 "}
    assert "Choose one of your projects" in client.post(url, form).text
    assert client.post(url, form | {"rests_on": basis.pk}).status_code == 302
    project = basis.dependants.get()
    assert (project.units, project.vessel.length_m) == (["K-1", "K-2"], 7.5)
    assert pages(cast.other_yard).post(url, form | {"rests_on": basis.pk}).status_code == 400

    body = lot | {"rulebook": demo.BOOK.id, "particulars": {"name": "Lot 2"}, "units": ["k-2"]}
    body["rests_on"] = [basis.pk]
    assert "in another lot" in api(cast.yard).post("/api/v1/projects/", body).data["units"][0]
    assert api(cast.other_yard).post("/api/v1/projects/", body).status_code == 404
    with pytest.raises(Refused, match="A lot stays as it was applied for"):
        projects.amend(project, by=cast.yard, particulars=project.particulars | {"speed_kn": 45})

    projects.accept(project, by=cast.admin, reviewer=cast.reviewer, surveyor=cast.surveyor)
    assert "no certificate is issued yet" in waiting(project)
    administration.change_organisation(project.yard, by=cast.admin, name="Yard", address="")
    assert "the builder's address" in waiting(project)
