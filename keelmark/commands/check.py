"""Check a design file against its rule book, with no server or database."""

import argparse
import json
import textwrap
from collections.abc import Iterator
from pathlib import Path

from keelmark.commands.terminal import complain, say, table
from rulebooks import designs, engine
from rulebooks.designs import Design
from rulebooks.figures import shown_limit, shown_pair
from rulebooks.problems import BadDesign, Problem
from rulebooks.quantities import figure
from rulebooks.results import Citation, Outcome, Report, Result, Step

EXIT_CODES = {Outcome.PASS: 0, Outcome.FAIL: 1, Outcome.INCOMPLETE: 3}
BAD_INPUT = 2

_WIDTH = 100
_UNDER_ROW = " " * 10


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a design file (JSON)")
    parser.add_argument(
        "--members",
        metavar="CSV|XLSX",
        type=Path,
        help="a member schedule, which replaces the members in FILE",
    )
    parser.add_argument(
        "--offsets",
        metavar="CSV|XLSX",
        type=Path,
        help="a table of offsets for stability, which replaces the one in FILE",
    )
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument(
        "--steps", action="store_true", help="print every step of the working (JSON always has it)"
    )
    parser.epilog = (
        "Exit status: 0 all pass, 1 something fails, 2 bad input, "
        "3 nothing fails but something is referred or missing."
    )


def run(args: argparse.Namespace) -> int:
    source = args.file
    try:
        data = designs.decode(_read(source))
        if args.members and isinstance(data, dict):
            data["members"] = []
        design = designs.parse_design(data)
        if args.members:
            source = args.members
            design = _with_schedule(design, _read(source))
        if args.offsets:
            source = args.offsets
            design = _with_offsets(design, _read(source))
    except BadDesign as error:
        complain(f"{source}: {problem}" for problem in error.problems)
        return BAD_INPUT

    report = engine.check(design)
    if args.format == "json":
        say([json.dumps(report.to_json(), indent=2)])
    else:
        say(_text(design, report, steps=args.steps))
    return EXIT_CODES[report.outcome]


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            # One byte too many is enough for the reader to refuse it.
            return file.read(designs.MAX_BYTES + 1)
    except OSError as error:
        raise BadDesign(Problem(f"cannot be read: {error.strerror}.")) from None


def _with_schedule(design: Design, content: bytes) -> Design:
    # Every command is imported at each start, and the spreadsheet libraries are slow to load.
    from calculations.schedules import read_schedule

    members = read_schedule(content, design.book, design.vessel)
    return designs.parse_design(design.to_json() | {"members": members})


def _with_offsets(design: Design, content: bytes) -> Design:
    from calculations.offsets import with_offsets

    return designs.parse_design(with_offsets(design.book, design.to_json(), content))


def _text(design: Design, report: Report, *, steps: bool) -> Iterator[str]:
    yield design.vessel.name
    yield design.book.title
    yield ""
    heads = ("Verdict", "Member", "Quantity", "Required", "Offered", "Unit", "Clause")
    rows = table([heads, *map(_row, report.results)], right=(3, 4))
    yield rows[0]
    for row, result in zip(rows[1:], report.results, strict=True):
        yield row
        for remark in _remarks(result):
            yield from _wrapped(remark, _UNDER_ROW)
        if steps:
            yield from (_UNDER_ROW + _step(step) for step in result.steps)
            yield ""

    cited = {citation.key: citation for result in report.results for citation in result.readings}
    if cited:
        yield from ("", "Readings of doubtful prints")
        for citation in cited.values():
            doubt = citation.doubt.replace("_", " ")
            yield from _wrapped(f"{citation.clause} ({doubt}): {citation.note}", "  ")
    if report.lacking:
        yield from ("", "Members that the book expects and the design lacks")
        yield from (f"  {lack.subject} ({lack.clause})" for lack in report.lacking)
    if report.claims:
        yield from ("", "Strengths that a witnessed test must bear out")
        for claim in report.claims:
            yield f"  {claim.subject}: {figure(claim.value)} {claim.unit} ({claim.clause})"
    yield ""
    yield _summary(design, report)


def _row(result: Result) -> tuple[str, ...]:
    required, offered = shown_pair(result)
    if result.limit == "maximum" and result.required is not None:
        required = f"max {required}"
    verdict = result.verdict.upper()
    return verdict, result.member, result.quantity, required, offered, result.unit, result.clause


def _remarks(result: Result) -> Iterator[str]:
    if result.reason:
        yield result.reason
    for citation in result.readings:
        if citation.alternatives:
            yield _alternatives(citation, result)
    if clauses := [citation.clause for citation in result.readings if not citation.alternatives]:
        yield f"Relies on the reading of {', '.join(dict.fromkeys(clauses))}."


def _alternatives(citation: Citation, result: Result) -> str:
    ways = (
        f"{way.label} gives {shown_limit(way.required, result.limit)} ({way.verdict})"
        for way in citation.alternatives
    )
    return f"Two readings of {citation.clause}: {'; '.join(ways)}."


def _step(step: Step) -> str:
    value = "?" if step.value is None else figure(step.value)
    terms = dict.fromkeys(filter(None, (step.symbol, step.formula, step.substituted, value)))
    source = "; ".join(filter(None, (step.clause, step.note)))
    return f"{' = '.join(terms)} {step.unit}".rstrip() + (f"  [{source}]" if source else "")


def _wrapped(text: str, indent: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=indent, subsequent_indent=indent + "  ")


def _summary(design: Design, report: Report) -> str:
    counts = ", ".join(f"{count} {verdict}" for verdict, count in report.counts.items())
    line = f"{report.outcome.upper()}: {counts}."
    if not design.members:
        return f"{line} The design has no members."
    return f"{line} Expected members lacking: {len(report.lacking)}." if report.lacking else line
