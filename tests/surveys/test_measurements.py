"""The test boat's bottom is approved at 9.9 mm, and needs 15.8 × 0.5 × √1.516 = 9.73 mm."""

import copy

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.urls import reverse

from approval import calculation, decisions, revisions
from approval.models import Outcome
from calculations import designs, runs
from certificates import issuing, readiness
from infrastructure import jobs
from infrastructure.errors import Refused
from surveys import as_built, findings, inspections, measurements, milestones, shortfalls

BENDING = {"breadths_mm": "30", "thicknesses_mm": "8", "gauge_lengths_mm": "128"}


def reading(value, member="Bottom", field="thickness_mm"):
    return {"member": member, "field": field, "value": value}


def blocked(project):
    return " ".join(blocker.text for blocker in readiness.blockers(project))


@pytest.fixture
def visit(ready):
    return ready.inspections.get(milestone="moulding")


@pytest.fixture
def redesign(ready, cast, approved):
    """Changes the vessel or members by name, and submits and confirms the calculation."""

    def change(vessel=(), confirm=True, **members):
        content = copy.deepcopy(ready.design.content)
        content["vessel"] |= dict(vessel)
        for member in content["members"]:
            member |= members.get(member["name"], {})
        run = runs.start(designs.save(ready.design, content, by=cast.yard), by=cast.yard)
        jobs.run(str(run.jobs.get().pk))
        run.refresh_from_db()
        submission = calculation.submit(ready, run, by=cast.yard)
        if confirm:
            calculation.confirm(submission, [approved], by=cast.reviewer)

    return change


def test_a_thin_bottom_blocks_the_certificate_until_it_is_repaired_and_measured_again(
    ready, visit, voyage, surveyor, pages
):
    typed = {"what_1": "thickness_mm:Bottom", "value_1": "9,5", "pasted": "Side\tthickness\t10"}
    page = pages(surveyor).post(reverse("measure", args=[visit.pk]), typed, follow=True)
    assert "Finding 1" in page.text
    finding = ready.findings.get()
    assert "approved 9.925 mm, as built 9.5 mm, required at least 9.727 mm (7.C.2)" in finding.text

    measurements.record(visit, [reading(11)], by=surveyor)
    with pytest.raises(Refused, match=r"as built 9\.5 mm"):
        findings.close(finding, "Another spot is thick enough.", by=surveyor)
    with pytest.raises(Refused, match=r"as built 9\.5 mm"):
        issuing.issue(ready, by=surveyor)
    with pytest.raises(Refused, match="later day"):
        measurements.record(voyage.inspect("moulding", 9), [reading(11)], by=surveyor, repair=".")

    again = voyage.inspect("moulding", days_ago=0)
    measurements.record(again, [reading(9.6)], by=surveyor, repair="One more mat.")
    with pytest.raises(Refused, match=r"as built 9\.6 mm"):
        findings.close(finding, "Repaired.", by=surveyor)
    measurements.record(again, [reading(10.6)], by=surveyor, repair="Another mat.")
    for finding in ready.findings.all():
        findings.close(finding, "Measured again.", by=surveyor)
    assert issuing.issue(ready, by=surveyor)


def test_accepting_a_shortfall_takes_two_and_lapses_with_a_worse_reading(ready, visit, cast, api):
    body = {"inspection": visit.pk, "readings": [reading(9.5)]}
    assert api(cast.surveyor).post("/api/v1/measurements/", body).data["blockers"]
    reviewer, certifier = api(cast.reviewer), api(cast.certifier)
    (row,) = reviewer.get(f"/api/v1/shortfalls/?project={ready.pk}").data["results"]
    url = f"/api/v1/shortfalls/{row['id']}"
    assert reviewer.post(f"{url}/accept/", {"reason": "Local."}).data["is_outstanding"]
    assert reviewer.post(f"{url}/second/").status_code == 403
    assert not certifier.post(f"{url}/second/").data["is_outstanding"]
    findings.close(ready.findings.get(), "Accepted.", by=cast.surveyor)
    assert not blocked(ready)

    assert certifier.post(f"{url}/revoke/", {"reason": "Not local."}).data["is_outstanding"]
    assert "as built 9.5 mm" in blocked(ready)
    reviewer.post(f"{url}/accept/", {"reason": "Local after all."})
    certifier.post(f"{url}/second/")
    measurements.record(visit, [reading(9.4)], by=cast.surveyor)
    assert "as built 9.4 mm" in blocked(ready)
    assert reviewer.post(f"{url}/accept/", {"reason": "Stale."}).status_code == 409
    with pytest.raises(PermissionDenied):
        shortfalls.accept(ready.shortfalls.current().get(), "Mine.", by=cast.surveyor)


