"""The record of the machinery, the electrical installation and the sea trial."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

import pydantic
from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, gettext_noop, ngettext
from pydantic import Field, StringConstraints

from accounts import audit
from accounts.access import require
from accounts.languages import official
from accounts.models import Role, User
from approval.gates import lock_under_way
from approval.models import Project
from calculations.wording import worded
from infrastructure.errors import Blocker, Refused
from rulebooks.fields import Name, Real
from rulebooks.inputs import Input
from surveys import findings
from surveys.models import Inspection, TrialRecord

MAX_ROWS = 40

Text = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=2000, pattern=r"^[^\x00]*$")
]
Make = Annotated[Name, Field(title=gettext_noop("Make and type"), description="")]
Serial = Annotated[Name | None, Field(title=gettext_noop("Serial number"), description="")]


class Engine(Input):
    make: Make
    serial: Serial = None
    power_kw: Annotated[Real, Field(gt=0, le=10_000, title=gettext_noop("Power (kW)"))]
    rpm: Annotated[
        Real | None, Field(ge=50, le=10_000, title=gettext_noop("Rated speed (rpm)"))
    ] = None
    gear_ratio: Annotated[Real | None, Field(gt=0, le=20, title=gettext_noop("Gear ratio"))] = None


class Generator(Input):
    make: Make
    serial: Serial = None
    power_kva: Annotated[Real, Field(gt=0, le=2000, title=gettext_noop("Output (kVA)"))]
    volts: Annotated[Real | None, Field(ge=6, le=1000, title=gettext_noop("Voltage (V)"))] = None
    hertz: Annotated[Real | None, Field(ge=0, le=400, title=gettext_noop("Frequency (Hz)"))] = None


class Run(Input):
    course: Annotated[Name, Field(title=gettext_noop("Run or course"), description="")]
    rpm: Annotated[
        Real | None, Field(ge=50, le=10_000, title=gettext_noop("Engine speed (rpm)"))
    ] = None
    knots: Annotated[Real, Field(ge=0, le=80, title=gettext_noop("Speed (kn)"))]
    minutes: Annotated[Real | None, Field(gt=0, le=1440, title=gettext_noop("Duration (min)"))] = (
        None
    )
    coolant_c: Annotated[Real | None, Field(ge=0, le=130, title=gettext_noop("Coolant (°C)"))] = (
        None
    )
    oil_bar: Annotated[Real | None, Field(ge=0, le=15, title=gettext_noop("Oil (bar)"))] = None


class Outcome(Input):
    result: Literal["satisfactory", "unsatisfactory", "not_applicable"]
    remark: Text = ""


class Trials(Input):
    engines: Annotated[list[Engine], Field(max_length=MAX_ROWS)] = []
    generators: Annotated[list[Generator], Field(max_length=MAX_ROWS)] = []
    runs: Annotated[list[Run], Field(max_length=MAX_ROWS)] = []
    # By the key of the scheme's item. One that is left out was not recorded.
    results: dict[str, Outcome] = {}
    weather: Text = ""
    loading: Text = ""
    remarks: Text = ""


TABLES: dict[str, type[Input]] = {"engines": Engine, "generators": Generator, "runs": Run}
TITLES = {
    "engines": gettext_lazy("Main engines"),
    "generators": gettext_lazy("Generators"),
    "runs": gettext_lazy("Trial runs"),
}


@transaction.atomic
def record(
    inspection: Inspection, content: Mapping[str, Any], *, by: User, follows: int | None = None
) -> TrialRecord:
    """The whole record anew. `follows` is the number of the one that it was edited from, or 0."""
    require(by, "survey", inspection.project)
    project = lock_under_way(inspection.project)
    items = {item.key: item for item in project.scheme.trial_items}
    if not items:
        raise Refused(_("This scheme has no machinery or sea trial."))
    last = project.trial_records.last()
    number = last.number if last else 0
    if follows not in (None, number):
        raise Refused(_("Somebody has recorded trials since you opened this. Open it again."))
    trials = _validated(content)
    for key, outcome in trials.results.items():
        if key not in items:
            raise ValidationError({"results": _("The items are: %s.") % ", ".join(items)})
        if outcome.result != "satisfactory" and not outcome.remark:
            raise ValidationError(
                _("%(subject)s: say why.") % {"subject": worded(items[key].subject)}
            )
    before = Trials.model_validate(last.content).results if last else {}
    for key in _unsatisfactory(last):
        if key not in trials.results:
            message = _("%(subject)s was unsatisfactory. Say how it stands now.")
            raise ValidationError(message % {"subject": worded(items[key].subject)})
    if trials == Trials():
        raise ValidationError(_("Nothing is entered."))
    kept = project.trial_records.create(
        number=number + 1, inspection=inspection, content=trials.model_dump(), recorded_by=by
    )
    audit.record(by, "recorded", kept, inspection=inspection, content=kept.content)
    for key, outcome in trials.results.items():
        if outcome.result == "unsatisfactory" and outcome != before.get(key):
            with official():
                words = {"subject": worded(items[key].subject), "remark": outcome.remark}
                text = _("%(subject)s: unsatisfactory. %(remark)s") % words
            findings.add(inspection, text, by=by)
    return kept


def blockers(project: Project) -> list[Blocker]:
    """Closing its finding does not make a trial satisfactory: it is run and recorded again.

    Items that are not recorded hold back the last stage of the trials, and are listed here only if
    that is signed off nonetheless.
    """
    last = project.trial_records.last()
    failed = _unsatisfactory(last)
    text, url = _("%(subject)s: unsatisfactory when last tried."), project.url("milestones")
    found = [
        Blocker(text % {"subject": worded(item.subject)}, f"{url}#papers", Role.SURVEYOR, "trials")
        for item in project.scheme.trial_items
        if item.key in failed
    ]
    lacking = _unrecorded(project, last)
    if lacking and project.sign_offs.filter(milestone=project.scheme.trials_end_at).exists():
        found += lacking
    return found


def unrecorded(project: Project) -> list[Blocker]:
    """An item that nobody has recorded has not been passed."""
    return _unrecorded(project, project.trial_records.last())


def _unrecorded(project: Project, kept: TrialRecord | None) -> list[Blocker]:
    results = kept.content["results"] if kept else {}
    count = sum(item.key not in results for item in project.scheme.trial_items)
    if not count:
        return []
    text = ngettext(
        "%(count)d item of the machinery and sea trials is not recorded.",
        "%(count)d items of the machinery and sea trials are not recorded.",
        count,
    )
    url = reverse("milestone", args=[project.pk, project.scheme.trials_end_at])
    return [Blocker(text % {"count": count}, url, Role.SURVEYOR, "trials")]


def _unsatisfactory(kept: TrialRecord | None) -> list[str]:
    results = kept.content["results"] if kept else {}
    return [key for key, outcome in results.items() if outcome["result"] == "unsatisfactory"]


def faults(table: str, row: Mapping[str, Any]) -> list[tuple[str, str]]:
    """What is wrong with one row, by field."""
    try:
        TABLES[table].model_validate(row)
    except pydantic.ValidationError as error:
        return [(str(fault["loc"][0]), f"{fault['msg']}.") for fault in error.errors()]
    return []


def _validated(content: Mapping[str, Any]) -> Trials:
    try:
        return Trials.model_validate(content)
    except pydantic.ValidationError as error:
        raise ValidationError(
            [f"{_place(fault['loc'])}: {fault['msg']}." for fault in error.errors()[:20]]
        ) from None


def _place(path: tuple[int | str, ...]) -> str:
    words = (f"row {part + 1}" if isinstance(part, int) else part[:40] for part in path)
    return ", ".join(words).capitalize()
