from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.test import Client

from approval import comments, projects
from certificates import conditions, events, issuing, periodic, reminders, replacing
from infrastructure.errors import Refused
from keelmark.stages import stage_of
from surveys import findings
from tests.support.clock import at


def public(certificate):
    return Client().get(f"/verify/{certificate.tracking_number}/").text


def endorse(survey, by):
    periodic.endorse(survey, by=by, date=survey.opens, place="Batam")


def test_a_suspension_holds_against_every_new_paper_until_it_is_lifted(provisional, cast):
    project = provisional.project
    with at(2027, 2, 1):
        with pytest.raises(ValidationError, match="reason"):
            events.suspend(provisional, " ", by=cast.certifier)
        events.suspend(provisional, "Unpaid fees.", by=cast.certifier)
        assert stage_of(project) == "suspended"
        for page in (public(provisional), Client().get("/register/").text):
            assert "suspended" in page
            assert "Unpaid" not in page
        with pytest.raises(Refused, match="is suspended"):
            issuing.issue(project, "final", by=cast.certifier)
        with pytest.raises(Refused, match="is suspended"):
            replacing.reissue(provisional, "New name.", by=cast.surveyor, vessel="Phoenix")
        with pytest.raises(Refused, match="is suspended"):
            replacing.extend(provisional, date(2027, 8, 1), "Late.", by=cast.surveyor)
        events.reinstate(provisional, "Paid.", by=cast.certifier)
        assert "This certificate is valid" in public(provisional)
        assert stage_of(project) == "provisional"


def test_a_withdrawal_is_final(provisional, cast):
    project = provisional.project
    with at(2027, 2, 1):
        events.withdraw(provisional, "Lost by fire.", by=cast.certifier)
        for attempt in (
            lambda: events.reinstate(provisional, "Found.", by=cast.certifier),
            lambda: events.suspend(provisional, "Milder.", by=cast.certifier),
            lambda: replacing.reissue(provisional, "Again.", by=cast.surveyor),
            lambda: issuing.issue(project, by=cast.surveyor),
            lambda: issuing.issue(project, "final", by=cast.certifier),
        ):
            with pytest.raises(Refused, match="is withdrawn"):
                attempt()
        assert stage_of(project) == "withdrawn"
        assert "This certificate is withdrawn" in public(provisional)
    assert list(reminders.due(date(2027, 7, 9))) == []


def test_an_expired_certificate_is_not_revived(provisional, cast):
    with at(2027, 7, 10, 16, 59):
        assert "This certificate is valid" in public(provisional)
    with at(2027, 7, 10, 17, 0):
        assert "This certificate is expired" in public(provisional)
        assert stage_of(provisional.project) == "expired"
        with pytest.raises(Refused, match="is expired"):
            replacing.reissue(provisional, "Typo.", by=cast.surveyor)
        with pytest.raises(Refused, match="is expired"):
            replacing.extend(provisional, date(2027, 9, 1), "Late.", by=cast.surveyor)
        events.suspend(provisional, "Grounded.", by=cast.certifier)
        assert events.reinstate(provisional, "Repaired.", by=cast.certifier).status == "expired"


def test_extensions_together_reach_no_further_than_the_societys_limit(provisional, surveyor):
    with at(2027, 7, 1):
        first = replacing.extend(provisional, date(2027, 10, 1), "Trials late.", by=surveyor)
        assert (provisional.status, first.status) == ("superseded", "valid")
        for day in (date(2027, 10, 1), date(2028, 1, 11)):
            with pytest.raises(ValidationError, match="no later than 2028-01-10"):
                replacing.extend(first, day, "Later still.", by=surveyor)
        last = replacing.extend(first, date(2028, 1, 10), "Later still.", by=surveyor)
        assert last.content["restrictions"] == "Coastal waters."
        with pytest.raises(Refused, match="any further"):
            replacing.extend(last, date(2028, 1, 11), "And again.", by=surveyor)


