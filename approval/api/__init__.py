from typing import Any

from accounts.endpoints import Endpoint
from approval.api import reviewing
from approval.api.calculation import OpenResults, Submissions
from approval.api.register import ApprovalReports, Documents, Entries
from approval.api.revisions import Decisions, Revisions
from approval.api.transmittals import StagedFiles, Transmittals

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "entries": Entries,
    "documents": Documents,
    "revisions": Revisions,
    "decisions": Decisions,
    "staged-files": StagedFiles,
    "transmittals": Transmittals,
    **reviewing.ENDPOINTS,
    "submissions": Submissions,
    "open-results": OpenResults,
    "approval-reports": ApprovalReports,
}
