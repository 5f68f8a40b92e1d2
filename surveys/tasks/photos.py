from django.db import transaction

from infrastructure import files, jobs, pictures
from surveys.models.attachments import Attachment


@jobs.task("surveys.reduce_photo")
def reduce_photo(photo: Attachment) -> None:
    if photo.file_id:
        return
    display, small = map(files.store, pictures.reduce(photo.original.path))
    with transaction.atomic():
        if photo.attach(display):
            Attachment.objects.filter(pk=photo.pk).update(small=small)
    photo.refresh_from_db()
