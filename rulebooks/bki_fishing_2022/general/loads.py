"""2.A.1.9: design loads and the factors for speed."""

from rulebooks.bki_fishing_2022 import readings
from rulebooks.bki_fishing_2022.vessel import Boat, Category
from rulebooks.quantities import Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet, once_a_design

# 2.A.1.2.2
REDUCTIONS: dict[Category, float] = {"I": 1, "II": 0.95, "III": 0.9, "IV": 0.85, "V": 0.85}
# Table 2.3: a house no higher than this is a cabin.
CABIN_M = 0.5


@once_a_design
def bottom_load(boat: Boat, sheet: Sheet, *, fore: bool) -> Quantity:
    L = boat.L(sheet)
    load = 2.7 * L + 3.29 if fore else 2.16 * L + 2.63
    note = f"Table 2.1, bottom {'fore' if fore else 'aft'}"
    return sheet.once("P_dBM", _reduced(load, boat, sheet), "kN/m²", clause="2.A.1.9.2", note=note)


@once_a_design
def side_load(boat: Boat, sheet: Sheet, *, fore: bool) -> Quantity:
    L = boat.L(sheet)
    load = _reduced(1.88 * L + 1.76 if fore else 1.5 * L + 1.41, boat, sheet)
    note = f"Table 2.1, side {'fore' if fore else 'aft'}"
    line = sheet.once("P_dSM", load, "kN/m²", clause="2.A.1.9.2", note=note)
    return sheet.citing(readings.SIDE_LOAD, line)


@once_a_design
def deck_load(boat: Boat, sheet: Sheet, house_m: float | None, extra_knm2: float) -> Quantity:
    """On the main deck, or on the roof of a house of that height."""
    L = boat.L(sheet)
    if house_m is None:
        load = _reduced(0.26 * L + 8.24, boat, sheet)
    else:
        load = greatest(_reduced(_raised(0.235 * L + 7.42, house_m, sheet), boat, sheet), 4)
    if extra_knm2:
        load += sheet.given("P_add", extra_knm2, "kN/m²", note="additional load")
    return sheet.let("P_dD", load, "kN/m²", clause="2.A.1.9.4", note="Table 2.3")


def wall_load(boat: Boat, sheet: Sheet, house_m: float, *, front: bool) -> Quantity:
    load = _raised(0.26 * boat.L(sheet) + 8.24, house_m, sheet)
    load = _reduced(1.25 * load if front and house_m > CABIN_M else load, boat, sheet)
    return sheet.let("P_dD", load, "kN/m²", clause="2.A.1.9.4", note="Table 2.3")


@once_a_design
def F_VB(boat: Boat, sheet: Sheet) -> Quantity:
    return _factor("F_VB", 0.34 * sqrt(_speed_ratio(boat, sheet)) + 0.355, sheet)


@once_a_design
def F_VS(boat: Boat, sheet: Sheet) -> Quantity:
    ratio, L = _speed_ratio(boat, sheet), boat.L(sheet)
    return _factor("F_VS", (0.024 * ratio + 0.91) * (1.018 - 0.0024 * L), sheet)


@once_a_design
def F_VF(boat: Boat, sheet: Sheet) -> Quantity:
    ratio, L = _speed_ratio(boat, sheet), boat.L(sheet)
    c = sheet.either("c_VF", readings.FLOOR_SPEED)
    return _factor("F_VF", (0.78 * sqrt(ratio) + c) * (1.335 - 0.01 * L), sheet)


@once_a_design
def F_VBW(boat: Boat, sheet: Sheet) -> Quantity:
    """For bottom web frames and, as F_VL, bottom longitudinals."""
    factor = _factor("F_VBW", 0.075 * _speed_ratio(boat, sheet) + 0.73, sheet)
    return sheet.citing(readings.SHARED_SPEED_FACTORS, factor)


@once_a_design
def F_VSW(boat: Boat, sheet: Sheet) -> Quantity:
    """For side web frames and, as F_VSF, transverse frames."""
    ratio, L = _speed_ratio(boat, sheet), boat.L(sheet)
    factor = _factor("F_VSW", (0.1 * ratio + 0.52) * (1.19 - 0.01 * L), sheet)
    return sheet.citing(readings.SHARED_SPEED_FACTORS, factor)


@once_a_design
def F_VSL(boat: Boat, sheet: Sheet) -> Quantity:
    ratio, L = _speed_ratio(boat, sheet), boat.L(sheet)
    return _factor("F_VSL", (0.14 * ratio + 0.47) * (1.07 - 0.008 * L), sheet)


def aspect_factor(short: Quantity, long: Quantity, sheet: Sheet, *, clause: str) -> Quantity:
    R = sheet.let("R", long / short, note="aspect ratio")
    return sheet.let("F_p", least(0.54 + 0.23 * R, 1), clause=clause)


def _factor(symbol: str, factor: Quantity, sheet: Sheet) -> Quantity:
    return sheet.once(symbol, greatest(factor, 1), clause="2.A.1.9.3", note="Table 2.2")


@once_a_design
def _speed_ratio(boat: Boat, sheet: Sheet) -> Quantity:
    v, v_max = boat.v(sheet), boat.v_max(sheet)
    speed = sheet.citing(readings.SPEED_CAP, v_max) if v > v_max else v
    return sheet.once("r_v", speed / sqrt(boat.L_WL(sheet)), note="speed-length ratio")


def _raised(load: Quantity, house_m: float, sheet: Sheet) -> Quantity:
    if house_m <= CABIN_M:
        return load
    return load * (1 - 0.5 * sheet.given("h", house_m, "m", note="height of the house") / 10)


def _reduced(load: Quantity, boat: Boat, sheet: Sheet) -> Quantity:
    if boat.category == "I":
        return load
    note = f"operating category {boat.category}"
    return load * sheet.given("c_cat", REDUCTIONS[boat.category], clause="2.A.1.2.2", note=note)
