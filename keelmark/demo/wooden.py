"""A certified boatyard, and a wooden boat of hers with a hull number, a certificate and labels."""

import copy
import io
from datetime import timedelta

from django.core.files import File

from approval import decisions, revisions
from approval.models import Outcome, Project, Revision
from certificates import issuing, labels, marking
from keelmark.demo.cast import Cast
from keelmark.demo.drawings import draw
from keelmark.demo.scantlings import offer_what_is_required
from keelmark.demo.voyage import Content, Voyage
from rulebooks.tz_wooden_boats import BOOK

BOAT: Content = {
    "name": "Cargo Boat Pomboo",
    "hull_form": "round_bilge",
    "propulsion": "motor",
    "length_m": 12,
    "breadth_m": 3.6,
    "depth_m": 1.8,
    "speed_kn": 8,
    "species": "mkongo",
}
DRAUGHT_M = 1.0
NOTICE: Content = {
    "power_kw": 55,
    "intended_use": "Cargo",
    "construction_material": "Mkongo",
    "timber_certificate": "Specimen assessment 114",
    "place_of_build": "Beach slipway",
    "area_of_operation": "Zanzibar Channel",
}
LIMITS: Content = {"maximum_load_kg": 6000, "maximum_occupants": 6, "maximum_power_kw": 60}
# What the yard chooses for itself, by kind: the book has no figure to size these to.
CHOICES: dict[str, Content] = {
    "keel": {"siding_mm": 120, "moulding_mm": 160},
    "hog": {"siding_mm": 200, "moulding_mm": 65},
    "engine_bed": {"bolt_span_mm": 700},
}


def labelled(people: Cast) -> Project:
    boat = applied_for(people, boatyard(people))
    identify(boat)
    build(boat)
    issuing.issue(boat.project, "build", by=people.certifier)
    source = "Specimen figures, from no test or calculation."
    labels.issue(boat.project, LIMITS, by=people.certifier, model="Mashua 12", source=source)
    return boat.project


def boatyard(people: Cast) -> Project:
    scheme = {"scheme": "boatyard", "hull_number": "", "owner_name": people.yard.organisation.name}
    yard = Voyage(
        people, "BY1", people.yard, book=BOOK.id, application=scheme, name="Beach slipway"
    )
    yard.accept()
    _approve(yard, "Premises, procedures and workers")
    _inspect(yard)
    issuing.issue(yard.project, "boatyard", by=people.certifier)
    return yard.project


def applied_for(people: Cast, premises: Project) -> Voyage:
    basis = {"rests_on": [premises]}
    boat = Voyage(
        people, "WB012", people.yard, book=BOOK.id, designer=_designed, application=basis, **BOAT
    )
    boat.accept()
    return boat


def identify(boat: Voyage) -> None:
    project, today = boat.project, boat.today
    ends_on = today + timedelta(days=120)
    marking.give_notice(project, NOTICE, by=boat.yard, starts_on=today, ends_on=ends_on)
    marking.issue_code(project, "SBY", by=boat.cast.certifier)
    marking.number_hull(
        project, by=boat.yard, serial=boat.prefix, started_on=today, model_year=ends_on.year
    )


def build(boat: Voyage) -> None:
    boat.settle_calculation([_approve(boat, "Arrangement, construction and specification")])
    _inspect(boat)


def _approve(boat: Voyage, title: str) -> Revision:
    """One drawing for the whole register."""
    project, number = boat.project, f"{boat.prefix}-100"
    hull = BOAT | {"draught_m": DRAUGHT_M}
    pdf = draw("outline", hull, number=number, title=title, revision="A", yard=project.yard.name)
    file, entries = File(io.BytesIO(pdf), f"{number} rev A.pdf"), list(project.entries.all())
    revision = revisions.submit_drawing(
        project, file, by=boat.yard, number=number, title=title, entries=entries
    )
    decisions.decide(revision, Outcome.APPROVED, by=boat.cast.reviewer)
    return revision


def _inspect(boat: Voyage) -> None:
    # The demo's records cannot be backdated, and no work may precede the notice.
    for milestone in boat.project.scheme.milestones:
        boat.inspect(milestone.key, days_ago=0)
        boat.sign_off(milestone.key)


def _designed(content: Content) -> Content:
    content = copy.deepcopy(content)
    for member in content["members"]:
        member |= CHOICES.get(member["kind"], {})
    # Fastenings follow the planks that they hold, so those are sized first.
    planks = [member for member in content["members"] if member["kind"].endswith("planking")]
    offer_what_is_required(content | {"members": planks})
    offer_what_is_required(content)
    return content
