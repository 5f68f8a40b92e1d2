from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules
from typing import Any

from django.apps import AppConfig, apps
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate

from infrastructure import tallies

# Importing each of these connects its signal receivers.
LISTENERS = (
    "accounts.languages",
    "accounts.passwords",
    "approval.assignments",
    "keelmark.flags",
    "keelmark.notifications",
    "keelmark.search.indexing",
    "keelmark.summaries",
)
# The tables that grow large, and that the society lists whole.
TALLIED = (
    *("approval.Project", "approval.Entry", "approval.Document", "approval.Revision"),
    *("approval.Decision", "approval.Comment", "approval.Transmittal"),
    *("approval.Submission", "approval.OpenResult", "approval.ApprovalReport"),
    "approval.Attachment",
    *("surveys.Inspection", "surveys.Finding", "surveys.SignOff", "surveys.SurveyPaper"),
    *("surveys.Measurement", "surveys.ConditionReading", "surveys.Deviation"),
    *("surveys.LotExamination", "surveys.TrialRecord", "surveys.ShipPaper", "surveys.YardApproval"),
    *("certificates.Condition", "certificates.PeriodicSurvey"),
    *("certificates.Notice", "certificates.HullIdentity", "certificates.LabelSet"),
)
# These are also tallied by the values of one column, as a list holds only some of their rows.
TALLIED_BY = {
    "accounts.AuditEntry": "private_to",
    "calculations.Run": "is_submitted",
    "approval.Assignment": "is_open",
    "surveys.Attachment": "is_named",
    "surveys.Shortfall": "is_current",
    "surveys.VisitRequest": "turn",
    "certificates.Certificate": "is_registered",
}


def keep_tallies(using: str, **kwargs: Any) -> None:
    columns = dict.fromkeys(TALLIED, "") | TALLIED_BY
    tallies.install({apps.get_model(label): column for label, column in columns.items()}, using)


def turn_off_jit(connection: Any, **kwargs: Any) -> None:
    """With large tables, PostgreSQL spends longer compiling a page's query than running it."""
    if connection.vendor == "postgresql":
        connection.connection.execute("SET jit = off")


class KeelmarkConfig(AppConfig):
    name = "keelmark"

    def ready(self) -> None:
        import_module("keelmark.celery")
        import_module("infrastructure.health")
        for listener in LISTENERS:
            import_module(listener)
        post_migrate.connect(import_module("keelmark.search.fulltext").install, sender=self)
        connection_created.connect(turn_off_jit)
        post_migrate.connect(keep_tallies, sender=self)
        post_migrate.connect(import_module("keelmark.summaries").after_migrating, sender=self)
        # A worker must know every task, whether an app keeps them in a module or a package.
        for app in apps.get_app_configs():
            if find_spec(f"{app.name}.tasks"):
                tasks = import_module(f"{app.name}.tasks")
                for module in iter_modules(getattr(tasks, "__path__", [])):
                    import_module(f"{tasks.__name__}.{module.name}")
