from tests.access.rows import ADMIN, PUBLIC, SIGNED_IN, SOCIETY, YARD, Row, general, listed

ROWS = [
    general("sign-in", PUBLIC),
    # Outside the demo it is nowhere, for anyone.
    Row("demo-sign-in", "admin", set(), set(), "POST"),
    general("sign-out", methods="POST"),
    general("account"),
    general("change-password"),
    general("new-token", methods="POST"),
    general("revoke-tokens", methods="POST"),
    general("people", ADMIN),
    general("add-person", ADMIN),
    general("change-person", ADMIN, args="person"),
    general("add-organisation", ADMIN),
    general("change-organisation", ADMIN, args="organisation"),
    general("settings", ADMIN),
    general("audit", ADMIN),
    *listed("organisations", "organisation", YARD | SOCIETY),
    general("api:organisations-list", ADMIN, "POST"),
    Row("api:organisations-detail", "organisation", ADMIN, YARD | SOCIETY, "PUT"),
    *listed("people", "person", YARD | SOCIETY),
    general("api:people-list", ADMIN, "POST"),
    general("api:people-me"),
    Row("api:people-detail", "person", ADMIN, YARD | SOCIETY, "PUT"),
    general("api:audit-list", ADMIN),
    general("api:audit-detail", ADMIN, args="1"),
    general("api:society", SIGNED_IN),
    general("api:society", ADMIN, "PATCH"),
]


def prepare(world):
    world.person, world.organisation = world.cast.yard, world.cast.yard.organisation
