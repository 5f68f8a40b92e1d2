from typing import Any

from rest_framework.viewsets import GenericViewSet

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {}
