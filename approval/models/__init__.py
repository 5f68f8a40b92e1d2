from approval.models.assignments import Assignment, DisciplineReviewer, ReviewPeriod
from approval.models.calculation import (
    Acceptance,
    Confirmation,
    EnteredFigure,
    OpenResult,
    Submission,
)
from approval.models.comments import Comment, Reply
from approval.models.projects import (
    ApprovalReport,
    ClauseSignature,
    Discipline,
    Project,
    ProjectPart,
)
from approval.models.register import (
    Conversion,
    Coverage,
    Decision,
    Document,
    Entry,
    Outcome,
    Revision,
)
from approval.models.transmittals import Format, StagedFile, Transmittal

__all__ = [
    "Acceptance",
    "ApprovalReport",
    "Assignment",
    "ClauseSignature",
    "Comment",
    "Confirmation",
    "Conversion",
    "Coverage",
    "Decision",
    "Discipline",
    "DisciplineReviewer",
    "Document",
    "EnteredFigure",
    "Entry",
    "Format",
    "OpenResult",
    "Outcome",
    "Project",
    "ProjectPart",
    "Reply",
    "ReviewPeriod",
    "Revision",
    "StagedFile",
    "Submission",
    "Transmittal",
]
