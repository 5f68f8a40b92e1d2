"""What is checked of the yacht as a whole, and the plot of its design loads."""

from functools import lru_cache

from rulebooks.bki_yacht_2019 import loads, materials, readings
from rulebooks.bki_yacht_2019.vessel import HIGH_SPEED_RULES, LARGE_M, Yacht
from rulebooks.plots import Plot, Point, Trace
from rulebooks.sheet import Neighbours, Sheet

PLOTTED_PANEL_MM = 500


class YachtInScope(Yacht):
    """A motor or sailing yacht of 24 m or more, for private use."""

    def check(self, sheet: Sheet) -> None:
        super().check(sheet)
        unusual = "A shorter rule length is for the society to consider."
        least = 0.96 * self.L_WL(sheet)
        sheet.at_least("length_m", least, clause="2.A.6.2.1", discretion=unusual)
        if self.special:
            reason = (
                "The formulas are for a monohull of normal form. The society decides on others."
            )
            sheet.refer("hull_form", reason, clause="1.A.5")
        if self.is_metal:
            materials.hull_metal(self).judge_strengths(sheet)
        if self.is_large or self.material == "wood":
            return
        if self.is_metal and self.is_high_speed(sheet):
            reason = f"This is a high speed yacht: its loads rest on the {HIGH_SPEED_RULES}."
            sheet.refer("high_speed_kn", reason, offered=self.speed_kn, clause="2.D.3.1.1")
            if self.is_between_thresholds:
                length = self.length_m
                sheet.refer("design_loads_up_to_m", reason, offered=length, clause="2.D.3.1.1")
            return
        sheet.at_most("design_loads_up_to_m", LARGE_M, offered=self.length_m, clause="2.D.1.1")
        sheet.plot(_pressures(self))


def _pressures(yacht: Yacht) -> Plot:
    printed, eased, side, deck = map(list, _curves(yacht))
    return Plot(
        "Design pressure along the hull",
        "Forward of the aft end of the waterline, m",
        f"Pressure, {loads.UNIT}",
        [
            Trace(printed, "line", "Bottom, c_p as printed"),
            Trace(eased, "guide", "Bottom, other reading of c_p"),
            Trace(side, "thin", "Side at the waterline"),
            Trace(deck, "area", "Weather deck"),
        ],
        caption=f"for a panel of {PLOTTED_PANEL_MM} mm: on a flat bottom at the base line, on an "
        "upright side at the waterline, and on the deck at the depth H. The bottom's load is "
        f"greatest forward, at {max(p for _, p in printed):.0f} {loads.UNIT}",
    )


@lru_cache(maxsize=32)
def _curves(yacht: Yacht) -> tuple[tuple[Point, ...], ...]:
    """Twentieths of the waterline take in every corner of c_L and c_D."""
    stations = [yacht.waterline_length_m * n / 20 for n in range(21)]

    def scrap(option: str) -> Sheet:
        return Sheet("", yacht, Neighbours(()), {readings.PANEL_SIZE.key: option})

    def hull(x: float, option: str, height: float, deadrise: float) -> float:
        return loads.hull(
            yacht,
            scrap(option),
            x_m=x,
            height_m=height,
            deadrise_deg=deadrise,
            spacing_mm=PLOTTED_PANEL_MM,
        ).value

    shell = (("product", 0, 0), ("sum", 0, 0), ("product", yacht.draught_m, 90))
    return (
        *(tuple((x, hull(x, *place)) for x in stations) for place in shell),
        tuple((x, loads.weather_deck(yacht, scrap("product"), x_m=x).value) for x in stations),
    )
