"""Plies and cores. A design holds each as a member, so that its file and its runs stand alone."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import AfterValidator, Field, model_validator

from rulebooks.composites.layups import Lamina, Stack, lamina, name_key, parse_layup
from rulebooks.fields import Name, Real
from rulebooks.inputs import AnyMember, Member, Misfit, V
from rulebooks.problems import shown
from rulebooks.sheet import Neighbours

M = TypeVar("M", bound=AnyMember)

_NAME = re.compile(r"[^\W\d_][^+()@]*")


def _usable(name: str) -> str:
    if not _NAME.fullmatch(name):
        raise ValueError("must start with a letter, and cannot hold +, @ or brackets")
    return name


MaterialName = Annotated[
    Name, AfterValidator(_usable), Field(description="As lay-ups call it, such as UD300.")
]
Words = Annotated[Name, Field(examples=["Epoxy", "Vinyl ester"])]
Modulus = Annotated[Real, Field(ge=200, le=600_000)]
Strength = Annotated[Real, Field(ge=1, le=4000)]
CoreStrength = Annotated[Real, Field(ge=0.1, le=40)]

# A solid that strains more than this before it breaks has a figure in the wrong unit.
_MOST_STRAIN = 0.1


class Ply(Member[V]):
    """A book's subclass writes its `check`. Direction 1 is the ply's own 0°, and 2 is across it."""

    kind = "ply"

    name: MaterialName
    fibre: Annotated[
        Literal["glass", "carbon", "aramid", "wood", "other"],
        Field(description="Wood is a veneer of a cold-moulded hull."),
    ]
    arrangement: Annotated[
        Literal["unidirectional", "woven", "multiaxial", "mat"],
        Field(description="How the fibres lie. Direction 1 is along the roll, or the grain."),
    ]
    resin: Annotated[Words, Field(description="The resin system, or a veneer's glue.")]
    resin_gravity: Annotated[Real, Field(ge=0.9, le=1.6, title="Resin specific gravity")]
    process: Annotated[
        Literal["hand_layup", "vacuum_bag", "infusion", "prepreg"],
        Field(description="How it is consolidated."),
    ]
    weight_gm2: Annotated[Real, Field(ge=20, le=8000, title="Fibre areal weight")]
    fibre_volume_percent: Annotated[Real, Field(ge=5, le=100)]
    thickness_mm: Annotated[Real, Field(ge=0.02, le=12, description="Of one cured ply.")]
    e1_mpa: Annotated[Modulus, Field(title="Modulus E1")]
    e2_mpa: Annotated[Modulus, Field(title="Modulus E2")]
    g12_mpa: Annotated[Modulus, Field(title="Modulus G12")]
    poisson_ratio: Annotated[
        Real, Field(ge=0, le=0.95, title="Poisson's ratio ν12", description="Loaded along 1.")
    ]
    tensile_1_mpa: Annotated[Strength, Field(title="Tension 1", description="Ultimate stress.")]
    compressive_1_mpa: Annotated[
        Strength, Field(title="Compression 1", description="Ultimate stress.")
    ]
    tensile_2_mpa: Annotated[Strength, Field(title="Tension 2", description="Ultimate stress.")]
    compressive_2_mpa: Annotated[
        Strength, Field(title="Compression 2", description="Ultimate stress.")
    ]
    shear_strength_mpa: Annotated[
        Strength, Field(title="Shear", description="Ultimate stress, in the plane.")
    ]

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.poisson_ratio**2 * self.e2_mpa >= 0.95 * self.e1_mpa:
            raise Misfit("poisson_ratio", "is impossible with these moduli. Are E1 and E2 swapped")
        for strength, modulus in (
            ("tensile_1_mpa", self.e1_mpa),
            ("compressive_1_mpa", self.e1_mpa),
            ("tensile_2_mpa", self.e2_mpa),
            ("compressive_2_mpa", self.e2_mpa),
            ("shear_strength_mpa", self.g12_mpa),
        ):
            if (strain := getattr(self, strength) / modulus) > _MOST_STRAIN:
                message = f"means a strain of {strain:.0%} at failure. Check it and its modulus"
                raise Misfit(strength, message)
        return self

    def laid(self, angle: float) -> Lamina:
        return lamina(
            self.name,
            angle,
            self.thickness_mm,
            (self.e1_mpa, self.e2_mpa, self.g12_mpa, self.poisson_ratio),
            (self.tensile_1_mpa, self.tensile_2_mpa, self.shear_strength_mpa),
            (self.compressive_1_mpa, self.compressive_2_mpa, self.shear_strength_mpa),
        )


class Core(Member[V]):
    """A book's subclass writes its `check`. Each panel states the thickness that it uses."""

    kind = "core"

    name: MaterialName
    type: Annotated[
        Literal["foam", "balsa", "honeycomb"],
        Field(description="Rigid closed cell foam, end grain balsa or honeycomb."),
    ]
    manufacturer: Annotated[Name, Field(examples=["As on the data sheet"])]
    density_kgm3: Annotated[Real, Field(ge=15, le=500, title="Nominal density")]
    shear_strength_mpa: Annotated[CoreStrength, Field(description="In its weaker direction.")]
    shear_modulus_mpa: Annotated[Real, Field(ge=3, le=1500, description="In its softer direction.")]
    compressive_modulus_mpa: Annotated[
        Real, Field(ge=5, le=15_000, description="Through the thickness.")
    ]
    compressive_strength_mpa: Annotated[
        CoreStrength | None, Field(description="Through the thickness.")
    ] = None
    bond_strength_mpa: Annotated[
        CoreStrength | None,
        Field(description="In shear, to the skins; the core's own if the core breaks first."),
    ] = None

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.shear_strength_mpa > 2 * _MOST_STRAIN * self.shear_modulus_mpa:
            raise Misfit("shear_strength_mpa", "is too high for the shear modulus. Check both")
        return self


