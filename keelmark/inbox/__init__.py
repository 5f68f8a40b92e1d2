"""What is waiting for a person, across projects. The number of queries does not grow with them."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from accounts.access import may
from accounts.models import Role, User
from approval.models import Project
from keelmark.inbox import certifier, reviewer, society, surveyor, yard
from keelmark.inbox.items import Item, Trays, by_id


@dataclass(frozen=True)
class Tray:
    title: str
    items: list[Item]


def trays(user: User) -> list[Tray]:
    visible = Project.objects.visible_to(user)
    live = visible.under_way()
    found: Trays = {}
    if may(user, "certify"):
        found |= certifier.trays(live)
    if may(user, "handle_applications"):
        found[_("Applications")] = society.applications(visible)
    if user.has_role(Role.YARD):
        found |= yard.trays(by_id(live))
    if user.has_role(Role.REVIEWER):
        found |= reviewer.trays(live, user)
    if may(user, "second"):
        found[_("Acceptances that need a second person")] = society.to_second(live, user)
    if user.has_role(Role.SURVEYOR):
        found |= surveyor.trays(live.filter(surveyor=user))
    if may(user, "administer"):
        found[_("Yards asking to join")] = society.registrations()
        found[_("Failed jobs")] = society.failed_jobs(user)
    filled = (Tray(title, list(items)) for title, items in found.items())
    return [tray for tray in filled if tray.items]
