"""5.A.4: the tests of a sample laminate."""

import re
from typing import Annotated, Any, Literal

from pydantic import Field, StringConstraints

from rulebooks.bki_fishing_2022.vessel import TESTED_SHARE, Boat, GrpMember
from rulebooks.fields import read_by
from rulebooks.quantities import Quantity, total
from rulebooks.sheet import Sheet

_NUMBER = re.compile(r"[0-9]{1,6}(\.[0-9]{1,6})?")


def parse_results(text: str) -> list[float]:
    items = re.split(r"[;\s]+", text.strip("; "))
    for item in items:
        if not _NUMBER.fullmatch(item):
            raise ValueError(
                f"cannot read {item[:20]!r}. Write each specimen's result with a decimal point, "
                "parted by spaces or semicolons"
            )
    return [float(item) for item in items]


def _results(subject: str, low: float, high: float) -> Any:
    def parse(text: str) -> None:
        for value in parse_results(text):
            if not low <= value <= high:
                raise ValueError(f"each {subject} must be from {low:g} to {high:g}, not {value:g}")

    return read_by(parse)


def _field(subject: str, example: str) -> Any:
    return Field(description=f"{subject} of each valid specimen.", examples=[example])


Series = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]


class LaminateTest(GrpMember):
    """Material tests of one laminate."""

    kind = "laminate_test"

    sample: Annotated[
        Literal["bottom", "side", "deck", "other"], Field(description="The laminate tested.")
    ]
    glass_results_percent: Annotated[
        Series, _results("glass content", 15, 80), _field("Glass content", "34.1 35.0 34.6")
    ]
    tensile_results_mpa: Annotated[
        Series,
        _results("strength", 20, 1000),
        _field("Tensile strength", "112 118 109 121 115 114"),
    ]
    modulus_results_mpa: Annotated[
        Series,
        _results("modulus", 1000, 60_000),
        _field("Young's modulus", "8400 8650 8300 8900 8500 8450"),
    ]
    bending_results_mpa: Annotated[
        Series,
        _results("strength", 20, 1000),
        _field("Flexural strength", "181 176 190 185 179 188"),
    ]
    compressive_results_mpa: Annotated[
        Annotated[Series, _results("strength", 20, 1000)] | None,
        _field("Compressive strength", "131 128 135"),
    ] = None
    shear_results_mpa: Annotated[
        Annotated[Series, _results("strength", 10, 500)] | None,
        _field("Shear strength", "68 71 69"),
    ] = None
    shear_modulus_results_mpa: Annotated[
        Annotated[Series, _results("modulus", 500, 20_000)] | None,
        _field("Shear modulus", "2900 2950 2880"),
    ] = None
    interlaminar_results_mpa: Annotated[
        Annotated[Series, _results("strength", 2, 100)] | None,
        _field("Interlaminar shear strength", "18.2 17.9 18.8"),
    ] = None

    def check(self, boat: Boat, sheet: Sheet) -> None:
        ψ = sheet.let(
            "ψ", self._mean("glass_results_percent", 3, sheet) / 100, note="glass content"
        )
        for name, field, least in (
            ("tensile_strength_mpa", "tensile_results_mpa", 1278 * ψ**2 - 510 * ψ + 123),
            ("tensile_modulus_mpa", "modulus_results_mpa", (37 * ψ - 4.75) * 1000),
            ("bending_strength_mpa", "bending_results_mpa", 502 * ψ**2 + 106.8),
        ):
            mean = sheet.let("X_mean", self._mean(field, 6, sheet), "N/mm²", clause="5.A.4.2")
            sheet.at_least(name, least, offered=mean, clause="5.A.4.4")
            if (stated := getattr(boat, name, None)) is not None:
                usable = TESTED_SHARE * mean
                sheet.at_most(f"stated_{name}", usable, offered=stated, clause="2.B.3.6")
        for name, field, least in (
            ("compressive_strength_mpa", "compressive_results_mpa", 150 * ψ + 72),
            ("shear_strength_mpa", "shear_results_mpa", 80 * ψ + 38),
            ("shear_modulus_mpa", "shear_modulus_results_mpa", (1.7 * ψ + 2.24) * 1000),
            ("interlaminar_strength_mpa", "interlaminar_results_mpa", 22.5 - 17.5 * ψ),
        ):
            # 5.A.4 asks for none of these tests, so it sets no number of specimens.
            if getattr(self, field) is not None:
                mean = sheet.let("X_mean", self._mean(field, 1, sheet), "N/mm²")
                sheet.at_least(name, least, offered=mean, clause="2.B.3.2")

    def _mean(self, field: str, specimens: int, sheet: Sheet) -> Quantity:
        values = parse_results(getattr(self, field))
        if len(values) < specimens:
            reason = f"{field} needs {specimens} valid specimens, and has {len(values)} (5.A.4.2)."
            return sheet.missing("X", reason)
        symbol = "G" if field == "glass_results_percent" else "X"
        lines = (sheet.given(f"{symbol}_{n}", value) for n, value in enumerate(values, 1))
        return total(lines) / len(values)
