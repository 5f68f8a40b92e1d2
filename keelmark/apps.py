from importlib import import_module

from django.apps import AppConfig
from django.utils.module_loading import autodiscover_modules


class KeelmarkConfig(AppConfig):
    name = "keelmark"

    def ready(self) -> None:
        import_module("keelmark.celery")
        autodiscover_modules("tasks")
