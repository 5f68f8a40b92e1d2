"""Section 1: the ship, and the scope of the book."""

from typing import Annotated

from pydantic import Field, field_validator

from rulebooks.fields import Real
from rulebooks.inputs import Vessel


class Particulars(Vessel):
    length_m: Annotated[Real, Field(ge=2, description="Rule length L, on the load line (1.B.2).")]
    breadth_m: Annotated[Real, Field(ge=0.5, le=20, description="Greatest breadth B (1.B.3).")]
    depth_m: Annotated[Real, Field(ge=0.2, le=12, description="Depth H at side (1.B.4).")]
    draught_m: Annotated[Real, Field(ge=0.05, le=10, description="Design draught T (1.B.8.2).")]
    speed_kn: Annotated[Real, Field(ge=0, le=80, description="Design speed V, full load (7.D.2).")]

    @field_validator("length_m")
    @classmethod
    def _within_scope(cls, length: float) -> float:
        if length >= 35:
            raise ValueError(f"this book covers ships under 35 m (1.A.1.2), not {length:g} m")
        return length


class Ship(Particulars):
    pass
