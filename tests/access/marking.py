from approval import projects
from certificates.models import BuilderCode, HullIdentity
from keelmark.demo import wooden
from tests.access.rows import CERTIFIER, PARTIES, YARD, Row, listed, step

OF_BOAT = {"body": {"project": "boat"}}

ROWS = [
    Row("marking", "boat", PARTIES),
    Row("give-notice", "boat", YARD),
    Row("issue-builder-code", "boat", CERTIFIER),
    Row("number-hull", "boat", YARD),
    Row("issue-labels", "boat", CERTIFIER),
    Row("labels-pdf", "labels", PARTIES),
    *listed("notices", "notice"),
    step("notices-list", "", YARD, **OF_BOAT),
    *listed("builder-codes", "code"),
    step("builder-codes-list", "", CERTIFIER, **OF_BOAT),
    *listed("hull-numbers", "identity"),
    step("hull-numbers-list", "", YARD, **OF_BOAT),
    *listed("labels", "labels"),
    step("labels-list", "", CERTIFIER, **OF_BOAT),
    Row("api:labels-pdf", "labels", PARTIES),
]


def prepare(world):
    boat = world.boat = wooden.labelled(world.cast)
    projects.share(boat, "owner", by=world.cast.yard)
    world.notice, world.labels = boat.notices.get(), boat.label_sets.get()
    world.code, world.identity = BuilderCode.objects.get(), HullIdentity.objects.get()
