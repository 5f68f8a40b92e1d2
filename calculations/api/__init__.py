from typing import Any

from rest_framework.viewsets import GenericViewSet

from calculations.api.books import Adoptions, Books
from calculations.api.designs import Designs
from calculations.api.materials import Materials
from calculations.api.runs import Runs

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {
    "rulebooks": Books,
    "adoptions": Adoptions,
    "designs": Designs,
    "materials": Materials,
    "runs": Runs,
}
