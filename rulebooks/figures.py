"""How a result's figures are rounded for people to read."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rulebooks.quantities import compare
from rulebooks.results import Limit, Result

ABSENT = "—"
DIGITS = 4
# An offer with no more digits than this was typed, and is shown as typed.
_TYPED_DIGITS = 6
# Finer than the engine's tolerance, and coarser than the error of binary floating point.
_EXACT_DIGITS = 12


def shown_pair(result: Result) -> tuple[str, str]:
    """The required and the offered value, with as many digits as it takes to tell them apart.

    Each is rounded to the safe side, so a shortfall never looks like enough, and offering the
    required value as shown passes.
    """
    required, offered, limit = result.required, result.offered, result.limit
    if offered is None:
        return shown_limit(required, limit), ABSENT
    if required is None:
        return ABSENT, _text(_offer(offered, limit, DIGITS))
    order = compare(offered, required)
    if order == 0:
        text = _text(_offer(offered, limit, DIGITS))
        return text, text
    for digits in range(DIGITS, _EXACT_DIGITS + 1):
        bound, offer = (
            _round(required, digits, up=limit == "minimum"),
            _offer(offered, limit, digits),
        )
        if offer.compare(bound) in (order, 0):
            break
    return _text(bound), _text(offer)


def shown_limit(required: float | None, limit: Limit = "minimum") -> str:
    """A required value on its own, rounded to the safe side."""
    if required is None:
        return ABSENT
    return _text(_round(required, DIGITS, up=limit == "minimum"))


def shown_utilisation(result: Result) -> str:
    """A whole percentage, which is above 100 exactly when the limit is not met."""
    utilisation = result.utilisation
    if utilisation is None or not math.isfinite(utilisation):
        return ABSENT
    if compare(utilisation, 1) > 0:
        return f"{max(round(100 * utilisation), 101)} %"
    return f"{round(100 * utilisation)} %"


def _offer(value: float, limit: Limit, digits: int) -> Decimal:
    exact = _exact(value).normalize()
    if len(exact.as_tuple().digits) <= _TYPED_DIGITS:
        return exact
    return _round(value, digits, up=limit == "maximum")


def _round(value: float, digits: int, *, up: bool) -> Decimal:
    exact = _exact(value)
    places = digits - 1 - exact.adjusted()
    whole = exact.scaleb(max(places, 0)).to_integral_value(ROUND_CEILING if up else ROUND_FLOOR)
    return whole.scaleb(-max(places, 0))


def _exact(value: float) -> Decimal:
    return Decimal(f"{value + 0.0:.{_EXACT_DIGITS}g}")


def _text(value: Decimal) -> str:
    return f"{value.normalize():f}".replace("-", "−")
