from celery import shared_task

from keelmark import summaries


@shared_task(name="summaries.catch_up")
def catch_up() -> None:
    """Briefly, as it shares its queue with the checks that people are waiting for."""
    summaries.catch_up(seconds=0.3)
