from certificates.models.certificates import (
    LIVE,
    Certificate,
    CertificateQuerySet,
    Clearance,
    Condition,
    Endorsement,
    Event,
    PeriodicSurvey,
    Policy,
    PublicKey,
    Standing,
    Status,
)
from certificates.models.marking import BuilderCode, HullIdentity, LabelSet, Notice

__all__ = [
    "LIVE",
    "BuilderCode",
    "Certificate",
    "CertificateQuerySet",
    "Clearance",
    "Condition",
    "Endorsement",
    "Event",
    "HullIdentity",
    "LabelSet",
    "Notice",
    "PeriodicSurvey",
    "Policy",
    "PublicKey",
    "Standing",
    "Status",
]
