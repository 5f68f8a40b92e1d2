"""The part of a vessel's description that stability is computed from."""

from abc import abstractmethod
from typing import Annotated

from pydantic import AfterValidator, Field, StringConstraints

from rulebooks.fields import read_by
from rulebooks.inputs import Vessel
from rulebooks.stability import entries
from rulebooks.stability.offsets import MAX_CHARACTERS, Offsets, parse_offsets

Entries = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=entries.MAX_CHARACTERS)
]

_EXAMPLE = "; ".join(f"{x}: 0 0, 1.8 0.5, 2.2 2" for x in (0, 4, 8, 12)) + "; 16: 0 1, 0 2.4"


def _offsets(text: str) -> str:
    parse_offsets(text)
    return text if text.isprintable() else " ".join(text.split())


class Lines(Vessel):
    """Mixed into the vessel of a book with stability criteria."""

    offsets: Annotated[
        Annotated[
            str,
            StringConstraints(strip_whitespace=True, max_length=MAX_CHARACTERS),
            AfterValidator(_offsets),
        ]
        | None,
        Field(
            description="The watertight hull, for stability; best imported from a spreadsheet. "
            "Each station is x: y z, y z and so on in m, from the keel to the deck.",
            examples=[_EXAMPLE],
        ),
    ] = None
    flooding_openings: Annotated[
        Annotated[Entries, read_by(entries.parse_openings)] | None,
        Field(
            description="Openings that cannot be closed weathertight, each as name: x y z in m, "
            "on the axes of the offsets.",
            examples=["Engine room vent: 4 1.2 2.9; Hatch: 9 0.6 2.5"],
        ),
    ] = None

    @abstractmethod
    def hull_size(self) -> tuple[float, float, float]:
        """The length, breadth and depth in m, which the offsets must bear out."""

    def has_watertight_deck(self) -> bool:
        """Without one, she floods when the gunwale dips."""
        return True

    def hull(self) -> Offsets | None:
        return parse_offsets(self.offsets) if self.offsets else None

    def offsets_doubt(self) -> str:
        """Why the offsets may be another hull's, or in another unit. A stem, a keel and a
        deckhouse all reach past the rule dimensions, so only the breadth is held closely."""
        hull, (length, breadth, depth) = self.hull(), self.hull_size()
        if hull is None or (
            0.85 <= hull.length / length <= 1.3
            and 0.9 <= hull.breadth / breadth <= 1.03
            and 0.9 <= hull.height / depth <= 3
        ):
            return ""
        return (
            f"The offsets measure {hull.length:.2f} × {hull.breadth:.2f} × {hull.height:.2f} m, "
            f"which does not fit a vessel of {length:.2f} × {breadth:.2f} × {depth:.2f} m."
        )
