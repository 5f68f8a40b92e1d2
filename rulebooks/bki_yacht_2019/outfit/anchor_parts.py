"""2.K.3.2 and 2.K.4.2: how an anchor's mass is shared, and the chain for a light one."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from rulebooks.bki_yacht_2019.vessel import Yacht
from rulebooks.fields import Real
from rulebooks.inputs import Member, Misfit
from rulebooks.sheet import Sheet

Part = Annotated[Real | None, Field(ge=1, le=10_000)]


class AnchorParts(Member[Yacht]):
    """The head or the stock of an anchor, and the steel of its chain."""

    kind = "anchor_parts"

    whole_mass_kg: Annotated[Real, Field(ge=10, le=10_000, description="Of the anchor.")]
    stocked: Annotated[bool, Field(description="It is a stock anchor.")] = False
    head_mass_kg: Annotated[Part, Field(description="If stockless: with pins and fittings.")] = None
    stock_mass_kg: Annotated[Part, Field(description="Of a stock anchor's stock.")] = None
    high_holding_on_k1: Annotated[
        bool,
        Field(title="High holding on K1", description="A high holding power anchor on K1 chain."),
    ] = False
    chain_tensile_mpa: Annotated[
        Real | None, Field(ge=100, le=1500, description="Of that chain's steel.")
    ] = None

    @model_validator(mode="after")
    def _a_part_of_the_whole(self) -> Self:
        if (self.head_mass_kg or 0) > self.whole_mass_kg:
            raise Misfit("head_mass_kg", f"must not exceed the whole, {self.whole_mass_kg:g} kg")
        return self

    def check(self, yacht: Yacht, sheet: Sheet) -> None:
        m = sheet.given("m", self.whole_mass_kg, "kg")
        if self.stocked:
            clause, other = "2.K.3.2.2", "The book gives this share with no tolerance."
            sheet.at_least("stock_mass_kg", 0.2 * m, clause=clause, discretion=other)
            stock = self.stock_mass_kg
            sheet.at_most("most_stock_kg", 0.2 * m, offered=stock, clause=clause, discretion=other)
        else:
            sheet.at_least("head_mass_kg", 0.6 * m, clause="2.K.3.2.1")
        if self.high_holding_on_k1 or self.chain_tensile_mpa:
            sheet.at_least("chain_tensile_mpa", 400, clause="2.K.4.2")
