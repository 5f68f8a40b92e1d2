"""The shape of the access table. Each module beside this one has an app's `ROWS`, and may have a
`prepare(world)` that adds the objects which its rows name."""

from dataclasses import dataclass, field

YARD, OWNER, ADMIN = {"yard"}, {"owner"}, {"admin"}
REVIEWER, SURVEYOR, CERTIFIER = {"reviewer"}, {"surveyor"}, {"certifier"}
SOCIETY = REVIEWER | SURVEYOR | CERTIFIER | ADMIN
PARTIES = YARD | OWNER | SOCIETY
SIGNED_IN = PARTIES | {"other_yard"}
PUBLIC = SIGNED_IN | {"anonymous"}
YARDS = YARD | {"other_yard"}
APPLICATIONS = ADMIN | REVIEWER | CERTIFIER


@dataclass
class Row:
    """A route, and who gets through. Of the rest, those in `seen_by` get 403 and others 404."""

    name: str
    # The world's objects whose ids fill the URL; a word that the world lacks stands as it is.
    args: str
    allowed: set
    seen_by: set = field(default_factory=lambda: PARTIES)
    # A page is tried with GET and POST, and an API route with GET, unless the row says otherwise.
    methods: str = ""
    # Fields of the body; a value that names one of the world's objects becomes its id.
    body: dict = field(default_factory=dict)

    def __post_init__(self):
        self.methods = self.methods or ("GET" if self.name.startswith("api:") else "GET POST")


def general(name, allowed=SIGNED_IN, methods="", args=""):
    """A route that names nobody's work."""
    return Row(name, args, allowed, SIGNED_IN, methods)


def listed(prefix, subject, seen_by=PARTIES):
    """An API list, which anyone signed in may ask for, and one of its objects."""
    return [general(f"api:{prefix}-list"), Row(f"api:{prefix}-detail", subject, seen_by, seen_by)]


def step(name, args, allowed, **options):
    return Row(f"api:{name}", args, allowed, methods="POST", **options)
