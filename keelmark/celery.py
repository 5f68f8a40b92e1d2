"""The Celery application: `celery --app keelmark.celery worker`."""

import logging
import os
from typing import Any

from celery import Celery, signals

from keelmark.datadir import DataDirectory

if "DJANGO_SETTINGS_MODULE" not in os.environ:
    DataDirectory.locate().activate()

logging.captureWarnings(True)
app = Celery("keelmark")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()


@signals.setup_logging.connect
def _keep_djangos_logging(**_: Any) -> None:
    """Celery replaces the log's handlers unless something listens to this."""


@signals.worker_ready.connect
def _start_at_once(**_: Any) -> None:
    for queue in app.amqp.queues.consume_from:
        app.send_task("health.pulse", (queue,), queue=queue)
    app.send_task("jobs.sweep")
