"""2.D.3: design loads in kN/m², for metal and composite hulls alike."""

from typing import Literal

from rulebooks.bki_yacht_2019 import readings
from rulebooks.bki_yacht_2019.vessel import LARGE_M, Service, Yacht
from rulebooks.quantities import Number, Quantity, between, compare, cos, greatest, least, sqrt
from rulebooks.sheet import Sheet, once_a_design, opening

Wall = Literal["front", "side", "aft"]

UNIT = "kN/m²"
RANGE_FACTORS: dict[Service, float] = {"unrestricted": 1.0, "P": 0.95, "L": 0.90, "T": 0.85}
WALL_FACTORS: dict[Wall, float] = {"front": 1.5, "side": 1.2, "aft": 0.8}
# c_L: where it stops rising; then, at L = 24 and 48 m, its value aft, slope and value forward.
_ALONG_HULL = {
    "sail": (0.65, (0.8, 0.615, 1.2), (0.6, 0.538, 0.95)),
    "motor": (0.5, (0.85, 0.8, 1.25), (0.65, 0.7, 1.0)),
}


def hull(
    yacht: Yacht,
    sheet: Sheet,
    *,
    x_m: float | None,
    height_m: float,
    deadrise_deg: float,
    spacing_mm: float,
    keel_area: bool = False,
) -> Quantity:
    """2.D.3.2. The load point is a panel's lower edge, or the middle of what a stiffener bears."""
    clause = "2.D.3.2.1"
    static, divisor, dynamic, p_min = _on_hull(yacht, sheet, x_m, height_m, deadrise_deg)
    a = least(sheet.given("a_p", spacing_mm, "mm", note="short span"), 1300)
    f = sheet.let("f", (a - 250) / divisor, clause=clause)
    c_p = sheet.let("c_p", 0.54 * f**2 - 1.29 * f + 1, clause=clause, note="panel size")
    formula = static + c_p * dynamic
    p_0 = sheet.let("p_0", sheet.citing(readings.HULL_LOAD, formula), UNIT, clause=clause)
    p_H = sheet.let("p_H", greatest(p_0, p_min), UNIT, clause="2.D.3.2.2", note="load on the hull")
    if keel_area:
        return sheet.let("p_keel", 2 * p_H, UNIT, clause="2.D.3.2.3", note="ballast keel area")
    return p_H


@opening
@once_a_design
def weather_deck(
    yacht: Yacht, sheet: Sheet, *, x_m: float | None, height_m: float | None = None
) -> Quantity:
    """2.D.3.3. The height is above base; the depth H if left out."""
    T_H = yacht.T_H(sheet)
    z_D = sheet.given("z_D", yacht.depth_m if height_m is None else height_m, "m", note="deck")
    z = sheet.let("z_WL", z_D - T_H, "m", note="deck above the waterline")
    formula = 2.7 * _along_deck(yacht, x_m, sheet) * sqrt(yacht.L_SC(sheet) / (T_H + z))
    return sheet.let("p_D", greatest(formula, 6), UNIT, clause="2.D.3.3.1", note="weather deck")


def wall(
    yacht: Yacht, sheet: Sheet, *, facing: Wall, x_m: float | None, height_m: float | None = None
) -> Quantity:
    """2.D.3.4.1: a wall of a superstructure or deckhouse."""
    p_A = WALL_FACTORS[facing] * _deck_below(yacht, x_m, height_m, sheet)
    return sheet.let("p_A", p_A, UNIT, clause="2.D.3.4.1", note=f"{facing} wall")


def superstructure_deck(
    yacht: Yacht, sheet: Sheet, *, x_m: float | None, height_m: float | None = None
) -> Quantity:
    """2.D.3.4.2. With no height, nothing is taken off the weather deck's load."""
    z = sheet.given("z", yacht.depth_m if height_m is None else height_m, "m", note="above base")
    n = sheet.let("n", 1 - (z - yacht.H(sheet)) / 10, clause="2.D.3.4.2")
    p_DA = greatest(_deck_below(yacht, x_m, height_m, sheet) * n, 4)
    return sheet.let("p_DA", p_DA, UNIT, clause="2.D.3.4.2", note="superstructure deck")


def accommodation_deck(
    yacht: Yacht, sheet: Sheet, *, x_m: float | None, load_knm2: float | None = None
) -> Quantity:
    """2.D.3.5. The load is the one that the designer specifies."""
    p_C: Number = 3.5
    if load_knm2 is not None:
        p_C = greatest(sheet.given("p_C", load_knm2, UNIT, note="specified load"), 3.5)
    p_L = p_C * _along_deck(yacht, x_m, sheet)
    return sheet.let("p_L", p_L, UNIT, clause="2.D.3.5", note="accommodation deck")


def bulkhead(sheet: Sheet, *, head_m: float, collision: bool) -> Quantity:
    """2.D.3.6."""
    z_BH = sheet.given("z_BH", head_m, "m", note="load centre to the top of the bulkhead")
    factor, clause = (11.5, "2.D.3.6.1") if collision else (10, "2.D.3.6.2")
    return sheet.let("p_BH", factor * z_BH, UNIT, clause=clause)


