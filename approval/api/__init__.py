from typing import Any

from accounts.endpoints import Endpoint
from approval.api import reviewing
from approval.api.calculation import OpenResults, Submissions
from approval.api.register import ApprovalReports, Documents, Entries, Revisions

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "entries": Entries,
    "documents": Documents,
    "revisions": Revisions,
    **reviewing.ENDPOINTS,
    "submissions": Submissions,
    "open-results": OpenResults,
    "approval-reports": ApprovalReports,
}
