"""Tables 2.16 and 2.17: buckling factors K and reduction factors κ of single plate fields."""

from typing import NamedTuple

from rulebooks.bki_yacht_2019.metal import readings
from rulebooks.quantities import Number, Quantity, greatest, least, sqrt
from rulebooks.sheet import Sheet

CLAUSE = "2.C.10.2.1"


class PlateField(NamedTuple):
    """Sizes are in mm, and the thickness is net of corrosion."""

    sheet: Sheet
    b: Quantity
    t: Quantity
    E: Quantity
    R_eH: Quantity

    def slenderness(self, axis: str, K: Number) -> Quantity:
        sheet, clause = self.sheet, "2.C.10.1.2"
        sigma_e = sheet.once("σ_e", 0.9 * self.E * (self.t / self.b) ** 2, "N/mm²", clause=clause)
        factor = sheet.let(f"K_{axis}", K, clause=CLAUSE)
        return sheet.let(f"λ_{axis}", sqrt(self.R_eH / (factor * sigma_e)), clause=clause)

    def reduction(self, axis: str, slenderness: Quantity, kappa: Number) -> Quantity:
        return self.sheet.let(f"κ_{axis}", slenderness.choosing(least(kappa, 1)), clause=CLAUSE)


def lengthwise(field: PlateField, case: int, alpha: Quantity, psi: Quantity) -> Quantity:
    """κ_x of a plane field, in load case 1, 3, 4 or 7 to 10."""
    if case == 1 and alpha < 1:
        return _beyond(field, "x", "a field at least as long as it is broad")
    if case in (3, 4) and psi < -1:
        return _beyond(field, "x", "an edge stress ratio from −1")
    lam = field.slenderness("x", alpha.choosing(_lengthwise_factor(case, alpha, psi)))
    kappa: Number
    if case == 1:
        c, limit = _transition(field, "x", psi)
        kappa = 1 if lam <= limit else c * (1 / lam - 0.22 / lam**2)
    elif case <= 7:
        kappa = 1 if lam <= 0.7 else 1 / (lam**2 + 0.51)
    else:
        kappa = 1 if lam <= 0.83 else 1.13 * (1 / lam - 0.22 / lam**2)
    return field.reduction("x", lam, kappa)


def _lengthwise_factor(case: int, alpha: Quantity, psi: Quantity) -> Number:
    if case == 1:
        if psi >= 0:
            return 8.4 / (psi + 1.1)
        return 7.63 - psi * (6.26 - 10 * psi) if psi > -1 else (1 - psi) ** 2 * 5.975
    if case == 3:
        free = 4 * (0.425 + 1 / alpha**2)
        return free / (3 * psi + 1) if psi >= 0 else free * (1 + psi) - 5 * psi * (1 - 3.42 * psi)
    if case == 4:
        return (0.425 + 1 / alpha**2) * (3 - psi) / 2
    if case == 7:
        return 1.28 if alpha >= 1.64 else 1 / alpha**2 + 0.56 + 0.13 * alpha**2
    if case == 8:
        return 6.97 if alpha >= 2 / 3 else 1 / alpha**2 + 2.5 + 5 * alpha**2
    long, rise, square = (4, 2.74, 0.67) if case == 9 else (6.97, 3.1, 4)
    if alpha <= 1:
        return 4 / alpha**2 + 2.07 + square * alpha**2
    return long if alpha >= 4 else long + ((4 - alpha) / 3) ** 4 * rise


def crosswise(
    field: PlateField, alpha: Quantity, psi: Quantity, F_1: Quantity, c_1: Number
) -> Quantity:
    """κ_y of a plane field: load case 2."""
    if alpha < 1:
        return _beyond(field, "y", "a field at least as long as it is broad")
    sheet = field.sheet
    K = sheet.let("K_2", F_1 * _crosswise_factor(alpha, psi), clause=CLAUSE)
    lam = field.slenderness("y", K)
    c, limit = _transition(field, "y", psi)
    R = sheet.let("R", lam * (1 - lam / c) if lam < limit else 0.22)
    plastic = least(greatest(lam**2 - 0.5, 1), 3)
    F = sheet.let("F", greatest((1 - (K / 0.91 - 1) / plastic) * c_1, 0))
    T = sheet.let("T", lam + 14 / (15 * lam) + 1 / 3)
    H = sheet.let("H", greatest(lam - 2 * lam / (c * (T + sqrt(T**2 - 4))), R))
    return field.reduction("y", lam, c * (1 / lam - (R + F**2 * (H - R)) / lam**2))


