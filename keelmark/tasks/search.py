from celery import shared_task
from django.db import transaction

from approval.conversion import pdf_of
from infrastructure import jobs
from infrastructure.models import Job
from keelmark.models import Transcript, Unread
from keelmark.search.indexing import index_pages

AT_ONCE = 5


@jobs.task("search.read_text")
def read_text(transcript: Transcript) -> None:
    from infrastructure.pdf.raster import extract_text

    if pdf := pdf_of(transcript.revision):
        index_pages(transcript.revision, extract_text(pdf.path))


@shared_task(name="search.catch_up")
def catch_up() -> None:
    """Queue a few unread revisions. A large transmittal then holds up no job that people await."""
    unfinished = Job.objects.filter(status__in=[Job.Status.QUEUED, Job.Status.RUNNING])
    room = max(AT_ONCE - unfinished.filter(task="search.read_text").count(), 0)
    for unread in Unread.objects.order_by("-pk")[:room]:
        with transaction.atomic():
            transcript, is_new = Transcript.objects.get_or_create(revision_id=unread.revision_id)
            if is_new:
                jobs.enqueue(read_text, transcript)
            unread.delete()
