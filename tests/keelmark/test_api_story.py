"""The main job through the API alone."""

import json
from pathlib import Path

from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.validation import validate_schema

from keelmark.demo.scantlings import sized
from rulebooks.bki_frp_2021.survey import TRIAL_ITEMS

CASE = json.loads((Path(__file__).parents[1] / "cases" / "frp-ship.json").read_text())


class Party:
    def __init__(self, client):
        self.client = client

    def get(self, path):
        response = self.client.get(f"/api/v1/{path}")
        assert response.status_code == 200, response.text
        return response.getvalue() if response.streaming else response.json()

    def list(self, path):
        page = self.get(path)
        return page["results"] + (self.list(page["next"].split("/v1/")[1]) if page["next"] else [])

    def post(self, path, expect=(200, 201, 202, 204), method="post", **body):
        form = "multipart" if "file" in body else "json"
        response = getattr(self.client, method)(f"/api/v1/{path}", body, format=form)
        assert response.status_code in expect, response.text
        return response.json() if response.content else None


def test_a_ship_goes_from_application_to_provisional_certificate(cast, api, pdf, work, text_of):
    yard, admin = Party(api(cast.yard)), Party(api(cast.admin))
    reviewer, surveyor = Party(api(cast.reviewer)), Party(api(cast.surveyor))

    application = {"rulebook": "bki-frp-2021", "owner_name": "O", "order_date": "2026-01-05"}
    too_long = CASE["vessel"] | {"length_m": 35}
    assert (
        "1.A.1.2"
        in yard.post("projects/", [400], particulars=too_long, **application)["length_m"][0]
    )
    project = yard.post("projects/", particulars=CASE["vessel"], **application)
    id, here = project["id"], f"projects/{project['id']}"
    assert project["stage"] == "application"
    staff = {person["username"]: person["id"] for person in admin.list("people/")}
    accepted = admin.post(f"{here}/accept/", reviewer=staff["reviewer"], surveyor=staff["surveyor"])
    assert accepted["stage"] == "plan_approval"

    def check(content):
        yard.post(f"designs/{project['design']}/", method="put", content=content)
        run = yard.post(f"designs/{project['design']}/runs/")
        work("calculations")
        return yard.get(f"runs/{run['id']}/")

    usual = yard.get(f"designs/{project['design']}/")["content"]
    assert check(CASE)["outcome"] == "fail"
    run = check(sized(usual))
    assert run["outcome"] == "pass"
    submission = yard.post("submissions/", project=id, run=run["id"])

    entries = [entry["id"] for entry in yard.list(f"entries/?project={id}")]
    document = yard.post("documents/", project=id, number="1", title="All plans", entries=entries)
    first = yard.post(f"documents/{document['id']}/revisions/", file=pdf(), label="A")
    comment = reviewer.post(f"revisions/{first['id']}/comments/", text="Show the bonding.")
    reviewer.post(f"revisions/{first['id']}/decision/", outcome="rejected")
    second = yard.post(f"documents/{document['id']}/revisions/", file=pdf(), label="B")
    yard.post(f"comments/{comment['id']}/reply/", text="It is on B.")
    held = reviewer.post(f"revisions/{second['id']}/decision/", [409], outcome="approved")
    assert "comment 1 is open" in held["reasons"][0]["text"]
    reviewer.post(f"comments/{comment['id']}/close/")
    reviewer.post(f"revisions/{second['id']}/decision/", outcome="approved", remark="")
    reviewer.post(f"submissions/{submission['id']}/confirm/", revisions=[second["id"]])
    assert yard.get(f"{here}/")["stage"] == "construction"

    clauses = reviewer.list(f"{here}/clauses/")

    def sign(party, milestone):
        if due := [clause["clause"] for clause in clauses if clause["milestone"] == milestone]:
            party.post(f"{here}/sign-clauses/", clauses=due, milestone=milestone, remark="Seen.")

    sign(reviewer, "")
    report = reviewer.post("approval-reports/", project=id)
    assert len(surveyor.post("certificates/", [409], project=id)["reasons"]) > 9

    visit = {"date": "2026-02-01", "place": "Shed", "result": "satisfactory", "notes": "Sound."}
    for milestone in surveyor.list(f"{here}/milestones/"):
        stage = {"project": id, "milestone": milestone["key"]}
        inspection = surveyor.post("inspections/", **stage, **visit)
        if milestone["key"] == "moulding":
            finding = surveyor.post(f"inspections/{inspection['id']}/findings/", text="Voids.")
            surveyor.post("sign-offs/", [409], **stage)
            yard.post(f"findings/{finding['id']}/reply/", text="Laid up again.")
            surveyor.post(f"findings/{finding['id']}/close/", text="Tapped.")
        if milestone["key"] == "sea_trials":
            passed = {item.key: {"result": "satisfactory"} for item in TRIAL_ITEMS}
            surveyor.post(
                "trial-records/", inspection=inspection["id"], content={"results": passed}
            )
        sign(surveyor, milestone["key"])
        surveyor.post("sign-offs/", **stage)

    for clause in ("3.A.2", "4.A.2"):
        seen = {"project": id, "clause": clause, "remark": "Inspected and tested for this boat."}
        surveyor.post("yard-approvals/inspect-instead/", **seen)
    assert surveyor.list(f"{here}/readiness/") == []
    certificate = surveyor.post("certificates/", project=id)
    assert (certificate["kind"], certificate["status"]) == ("provisional", "valid")
    assert yard.get(f"{here}/")["stage"] == "provisional"
    work()
    assert "approved" in text_of(yard.get(f"revisions/{second['id']}/stamped/")).lower()
    assert "approval is complete" in text_of(yard.get(f"approval-reports/{report['id']}/pdf/"))
    paper = text_of(yard.get(f"certificates/{certificate['id']}/pdf/"))
    assert certificate["tracking_number"] in paper


def test_the_schema_is_valid_and_has_the_fixed_routes(client, db):
    schema = client.get("/api/schema/?format=json").json()
    validate_schema(schema)
    assert not GENERATOR_STATS
    assert set(schema["paths"]) >= {
        "/api/v1/projects/",
        "/api/v1/documents/",
        "/api/v1/documents/{id}/revisions/",
        "/api/v1/revisions/{id}/decision/",
        "/api/v1/revisions/{id}/file/",
        "/api/v1/revisions/{id}/stamped/",
        "/api/v1/certificates/",
        "/api/v1/certificates/{id}/pdf/",
    }


def test_malformed_requests_are_400_or_404_and_name_the_field(project, yard, other_yard, api):
    client = api(yard)
    assert client.get("/api/v1/documents/?project=12").status_code == 400
    assert client.get("/api/v1/revisions/12/file/").status_code == 404
    assert api(other_yard).get(f"/api/v1/documents/?project={project.pk}").status_code == 404
    assert client.post("/api/v1/documents/", [1]).status_code == 400
    assert (
        client.post("/api/v1/documents/", "{", content_type="application/json").status_code == 400
    )
    bad = {"project": str(project.pk), "number": "", "title": "x" * 201}
    assert set(client.post("/api/v1/documents/", bad).json()) == {"number", "title"}