def test_a_design_changed_after_measuring_is_judged_with_the_same_readings(
    ready, visit, surveyor, redesign
):
    measurements.record(visit, [reading(9.8)], by=surveyor)
    assert not blocked(ready)
    thicker = {"laminate": None, "thickness_mm": 11}
    redesign(Bottom=thicker | {"spacing_mm": 550})
    assert "as built 9.8 mm, required at least 10.7 mm" in blocked(ready)
    redesign(Bottom={"name": "Hull bottom"})
    assert "Bottom, thickness" in blocked(ready)
    assert ready.shortfalls.outstanding().get(member="Bottom").needs_second
    redesign(confirm=False, **{"Hull bottom": {"name": "Bottom", "spacing_mm": 450}})
    assert ready.shortfalls.outstanding().exists()
    redesign(Bottom={"spacing_mm": 440, "thickness_mm": 9.8})
    assert not ready.shortfalls.outstanding().exists()


def test_readings_taken_before_the_calculation_are_judged_when_it_is_confirmed(
    voyage, project, approved, surveyor
):
    measurements.record(voyage.inspect("moulding", 1), [reading(9.5, "bottom")], by=surveyor)
    assert not project.findings.exists()
    voyage.settle_calculation([approved])
    assert "as built 9.5 mm" in project.findings.get().text
    with pytest.raises(Refused, match=r"as built 9\.5 mm"):
        milestones.sign_off(project, "moulding", by=surveyor)


def test_a_weak_test_outlives_the_claim_that_it_was_made_for(ready, visit, surveyor, redesign):
    redesign({"bending_strength_mpa": 180})
    inspections.witness_test(visit, "bending_strength_mpa", 140, by=surveyor)
    redesign({"bending_strength_mpa": None})
    assert "Whole vessel, bending strength" in blocked(ready)


def test_specimens_prove_a_claim_and_a_failed_property_must_be_tested_again(
    ready, visit, surveyor, redesign, pages, api
):
    redesign({"bending_strength_mpa": 180})
    # 3 × 1900 × 128 / (2 × 30 × 8²) = 190, and 128³ / (4 × 30 × 8³) × 180 = 6144, below 6860.
    loads = BENDING | {"loads_n": "1900 1900 1900 2000 2000"}
    typed = loads | {"name": "Panel", "gradients": "180 180 180 190 190"}
    pages(surveyor).post(reverse("test-specimens", args=[visit.pk, "bending_test"]), typed)
    assert not inspections.unproven(ready)
    assert "Panel, bending modulus" in blocked(ready)

    def retest(specimens):
        body = {"inspection": visit.pk, "kind": "bending_test", "name": "Panel", "repair": "Cured."}
        return api(surveyor).post(
            "/api/v1/measurements/specimens/", body | {"specimens": specimens}
        )

    assert "gradients" in retest(loads).data
    assert "Panel, bending modulus" in blocked(ready)
    assert retest(loads | {"gradients": "220 220 220 230 230"}).data["blockers"] == []


