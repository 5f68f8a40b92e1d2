from enum import StrEnum
from typing import Annotated, Literal

import pytest
from pydantic import Field

from rulebooks import books
from rulebooks.fields import Name, Position, Spacing
from rulebooks.forms import describe, summary
from rulebooks.inputs import Input


class Ends(StrEnum):
    FIXED = "fixed"
    SUPPORTED = "supported"


class Beam(Input):
    """A beam under
    a deck.

    More about it.
    """

    name: Name
    spacing_mm: Spacing
    web_spacing_mm: Spacing | None = None
    close_spacing_mm: Annotated[Spacing, Field(le=500, description="Closer.")] = 300
    x_m: Position = None
    use: Literal["weather", "accommodation"] | None = None
    ends: Ends = Ends.FIXED
    bracketed: bool = False
    plies: int = 1
    profile: Annotated[str | None, Field(examples=["flat 60x6"])] = None


FIELDS = {spec.name: spec for spec in describe(Beam)}


def test_fields_come_in_declared_order_with_their_types():
    assert [spec.type for spec in describe(Beam)] == [
        *("text", "number", "number", "number", "number"),
        *("choice", "choice", "flag", "integer", "text"),
    ]


def test_a_number_has_a_label_a_unit_and_a_range():
    spec = FIELDS["spacing_mm"]
    assert (spec.label, spec.unit, spec.required) == ("Spacing", "mm", True)
    assert (spec.minimum, spec.maximum) == (50, 10_000)


def test_an_optional_field_keeps_the_description_and_range_of_its_type():
    spec = FIELDS["web_spacing_mm"]
    assert spec.description == FIELDS["spacing_mm"].description != ""
    assert (spec.required, spec.default, spec.minimum) == (False, None, 50)


def test_a_field_can_narrow_a_shared_type():
    spec = FIELDS["close_spacing_mm"]
    assert (spec.description, spec.minimum, spec.maximum) == ("Closer.", 50, 500)


def test_a_title_replaces_the_label_made_from_the_name():
    assert FIELDS["x_m"].label == "Position"


def test_choices_defaults_and_examples_are_as_in_a_design_file():
    assert FIELDS["use"].choices == ("weather", "accommodation")
    assert FIELDS["ends"].choices == ("fixed", "supported")
    assert type(FIELDS["ends"].default) is str
    assert FIELDS["profile"].examples == ("flat 60x6",)


def test_a_field_that_would_not_fit_in_a_cell_is_refused():
    class Stack(Input):
        plies: list[float]

    with pytest.raises(TypeError, match="plies"):
        describe(Stack)


def test_a_kind_is_summed_up_by_its_first_paragraph():
    assert summary(Beam) == "A beam under a deck."


@pytest.mark.parametrize("book", books.installed().values(), ids=lambda book: book.id)
def test_every_input_of_a_book_can_be_described(book):
    for model in (book.particulars, book.vessel, *book.members):
        assert [spec.name for spec in describe(model)] == list(model.model_fields)
