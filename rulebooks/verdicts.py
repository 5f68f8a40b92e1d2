"""How a limit, an offer and the gaps in their working come to a verdict."""

from collections.abc import Sequence
from typing import NamedTuple

from rulebooks.quantities import compare
from rulebooks.results import Limit, Verdict

_PASSES = Verdict.PASS, ""


class Gap(NamedTuple):
    """Why nothing that rests on this line can pass."""

    verdict: Verdict
    reason: str


def verdict_on(
    required: float | None,
    offered: float | None,
    limit: Limit,
    gaps: Sequence[Gap],
    discretion: str,
) -> tuple[Verdict, str]:
    """The verdict, with its reason."""
    if required is not None and offered is not None:
        meets = offered >= required if limit == "minimum" else offered <= required
        if not meets and compare(offered, required) != 0:
            return (Verdict.REFERRED, discretion) if discretion else (Verdict.FAIL, "")
        if not gaps:
            return _PASSES
    lacking = [gap.reason for gap in gaps if gap.verdict is Verdict.MISSING]
    if lacking:
        return Verdict.MISSING, " ".join(dict.fromkeys(lacking))
    if required is not None and offered is None:
        return Verdict.MISSING, "No value is offered."
    reason = " ".join(dict.fromkeys(gap.reason for gap in gaps))
    return Verdict.REFERRED, reason or "The formula has no value for these inputs."
