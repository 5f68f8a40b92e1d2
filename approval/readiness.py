from approval import calculation, comments, register
from approval.models import Project
from infrastructure.errors import Blocker


def blockers(project: Project) -> list[Blocker]:
    """What is outstanding in plan approval, but for the clauses that nobody has signed for."""
    return [
        *register.pending(project),
        *comments.outstanding(project),
        *calculation.blockers(project),
        *register.unsettled(project),
    ]
