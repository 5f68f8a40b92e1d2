import pytest
from django.template.loader import render_to_string

from calculations import designs
from keelmark.demo.composites import BOOK, SAILING
from rulebooks.readings import Doubt
from rulebooks.results import YES_OR_NO, Alternative, Citation, Result, Step, Verdict

PASS, FAIL = Verdict.PASS, Verdict.FAIL


def shown(result):
    return render_to_string("calculations/_result.html", {"result": result})


@pytest.mark.parametrize(
    ("second", "adopted", "said"),
    [
        ((0.25, PASS), None, "two readings, with the same limit and verdict."),
        ((0.25, FAIL), None, "sum: 0.25, fail."),
        ((0.2, PASS), None, "sum: 0.2, pass."),
        ((0.25, PASS), "b", "sum: 0.25, pass (adopted by the society)."),
    ],
)
def test_two_readings_are_set_out_only_if_there_is_something_to_tell(second, adopted, said):
    ways = [Alternative("a", "product", 0.25, PASS), Alternative("b", "sum", *second)]
    cited = Citation("size", "2.D", Doubt.TWO_READINGS, "", ways, adopted)
    assert said in shown(Result("Deck", "ratio", "2.E", 0.25, 0.1, PASS, readings=[cited]))


def test_a_yes_or_no_shows_no_working_for_its_limit():
    steps = [Step("required", "1", "1", 1, "", "3.G")]
    html = shown(Result("Bottles", "labels", "3.G", 1, 0, FAIL, unit=YES_OR_NO, steps=steps))
    assert "</span>no</span>" in html
    assert 'class="step"' not in html


def test_the_grid_does_not_show_a_bare_yes_beside_a_fail(yard, pages):
    design = designs.start(BOOK, SAILING, by=yard)
    port = {"name": "Port", "kind": "closure", "opening": "shell_opening"}
    content = design.content | {"members": [port | {"tightness": "watertight"}]}
    url = f"{design.get_absolute_url()}trial/"
    row = pages(yard).post(url, content, content_type="application/json").json()["results"]["0"]
    assert (row["quantity"], row["required"], row["verdict"]) == ("Guards", "must be yes", "fail")
