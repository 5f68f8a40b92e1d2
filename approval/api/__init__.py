from typing import Any

from accounts.endpoints import Endpoint
from approval.api.calculation import OpenResults, Submissions
from approval.api.comments import Comments
from approval.api.register import ApprovalReports, Documents, Entries, Revisions

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "entries": Entries,
    "documents": Documents,
    "revisions": Revisions,
    "comments": Comments,
    "submissions": Submissions,
    "open-results": OpenResults,
    "approval-reports": ApprovalReports,
}
