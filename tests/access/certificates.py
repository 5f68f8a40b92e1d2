from certificates import issuing
from tests.access.rows import PARTIES, PUBLIC, SURVEYOR, Row, general, listed, step

ROWS = [
    Row("certificates", "project", PARTIES),
    Row("issue-certificate", "project provisional", SURVEYOR),
    Row("certificate-pdf", "certificate", PARTIES),
    general("look-up", PUBLIC),
    general("verify", PUBLIC, args="tracking_number"),
    general("public-register", PUBLIC),
    *listed("certificates", "certificate"),
    step("certificates-list", "", SURVEYOR, body={"project": "project"}),
    Row("api:certificates-pdf", "certificate", PARTIES),
]


def prepare(world):
    world.certificate = issuing.issue(world.project, by=world.cast.surveyor)
    world.tracking_number = world.certificate.tracking_number
