"""Who may do what. Who may see what is each model's `visible_to`."""

from typing import Any, Literal

from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import HttpRequest
from django.utils.translation import gettext as _
from django_htmx.middleware import HtmxDetails

from accounts.models import Role, Society, User

Action = Literal[
    "design",
    "submit",
    "add_to_register",
    "handle_applications",
    "share",
    "review",
    "second",
    "survey",
    "certify",
    "set_conditions",
    "oversee",
    "retry",
    "administer",
]

ROLES: dict[Action, tuple[Role, ...]] = {
    "design": (Role.YARD, Role.REVIEWER),
    "submit": (Role.YARD,),
    "add_to_register": (Role.YARD, Role.REVIEWER),
    "handle_applications": (Role.ADMIN, Role.REVIEWER, Role.CERTIFIER),
    "share": (Role.YARD, Role.ADMIN),
    "review": (Role.REVIEWER,),
    "second": (Role.REVIEWER, Role.CERTIFIER),
    "survey": (Role.SURVEYOR,),
    "certify": (Role.CERTIFIER,),
    "set_conditions": (Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER),
    "oversee": (Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER, Role.ADMIN),
    "retry": (Role.YARD, Role.REVIEWER, Role.SURVEYOR, Role.CERTIFIER, Role.ADMIN),
    "administer": (Role.ADMIN,),
}


class PageRequest(HttpRequest):
    """A signed-in request, as the middleware leaves it."""

    user: User
    society: Society
    htmx: HtmxDetails


def may(user: User, action: Action) -> bool:
    return user.has_role(*ROLES[action])


def sees(user: User, subject: Model) -> bool:
    rows: Any = type(subject)._default_manager
    return user.is_active and bool(rows.visible_to(user).filter(pk=subject.pk).exists())


def require(user: User, action: Action, subject: Model | None = None) -> None:
    if not may(user, action):
        roles = _(" or ").join(str(role.label).lower() for role in ROLES[action])
        raise PermissionDenied(_("This needs the role of %(roles)s.") % {"roles": roles})
    if subject is not None and not sees(user, subject):
        raise PermissionDenied(_("This is another organisation's work."))


def require_another(user: User, submitter: User) -> None:
    if user.pk == submitter.pk:
        raise PermissionDenied(_("Nobody decides on work that they submitted."))
