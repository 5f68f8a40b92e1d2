import pytest
from django.urls import reverse

from certificates import issuing
from infrastructure.errors import Refused
from surveys import findings, measurements, milestones, trials


def test_a_failed_trial_blocks_the_certificate_and_the_papers_say_what_was_found(
    ready, surveyor, api, pages, work, text_of
):
    visit, client = ready.inspections.get(milestone="sea_trials"), api(surveyor)

    def record(content, **more):
        body = {"inspection": visit.pk, "content": content, **more}
        return client.post("/api/v1/trial-records/", body).status_code

    def printed(kind):
        paper = client.post("/api/v1/ship-papers/", {"project": ready.pk, "kind": kind}).data
        work("surveys.print_ship_paper")
        return text_of(client.get(f"/api/v1/ship-papers/{paper['id']}/pdf/").getvalue())

    typed = {"follows": 1, "engines-0-make": "Diesel <b>6</b>", "engines-0-power_kw": "331"}
    typed |= {"steering-result": "unsatisfactory", "steering-remark": "The ram leaks."}
    pages(surveyor).post(reverse("record-trials", args=[visit.pk]), typed)
    findings.close(ready.findings.get(), "The yard says it is mended.", by=surveyor)
    with pytest.raises(Refused, match="Steering and turning: unsatisfactory"):
        issuing.issue(ready, by=surveyor)
    report = printed("trials")
    assert all(text in report for text in ("1 unsatisfactory", "17 not recorded", "The ram leaks"))

    thin = {"member": "Bottom", "field": "thickness_mm", "value": 9.8}
    measurements.record(visit, [thin], by=surveyor)
    particulars = printed("particulars")
    assert all(text in particulars for text in ("Diesel <b>6</b>", "331", "9.8 mm"))

    mended = {"results": {"steering": {"result": "satisfactory"}}}
    assert (record({"weather": "Calm"}), record(mended, follows=1)) == (400, 409)
    assert record(mended, follows=2) == 201
    with pytest.raises(Refused, match="17 items of the machinery and sea trials are not recorded"):
        issuing.issue(ready, by=surveyor)
    assert record({"results": all_passed(ready)}) == 201
    assert issuing.issue(ready, by=surveyor)


def all_passed(project):
    return {item.key: {"result": "satisfactory"} for item in project.scheme.trial_items}


def test_sea_trials_are_not_signed_off_with_an_item_unrecorded(voyage, approved, surveyor):
    project, visit = voyage.project, voyage.inspect("sea_trials", days_ago=1)
    results = all_passed(project)
    del results["anchoring"]
    trials.record(visit, {"results": results}, by=surveyor)
    with pytest.raises(Refused, match="1 item of the machinery and sea trials is not recorded"):
        milestones.sign_off(project, "sea_trials", by=surveyor)
    results["anchoring"] = {"result": "not_applicable", "remark": "She lies to a mooring."}
    trials.record(visit, {"results": results}, by=surveyor)
    assert milestones.sign_off(project, "sea_trials", by=surveyor)
