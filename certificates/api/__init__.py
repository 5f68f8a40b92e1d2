from typing import Any

from rest_framework.viewsets import GenericViewSet

from certificates.api import admin, certificates, marking, public, upkeep

ENDPOINTS: dict[str, type[GenericViewSet[Any]]] = {
    "certificates": certificates.Certificates,
    "class-conditions": upkeep.Conditions,
    "periodic-surveys": upkeep.PeriodicSurveys,
    "notices": marking.Notices,
    "builder-codes": marking.BuilderCodes,
    "hull-numbers": marking.HullNumbers,
    "labels": marking.Labels,
    "certification": admin.Certification,
    "signing-keys": admin.SigningKeys,
    "verify": public.Verification,
    "register": public.Register,
}
