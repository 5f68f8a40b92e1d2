"""The measured thickness of a laminate, against that of its approved lay-up.

It is not put into the calculation. A thin laminate may lack a ply or only be well consolidated,
and a thick one may be rich in resin, so a thickness alone says nothing sure of the strength.
"""

from collections.abc import Sequence
from contextlib import suppress

from rulebooks.bki_yacht_2019.composite.materials import Ply
from rulebooks.bki_yacht_2019.composite.panels import Panel
from rulebooks.bki_yacht_2019.composite.stiffeners import Stiffener
from rulebooks.composites.layups import thickness_of
from rulebooks.composites.materials import Unlaid, stack_of
from rulebooks.inputs import AnyMember, Input
from rulebooks.results import Result
from rulebooks.sheet import Neighbours, Sheet
from rulebooks.yardsticks import Reading

# What a surveyor measures, and the field with its lay-up.
SINGLE_SKIN = {"thickness_mm": "layup"}
SANDWICH = {"outer_skin_mm": "layup", "inner_skin_mm": "inner_layup"}
STIFFENER = {"web_laminate_mm": "web_layup", "crown_laminate_mm": "crown_layup"}
THIN = (
    "The laminate is thinner than its approved lay-up. Show that no ply is left out, and that "
    "it is as strong and as stiff as calculated."
)


def layups_of(subject: Input) -> dict[str, str]:
    if isinstance(subject, Panel):
        return SANDWICH if subject.is_sandwich else SINGLE_SKIN
    return STIFFENER if isinstance(subject, Stiffener) else {}


def thicknesses(subject: Input, members: Sequence[AnyMember]) -> dict[str, float]:
    """Of each lay-up of the member whose plies the design has."""
    found, neighbours = {}, Neighbours(members)
    for name, field in layups_of(subject).items():
        with suppress(Unlaid):
            found[name] = thickness_of(stack_of(Ply, getattr(subject, field), field, neighbours))
    return found


def against_layups(readings: Sequence[Reading], members: Sequence[AnyMember]) -> list[Result]:
    """The book gives no tolerance, so any shortfall is for the society to judge."""
    laminated = {member.name: member for member in members if layups_of(member)}
    results = []
    for name, field, value, _ in readings:
        if name in laminated and (t := thicknesses(laminated[name], members).get(field)):
            sheet = Sheet(name, laminated[name], Neighbours(members), {})
            approved = sheet.given("t", t, "mm", note="of the approved plies")
            sheet.at_least(field, approved, offered=value, clause="1.E.1.6", discretion=THIN)
            results += sheet.results
    return results
