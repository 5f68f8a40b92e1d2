from surveys.models.approvals import Reliance, Withdrawal, YardApproval
from surveys.models.deviations import Deviation
from surveys.models.lots import LotExamination
from surveys.models.measurements import (
    AsBuiltCheck,
    ConditionReading,
    Measurement,
    Replacement,
    Shortfall,
)
from surveys.models.papers import ShipPaper, TrialRecord
from surveys.models.requests import VisitRequest
from surveys.models.visits import (
    Correction,
    Finding,
    FindingReply,
    Inspection,
    SignOff,
    WitnessedTest,
)

__all__ = [
    "AsBuiltCheck",
    "ConditionReading",
    "Correction",
    "Deviation",
    "Finding",
    "FindingReply",
    "Inspection",
    "LotExamination",
    "Measurement",
    "Reliance",
    "Replacement",
    "ShipPaper",
    "Shortfall",
    "SignOff",
    "TrialRecord",
    "VisitRequest",
    "Withdrawal",
    "WitnessedTest",
    "YardApproval",
]
