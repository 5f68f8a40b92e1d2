"""What a panel's lay-up settles, whatever its size and load."""

from typing import NamedTuple

from rulebooks.bki_yacht_2019.composite import readings
from rulebooks.bki_yacht_2019.composite.materials import (
    CORE_FACTOR,
    MPA,
    PLY_FACTOR,
    Core,
    Ply,
    safety_factor,
)
from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.composites.layups import Filling, Plating, thickness_of
from rulebooks.composites.materials import Unlaid, material, stack_of
from rulebooks.fields import quoted
from rulebooks.quantities import Quantity, least
from rulebooks.sheet import Neighbours, Sheet, opening

CRITERIA = "2.E.4.2.4"
# A skin thicker than this share of the distance between the skins bends on its own account.
THIN_SKIN = 1 / 5.77
# With more coupling than this, plate theory gives no finite stress in a supported corner.
BALANCED = 0.05


class Build(NamedTuple):
    """A panel's fields, which many panels share."""

    layup: str | None
    core: str | None
    core_mm: float | None
    inner_layup: str | None

    def laid_up(self, neighbours: Neighbours) -> tuple[Plating, Core | None]:
        """Raises Unlaid, naming what is lacking."""
        outer = stack_of(Ply, self.layup, "lay-up", neighbours)
        if not (self.core or self.core_mm or self.inner_layup):
            return Plating(outer), None
        if self.core is None or self.core_mm is None:
            raise Unlaid("A sandwich needs the name and the thickness of its core.")
        core = material(Core, self.core, "The core", neighbours)
        inner = stack_of(Ply, self.inner_layup, "inner lay-up", neighbours)
        return Plating(outer, Filling(self.core_mm, core.shear_modulus_mpa), inner), core


class Sandwich(NamedTuple):
    core: Core
    d: Quantity
    has_thin_skins: bool
    # The product of the core's moduli, on which wrinkling rests.
    moduli: Quantity
    # The stresses allowed.
    shear: Quantity
    bond: Quantity
    crushing: Quantity
    punching: Quantity


class Skins(NamedTuple):
    plating: Plating
    D_11: Quantity
    D_22: Quantity
    is_balanced: bool
    factor: Quantity
    # The same, for the modes that the book gives no factor for.
    our_factor: Quantity
    buckling: Quantity
    sandwich: Sandwich | None


@opening
def skins_of(yacht: Yacht, sheet: Sheet, build: Build) -> Skins:
    """Raises Unlaid, naming what is lacking."""
    plating, core = build.laid_up(sheet.neighbours)
    # NumPy takes longer to load than most designs take to check.
    from rulebooks.composites.panels import stiffness_of

    stiffness = stiffness_of(plating)
    D_11 = sheet.given("D_11", stiffness.along, "N·mm", note="bending stiffness along the span")
    D_22 = sheet.given("D_22", stiffness.across, "N·mm", note="bending stiffness across it")
    factor = safety_factor(PLY_FACTOR, yacht, sheet, clause=CRITERIA)
    ours, is_balanced = sheet.citing(readings.MODES, factor), stiffness.coupling <= BALANCED
    sandwich = _sandwich(plating, core, stiffness.lever, yacht, sheet) if core else None
    return Skins(plating, D_11, D_22, is_balanced, factor, ours, 1 / ours, sandwich)


def _sandwich(plating: Plating, core: Core, lever: float, yacht: Yacht, sheet: Sheet) -> Sandwich:
    d = sheet.given("d", lever, "mm", note="between the skins' centres")
    E_c = sheet.given("E_c", core.compressive_modulus_mpa, MPA, note=quoted(core.name))
    G_c = sheet.given("G_c", core.shear_modulus_mpa, MPA, note=quoted(core.name))
    τ_u = sheet.given("τ_u", core.shear_strength_mpa, MPA, note=f"{core.name}, in shear")
    τ_b = _strength("τ_b", core.bond_strength_mpa, f"bond strength of {core.name}", sheet)
    what = f"compressive strength of {core.name}"
    σ_cu = _strength("σ_cu", core.compressive_strength_mpa, what, sheet)
    factor = safety_factor(CORE_FACTOR, yacht, sheet, clause=CRITERIA)
    ours = sheet.citing(readings.MODES, factor)
    return Sandwich(
        core,
        d,
        has_thin_skins=max(map(thickness_of, (plating.outer, plating.inner))) <= THIN_SKIN * lever,
        moduli=E_c * G_c,
        shear=τ_u / factor,
        bond=τ_b / ours,
        crushing=σ_cu / ours,
        punching=least(τ_u, τ_b) / ours,
    )


def _strength(symbol: str, value: float | None, what: str, sheet: Sheet) -> Quantity:
    if value is None:
        return sheet.missing(symbol, f"Give the {what}.")
    return sheet.given(symbol, value, MPA, note=what)
