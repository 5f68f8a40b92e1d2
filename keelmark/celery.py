"""The Celery application: `celery --app keelmark.celery worker`."""

import os

from celery import Celery

from keelmark.datadir import DataDirectory

if "DJANGO_SETTINGS_MODULE" not in os.environ:
    DataDirectory.locate().activate()

app = Celery("keelmark")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()
