from approval import corrections, decisions, revisions, transmittals
from approval.matching import Proposal
from approval.models import Outcome
from tests.access.rows import PARTIES, REVIEWER, SOCIETY, YARD, Row, listed, step

OF_PROJECT = {"project": "project"}

ROWS = [
    Row("new-transmittal", "project", YARD),
    Row("stage-file", "project", YARD),
    Row("transmittal", "transmittal", PARTIES),
    Row("transmittal-receipt", "transmittal", PARTIES),
    Row("cite-drawings", "project", YARD),
    Row("import-drawings", "project", YARD | REVIEWER),
    Row("export-register", "project", PARTIES),
    Row("withdraw-revision", "pending", YARD),
    Row("revoke-decision", "decision", REVIEWER),
    *listed("staged-files", "staged", YARD),
    step("staged-files-list", "", YARD, body=OF_PROJECT),
    Row("api:staged-files-detail", "staged", YARD, YARD, "DELETE"),
    *listed("transmittals", "transmittal"),
    step("transmittals-list", "", YARD, body=OF_PROJECT),
    Row("api:transmittals-receipt", "transmittal", PARTIES),
    Row("api:entries-export", "", PARTIES, body=OF_PROJECT),
    step("documents-import", "", YARD | REVIEWER, body=OF_PROJECT),
    step("revisions-cite", "", YARD, body=OF_PROJECT),
    step("revisions-withdraw", "pending", YARD),
    *listed("decisions", "decision"),
    step("decisions-revoke", "decision", REVIEWER),
    Row("api:decisions-stamped", "decision", PARTIES),
    Row("api:decisions-stamped", "revoked", SOCIETY),
]


def prepare(world):
    project, yard, reviewer = world.project, world.cast.yard, world.cast.reviewer
    world.decision = world.revision.decision
    sent = transmittals.stage(project, world.pdf(name="sent.pdf"), by=yard)
    proposal = Proposal(number="900", title="Mast")
    world.transmittal = transmittals.send(project, {sent: proposal}, by=yard)
    mast = world.transmittal.revisions.get()
    mistake = decisions.decide(mast, Outcome.APPROVED, by=reviewer)
    world.revoked = corrections.revoke(mistake, "The wrong drawing.", by=reviewer)
    world.pending = revisions.submit(mast.document, world.pdf(), by=yard)
    world.staged = transmittals.stage(project, world.pdf(), by=yard)
