from typing import Any

from accounts.endpoints import Endpoint
from approval.api.comments import CommentAttachments, Comments

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "comments": Comments,
    "comment-attachments": CommentAttachments,
}
