import json

import pytest

from rulebooks.designs import parse_design, read_design
from rulebooks.problems import BadDesign

VESSEL = {"name": "Côte", "length_m": 20, "breadth_m": 5, "depth_m": 2.4, "draught_m": 1.4}
VESSEL["speed_kn"] = 18
GIRDER = {"name": "G", "kind": "bulkhead_girder", "spacing_mm": 900, "span_m": 2, "head_m": 1.5}
DESIGN = {"format": 1, "rulebook": "bki-frp-2021", "vessel": VESSEL, "members": [GIRDER]}


def problems(design):
    content = design if isinstance(design, bytes) else json.dumps(design).encode()
    with pytest.raises(BadDesign) as error:
        read_design(content)
    # A message that cannot be encoded would break the page or terminal that shows it.
    return [str(problem).encode().decode() for problem in error.value.problems]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_design_is_read_in_any_unicode_encoding_and_written_back_the_same(encoding):
    content = json.dumps(DESIGN, ensure_ascii=False).encode(encoding)
    assert read_design(content).to_json() == DESIGN


def test_a_null_is_a_field_left_out():
    assert parse_design(DESIGN | {"members": [GIRDER | {"collision": None}]}).to_json() == DESIGN


BAD_FILES = {
    "The file is empty.": b" \n",
    "A design file is limited to 5 MB.": b" " * (5 * 2**20 + 1),
    "Line 2 is not UTF-8 text.": b'{\n"name": "C\xf4te"}',
    "Not valid JSON at line 2, column 11": b'{\n"format": }',
    "The JSON is nested too deeply": b"[" * 100_000,
    "The JSON is nested too deeply or has a huge number.": b"9" * 5000,
    "'G': 'span_m' is given twice.": b'{"name": "G", "span_m": 1, "span_m": 2}',
    "A design file is a JSON object": [],
    "rulebook: is required.": {"format": 1},
    "format: unknown format 2.": DESIGN | {"format": 2},
    "format: unknown format True.": DESIGN | {"format": True},
    "rulebook: unknown rule book 'bki-frp'. Did you mean": DESIGN | {"rulebook": "bki-frp"},
    "rulebook: unknown rule book []": DESIGN | {"rulebook": []},
    "unknown field 'member'. Did you mean 'members'?": DESIGN | {"member": []},
    "vessel: must be an object": DESIGN | {"vessel": None},
    "vessel, length_m: this book covers ships under 35 m": DESIGN
    | {"vessel": VESSEL | {"length_m": 35}},
    "members: must be a list.": DESIGN | {"members": {}},
    "members: a design is limited to 5,000 members": DESIGN | {"members": [{}] * 5001},
    "member 1: must be an object": DESIGN | {"members": [7]},
    "member 2 ' G', name: is already taken.": DESIGN
    | {"members": [GIRDER, GIRDER | {"name": " G"}]},
}


@pytest.mark.parametrize("message", BAD_FILES)
def test_a_bad_file_is_refused_with_the_cause(message):
    (problem,) = problems(BAD_FILES[message])
    assert problem.startswith(message)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"kind": None}, "kind: is required."),
        ({"kind": "bulkhead_gider"}, "Did you mean 'bulkhead_girder'?"),
        ({"span_m": None}, "span_m: is required."),
        ({"spam_m": None}, "spam_m: unknown field 'spam_m'. Did you mean 'span_m'?"),
        ({"spacing_mm": -450}, "spacing_mm: must be at least 50 mm, not -450."),
        ({"spacing_mm": 0.45}, "spacing_mm: must be at least 50 mm, not 0.45. Is it in mm?"),
        ({"span_m": 2000}, "span_m: must be at most 40 m, not 2000. Is it in m?"),
        ({"span_m": "long"}, "span_m: must be a number, not 'long'."),
        ({"span_m": True}, "span_m: must be a number, not yes or no."),
        ({"span_m": float("nan")}, "span_m: must be a number, not nan."),
        ({"collision": "maybe"}, "collision: must be yes or no, not 'maybe'."),
        ({"name": "Whole vessel"}, "name: is already taken. Give each member a name of its own."),
        ({"name": " "}, "name: cannot be empty."),
        ({"name": 12}, "name: must be text, not 12."),
        ({"name": "x" * 121}, "name: is limited to 120 characters."),
        ({"name": "a\x1b[2J"}, "name: must be one line of text, without control characters."),
        ({"name": "\ud800"}, "name: has a broken character. Type it again."),
        ({"\ud800": 1}, "has a broken character. Type it again."),
        ({"\x1b[2J": 1}, r"'\x1b[2J': unknown field '\x1b[2J'."),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_bad_member_is_named_with_its_field(fields, message):
    (problem,) = problems(DESIGN | {"members": [GIRDER | fields]})
    assert problem.startswith("member 1")
    assert message in problem


def test_every_problem_is_told_at_once():
    members = [GIRDER | {"span_m": -1, "head_m": None}, GIRDER]
    found = problems(DESIGN | {"vessel": VESSEL | {"speed_kn": "fast"}, "members": members})
    assert [problem.partition(":")[0] for problem in found] == [
        "vessel, speed_kn",
        "member 1 'G', span_m",
        "member 1 'G', head_m",
        "member 2 'G', name",
    ]
