from datetime import timedelta

from surveys import approvals, conditions, deviations, measurements, requests, ship_papers, trials
from tests.access.rows import (
    CERTIFIER,
    PARTIES,
    REVIEWER,
    SIGNED_IN,
    SOCIETY,
    SURVEYOR,
    YARD,
    Row,
    general,
    listed,
    step,
)

OF_PROJECT, AT_INSPECTION = {"project": "project"}, {"inspection": "inspection"}
BOTH_SIDES, SEE_APPROVALS = YARD | SURVEYOR, YARD | SOCIETY

ROWS = [
    Row("as-built", "project", PARTIES),
    Row("measure", "inspection", SURVEYOR),
    Row("test-specimens", "inspection bending_test", SURVEYOR),
    Row("read-conditions", "inspection", SURVEYOR),
    Row("accept-shortfall", "shortfall", REVIEWER),
    Row("second-shortfall", "shortfall", REVIEWER | CERTIFIER),
    Row("revoke-shortfall", "shortfall", REVIEWER | CERTIFIER),
    Row("send-drawing-back", "finding", SURVEYOR),
    general("agenda"),
    general("agenda-calendar"),
    Row("request-visit", "project moulding", YARD),
    Row("propose-visit", "visit", BOTH_SIDES),
    Row("confirm-visit", "visit", BOTH_SIDES),
    Row("cancel-visit", "visit", BOTH_SIDES),
    general("yard-approvals"),
    general("record-yard-approval", SURVEYOR),
    Row("withdraw-yard-approval", "approval", SURVEYOR, SEE_APPROVALS),
    Row("rely-on-approvals", "project 3.A.2", SURVEYOR),
    Row("inspect-instead", "project 3.A.2", SURVEYOR),
    Row("record-trials", "inspection", SURVEYOR),
    Row("issue-ship-paper", "project particulars", SURVEYOR),
    Row("ship-paper", "paper", PARTIES, methods="GET"),
    *listed("measurements", "measurement"),
    step("measurements-list", "", SURVEYOR, body=AT_INSPECTION),
    step("measurements-specimens", "", SURVEYOR, body=AT_INSPECTION),
    general("api:measurements-as-built"),
    *listed("condition-readings", "condition"),
    step("condition-readings-list", "", SURVEYOR, body=AT_INSPECTION),
    *listed("shortfalls", "shortfall"),
    step("shortfalls-accept", "shortfall", REVIEWER),
    step("shortfalls-second", "shortfall", REVIEWER | CERTIFIER),
    step("shortfalls-revoke", "shortfall", REVIEWER | CERTIFIER),
    *listed("deviations", "deviation"),
    step("deviations-list", "", SURVEYOR, body={"finding": "finding"}),
    *listed("visit-requests", "visit"),
    step("visit-requests-list", "", YARD, body=OF_PROJECT),
    step("visit-requests-propose", "visit", BOTH_SIDES),
    step("visit-requests-confirm", "visit", BOTH_SIDES),
    step("visit-requests-cancel", "visit", BOTH_SIDES),
    general("api:visit-requests-calendar"),
    *listed("yard-approvals", "approval", SEE_APPROVALS),
    step("yard-approvals-list", "", SURVEYOR, seen_by=SIGNED_IN),
    step("yard-approvals-withdraw", "approval", SURVEYOR, seen_by=SEE_APPROVALS),
    general("api:yard-approvals-positions"),
    step("yard-approvals-rely", "", SURVEYOR, body=OF_PROJECT),
    step("yard-approvals-inspect-instead", "", SURVEYOR, body=OF_PROJECT),
    *listed("trial-records", "trial"),
    step("trial-records-list", "", SURVEYOR, body=AT_INSPECTION),
    *listed("ship-papers", "paper"),
    step("ship-papers-list", "", SURVEYOR, body=OF_PROJECT),
    Row("api:ship-papers-pdf", "paper", PARTIES),
]


def prepare(world):
    project, by, today = world.project, world.cast.surveyor, world.voyage.today
    inspection = world.inspection = project.inspections.first()
    thin = {"member": "Bottom", "field": "thickness_mm", "value": 6}
    (world.measurement,) = measurements.record(inspection, [thin], by=by)
    world.shortfall = project.shortfalls.first()
    world.finding = world.shortfall.finding
    (world.condition,) = conditions.record(inspection, {"temperature_c": 25}, by=by)
    world.deviation = deviations.send_back(world.finding, world.revision.document, by=by)
    world.visit = requests.ask(project, "moulding", by=world.cast.yard, date=today, place="Shed")
    term = {"valid_from": today - timedelta(days=9), "valid_until": today}
    world.approval = approvals.record(project.yard, project.rulebook, "resin", "R1", by=by, **term)
    world.trial = trials.record(inspection, {"weather": "Calm"}, by=by)
    world.paper = ship_papers.issue(project, "particulars", by=by)
