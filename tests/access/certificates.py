from datetime import timedelta

from certificates import conditions, issuing, keys
from certificates.models import Policy
from infrastructure import files
from tests.access.rows import (
    ADMIN,
    CERTIFIER,
    PARTIES,
    PUBLIC,
    SOCIETY,
    SURVEYOR,
    Row,
    general,
    listed,
    step,
)

CHANGES = [
    *((change, "final", CERTIFIER) for change in ("suspend", "reinstate", "withdraw", "renew")),
    ("suspend", "certificate", CERTIFIER),
    ("extend", "certificate", SURVEYOR),
    ("reissue", "certificate", SURVEYOR),
    ("reissue", "final", CERTIFIER),
]

ROWS = [
    Row("certificates", "project", PARTIES),
    Row("issue-certificate", "project provisional", SURVEYOR),
    Row("certificate-pdf", "certificate", PARTIES),
    *(Row(f"{change}-certificate", paper, who) for change, paper, who in CHANGES),
    Row("impose-condition", "project", SURVEYOR | CERTIFIER),
    Row("clear-condition", "condition", SURVEYOR | CERTIFIER),
    Row("endorse-survey", "survey", SURVEYOR),
    general("certificate-list", SOCIETY),
    general("certificate-settings", ADMIN),
    general("change-logo", ADMIN),
    general("logo", ADMIN),
    general("signing-key", ADMIN),
    general("new-signing-key", ADMIN),
    general("look-up", PUBLIC),
    general("verify", PUBLIC, args="tracking_number"),
    general("public-key", PUBLIC, args="key"),
    general("public-register", PUBLIC),
    *listed("certificates", "certificate"),
    step("certificates-list", "", SURVEYOR, body={"project": "project"}),
    Row("api:certificates-pdf", "certificate", PARTIES),
    *(step(f"certificates-{change}", paper, who) for change, paper, who in CHANGES),
    *listed("class-conditions", "condition"),
    step("class-conditions-list", "", SURVEYOR | CERTIFIER, body={"project": "project"}),
    step("class-conditions-clear", "condition", SURVEYOR | CERTIFIER),
    *listed("periodic-surveys", "survey"),
    step("periodic-surveys-endorse", "survey", SURVEYOR),
    general("api:certification-policy", ADMIN, "GET PATCH"),
    general("api:certification-logo", ADMIN, "POST"),
    general("api:signing-keys-list", ADMIN, "GET POST"),
    general("api:signing-keys-current", ADMIN),
    general("api:signing-keys-generate", ADMIN, "POST"),
    general("api:verify-detail", PUBLIC, args="tracking_number"),
    general("api:register-vessels", PUBLIC),
]


def prepare(world):
    project, cast = world.project, world.cast
    world.certificate = issuing.issue(project, by=cast.surveyor)
    world.final = issuing.issue(project, "final", by=cast.certifier)
    world.tracking_number, world.survey = world.final.tracking_number, world.final.surveys.first()
    due = world.voyage.today + timedelta(days=30)
    world.condition = conditions.impose(project, "Fit a pump.", due, by=cast.surveyor)
    world.key = keys.in_use()
    Policy.objects.create(logo=files.store(b"A logo"))
