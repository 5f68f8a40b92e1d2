from approval import projects
from keelmark.demo import thermoplastic
from surveys import lots
from tests.access.rows import SURVEYOR, Row, listed, step

ROWS = [
    Row("examine-lot", "inspection", SURVEYOR),
    *listed("lot-examinations", "examination"),
    step("lot-examinations-list", "", SURVEYOR, body={"inspection": "inspection"}),
]


def prepare(world):
    cast = world.cast
    approved_type = projects.apply(
        thermoplastic.BOOK,
        thermoplastic.WORKBOAT,
        by=cast.yard,
        scheme="type_approval",
        owner_name="Designer",
        order_date=world.voyage.today,
    )
    lot = thermoplastic.lot_of(approved_type, cast, ["1"])
    projects.share(lot.project, "owner", by=cast.yard)
    world.inspection = lot.inspect("completion", days_ago=1)
    figures = {"sample_size": 1, "acceptance_number": 0, "nonconforming": 0}
    world.examination = lots.examine(world.inspection, by=cast.surveyor, **figures)
