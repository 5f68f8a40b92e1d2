"""The reference cases: each design file has a list of results that must appear."""

import csv
from pathlib import Path

import pytest

from rulebooks.designs import read_design
from rulebooks.engine import check

CASES = sorted((Path(__file__).parents[1] / "cases").glob("*.json"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_a_reference_design_gives_its_expected_results(case):
    report = check(read_design(case.read_bytes()))
    found = {(r.member, r.quantity): (r.required, r.verdict) for r in report.results}
    with case.with_suffix(".expected.csv").open(encoding="utf-8", newline="") as file:
        expected = {
            (row["member"], row["quantity"]): (
                pytest.approx(float(row["required"]), rel=0.002) if row["required"] else None,
                row["verdict"],
            )
            for row in csv.DictReader(file)
        }
    assert expected
    assert {key: found.get(key) for key in expected} == expected