def test_no_extension_is_given_to_a_vessel_that_is_no_longer_as_approved(
    provisional, cast, particulars
):
    projects.amend(provisional.project, by=cast.yard, particulars=particulars | {"length_m": 19})
    with at(2027, 7, 1), pytest.raises(Refused, match="Length is 16"):
        replacing.extend(provisional, date(2027, 8, 1), "Late.", by=cast.surveyor)


def test_a_reissue_changes_the_name_but_not_the_dimensions_the_expiry_or_the_surveys(
    final, cast, particulars
):
    project = final.project
    projects.amend(project, by=cast.yard, particulars=particulars | {"length_m": 19})
    with at(2028, 2, 1):
        endorse(final.surveys.first(), cast.surveyor)
        new = replacing.reissue(final, "Sold.", by=cast.certifier, vessel="Tern", owner="Buyer")
        assert f">{new.number}</a>" in public(final)
        assert new.tracking_number not in public(final)
        register = Client().get("/register/", {"q": final.number}).text
    assert (new.content["vessel"], new.content["owner"]) == ("Tern", "Buyer")
    assert new.content["particulars"][0] == {"label": "Length", "value": 16, "unit": "m"}
    assert (new.issued_on, new.valid_until) == (date(2028, 2, 1), date(2032, 3, 1))
    assert list(new.surveys.all()) == list(final.surveys.all())
    assert new.content["surveys"][0]["held_on"] == "2027-12-01"
    project.refresh_from_db()
    assert (project.name, project.owner_name) == ("Tern", "Buyer")
    assert register.count("Tern") == 1
    for private in ("Test Boat", "Buyer", "Sold", new.tracking_number):
        assert private not in register


def test_a_survey_is_endorsed_once_in_its_window_or_late_and_with_no_finding_open(final, cast):
    survey, visit = final.surveys.first(), {"by": cast.surveyor, "place": "Batam"}
    with at(2028, 6, 1, 5):
        assert "Overdue" not in public(final)
    with at(2028, 6, 2, 5):
        assert "Periodic survey 1 was due by 1 Jun 2028" in public(final)
        events.suspend(final, "Survey overdue.", by=cast.certifier)
        with pytest.raises(Refused, match="periodic survey 1 is overdue"):
            events.reinstate(final, "Asked nicely.", by=cast.certifier)
        with pytest.raises(ValidationError, match="opens on 2027-12-01"):
            periodic.endorse(survey, date=date(2027, 11, 30), **visit)
        with pytest.raises(ValidationError, match="before it is held"):
            periodic.endorse(survey, date=date(2028, 6, 3), **visit)
        periodic.endorse(survey, date=date(2028, 6, 2), **visit)
        with pytest.raises(Refused, match="already endorsed"):
            endorse(survey, cast.surveyor)
        events.reinstate(final, "Survey held.", by=cast.certifier)
        assert "Overdue" not in public(final)
    with at(2029, 1, 1):
        findings.add(final.project.inspections.first(), "Cracked keel.", by=cast.surveyor)
        with pytest.raises(Refused, match="Finding 1 is open"):
            endorse(final.surveys.all()[1], cast.surveyor)


def test_renewal_needs_its_surveys_and_no_overdue_condition(final, cast):
    *annual, renewal = final.surveys.all()
    with at(2031, 6, 1):
        pump = conditions.impose(final.project, "New pump.", date(2031, 9, 1), by=cast.certifier)
        for survey in annual:
            endorse(survey, cast.surveyor)
    with at(2032, 2, 1):
        with pytest.raises(Refused, match="renewal survey is not endorsed"):
            replacing.renew(final, "Second period.", by=cast.certifier)
        endorse(renewal, cast.surveyor)
        with pytest.raises(Refused, match="Condition of class 1 is overdue"):
            replacing.renew(final, "Second period.", by=cast.certifier)
        conditions.clear(pump, "Seen working.", by=cast.surveyor)
    with at(2037, 3, 2), pytest.raises(Refused, match="Apply afresh"):
        replacing.renew(final, "Very late.", by=cast.certifier)
    with at(2032, 4, 1):
        new = replacing.renew(final, "Second period.", by=cast.certifier)
        with pytest.raises(Refused, match="not endorsed"):
            replacing.renew(new, "And a third.", by=cast.certifier)
    assert (new.valid_until, new.content["conditions"]) == (date(2037, 3, 1), [])
    assert new.surveys.first().closes == date(2033, 6, 1)


