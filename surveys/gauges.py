"""What can be measured on a project, and whether a reading can be right."""

import math
from collections.abc import Iterable, Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from approval import calculation
from approval.models import Project
from calculations.wording import phrased, worded
from infrastructure.languages import decimals
from infrastructure.spreadsheets.cells import key, nearest, quoted
from rulebooks.as_built import folded
from rulebooks.designs import WHOLE_VESSEL
from rulebooks.fields import label_of, unit_of
from rulebooks.forms import describe
from rulebooks.quantities import figure
from rulebooks.yardsticks import Reading
from surveys import as_built

MAX_ROWS = 2000
MAX_MESSAGES = 20


class Gauge:
    def __init__(self, project: Project) -> None:
        self.book, self.yardstick = project.book, project.scheme.yardstick
        # The confirmed design, and one that may soon replace it. The yard's drafts are its own.
        submissions = dict.fromkeys([calculation.current(project), as_built.basis(project)])
        self.designs = [as_built.design_of(each) for each in submissions if each]
        self.members = {key(name): name for design in self.designs for name in design.subjects}
        names = self.yardstick.fields
        self.spellings = {key(label_of(name)): name for name in names}
        self.spellings |= {key(name): name for name in names}

    def fields(self) -> list[dict[str, str]]:
        return [
            {"field": name, "label": worded(label_of(name)), "unit": unit_of(name)}
            for name in self.yardstick.fields
        ]

    def measurable(self) -> list[dict[str, Any]]:
        sizes = {
            (member, name): size
            for design in self.designs
            for member in design.subjects
            for name, size in design.dimensions(member).items()
        }
        return [
            {"member": member, "field": name, "label": worded(size.label), "unit": size.unit}
            | {"approved": size.approved and float(f"{size.approved:.6g}")}
            for (member, name), size in sizes.items()
        ]

    def read_all(self, rows: Iterable[tuple[int, Mapping[str, Any]]]) -> list[Reading]:
        """The readings of some numbered rows, or ValidationError with what is wrong in each."""
        readings, faults = [], []
        for number, row in rows:
            try:
                readings.append(self.read(row))
            except ValueError as error:
                faults.append(_("Row %(row)d: %(fault)s") % {"row": number, "fault": error})
        refuse(faults)
        return readings

    def field(self, typed: object) -> str:
        """A field by its name or its label, however that is spelt."""
        if name := self.spellings.get(key(typed)):
            return name
        hint = nearest(typed, self.spellings)
        raise ValueError(_("%(what)s cannot be measured.") % {"what": quoted(typed)} + f" {hint}")

    def read(self, row: Mapping[str, Any]) -> Reading:
        member, value = " ".join(str(row.get("member") or "").split()), row.get("value")
        if not (0 < len(member) <= 120 and member.isprintable()):
            raise ValueError(_("Name the member."))
        name = self.field(row.get("field") or "")
        if not (
            isinstance(value, int | float) and not isinstance(value, bool) and 0 < value < 1e12
        ):
            raise ValueError(_("Give a number above zero, in %(unit)s.") % {"unit": unit_of(name)})
        if not self.designs:
            return self._unplaced(Reading(member, name, float(value)))
        objections = []
        for design in reversed(self.designs):
            reading = Reading(design.name(str(row["member"]).strip()), name, float(value))
            if not (objection := phrased(design.objection(reading))):
                return reading
            if reading.member in design.subjects:
                objections.append(objection)
        hint = nearest(member, self.members, _("Use the names of the calculation."))
        raise ValueError(objections[0] if objections else f"{objection} {hint}")

    def _unplaced(self, reading: Reading) -> Reading:
        """With no design to go by, the value must at least suit some kind of member."""
        whole = folded(reading.member) == folded(WHOLE_VESSEL)
        specs = [
            spec
            for model in ((self.book.vessel,) if whole else self.book.members)
            for spec in describe(model)
            if spec.name == reading.field
        ]
        if not specs and (whole or reading.field in self.book.vessel.model_fields):
            text = _("The strengths of the laminate, and only they, are those of %(whole)s.")
            raise ValueError(text % {"whole": quoted(WHOLE_VESSEL)})
        low = min((spec.minimum or 0 for spec in specs), default=1)
        high = max((spec.maximum or math.inf for spec in specs), default=3000)
        if not low <= reading.value <= high:
            words = {"low": decimals(figure(low)), "high": decimals(figure(high))}
            words["unit"] = unit_of(reading.field)
            raise ValueError(_("Give %(low)s to %(high)s, in %(unit)s.") % words)
        return reading._replace(member=WHOLE_VESSEL) if whole else reading


def refuse(faults: list[str]) -> None:
    if (more := len(faults) - MAX_MESSAGES) > 0:
        faults = [*faults[:MAX_MESSAGES], _("And %(count)d more.") % {"count": more}]
    if faults:
        raise ValidationError({"measurements": faults})
