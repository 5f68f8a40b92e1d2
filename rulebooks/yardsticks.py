"""What can be measured on a finished part, and how a measurement goes into its design."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rulebooks.fields import label_of, unit_of
from rulebooks.forms import describe
from rulebooks.inputs import AnyMember, Input, Vessel
from rulebooks.laminates import parse_schedule
from rulebooks.profiles import Profile, parse_profile
from rulebooks.results import Result
from rulebooks.sheet import Sheet

# A profile is one line of text in a design, and four sizes to whoever measures it.
PROFILE_SIZES = {
    "profile_depth_mm": "depth_mm",
    "profile_web_mm": "web_mm",
    "profile_face_width_mm": "face_width_mm",
    "profile_face_mm": "face_mm",
}
# A slip from mm to cm is tenfold. One that flatters the part is the dangerous kind.
TIMES_BETTER, TIMES_WORSE = 3, 8


class Reading(NamedTuple):
    """One measured value. A strength of the whole laminate belongs to the whole vessel."""

    member: str
    field: str
    value: float
    milestone: str = ""


class Implied(NamedTuple):
    """A value that nobody measured, but that follows from a reading on the member `source`."""

    member: str
    field: str
    value: float
    source: str


# The worst reading of each dimension, by member and field.
Governing = Mapping[str, Mapping[str, float]]


@dataclass(frozen=True)
class Dimension:
    field: str
    approved: float | None
    more_is_worse: bool
    is_strength: bool

    @property
    def label(self) -> str:
        return label_of(self.field)

    @property
    def unit(self) -> str:
        return unit_of(self.field)

    def worst(self, values: Sequence[float]) -> float:
        return max(values) if self.more_is_worse else min(values)

    def is_worse(self, value: float) -> bool:
        return self.approved is None or self.worst([value, self.approved]) != self.approved

    def is_credible(self, value: float) -> bool:
        if not self.approved:
            return True
        times = TIMES_WORSE if self.is_strength or self.is_worse(value) else TIMES_BETTER
        return self.approved / times <= value <= self.approved * times


@dataclass(frozen=True, eq=False)
class Yardstick:
    """A book's measurable fields, by name. A book with specimen tests extends it."""

    # Sizes that are worse for being smaller, and those that are worse for being larger.
    scantlings: frozenset[str] = frozenset()
    spans: frozenset[str] = frozenset()
    # Found by test. One that is better than the design assumes earns no credit.
    strengths: frozenset[str] = frozenset()
    # The field with the ply schedule that a measured thickness replaces.
    schedules: Mapping[str, str] = field(default_factory=dict)
    # Sizes that need not be taken where a scheme wants a member measured.
    secondary: frozenset[str] = frozenset()
    # Sizes that are read at so many points, which a `PointsYardstick` judges together.
    points: Mapping[str, int] = field(default_factory=dict)
    # The kinds of member that are specimen tests, and their fields that only a design has.
    tests: tuple[type[AnyMember], ...] = ()
    design_only: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        if self.points and not isinstance(self, PointsYardstick):
            raise TypeError("Only a PointsYardstick has a rule for sizes that are read at points.")

    @property
    def fields(self) -> list[str]:
        return sorted({*self.scantlings, *self.spans, *self.strengths, *PROFILE_SIZES})

    def dimensions(self, subject: Input, members: Sequence[AnyMember]) -> dict[str, Dimension]:
        """What can be measured on a member or the vessel, with the values of the design."""
        if isinstance(subject, self.tests):
            return {}
        known = self.fields
        sizes = {
            spec.name: self.assumed(subject, spec.name, members)
            for spec in describe(type(subject))
            if spec.name in known
        }
        if profile := _profile_of(subject):
            # The profile stands in for the sizes that are not stated beside it.
            sizes = {k: v for k, v in sizes.items() if v is not None or k in self.spans}
            sizes |= {k: v for k, name in PROFILE_SIZES.items() if (v := getattr(profile, name))}
        return {
            name: Dimension(name, size, name in self.spans, name in self.strengths)
            for name, size in sizes.items()
        }

    def assumed(self, subject: Input, name: str, members: Sequence[AnyMember]) -> float | None:
        if plies := getattr(subject, self.schedules.get(name, ""), None):
            return parse_schedule(plies).thickness_mm
        value: float | None = getattr(subject, name)
        return value

    def changes(self, subject: Input, values: Mapping[str, float]) -> dict[str, Any]:
        """The fields of the design file that these measurements set or, with None, clear."""
        values = {name: value for name, value in values.items() if name not in self.points}
        changed: dict[str, Any] = {k: v for k, v in values.items() if k not in PROFILE_SIZES}
        cleared = (self.schedules.get(name, "") for name in values)
        changed |= {name: None for name in cleared if hasattr(subject, name)}
        sizes: dict[str, Any] = {
            PROFILE_SIZES[name]: value for name, value in values.items() if name in PROFILE_SIZES
        }
        if sizes and (profile := _profile_of(subject)):
            changed["profile"] = _spelt(replace(profile, **sizes))
        return changed

    def shown_by(
        self, test: AnyMember, results: Sequence[Result], members: Sequence[AnyMember]
    ) -> list[Reading]:
        """The strengths that a specimen test gives."""
        return []

    def implied(
        self, governing: Governing, vessel: Vessel, members: Sequence[AnyMember]
    ) -> Iterable[Implied]:
        """What the readings mean for sizes that the design states in another place as well."""
        return ()

    def tests_due(self, vessel: Vessel, members: Sequence[AnyMember]) -> list[type[AnyMember]]:
        """The tests and records that such a vessel must have."""
        return []

    def further(self, readings: Sequence[Reading], members: Sequence[AnyMember]) -> list[Result]:
        """Requirements that set one measurement against another."""
        return []


class PointsYardstick(Yardstick, ABC):
    """For a book that has a size read at many points."""

    @abstractmethod
    def judge_points(
        self, member: AnyMember, vessel: Vessel, points: Sequence[float], sheet: Sheet
    ) -> None:
        """Write the rule for a size in `points`. There may be fewer than the rule asks for."""


def _profile_of(subject: Input) -> Profile | None:
    text = getattr(subject, "profile", None)
    return parse_profile(text) if text else None


def _spelt(profile: Profile) -> str:
    # A profile prints itself rounded, which could turn a shortfall into enough.
    sizes = (profile.depth_mm, profile.web_mm, profile.face_width_mm, profile.face_mm)
    h, t_w, b, t_f = (f"{size:.6f}" for size in sizes)
    spellings = {"hat": f"{h}x{b}x{t_w}/{t_f}", "flat": f"{h}x{t_w}"}
    return f"{profile.shape} {spellings.get(profile.shape, f'{h}x{t_w} + {b}x{t_f}')}"
