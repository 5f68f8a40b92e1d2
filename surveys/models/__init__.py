from surveys.models.visits import (
    Correction,
    Finding,
    FindingReply,
    Inspection,
    SignOff,
    WitnessedTest,
)

__all__ = ["Correction", "Finding", "FindingReply", "Inspection", "SignOff", "WitnessedTest"]
