"""A vessel in class, with a condition and its surveys to come."""

from datetime import timedelta

from approval.models import Project
from certificates import conditions, issuing
from keelmark.demo.cast import Cast


def give_class(project: Project, people: Cast) -> None:
    """Take a project with nothing outstanding through both of its certificates."""
    provisional = issuing.issue(project, by=people.surveyor)
    pump = "A second bilge pump is to be fitted in the engine room, and tested under survey."
    conditions.impose(project, pump, provisional.issued_on + timedelta(days=60), by=people.surveyor)
    issuing.issue(project, "final", by=people.certifier)
