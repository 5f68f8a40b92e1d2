from approval.models import Project
from infrastructure.errors import Blocker
from surveys import approvals, as_built, deviations, findings, inspections, lots, milestones, trials


def blockers(project: Project) -> list[Blocker]:
    """What is outstanding on site."""
    return [
        *findings.outstanding(project),
        *as_built.blockers(project),
        *lots.blockers(project),
        *deviations.outstanding(project),
        *inspections.unproven(project),
        *trials.blockers(project),
        *approvals.blockers(project),
        *milestones.unsigned(project),
    ]
