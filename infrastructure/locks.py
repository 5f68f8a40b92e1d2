from typing import TypeVar

from django.db.models import Model

M = TypeVar("M", bound=Model)


def lock(instance: M) -> M:
    """Hold the row until the transaction ends, and bring the instance up to date with it.

    Take locks in one order: project, design, counter, and last the audit trail's head.
    """
    rows = instance._meta.model._base_manager.select_for_update(of=("self",), no_key=True)
    instance.refresh_from_db(from_queryset=rows)
    return instance
