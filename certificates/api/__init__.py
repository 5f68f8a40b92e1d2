from typing import Any

from rest_framework.viewsets import GenericViewSet

from certificates.api import admin, certificates, public, upkeep

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {
    "certificates": certificates.Certificates,
    "class-conditions": upkeep.Conditions,
    "periodic-surveys": upkeep.PeriodicSurveys,
    "certification": admin.Certification,
    "signing-keys": admin.SigningKeys,
    "verify": public.Verification,
    "register": public.Register,
}
