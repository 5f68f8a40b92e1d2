from typing import Any

from accounts.endpoints import Endpoint
from approval.api.comments import Comments

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {"comments": Comments}
