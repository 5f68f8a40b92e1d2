from approval.models.calculation import Acceptance, Confirmation, OpenResult, Submission
from approval.models.comments import Comment, Reply
from approval.models.projects import ApprovalReport, ClauseSignature, Project, ProjectPart
from approval.models.register import Coverage, Decision, Document, Entry, Outcome, Revision, Sheet

__all__ = [
    "Acceptance",
    "ApprovalReport",
    "ClauseSignature",
    "Comment",
    "Confirmation",
    "Coverage",
    "Decision",
    "Document",
    "Entry",
    "OpenResult",
    "Outcome",
    "Project",
    "ProjectPart",
    "Reply",
    "Revision",
    "Sheet",
    "Submission",
]