def _crosswise_factor(alpha: Quantity, psi: Quantity) -> Quantity:
    if psi >= 0:
        return (1 + 1 / alpha**2) ** 2 * 2.1 / (psi + 1.1)
    if psi > -1:
        bent: Number = 13.9 if alpha <= 1.5 else 5.87 + 1.87 * alpha**2 + 8.6 / alpha**2
        even = (1 + 1 / alpha**2) ** 2 * 2.1 / 1.1 * (1 + psi)
        return even - psi / alpha**2 * (bent - 10 * psi)
    ratio = (1 - psi) / alpha
    if alpha <= 0.75 * (1 - psi):
        return ratio**2 * 5.975
    return ratio**2 * 3.9675 + 0.5375 * ratio**4 + 1.87


def in_shear(field: PlateField, alpha: Quantity, intact: Quantity | None) -> Quantity:
    """κ_τ of a plane field: load case 5 or, with the factor r of an opening, 6."""
    K = (5.34 + 4 / alpha**2 if alpha >= 1 else 4 + 5.34 / alpha**2) * sqrt(3)
    lam = field.slenderness("τ", K if intact is None else K * intact)
    return field.reduction("τ", lam, 0.84 / lam)


def curved_lengthwise(field: PlateField, case: int, R: Quantity) -> Quantity:
    """κ_x of a curved field, in load case 1 or 3."""
    b, t = field.b, field.t
    if case == 1 and b / R <= 1.63 * sqrt(R / t):
        K = b / sqrt(R * t) + 3 * (R * t) ** 0.175 / b**0.35
    elif case == 3 and b / R <= sqrt(R / t):
        K = 0.6 * b / sqrt(R * t) + sqrt(R * t) / b - 0.3 * R * t / b**2
    else:
        K = 0.3 * b**2 / R**2 + (2.25 if case == 1 else 0.291) * (R**2 / (b * t)) ** 2
    if K <= 0:
        return _beyond(field, "x", "a field that is curved enough")
    return _shell(field, "x", K)


def curved_crosswise(field: PlateField, R: Quantity) -> Quantity:
    """κ_y of a curved field: load case 2."""
    b, t = field.b, field.t
    if b / R <= 0.5 * sqrt(R / t):
        K = 1 + 2 * b**2 / (3 * R * t)
    else:
        K = greatest(0.267 * (3 - b / R * sqrt(t / R)), 0.4) * b**2 / (R * t)
    lam = field.slenderness("y", K)
    if lam <= 0.25:
        return field.reduction("y", lam, 1)
    if lam <= 1:
        kappa = field.sheet.citing(readings.CURVED_FIELD, 1.233 - 0.933 * lam)
    else:
        kappa = 0.3 / lam**3 if lam <= 1.5 else 0.2 / lam**2
    return field.reduction("y", lam, kappa)


def curved_in_shear(field: PlateField, R: Quantity) -> Quantity:
    """κ_τ of a curved field: load case 4."""
    b, t = field.b, field.t
    if b / R <= 8.7 * sqrt(R / t):
        K_tau = sqrt(28.3 + 0.67 * b**3 / (R * t) ** 1.5)
    else:
        K_tau = 0.28 * b**2 / (R * sqrt(R * t))
    return _shell(field, "τ", K_tau * sqrt(3))


def _shell(field: PlateField, axis: str, K: Quantity) -> Quantity:
    lam = field.slenderness(axis, K)
    kappa = 1 if lam <= 0.4 else 1.274 - 0.686 * lam if lam <= 1.2 else 0.65 / lam**2
    return field.reduction(axis, lam, kappa)


def _transition(field: PlateField, axis: str, psi: Quantity) -> tuple[Quantity, Quantity]:
    """c and λ_c of load cases 1 and 2."""
    c = field.sheet.let(f"C_{axis}", least(1.25 - 0.12 * psi, 1.25))
    return c, c / 2 * (1 + sqrt(1 - 0.88 / c))


def _beyond(field: PlateField, axis: str, holds_for: str) -> Quantity:
    return field.sheet.referred(f"κ_{axis}", f"This load case holds only for {holds_for}.")
