"""The fields that books share. Their ranges are wide enough for any small craft, and narrow enough
to catch a value typed in the wrong unit."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints

from rulebooks import laminates, profiles

UNITS = {
    "mm": "mm",
    "mm2": "mm²",
    "cm": "cm",
    "cm2": "cm²",
    "cm3": "cm³",
    "cm4": "cm⁴",
    "m": "m",
    "m2": "m²",
    "m3": "m³",
    "kn": "kn",
    "knm2": "kN/m²",
    "mpa": "N/mm²",
    "n": "N",
    "npmm": "N/mm",
    "nm": "N·m",
    "knpm": "kN/m",
    "mmpmn": "mm/MN",
    "bar": "bar",
    "l": "l",
    "lpm": "l/min",
    "g": "g",
    "kg": "kg",
    "t": "t",
    "gm2": "g/m²",
    "kgm3": "kg/m³",
    "deg": "°",
    "mrad": "m·rad",
    "tm": "t·m",
    "percent": "%",
    "mps": "m/s",
    "m3h": "m³/h",
    "rpm": "rev/min",
    "kw": "kW",
    "w": "W",
    "v": "V",
    "a": "A",
    "ah": "Ah",
    "degc": "°C",
    "minutes": "min",
    "mmpmin": "mm/min",
    "kpa": "kPa",
    "jmm": "J/mm",
    "jcm2": "J/cm²",
    "g10min": "g/10 min",
    "mlg": "ml/g",
    "mgm3": "mg/m³",
    "kjkg": "kJ/kg",
    "mjm2": "MJ/m²",
    "um": "µm",
    "mam2": "mA/m²",
    "mv": "mV",
}
_SYMBOLS = {
    "co2": "CO₂",
    "gm": "GM",
    "gz_table": "GZ table",
    "km": "KM",
    "lightship_kg": "Lightship KG",
    "pipe_in_a": "Pipe in A class",
    "pipe_in_b": "Pipe in B class",
    "residual_gm": "Residual GM",
}


@lru_cache(maxsize=2048)
def unit_of(name: str) -> str:
    """The unit that a field's name ends in, as it is printed."""
    return UNITS.get(name.rpartition("_")[2], "") if "_" in name else ""


def label_of(name: str) -> str:
    """A field's name in words, without its unit."""
    stem = name.rpartition("_")[0] if unit_of(name) else name
    return _SYMBOLS.get(stem) or stem.replace("_", " ").capitalize()


def quoted(name: str) -> str:
    """A user's name for something, where it stands alone. No translation touches it then."""
    return f"“{name}”"


def _not_a_flag(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("must be a number, not yes or no")
    return value


_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def _printable(text: str) -> str:
    if _CONTROL.search(text):
        raise ValueError("must be one line of text, without control characters")
    return text


def read_by(parse: Callable[[str], object]) -> AfterValidator:
    """Accept a line of text that `parse` can read, and keep it as it was typed."""

    def validate(text: str) -> str:
        parse(_printable(text))
        return text

    return AfterValidator(validate)


# pydantic would otherwise take `true` as 1.
Real = Annotated[float, BeforeValidator(_not_a_flag)]

Name = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=120),
    AfterValidator(_printable),
    Field(description="The name that it has on the drawings."),
]
Spacing = Annotated[
    Real, Field(ge=50, le=10_000, description="Stiffener spacing; the short side of a panel.")
]
Span = Annotated[
    Real, Field(ge=0.05, le=40, description="Unsupported length; the long side of a panel.")
]
Head = Annotated[
    Real, Field(ge=0.05, le=20, description="Vertical distance to the deck or top of bulkhead.")
]
Height = Annotated[Real, Field(ge=0, le=20, description="Height of the load point above base.")]
Position = Annotated[
    Real | None,
    Field(
        ge=0,
        le=200,
        title="Position",
        description="Forward of the aft end of the rule length; amidships if left out.",
    ),
]
Thickness = Annotated[Real | None, Field(ge=0.1, le=200, description="Thickness offered.")]
SectionModulus = Annotated[
    Real | None, Field(gt=0, le=50_000, description="Section modulus offered, with its plate.")
]
Laminate = Annotated[
    Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=laminates.MAX_CHARACTERS),
        read_by(laminates.parse_schedule),
    ]
    | None,
    Field(
        description="Ply schedule in place of a thickness, such as CSM300 + 3x(CSM450 + WR800): "
        "mat (CSM) and woven roving (WR), by weight in g/m².",
        examples=["CSM300 + 3x(CSM450 + WR800)", "2xCSM450 + WR600", "CSM300 + 8x(CSM450 + WR800)"],
    ),
]
ProfileText = Annotated[
    Annotated[
        str,
        StringConstraints(strip_whitespace=True, max_length=80),
        read_by(profiles.parse_profile),
    ]
    | None,
    Field(
        description=f"Profile in place of typed scantlings, in mm: {profiles.NOTATION}.",
        examples=["hat 100x60x6", "tee 120x8 + 60x10", "angle 100x8 + 50x8", "flat 80x10"],
    ),
]
