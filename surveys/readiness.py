from approval.models import Project
from infrastructure.errors import Blocker
from surveys import findings, inspections, milestones


def blockers(project: Project) -> list[Blocker]:
    """What is outstanding on site."""
    return [
        *findings.outstanding(project),
        *inspections.unproven(project),
        *milestones.unsigned(project),
    ]
