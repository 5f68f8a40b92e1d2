"""The members that a vessel has: those a new design starts with, and those a design lacks."""

from collections.abc import Sequence
from typing import Any

from rulebooks.bki_thermoplastic_2023.flotation import Flotation
from rulebooks.bki_thermoplastic_2023.materials import Material
from rulebooks.bki_thermoplastic_2023.stability import Freeboard, LoadingCondition
from rulebooks.bki_thermoplastic_2023.structure import BottomShell, SideShell, Stiffener
from rulebooks.bki_thermoplastic_2023.vessel import Boat, Particulars
from rulebooks.inputs import AnyMember
from rulebooks.results import Lack


def usual_members(boat: Particulars) -> list[dict[str, Any]]:
    afloat = ("Flotation", Flotation) if boat.is_small else ("Full load", LoadingCondition)
    return [
        {"name": "Bottom", "kind": BottomShell.kind, "spacing_mm": 350},
        {"name": "Side", "kind": SideShell.kind, "spacing_mm": 400},
        {"name": "Frames", "kind": Stiffener.kind, "part": "hull"},
        {"name": "Polyethylene", "kind": Material.kind},
        {"name": "Freeboard", "kind": Freeboard.kind},
        {"name": afloat[0], "kind": afloat[1].kind},
    ]


def lacking(boat: Boat, members: Sequence[AnyMember]) -> list[Lack]:
    """A boat under 6 m may show its flotation by test instead, which the survey then asks for."""
    expected = [
        Lack(BottomShell.kind, "Bottom shell", "3.C.2.1.1"),
        Lack(SideShell.kind, "Side shell", "3.C.2.1.1"),
        Lack(Material.kind, "Properties of the material", "2.B.1"),
    ]
    if not boat.is_small:
        expected += [
            Lack(Stiffener.kind, "Stiffeners", "3.C.2.6"),
            Lack(LoadingCondition.kind, "Stability in a loading condition", "5.B.1"),
        ]
    kinds = {member.kind for member in members}
    return [lack for lack in expected if lack.key not in kinds]