def test_a_paste_is_read_as_people_write_it_or_refused_by_its_row(ready, visit, surveyor, pages):
    both = [reading(9.5), reading(510, field="spacing_mm")]
    for text in (
        "Bottom\tthickness_mm\t9.5\nBottom\tspacing_mm\t510",
        "bottom;Thickness (mm);9,5\r\n\r\nBOTTOM;spacing;510 mm\r\n",
        "\ufeffHull 41\nMember,Thickness,Spacing (mm)\nBottom,9.5,510\nSide,,\n",
    ):
        assert measurements.parse(ready, text) == both
    for text, fault in {
        "Bottom,thickness_mm,9,5": "Row 1",
        "Side\tthickness\t10\nBottom,thickness,7": "Row 2: .* no value beside it",
        "Side\tthickness\t10\nBottom thickness 7": "Row 2: .* no value beside it",
        "Bottom\tthickness\t7\nmember\tthickness\nSide\t10": "Row 1: .* above the header",
        "Bottom\tthickness\t": "Row 1: The value is missing",
        "Bottom\tthickness\t0.95 cm": "must be a number in mm",
        "Bottom\tthickness\t95": "too far from the design",
        "Bottom\tthickness\t9.500": "could be 9.5 or 9500",
        "member\tthickness (cm)\tspacing\nBottom\t1\t500": "unknown column",
        "Botom\tthickness\t9": "Did you mean 'Bottom'",
        "Bottom\tthickness\t9\n" * 2001: "limited to 2,000 rows",
    }.items():
        with pytest.raises(ValidationError, match=fault):
            measurements.parse(ready, text)
    pasted = "Side\tthickness\t10\nBottom\tthickness\t<9"
    page = pages(surveyor).post(reverse("measure", args=[visit.pk]), {"pasted": pasted})
    assert "Bottom\tthickness\t&lt;9" in page.text
    assert not as_built.standing(ready)


def test_conditions_outside_the_limits_raise_findings(voyage, project, surveyor, api):
    def record(**values):
        body = {"inspection": visit.pk, "values": values}
        return api(surveyor).post("/api/v1/condition-readings/", body)

    visit = voyage.inspect("moulding", 0)
    taken = record(temperature_c=14.9, humidity_percent=85, seam_overlap_mm=50, foam_gap_mm=1)
    assert [row["verdict"] for row in taken.data["results"]] == ["fail", "referred", "pass", "fail"]
    assert [f.clause for f in project.findings.all()] == ["5.A.7.1", "5.A.7.2", "5.D.1.1"]
    assert record(temperature_c=57).status_code == record(draught=1).status_code == 400


def test_a_deviation_waits_for_a_revision_approved_after_it(ready, visit, approved, cast, api, pdf):
    finding = findings.add(visit, "The bulkhead is at frame 9.", by=cast.surveyor)
    body = {"finding": finding.pk, "document": approved.document_id}
    assert api(cast.surveyor).post("/api/v1/deviations/", body).data["status"] == "open"
    findings.close(finding, "To be shown on the drawing.", by=cast.surveyor)
    assert "needs a revision" in blocked(ready)
    for label, outcome, waits in (("B", Outcome.REJECTED, True), ("C", Outcome.APPROVED, False)):
        revision = revisions.submit(
            approved.document, pdf(ord(label) - 64), by=cast.yard, label=label
        )
        assert "for finding 1 awaits approval" in blocked(ready)
        decisions.decide(revision, outcome, by=cast.reviewer, remark="Seen.")
        assert ("needs a revision" in blocked(ready)) == waits


def test_a_reading_that_misses_a_figure_entered_by_the_reviewer_has_failed(
    ready, visit, cast, redesign
):
    # 9.C.2 leaves a spacing of 750 mm or more to the society.
    redesign(Frame={"spacing_mm": 800, "profile": None, "section_modulus_cm3": 300})
    referred = calculation.current(ready).open_results.get(verdict="referred")
    entered = {"required": 820, "figures": "maximum 820 mm", "source": "Circular", "is_met": True}
    ready.entered_figures.create(
        fingerprint=referred.fingerprint, entered_by=cast.reviewer, **entered
    )
    for bay, verdict in ((810, "referred"), (830, "fail")):
        measurements.record(visit, [reading(bay, "Frame", "spacing_mm")], by=cast.surveyor)
        assert ready.shortfalls.outstanding().get().verdict == verdict
