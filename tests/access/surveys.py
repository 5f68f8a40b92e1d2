from surveys import attachments, findings, reports
from tests.access.rows import PARTIES, PUBLIC, SURVEYOR, YARD, Row, general, listed, step
from tests.support.photos import photo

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
    Row("survey-file", "photo", PARTIES),
    Row("picture", "photo", PARTIES),
    Row("small-picture", "photo", PARTIES),
    Row("print-survey-report", "inspection", PARTIES),
    Row("checklist", "project", PARTIES),
    Row("survey-paper", "survey_paper", PARTIES),
    general("field", PUBLIC, "GET"),
    general("field-worker", PUBLIC, "GET"),
    general("api:inspections-day"),
    Row("api:inspections-pack", "", SURVEYOR, body=OF_PROJECT | {"milestone": "moulding"}),
    *listed("survey-files", "photo"),
    step("survey-files-list", "", YARD | SURVEYOR, body=OF_PROJECT),
    Row("api:survey-files-original", "photo", PARTIES),
    Row("api:survey-files-picture", "photo", PARTIES),
    *listed("survey-papers", "survey_paper"),
    step("survey-papers-list", "", PARTIES, body=OF_PROJECT),
    Row("api:survey-papers-pdf", "survey_paper", PARTIES),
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
    world.photo = attachments.receive(world.project, photo(), by=world.cast.yard)
    findings.reply(world.finding, "Mended.", by=world.cast.yard, evidence=[world.photo.pk])
    world.work("surveys.reduce_photo")
    world.survey_paper = reports.of_inspection(world.inspection, by=world.cast.yard)
    world.sign_off = world.project.sign_offs.first()
