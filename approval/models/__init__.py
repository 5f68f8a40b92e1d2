from approval.models.calculation import Acceptance, Confirmation, OpenResult, Submission
from approval.models.comments import Comment, Reply
from approval.models.projects import ApprovalReport, ClauseSignature, Project, ProjectPart
from approval.models.register import (
    Conversion,
    Coverage,
    Decision,
    Document,
    Entry,
    Outcome,
    Revision,
    Sheet,
)
from approval.models.transmittals import Format, StagedFile, Transmittal

__all__ = [
    "Acceptance",
    "ApprovalReport",
    "ClauseSignature",
    "Comment",
    "Confirmation",
    "Conversion",
    "Coverage",
    "Decision",
    "Document",
    "Entry",
    "Format",
    "OpenResult",
    "Outcome",
    "Project",
    "ProjectPart",
    "Reply",
    "Revision",
    "Sheet",
    "StagedFile",
    "Submission",
    "Transmittal",
]
