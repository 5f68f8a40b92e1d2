"""The stored file, the job and the counter, and the bases of every other model."""

import os
import uuid
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

from django.conf import settings
from django.contrib.contenttypes.fields import GenericForeignKey, GenericRelation
from django.contrib.contenttypes.models import ContentType
from django.db import models
from django.utils import timezone

from infrastructure import bucket
from infrastructure.languages import ENGLISH


class Entity(models.Model):
    """Has an id that can stand in a URL without telling how many others there are."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    class Meta:
        abstract = True


class Record(Entity):
    """Written once. A mistake is put right by a further record."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A {self._meta.verbose_name} cannot be changed.")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError(f"A {self._meta.verbose_name} cannot be deleted.")


def flag() -> "models.BooleanField[bool, bool]":
    """Whether a list shows the row. `keelmark.flags` derives it, so it is no part of the record."""
    return models.BooleanField(default=False, editable=False, serialize=False)


class StoredFile(models.Model):
    """Content, named by its hash. What it is called, and who may see it, its referrers say."""

    sha256 = models.CharField(primary_key=True, max_length=64)
    size = models.PositiveBigIntegerField()

    def __str__(self) -> str:
        return self.sha256

    @property
    def path(self) -> Path:
        """Where to read it. With a bucket, that is a copy, which is fetched if need be."""
        path = self.path_of(self.sha256)
        if bucket.is_set():
            try:
                os.utime(path)
            except FileNotFoundError:
                with suppress(FileNotFoundError):
                    bucket.fetch(self.sha256, path)
        return path

    @staticmethod
    def path_of(sha256: str) -> Path:
        return Path(settings.FILES_DIR) / sha256[:2] / sha256


class Job(Entity):
    """Work for the worker. The row is the record, and the broker only carries its id."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    task = models.CharField(max_length=80)
    subject_type = models.ForeignKey(ContentType, models.PROTECT)
    subject_id = models.UUIDField(db_index=True)
    subject = GenericForeignKey("subject_type", "subject_id")
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    # Settled when the job is written, so that every attempt makes the same paper.
    language = models.CharField(max_length=10, default=ENGLISH)
    attempts = models.PositiveSmallIntegerField(default=0)
    percent = models.PositiveSmallIntegerField(null=True)
    error = models.TextField(blank=True)
    touched_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["task", "subject_id"], name="one_job_for_each_subject")
        ]
        indexes = [models.Index(fields=["status", "touched_at"], name="jobs_to_sweep")]

    def __str__(self) -> str:
        return f"{self.task} {self.subject_id}"

    @property
    def is_pending(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)


class Pulse(models.Model):
    """When a queue's worker last showed that it is alive."""

    queue = models.CharField(primary_key=True, max_length=20)
    at = models.DateTimeField()

    def __str__(self) -> str:
        return self.queue


class Processed(Record):
    """A record that a job completes."""

    jobs = GenericRelation(Job, "subject_id", "subject_type")

    class Meta:
        abstract = True

    @property
    def job(self) -> Job | None:
        return self.jobs.first()


class Rendered(Processed):
    """A record whose job makes a file, once."""

    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    class Meta:
        abstract = True

    def attach(self, file: StoredFile) -> bool:
        """Keep the file, unless another attempt at the same job got there first."""
        kept = type(self)._base_manager.filter(pk=self.pk, file=None).update(file=file)
        self.refresh_from_db(fields=["file"])
        return bool(kept)


class Counter(models.Model):
    name = models.CharField(primary_key=True, max_length=80)
    value = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return self.name

    @classmethod
    def take(cls, name: str) -> int:
        """The next number. It rolls back with the caller's transaction, so there are no gaps."""
        counter, _ = cls.objects.select_for_update().get_or_create(name=name)
        counter.value += 1
        counter.save()
        return counter.value
