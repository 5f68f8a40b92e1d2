from surveys import findings
from tests.access.rows import PARTIES, SURVEYOR, YARD, Row, listed, step

OF_PROJECT = {"project": "project"}

ROWS = [
    Row("milestones", "project", PARTIES),
    Row("milestone", "project moulding", PARTIES, methods="GET"),
    Row("milestone", "project moulding", SURVEYOR, methods="POST"),
    Row("log-inspection", "project moulding", SURVEYOR),
    Row("sign-off", "project moulding", SURVEYOR),
    Row("waive-milestone", "project moulding", SURVEYOR),
    Row("correct-inspection", "inspection", SURVEYOR),
    Row("witness-test", "inspection", SURVEYOR),
    Row("raise-finding", "inspection", SURVEYOR),
    Row("reply-to-finding", "finding", YARD | SURVEYOR),
    Row("close-finding", "finding", SURVEYOR),
    *listed("inspections", "inspection"),
    step("inspections-list", "", SURVEYOR, body=OF_PROJECT),
    step("inspections-corrections", "inspection", SURVEYOR),
    step("inspections-tests", "inspection", SURVEYOR),
    step("inspections-findings", "inspection", SURVEYOR),
    *listed("findings", "finding"),
    step("findings-reply", "finding", YARD | SURVEYOR),
    step("findings-close", "finding", SURVEYOR),
    *listed("sign-offs", "sign_off"),
    step("sign-offs-list", "", SURVEYOR, body=OF_PROJECT),
]


def prepare(world):
    world.inspection = world.project.inspections.first()
    world.finding = findings.add(world.inspection, "Voids.", by=world.cast.surveyor)
    world.sign_off = world.project.sign_offs.first()
