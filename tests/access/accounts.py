from accounts import administration, joining, tokens
from tests.access.rows import ADMIN, PUBLIC, SIGNED_IN, SOCIETY, YARD, Row, general, listed, step

ROWS = [
    general("sign-in", PUBLIC),
    # Outside the demo it is nowhere, for anyone.
    Row("demo-sign-in", "admin", set(), set(), "POST"),
    general("sign-out", methods="POST"),
    general("language", PUBLIC, "POST"),
    general("api:language", SIGNED_IN, "GET PUT"),
    general("account"),
    general("change-password"),
    general("new-token", methods="POST"),
    Row("revoke-token", "token", YARD, set(), "POST"),
    general("start-two-step"),
    general("stop-two-step"),
    general("new-recovery-codes"),
    general("second-step", PUBLIC),
    general("register-yard", PUBLIC),
    general("forgot-password", PUBLIC),
    general("choose-password", PUBLIC, args="link secret"),
    Row("choose-password", "link wrong", set(), set()),
    # Once there is a society, not even the right link opens it.
    Row("set-up", "setup_secret", set(), set()),
    general("invite", ADMIN),
    general("invite-again", ADMIN, args="person"),
    general("reset-two-step", ADMIN, args="person"),
    general("revoke-tokens", ADMIN, args="person"),
    general("approve-registration", ADMIN, args="registration"),
    general("decline-registration", ADMIN, args="registration"),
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
    general("api:people-invite", ADMIN, "POST"),
    step("people-invite-again", "person", ADMIN, seen_by=YARD | SOCIETY),
    step("people-reset-two-step", "person", ADMIN, seen_by=YARD | SOCIETY),
    step("people-revoke-tokens", "person", ADMIN | YARD, seen_by=SOCIETY),
    general("api:registrations-ask", PUBLIC, "POST"),
    general("api:registrations-list", ADMIN),
    general("api:registrations-detail", ADMIN, args="registration"),
    general("api:registrations-approve", ADMIN, "POST", "registration"),
    general("api:registrations-decline", ADMIN, "POST", "registration"),
    general("api:tokens-list", methods="GET POST"),
    Row("api:tokens-detail", "token", YARD, set(), "GET DELETE"),
    general("api:audit-list", ADMIN),
    general("api:audit-detail", ADMIN, args="1"),
    general("api:society", SIGNED_IN),
    general("api:society", ADMIN, "PATCH"),
]


def prepare(world):
    world.person, world.organisation = world.cast.yard, world.cast.yard.organisation
    tokens.issue(world.person)
    world.token = world.person.tokens.get()
    world.link = joining.reset_link(world.person)
    world.secret, world.setup_secret = world.link.secret, administration.setup_secret()
    world.registration = joining.register(
        caller="", yard_name="New Yard", address="A slipway", name="N", email="n@example.org"
    )