def tank(sheet: Sheet, *, head_m: float) -> Quantity:
    """2.D.3.7."""
    z_T = sheet.given("z_T", head_m, "m", note="load centre to the top of the overflow")
    return sheet.let("p_T", 10 * greatest(z_T, 2), UNIT, clause="2.D.3.7")


def _deck_below(yacht: Yacht, x_m: float | None, height_m: float | None, sheet: Sheet) -> Quantity:
    lower = None if height_m is None else min(height_m, yacht.depth_m)
    return sheet.citing(readings.HOUSE_LOAD, weather_deck(yacht, sheet, x_m=x_m, height_m=lower))


@opening
def _on_hull(
    yacht: Yacht, sheet: Sheet, x_m: float | None, height_m: float, deadrise_deg: float
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """The parts of the hull load that do not rest on the size of the panel."""
    return (
        _static(yacht, sheet, height_m),
        _size_divisor(yacht, sheet),
        _dynamic(yacht, sheet, x_m, deadrise_deg),
        _least_on_hull(yacht, sheet, compare(height_m, yacht.draught_m) <= 0),
    )


@once_a_design
def _static(yacht: Yacht, sheet: Sheet, height_m: float) -> Quantity:
    H, T_H = yacht.H(sheet), yacht.T_H(sheet)
    return 10 * T_H * (1 - sheet.given("z", height_m, "m", note="load point above base") / H)


@once_a_design
def _dynamic(yacht: Yacht, sheet: Sheet, x_m: float | None, deadrise_deg: float) -> Quantity:
    c_RY = RANGE_FACTORS[yacht.service]
    service = sheet.given("c_RY", c_RY, clause="2.D.3.2.1", note="range of service")
    c_L, slant = _along_hull(yacht, sheet, x_m), _slant(yacht, sheet, deadrise_deg)
    return service * c_L * yacht.L_SC(sheet) * _speed(yacht, sheet) * slant


@once_a_design
def _slant(yacht: Yacht, sheet: Sheet, deadrise_deg: float) -> Quantity:
    beta = sheet.given("β", deadrise_deg, "°", note="deadrise")
    heel = 20 if yacht.propulsion == "sail" else 5
    return cos(sheet.let("α", greatest(beta - heel, 0), "°", clause="2.D.3.2.1") / 1.5)


@once_a_design
def _speed(yacht: Yacht, sheet: Sheet) -> Quantity:
    return 1 + yacht.v_0(sheet) / (3 * sqrt(yacht.L_SC(sheet)))


@once_a_design
def _least_on_hull(yacht: Yacht, sheet: Sheet, is_immersed: bool) -> Quantity:
    p_min = (10 if is_immersed else 5) * yacht.H(sheet)
    return sheet.let("p_Hmin", p_min, UNIT, clause="2.D.3.2.2")


@once_a_design
def _size_divisor(yacht: Yacht, sheet: Sheet) -> Quantity:
    L_SC, reading = yacht.L_SC(sheet), sheet.either("r_f", readings.PANEL_SIZE)
    return reading.choosing(55 * L_SC * 550 if reading.value == 1 else 55 * L_SC + 550)


def _station(yacht: Yacht, x_m: float | None, sheet: Sheet) -> Quantity:
    if x_m is None:
        return sheet.given("ξ", 0.5, note="x / L_WL: amidships")
    x = sheet.given("x", x_m, "m", note="from the aft end of the waterline")
    return sheet.once("ξ", x / yacht.L_WL(sheet))


def _along_hull(yacht: Yacht, sheet: Sheet, x_m: float | None) -> Quantity:
    if yacht.is_large:
        return sheet.referred("c_L", f"The hull load is given for yachts up to {LARGE_M} m only.")
    xi = _station(yacht, x_m, sheet)
    limit, *lengths = _ALONG_HULL[yacht.propulsion]
    short, long = (
        sheet.let(symbol, xi.choosing(aft if xi < 0 else aft + slope * xi if xi < limit else fore))
        for symbol, (aft, slope, fore) in zip(("c_L24", "c_L48"), lengths, strict=True)
    )
    c_L = between(yacht.L(sheet), (24, short), (LARGE_M, long))
    return sheet.let("c_L", c_L, clause="2.D.3.2.1", note="position along the hull")


def _along_deck(yacht: Yacht, x_m: float | None, sheet: Sheet) -> Quantity:
    xi = _station(yacht, x_m, sheet)
    c_D = _sailing_deck(xi) if yacht.propulsion == "sail" else _motor_deck(xi)
    return sheet.let("c_D", xi.choosing(c_D), clause="2.D.3.3.1", note="position along the deck")


def _sailing_deck(xi: Quantity) -> Number:
    if xi < 0.05:
        return 1.2
    if xi < 0.25:
        return 1.25 - xi
    if xi < 0.7:
        return 1.0
    return 2.5 * xi - 0.75 if xi < 0.9 else 1.5


def _motor_deck(xi: Quantity) -> Number:
    if xi < 0:
        return 1.1
    if xi < 0.25:
        return 1.1 - 0.4 * xi
    if xi < 0.7:
        return 1.0
    return (10 * xi + 8) / 15 if xi < 1 else 1.2