def test_a_comment_made_a_condition_after_issue_is_public_until_it_is_cleared(
    provisional, approved, cast
):
    with at(2027, 2, 1):
        comment = comments.add(approved, "Pump is weak.", by=cast.reviewer)
        comments.make_condition(comment, "Fit a second pump.", date(2027, 3, 1), by=cast.surveyor)
        assert "Fit a second pump." in public(provisional)
    with at(2027, 3, 2):
        assert "Condition of class 1 was due by 1 Mar 2027" in public(provisional)
        with pytest.raises(Refused, match="is overdue"):
            issuing.issue(provisional.project, "final", by=cast.certifier)
        condition = provisional.project.class_conditions.get()
        conditions.clear(condition, "Fitted.", by=cast.certifier)
        assert "pump" not in public(provisional)
        with pytest.raises(Refused, match="already cleared"):
            conditions.clear(condition, "Again.", by=cast.certifier)


def test_a_date_raises_a_reminder_at_90_30_and_7_days_and_when_it_has_passed(final, cast, pages):
    def keys(day):
        return [reminder.key.rpartition(":")[2] for reminder in reminders.due(day)]

    # The first survey's window closes on 1 June 2028.
    days = [(3, 2), (3, 3), (5, 1), (5, 2), (5, 25), (6, 1), (6, 2)]
    assert [keys(date(2028, *day)) for day in days] == [
        *([], ["90"], ["90"], ["30"], ["7"], ["7"], ["passed"])
    ]
    (late,) = reminders.due(date(2028, 6, 2))
    assert "Periodic survey 1 was due by 2028-06-01" in late.text
    assert set(late.people) == {cast.yard, cast.surveyor, cast.certifier}
    with at(2028, 6, 2):
        listed = pages(cast.surveyor).get("/certificates/").text
    assert '<a href="/certificates/" aria-current=' in listed, "the main menu leads here"
    assert listed.count("MRS-C-2027-") == 1
    assert "1 Jun 2028" in listed
    assert "Overdue" in listed


def test_pages_and_the_api_make_the_same_changes(provisional, cast, pages, api):
    project, tab = provisional.project, provisional.project.url("certificates")
    with at(2027, 2, 1):
        browser, program = pages(cast.certifier), api(cast.certifier)
        assert "Issue the certificate of class" in browser.get(tab).text
        form = {"character": "A100", "restrictions": "Rivers."}
        assert browser.post(f"{tab}final/", form).status_code == 302
        final = project.certificates.get(kind="final")
        form |= {"vessel": "Tern", "owner": "Buyer", "reason": "Sold."}
        assert browser.post(f"/certificates/{final.pk}/reissue/", form).status_code == 302
        again = browser.post(f"/certificates/{final.pk}/reissue/", form)
        assert (again.status_code, "Sold." in again.text) == (409, True)

        here = f"/api/v1/certificates/{final.successor.pk}"
        for change, status in [("suspend", "suspended"), ("reinstate", "valid")]:
            assert program.post(f"{here}/{change}/", {"reason": "So."}).json()["status"] == status
        condition = {"project": str(project.pk), "text": "Pump.", "due": "2027-05-01"}
        assert program.post("/api/v1/class-conditions/", condition).json()["status"] == "open"
        told = Client().get(f"/api/v1/verify/{final.successor.tracking_number}/").json()
        assert (told["restrictions"], told["conditions"][0]["text"]) == ("Rivers.", "Pump.")
        assert "Buyer" not in str(told)
        program.post(f"{here}/withdraw/", {"reason": "Scrapped."})
        statuses = [
            each["status"] for each in program.get("/api/v1/certificates/").json()["results"]
        ]
        assert statuses == ["withdrawn", "superseded", "superseded"]
        assert "Scrapped." in browser.get(tab).text
