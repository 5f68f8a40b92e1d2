"""The demo: a project at each stage."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from accounts.models import User
from approval import comments, decisions, projects, reports
from approval.models import Outcome, Project
from calculations import designs
from certificates import issuing
from infrastructure import jobs
from keelmark.demo import (
    cast,
    composites,
    fishing,
    inspecting,
    measured,
    reviewing,
    thermoplastic,
    wooden,
    yachts,
)
from keelmark.demo.cast import Cast
from keelmark.demo.voyage import DRAWINGS, Voyage
from keelmark.models import Notification


@transaction.atomic
@jobs.unhurried(first=("certificates.print", "approval.print_report", "approval.stamp"))
def build() -> Cast:
    people = cast.create()
    fishing.in_class(people)
    fishing.in_plan_approval(people)
    thermoplastic.series(people)
    wooden.labelled(people)
    yachts.aluminium_motor_yacht(people)
    composites.composite_sailing_yacht(people)
    certified(people)
    _under_construction(people)
    _applied_for(people)
    _in_plan_approval(people)
    _read_old_news()
    return people


def _read_old_news() -> None:
    """Nobody opens a real inbox to find the whole of its history unread."""
    for user in User.objects.all():
        news = Notification.objects.filter(user=user)
        latest = list(news.order_by("-created_at").values_list("pk", flat=True)[:4])
        news.exclude(pk__in=latest).update(read_at=timezone.now())


def _dimensions(*values: float) -> dict[str, Any]:
    fields = ("length_m", "breadth_m", "depth_m", "draught_m", "speed_kn")
    return dict(zip(fields, values, strict=True))


def certified(people: Cast) -> Project:
    size = _dimensions(16.2, 4.6, 2.2, 1.1, 22)
    boat = Voyage(people, "SB41", people.yard, name="Pilot Boat Camar", **size)
    boat.accept()
    projects.share(boat.project, people.owner.username, by=people.yard)
    boat.settle_calculation(boat.approve(*DRAWINGS)[1:3])
    reports.issue(boat.project, by=people.reviewer)
    for index, milestone in enumerate(boat.project.scheme.milestones):
        boat.inspect(milestone.key, days_ago=120 - 14 * index)
        boat.sign_off(milestone.key)
    measured.run_trials(boat)
    issuing.issue(boat.project, by=people.surveyor)
    return boat.project


def _under_construction(people: Cast) -> None:
    size = _dimensions(22.5, 5.4, 2.5, 1.3, 18)
    boat = Voyage(people, "SB43", people.yard, name="Island Ferry Bangau", **size)
    boat.accept()
    projects.share(boat.project, people.owner.username, by=people.yard)
    boat.settle_calculation(boat.approve("100", "200", "210", "300", "400")[1:3])
    boat.inspect("material_tests", days_ago=30)
    boat.sign_off("material_tests")
    inspecting.moulding_with_voids(boat)
    measured.measure(boat)
    measured.ask_for_visits(boat)


def _applied_for(people: Cast) -> None:
    size = _dimensions(11.8, 3.6, 1.7, 0.75, 26)
    Voyage(people, "EP7", people.other_yard, name="Dive Boat Pari", **size)


def _in_plan_approval(people: Cast) -> None:
    size = _dimensions(19.4, 5.1, 2.4, 1.25, 24)
    boat = Voyage(people, "SB44", people.yard, name="Patrol Boat Elang", **size)
    yard, reviewer = people.yard, people.reviewer
    boat.accept()
    boat.approve("100")

    section = boat.submit("200")
    text = "Show how the frames are bonded to the shell, with the overlap and the number of plies."
    bonding = comments.add(section, text, by=reviewer, clause="5.F.1.1", pin=reviewing.FRAME)
    decisions.decide(section, Outcome.REJECTED, by=reviewer)
    mended = boat.submit("200", "B", note="Bonding detail added.")
    comments.reply(bonding, "Revision B has the detail.", by=yard)
    reviewing.draft_comments(mended, reviewer)

    profile = boat.submit("210")
    text = "Dimension the collision bulkhead from the stem."
    comments.add(profile, text, by=reviewer, clause="13.A.1")
    decisions.decide(profile, Outcome.REJECTED, by=reviewer)
    boat.submit("400")

    # The first try has a bottom that is too light. A copy of it stays in the workbench, to mend.
    light = boat.check({"Bottom": {"laminate": "CSM300 + 4x(CSM450 + WR800)"}}).content
    designs.create(light | {"vessel": light["vessel"] | {"name": "Lighter sister"}}, by=yard)
    boat.submit_calculation()