class Unlaid(Exception):
    """Why a member's laminate cannot be worked, naming the field and the ply."""


def stack_of(kind: type[Ply[Any]], layup: str | None, field: str, neighbours: Neighbours) -> Stack:
    """The plies that a lay-up names, from the design's materials."""
    if layup is None:
        raise Unlaid(f"Give the {field}.")
    stacks = neighbours.ask(_stacks)
    if layup not in stacks:
        plies = parse_layup(layup)
        laid: dict[tuple[str, float], Lamina] = {}
        for number, (name, angle) in enumerate(plies, 1):
            if (name, angle) not in laid:
                ply = material(kind, name, f"Ply {number} of the {field}", neighbours)
                laid[name, angle] = ply.laid(angle)
        stacks[layup] = tuple(laid[ply] for ply in plies)
    return stacks[layup]


def material(kind: type[M], name: str, place: str, neighbours: Neighbours) -> M:
    materials = neighbours.ask(_by_name)
    named = [one for one in materials.get(name_key(name), []) if isinstance(one, kind)]
    if len(named) == 1:
        return named[0]
    if named:
        raise Unlaid(f"{place}, {shown(name)}, could be {named[0].name} or {named[1].name}.")
    known = [one.name for same in materials.values() for one in same if isinstance(one, kind)]
    nearest = get_close_matches(name, known[:100], n=1)
    hint = f"Did you mean {nearest[0]!r}?" if nearest else "Add it, or copy it from the library."
    raise Unlaid(f"{place}, {shown(name)}, is not a {kind.kind} of this design. {hint}")


def _by_name(members: Sequence[AnyMember]) -> dict[str, list[AnyMember]]:
    """Names that differ only in case or spaces share a list."""
    found: dict[str, list[AnyMember]] = {}
    for member in members:
        if isinstance(member, Ply | Core):
            found.setdefault(name_key(member.name), []).append(member)
    return found


def _stacks(members: Sequence[AnyMember]) -> dict[str, Stack]:
    """A design's lay-ups as they are first read, since many members share each."""
    return {}
