from rulebooks.comparison import FieldChange, MemberChange, compare
from rulebooks.results import Lack, Outcome, Report, Result, Verdict

KEEL = {"name": "Keel", "kind": "keel", "thickness_mm": 18}
DECK = {"name": "Deck", "kind": "deck", "thickness_mm": 8}


def run(members=(KEEL,), results=(), vessel=None, **report):
    design = {"vessel": vessel or {"length_m": 20}, "members": list(members)}
    return design, Report("book", "1", "1", Outcome.PASS, list(results), **report)


def result(member, required, offered=18, verdict=Verdict.PASS):
    return Result(member, "thickness_mm", "7", required, offered, verdict)


def test_order_and_floating_point_error_are_no_change():
    before = run([KEEL, DECK], [result("Keel", 0.3)])
    after = run([DECK, KEEL | {"thickness_mm": 18.0}], [result("Keel", 0.1 + 0.2)])
    assert not compare(*before, *after)


def test_vessel_fields_are_listed_when_changed_given_or_left_out():
    before = run(vessel={"length_m": 20, "speed_kn": 18, "depth_m": 2})
    after = run(vessel={"length_m": 21, "depth_m": 2, "breadth_m": 5})
    assert compare(*before, *after).vessel == [
        FieldChange("length_m", 20, 21),
        FieldChange("breadth_m", None, 5),
        FieldChange("speed_kn", 18, None),
    ]


def test_members_are_added_removed_or_changed_by_field():
    side = {"name": "Side", "kind": "side_shell"}
    found = compare(*run([KEEL, DECK]), *run([KEEL | {"thickness_mm": 19}, side]))
    assert (found.added, found.removed) == ([side], [DECK])
    assert found.changed == [MemberChange("Keel", [FieldChange("thickness_mm", 18, 19)])]


def test_a_result_is_listed_if_its_figures_or_its_verdict_changed():
    before = [result(name, 10) for name in ("same", "required", "offered", "verdict", "gone")]
    after = [
        result("same", 10),
        result("required", None),
        result("offered", 10, 19),
        result("verdict", 10, verdict=Verdict.REFERRED),
        result("new", 10),
    ]
    changes = compare(*run(results=before), *run(results=after)).results
    assert [change.member for change in changes] == [
        "required",
        "offered",
        "verdict",
        "new",
        "gone",
    ]
    assert (changes[-2].before, changes[-1].after) == (None, None)


def test_a_reading_adopted_between_the_runs_is_shown():
    found = compare(*run(), *run(adopted={"girder": "printed"}))
    assert found.basis == [FieldChange("girder", None, "printed")]


def test_members_that_came_to_be_lacking_are_shown():
    keel, deck = Lack("keel", "Keel", "7.B"), Lack("deck", "Deck", "8.B")
    found = compare(*run(lacking=[keel]), *run(lacking=[deck]))
    assert (found.now_lacking, found.no_longer_lacking) == ([deck], [keel])
