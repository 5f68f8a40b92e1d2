"""The API's lists as its routes declare them, and records to put in every one."""

from datetime import timedelta
from types import SimpleNamespace

from django.urls import get_resolver, reverse
from rest_framework.generics import ListAPIView

from accounts import administration, joining, tokens
from approval import acceptances
from calculations import materials, readings, runs
from certificates import conditions, issuing
from certificates.models import BuilderCode, Endorsement, HullIdentity, LabelSet, Notice, PublicKey
from infrastructure.models import Job
from keelmark import notifications
from rulebooks import books
from surveys import inspections
from surveys.models import LotExamination
from tests.access import calculations, measuring, reviewing, submitting, surveys

# The rest of the routes that answer with pages, which do not say so by their name.
_OTHERS = ("register-vessels", "projects-history")


def routes():
    """The name of each route that lists rows."""
    for pattern in get_resolver().namespace_dict["api"][1].url_patterns:
        view = pattern.callback
        is_list = getattr(view, "actions", {}).get("get") == "list"
        if is_list or issubclass(view.cls, ListAPIView) or pattern.name in _OTHERS:
            yield pattern.name


def urls(project):
    return {
        name: reverse(f"api:{name}", args=[project.pk] * (name == "projects-history"))
        for name in routes()
    }


def fill(voyage, pdf):
    """Take the project to class and beyond, so that every list gains a row."""
    cast, project, name, today = voyage.cast, voyage.project, voyage.prefix, voyage.today
    voyage.build()
    issuing.issue(project, by=cast.surveyor)
    final = issuing.issue(project, "final", by=cast.certifier)
    Endorsement.objects.create(survey=final.surveys.first(), date=today, surveyor=cast.surveyor)
    for days in (30, 60):
        due = today + timedelta(days=days)
        condition = conditions.impose(project, "Fit a pump.", due, by=cast.surveyor)
    conditions.clear(condition, "Fitted.", by=cast.surveyor)

    drawing = project.documents.first().revisions.get()
    world = SimpleNamespace(
        cast=cast, voyage=voyage, project=project, revision=drawing, pdf=pdf, work=lambda _: None
    )
    for table in (surveys, measuring, submitting, reviewing):
        table.prepare(world)
    acceptances.accept(world.open_result, "Seen.", by=cast.reviewer)
    project.entered_figures.create(
        fingerprint=world.open_result.fingerprint,
        required=4,
        is_met=True,
        entered_by=cast.reviewer,
    )
    project.approval_reports.create(number=name, issued_by=cast.reviewer, content={"a": 1.5})
    _add_to_inspection(world.inspection, world.photo, cast.surveyor)
    _add_markings(project, name, today, cast.certifier)

    runs.start(project.design, by=cast.yard)
    Job.objects.filter(status="queued").update(status="failed", error="Out of paper.")
    yachts = books.installed()["bki-yacht-2019"]
    materials.add(yachts, "ply", calculations.MATERIALS["ply"][0] | {"name": name}, by=cast.yard)
    readings.adopt(project.book, "deckhouse-sill", "", name, by=cast.admin)
    notifications.notify([cast.yard], "News", "/", key=name)
    PublicKey.objects.create(fingerprint=name, expires_at=final.created_at)
    tokens.issue(cast.yard)
    joining.register(caller="", yard_name=name, address="A quay", name="N", email=f"{name}@a.test")
    firm = administration.add_organisation(f"Owner {name}", "owner", by=cast.admin)
    administration.add_person(firm, name, name, ["owner"], by=cast.admin)


def _add_to_inspection(inspection, photo, surveyor):
    inspections.correct(inspection, "It was raining.", by=surveyor)
    inspection.answers.create(position=1, clause="1.A", verdict="complies")
    inspection.photos.create(number=1, attachment=photo, caption="The keel")
    inspection.tests.create(claim="flexural", value=150.5, unit="MPa", witnessed_by=surveyor)
    figures = {"sample_size": 2, "acceptance_number": 0, "nonconforming": 0}
    LotExamination.objects.create(
        project=inspection.project, inspection=inspection, number=1, surveyor=surveyor, **figures
    )


def _add_markings(project, name, today, by):
    code = BuilderCode.objects.create(yard=project.yard, rulebook=name, code=name, issued_by=by)
    HullIdentity.objects.create(
        project=project, number=name, builder_code=code, started_on=today, model_year=today.year
    )
    days = dict.fromkeys(("starts_on", "ends_on", "given_on"), today)
    Notice.objects.create(
        project=project, details={}, particulars={}, certificates=[name], given_by=by, **days
    )
    LabelSet.objects.create(project=project, number=name, figures={}, content={}, issued_by=by)
