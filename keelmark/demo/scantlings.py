"""Sizes the demo's boats by their book, as a designer would in the workbench."""

import copy
import math
from typing import Any

from rulebooks import engine, mending
from rulebooks.designs import parse_design
from rulebooks.results import Verdict

MARGIN = 1.08
LIGHT_LAMINATE = {"laminate": "CSM300 + 2x(CSM450 + WR800)"}
LIGHT_PROFILE = {"profile": "hat 50x60x6", "plate_mm": 6}


def sized(content: dict[str, Any]) -> dict[str, Any]:
    """The design with an offer that passes for each of its members."""
    content = copy.deepcopy(content)
    book = parse_design(content).book
    members = {member["name"]: member for member in content["members"]}
    for member in members.values():
        fields = book.kinds[member["kind"]].model_fields
        if "laminate" in fields and member["kind"] != "keel":
            member |= LIGHT_LAMINATE
        elif "profile" in fields and member["kind"] in ("frame", "deck_beam"):
            member |= LIGHT_PROFILE

    # Some requirements follow from what is offered elsewhere, so it takes a few rounds.
    for _ in range(3):
        offer_what_is_required(content)
        mender = mending.Mender(parse_design(content))
        for name, member in members.items():
            for mend in mender.suggest(name)[:1]:
                member |= mend.changes
                mender = mending.Mender(parse_design(content))
    return content


def offer_what_is_required(content: dict[str, Any]) -> None:
    """Give each member a round figure, with a margin, for each limit that it leaves unanswered."""
    design = parse_design(content)
    members = {member["name"]: member for member in content["members"]}
    for result in engine.check(design).results:
        member = members.get(result.member)
        if member is None or result.verdict is not Verdict.MISSING or not result.required:
            continue
        if result.quantity in design.book.kinds[member["kind"]].model_fields:
            up, down = math.ceil(result.required * MARGIN), math.floor(result.required)
            member[result.quantity] = up if result.limit == "minimum" else down
