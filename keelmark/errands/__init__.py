"""Who has what to do on some projects, derived from their records in a fixed number of queries."""

from keelmark.errands import certifier, reviewer, surveyor, yard
from keelmark.errands.batch import Batch, Tray
from keelmark.models import Errand

__all__ = ["Batch", "Tray", "derive"]


def derive(batch: Batch) -> list[Errand]:
    roles = (yard, reviewer, surveyor, certifier)
    return [errand for role in roles for errand in role.errands(batch)]
