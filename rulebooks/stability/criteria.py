"""A loading condition's stability as a book's criteria see it, written on a sheet.

Each `judge_` method gives one result and marks it on the GZ plot. The others give quantities, for
criteria of a book's own. Nothing is read beyond the end of the curve, and nothing passes on a part
of the curve that lies past the flooding angle.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from rulebooks.plots import Mark, Plot, Point, Trace
from rulebooks.quantities import ATOM, Number, Quantity, figure, quantity
from rulebooks.readings import Reading
from rulebooks.sheet import Sheet
from rulebooks.stability.curves import Curve

GRAVITY = 9.81
# Finds a lever to about 0.1 mm, and errs low.
_HALVINGS = 14


@dataclass
class Stability:
    """Whatever the design does not give is an unknown quantity, which carries the reason."""

    sheet: Sheet
    # Corrected for free surfaces, as is `gm`.
    curve: Curve | None
    # What the curve rests on, or why there is none.
    source: Quantity
    displacement: Quantity
    gm: Quantity
    flooding: Quantity
    deck_edge: Quantity
    _traces: list[Trace] = field(default_factory=list)
    _marks: list[Mark] = field(default_factory=list)

    def cite(self, reading: Reading) -> None:
        """Have every figure that is read from the curve from now on rely on a reading."""
        self.source = self.sheet.citing(reading, self.source)

    def judge_gm(self, minimum: Number, *, clause: str) -> None:
        self.sheet.at_least("metacentric_height_m", minimum, clause=clause, offered=self.gm)

    def judge_area(
        self, name: str, start: float, end: Number, minimum: Number, *, clause: str
    ) -> None:
        """`name` ends in _mrad. `end` may be `least(40, stability.flooding)`."""
        self.sheet.at_least(name, minimum, clause=clause, offered=self.area(start, end))

    def judge_lever(
        self, name: str, angle: float, minimum: Number, *, clause: str, or_beyond: bool = False
    ) -> None:
        """GZ at an angle or, with `or_beyond`, the greatest from there on."""
        lever = self.peak(angle)[1] if or_beyond else self.lever(angle)
        self.sheet.at_least(name, minimum, clause=clause, offered=lever)
        if (least := quantity(minimum)).known:
            # From upright, the place to mark is the top of the curve.
            at = angle or (self.peak()[0].value if self.curve else 0)
            where = f" {'from' if or_beyond else 'at'} {angle:g}°" if angle else ""
            self._marks.append(Mark(at, least.value, f"Least GZ{where}, {least.value:g} m"))

    def judge_peak_angle(self, minimum: float, *, clause: str) -> None:
        angle, _ = self.peak()
        if self.curve and angle.value == self.curve.end < minimum:
            angle = self._short_of(minimum)
        self.sheet.at_least("angle_of_maximum_deg", minimum, clause=clause, offered=angle)
        self._marks.append(Mark(minimum, 0, f"Earliest maximum, {minimum:g}°"))

    def judge_range(self, minimum: float, *, clause: str) -> None:
        """The range of positive stability, from the angle at which she rests."""
        extent = self.source
        if self.curve:
            start, end = self.curve.positive()
            note = "range of positive GZ" if end else "GZ is positive to the end of the curve"
            if start is None:
                extent = self._read("φ_range", 0, "°", "GZ is nowhere positive")
            elif end is None and self.curve.end - start < minimum:
                extent = self._short_of(start + minimum)
            else:
                extent = self._read("φ_range", (end or self.curve.end) - start, "°", note)
                extent = self._dry_to(start + minimum, extent)
        self.sheet.at_least("range_deg", minimum, clause=clause, offered=extent)
        self._marks.append(Mark(minimum, 0, f"Least range, {minimum:g}°"))

    def judge_heel(
        self, name: str, lever: Quantity, maximum: Number, *, clause: str, power: float = 0
    ) -> None:
        """The steady heel under a heeling lever of `lever` × cos^`power` of the angle."""
        heel = self.heel_under(lever, power)
        limit = quantity(maximum)
        if self.curve and limit.known and heel.value == self.curve.end <= limit.value:
            heel = self._short_of(limit.value + 1)
        self.sheet.at_most(name, maximum, clause=clause, offered=heel)
        if limit.known:
            self._marks.append(Mark(limit.value, 0, f"Greatest heel allowed, {limit.value:.3g}°"))

    def lever(self, angle: float) -> Quantity:
        if not self.curve or angle > self.curve.end:
            return self._short_of(angle)
        lever = self._read(f"GZ_{angle:g}", self.curve.at(angle), "m", f"GZ at {angle:g}°")
        return self._dry_to(angle, lever)

    def area(self, start: float, end: Number) -> Quantity:
        """Under the curve, in metre-radians. It is nil if `end` comes before `start`."""
        end = quantity(end)
        if not end.known:
            return resting(end, self.source)
        stop = max(start, end.value)
        if not self.curve or stop > self.curve.end:
            return self._short_of(stop)
        span = f"{start:.3g}° to {stop:.3g}°"
        area = self._read("A", self.curve.area(start, stop), "m·rad", f"area under GZ, {span}")
        label = f"Area {span}, {area.value:.3f} m·rad"
        self._traces.append(Trace(_rounded(self.curve.part(start, stop)), "area", label))
        return self._dry_to(stop, resting(area, end))

    def peak(self, start: float = 0) -> tuple[Quantity, Quantity]:
        """The angle and the lever at the top of the curve, from `start` until she floods or
        capsizes. A deckhouse can raise a second hump, which is no help to her."""
        if not self.curve or start > self.curve.end:
            return self._short_of(start), self._short_of(start)
        end = min(self._dry_end, self.curve.positive()[1] or 180)
        angle, lever = self.curve.peak(start, max(start, end))
        note = f"greatest GZ from {start:g}° until she floods"
        return (
            self._dry_to(angle, self._read("φ_max", angle, "°", f"angle of the {note}")),
            self._dry_to(angle, self._read("GZ_max", lever, "m", note)),
        )

    def heeling_lever(self, symbol: str, moment: Quantity, *, clause: str) -> Quantity:
        """The lever of a heeling moment in kNm."""
        g = self.sheet.given("g", GRAVITY, "m/s²")
        return self.sheet.let(symbol, moment / (g * self.displacement), "m", clause=clause)

    def heel_under(self, lever: Quantity, power: float = 0) -> Quantity:
        """Where GZ first overtakes the heeling lever; if it never does, the end of the curve."""
        if not self.curve or not lever.known:
            return unknown(self.source, lever)
        heeling = _heeling(lever.value, power)
        angle, _ = self.curve.less(heeling).positive()
        note = "GZ never reaches the heeling lever" if angle is None else "GZ meets the lever"
        heel = resting(
            self._read("φ", self.curve.end if angle is None else angle, "°", note), lever
        )
        points = [(float(at), heeling(at)) for at in range(0, int(min(90, self._shown)) + 1, 2)]
        trace = Trace(_rounded(points), "limit", f"Heeling lever, {lever.value:.3f} m")
        if trace not in self._traces:
            self._traces.append(trace)
        return self._dry_to(heel.value, heel)

    def energies(self, lever: Quantity, power: float = 2) -> tuple[Quantity, Quantity]:
        """The areas under GZ and under the heeling lever, from upright to their second crossing,
        the flooding angle or the end of the curve, whichever is first."""
        if not self.curve or not lever.known:
            return unknown(self.source, lever), unknown(self.source, lever)
        reserve = self.curve.less(_heeling(lever.value, power))
        end = min(reserve.positive()[1] or reserve.end, self._dry_end)
        heeling = self.curve.area(0, end) - reserve.area(0, end)
        note = f"area under the heeling lever, 0° to {end:.3g}°"
        return self.area(0, end), resting(self._read("A_h", max(heeling, 0), "m·rad", note), lever)

    def greatest_heeling_lever(self, heel: Quantity, reserve: float, power: float) -> Quantity:
        """The upright lever that heels her no more than `heel`, and leaves the first of
        `energies` at least `reserve` times the second."""
        if not self.curve or not heel.known:
            return unknown(self.source, heel)
        low, high = 0.0, 2 * max(0, *(lever for _, lever in self.curve.points))
        for _ in range(_HALVINGS):
            lever = (low + high) / 2
            left = self.curve.less(_heeling(lever, power))
            first, second = left.positive()
            end = min(second or left.end, self._dry_end)
            righting = self.curve.area(0, end)
            steady = first is not None and first <= min(heel.value, end)
            if steady and righting >= reserve * (righting - left.area(0, end)):
                low = lever
            else:
                high = lever
        found = self._read("h_max", low, "m", "greatest heeling lever that meets the criteria")
        return resting(found, heel, self.flooding)

    def plot(self) -> Plot | None:
        if not self.curve:
            return None
        end = self._shown
        points = _rounded(self.curve.part(0, end))
        traces = [Trace(points, "line", "GZ"), *self._traces]
        if self.flooding.known and (angle := round(self.flooding.value, 1)) < end:
            top = max(lever for _, lever in points)
            traces.append(Trace([(angle, 0), (angle, top)], "guide", f"Floods at {angle:g}°"))
        angle, lever = self.curve.peak(0, end)
        gm = f"GM {self.gm.value:.3f} m; " if self.gm.known else ""
        caption = f"{gm}greatest GZ {lever:.3f} m at {angle:.0f}°"
        return Plot("Righting levers", "Heel, degrees", "GZ, m", traces, self._marks, caption)

    @property
    def _shown(self) -> float:
        """A little past the vanishing angle."""
        assert self.curve
        return min(self.curve.end, max(60, (self.curve.positive()[1] or 180) + 8))

    @property
    def _dry_end(self) -> float:
        assert self.curve
        return min(self.curve.end, self.flooding.value if self.flooding.known else 180)

    def _read(self, symbol: str, value: float, unit: str, note: str) -> Quantity:
        # `given` would take two equal figures for one, whatever their notes.
        step = self.sheet.let(symbol, Quantity(value, "", "", ATOM), unit, note=note)
        return resting(step, self.source)

    def _short_of(self, angle: float) -> Quantity:
        if not self.curve:
            return self.source
        reason = f"The GZ curve ends at {self.curve.end:g}°, and is needed to {angle:.3g}°."
        return self.sheet.missing("GZ", reason)

    def _dry_to(self, angle: float, x: Quantity) -> Quantity:
        x = resting(x, self.flooding)
        if self.flooding.known and self.flooding < angle:
            reason = f"She floods at {self.flooding.value:.3g}°, before the {angle:.3g}° needed."
            return self.sheet.doubted(x, reason)
        return x


def resting(x: Quantity, *others: Quantity) -> Quantity:
    """The same value, with the steps and doubts of others that it was found from numerically."""
    basis = x.basis
    for other in others:
        basis |= other.basis
    return Quantity(x.value, x.formula, x.numbers, x.rank, basis)


def unknown(*causes: Quantity) -> Quantity:
    return resting(Quantity(math.nan, "?", figure(math.nan)), *causes)


def _heeling(upright: float, power: float) -> Callable[[float], float]:
    return lambda angle: upright * math.pow(max(math.cos(math.radians(angle)), 0), power)


def _rounded(points: list[Point]) -> list[Point]:
    return [(round(angle, 2), round(lever, 4)) for angle, lever in points]
