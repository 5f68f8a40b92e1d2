from typing import Any

from django.urls import path

from accounts.api.joining import Registrations
from accounts.api.languages import Language
from accounts.api.people import AuditTrail, Organisations, People, SocietySettings
from accounts.api.tokens import Tokens
from accounts.endpoints import Endpoint

ENDPOINTS: dict[str, type[Endpoint[Any]]] = {
    "organisations": Organisations,
    "people": People,
    "registrations": Registrations,
    "tokens": Tokens,
    "audit": AuditTrail,
}
PATHS = [
    path("society/", SocietySettings.as_view(), name="society"),
    path("language/", Language.as_view(), name="language"),
]
