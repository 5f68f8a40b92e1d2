"""Stiffener profiles, such as `hat 100x60x6`, and their geometry. All sizes are in mm."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from rulebooks.quantities import figure

Shape = Literal["hat", "tee", "angle", "flat"]

NOTATION = (
    "hat 100x60x6 (overall depth x crown breadth x wall; hat 100x60x6/8 has an 8 mm crown), "
    "tee 120x8 + 60x10 or angle 120x8 + 60x10 (web + face), or flat 80x10"
)

_SIZE = r"([0-9]{1,5}(?:\.[0-9]{1,6})?)"
_FORMS: dict[Shape, re.Pattern[str]] = {
    "hat": re.compile(rf"hat{_SIZE}x{_SIZE}x{_SIZE}(?:/{_SIZE})?"),
    "tee": re.compile(rf"tee{_SIZE}x{_SIZE}\+{_SIZE}x{_SIZE}"),
    "angle": re.compile(rf"angle{_SIZE}x{_SIZE}\+{_SIZE}x{_SIZE}"),
    "flat": re.compile(rf"flat{_SIZE}x{_SIZE}"),
}


class Rectangle(NamedTuple):
    """`x` is its left edge from the stiffener's centre, `y` its lower edge above the plate's outer
    face."""

    part: Literal["plate", "web", "face"]
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Profile:
    shape: Shape
    # A hat's depth is overall, crown included. Any other's is that of its web.
    depth_mm: float
    web_mm: float
    face_width_mm: float = 0
    face_mm: float = 0

    def __str__(self) -> str:
        h, t_w, b, t_f = map(figure, (self.depth_mm, self.web_mm, self.face_width_mm, self.face_mm))
        match self.shape:
            case "hat":
                return f"hat {h}x{b}x{t_w}" if t_f == t_w else f"hat {h}x{b}x{t_w}/{t_f}"
            case "flat":
                return f"flat {h}x{t_w}"
            case _:
                return f"{self.shape} {h}x{t_w} + {b}x{t_f}"

    @property
    def webs(self) -> int:
        return 2 if self.shape == "hat" else 1

    @property
    def web_depth_mm(self) -> float:
        """From the plate to the underside of the face."""
        return self.depth_mm - self.face_mm if self.shape == "hat" else self.depth_mm

    @property
    def height_mm(self) -> float:
        """From the plate to the top of the face."""
        return self.web_depth_mm + self.face_mm

    @property
    def foot_mm(self) -> float:
        """The breadth of plate that the profile stands on."""
        return self.face_width_mm if self.shape == "hat" else self.web_mm

    def rectangles(self, plate_mm: float = 0, plate_width_mm: float = 300) -> list[Rectangle]:
        """The cross-section, to scale, with its plate if that has a thickness."""
        left = -self.foot_mm / 2
        feet = [left, -left - self.web_mm] if self.shape == "hat" else [left]
        face_left = left if self.shape == "angle" else -self.face_width_mm / 2
        face_base = plate_mm + self.web_depth_mm
        parts = [
            Rectangle("plate", -plate_width_mm / 2, 0, plate_width_mm, plate_mm),
            *(Rectangle("web", x, plate_mm, self.web_mm, self.web_depth_mm) for x in feet),
            Rectangle("face", face_left, face_base, self.face_width_mm, self.face_mm),
        ]
        return [part for part in parts if part.height]


@dataclass(frozen=True)
class Section:
    """A profile on the strip of plate that works with it."""

    profile: Profile
    plate_mm: float = 0
    plate_width_mm: float = 0

    def rectangles(self) -> list[Rectangle]:
        return self.profile.rectangles(self.plate_mm, self.plate_width_mm)


@lru_cache(maxsize=1024)
def parse_profile(text: str) -> Profile:
    """The profile that a text spells, or ValueError with the cause."""
    spelt = re.sub(r"[×*]", "x", " ".join(text.lower().split()))
    # A space between two digits stays, so that "100 60" is not read as 10060.
    spelt = re.sub(r"(?<![0-9]) | (?![0-9])", "", spelt)
    spelt = re.sub(r",(?=[0-9]{1,2}(?![0-9]))", ".", spelt)
    for shape, form in _FORMS.items():
        if match := form.fullmatch(spelt):
            return _buildable(_profile(shape, [float(size) for size in match.groups() if size]))
    raise ValueError(f"cannot read {text[:40]!r}. Write, in mm, {NOTATION}")


def _profile(shape: Shape, sizes: list[float]) -> Profile:
    if shape == "hat":
        depth, crown, web = sizes[:3]
        return Profile(shape, depth, web, crown, sizes[-1])
    return Profile(shape, *sizes)


def _buildable(profile: Profile) -> Profile:
    ranges = [("depth", profile.depth_mm, 10, 3000), ("web thickness", profile.web_mm, 1, 200)]
    if profile.shape != "flat":
        ranges += [
            ("face breadth", profile.face_width_mm, 10, 2000),
            ("face thickness", profile.face_mm, 1, 200),
        ]
    for name, size, low, high in ranges:
        if not low <= size <= high:
            raise ValueError(f"the {name} must be {low} to {high} mm, not {figure(size)}")
    if profile.web_depth_mm < profile.web_mm or profile.face_width_mm < profile.face_mm:
        raise ValueError(f"a wall is thicker than it is wide. Write {NOTATION}")
    if profile.shape != "flat" and profile.face_width_mm <= profile.webs * profile.web_mm:
        raise ValueError("the face must be broader than the webs under it")
    return profile
